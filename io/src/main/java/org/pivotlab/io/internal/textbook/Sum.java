package org.pivotlab.io.internal.textbook;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pivotlab.core.Rational;

/** A linear expression, in exact numbers. */
final class Sum {
  static final Rational ZERO = Rational.of(0);
  static final Rational ONE = Rational.of(1);

  /** A term that has cancelled stays, so that its variable is known. */
  final Map<String, Rational> terms = new LinkedHashMap<>();

  Rational constant = ZERO;

  Sum add(Rational factor, Sum other) {
    other.terms.forEach(
        (name, coefficient) -> terms.merge(name, factor.times(coefficient), Rational::plus));
    constant = constant.plus(factor.times(other.constant));
    return this;
  }

  static Sum of(String name) {
    Sum sum = new Sum();
    sum.terms.put(name, Rational.of(1));
    return sum;
  }

  /** The left side less the right. */
  static Sum difference(Sum left, Sum right) {
    return new Sum().add(Rational.of(1), left).add(Rational.of(-1), right);
  }
}
