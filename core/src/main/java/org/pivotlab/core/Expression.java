package org.pivotlab.core;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A linear expression: a {@link Variable}, or a constant plus multiples of other expressions.
 * Immutable, so it can be used in many places. Each operation takes constant time, whatever its
 * operands hold.
 */
public sealed interface Expression permits Variable, Sum {
  /** An expression with no variable. */
  static Expression constant(double value) {
    return new Sum(value, 1, List.of());
  }

  /** The sum of some expressions, which is zero if there are none. */
  static Expression sum(Iterable<? extends Expression> terms) {
    return new Sum(0, 1, ImmutableList.copyOf(terms));
  }

  /** The sum of a term for each key. */
  static <K> Expression sum(Iterable<K> keys, Function<? super K, ? extends Expression> term) {
    return sum(Iterables.transform(keys, term::apply));
  }

  /** This plus another. */
  default Expression plus(Expression other) {
    return new Sum(0, 1, List.of(this, other));
  }

  /** This plus a number. */
  default Expression plus(double constant) {
    return new Sum(constant, 1, List.of(this));
  }

  /** This less another. */
  default Expression minus(Expression other) {
    return plus(other.times(-1));
  }

  /** This times a number. */
  default Expression times(double factor) {
    return new Sum(0, factor, List.of(this));
  }

  /** Its value where each variable has the given one. */
  default double valueAt(ToDoubleFunction<Variable> values) {
    double[] sum = {0};
    double constant =
        Sum.expand(
            this,
            (variable, coefficient) -> sum[0] += coefficient * values.applyAsDouble(variable));
    return constant + sum[0];
  }
}
