package org.pivotlab.explain.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.text.Decimals;

/** Fractions from a model's decimals, and back to text. */
public final class Fractions {
  private Fractions() {}

  /** The decimal that the double was read from, so that 0.1 is 1/10. */
  static BigFraction of(double value) {
    return of(Decimals.shortest(value), BigInteger.ONE);
  }

  static BigFraction of(BigDecimal numerator, BigInteger denominator) {
    BigDecimal whole = numerator.setScale(Math.max(0, numerator.scale()), RoundingMode.UNNECESSARY);
    return BigFraction.of(
        whole.unscaledValue(), denominator.multiply(BigInteger.TEN.pow(whole.scale())));
  }

  /** Null stands for an infinite bound. */
  static @Nullable BigFraction bound(double value) {
    return Double.isFinite(value) ? of(value) : null;
  }

  /** By the sign of the difference, since a fraction may carry its sign in either part. */
  static int compare(BigFraction a, BigFraction b) {
    return a.subtract(b).signum();
  }

  public static String text(BigFraction value) {
    BigInteger denominator = value.getDenominator().abs();
    return (value.signum() < 0 ? "-" : "")
        + value.getNumerator().abs()
        + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
  }
}
