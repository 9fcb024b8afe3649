package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.text.Decimals;

/** An immutable fraction in lowest terms, with a positive denominator. */
public final class Rational {
  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The quotient; a zero denominator is an {@link IllegalArgumentException}. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    checkArgument(denominator.signum() != 0, "the denominator cannot be zero");
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    return new Rational(numerator.divide(common), denominator.divide(common));
  }

  /** The numerator, which has the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** The denominator. */
  public BigInteger denominator() {
    return denominator;
  }

  /** The nearest double. */
  public double doubleValue() {
    return Decimals.quotient(numerator, denominator);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return Objects.hash(numerator, denominator);
  }

  /** Such as {@code -13/30}, or {@code 4} for a whole number. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
