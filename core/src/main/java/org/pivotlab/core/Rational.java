package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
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

  /** The shortest decimal that reads back as a finite double, so that 0.1 is 1/10. */
  public static Rational of(double decimal) {
    checkArgument(Double.isFinite(decimal), "%s is not a fraction", decimal);
    return of(Decimals.shortest(decimal));
  }

  /** The same number as a fraction. */
  public static Rational of(BigDecimal decimal) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
    return decimal.scale() < 0
        ? of(decimal.unscaledValue().multiply(power), BigInteger.ONE)
        : of(decimal.unscaledValue(), power);
  }

  /** The sum. */
  public Rational plus(Rational other) {
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** The product. */
  public Rational times(Rational other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** The quotient; dividing by zero is an {@link IllegalArgumentException}. */
  public Rational dividedBy(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** The same size with the other sign. */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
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
