package org.pivotlab.explain.internal.dictionary;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Rational;

/** Conversions and comparisons of fractions. */
public final class Fractions {
  private Fractions() {}

  public static BigFraction of(Rational number) {
    return BigFraction.of(number.numerator(), number.denominator());
  }

  /** Null stands for an infinite bound. */
  static @Nullable BigFraction bound(Optional<Rational> bound) {
    return bound.map(Fractions::of).orElse(null);
  }

  /** By the sign of the difference, since a fraction may carry its sign in either part. */
  public static int compare(BigFraction a, BigFraction b) {
    return a.subtract(b).signum();
  }
}
