package org.pivotlab.algebra.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlab.core.Rational;
import org.pivotlab.core.internal.text.Decimals;

/** Fractions as decimals over one positive denominator, so that no sum needs a gcd. */
public final class ExactVector {
  final BigDecimal[] numerators;
  final BigDecimal denominator;

  ExactVector(BigDecimal[] numerators, BigDecimal denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Finite doubles, read as decimals. */
  public static ExactVector of(int size, IntToDoubleFunction entry) {
    return new ExactVector(
        IntStream.range(0, size)
            .mapToObj(j -> decimal(entry.applyAsDouble(j)))
            .toArray(BigDecimal[]::new),
        BigDecimal.ONE);
  }

  static BigDecimal decimal(double value) {
    return value == (int) value ? BigDecimal.valueOf((int) value) : Decimals.shortest(value);
  }

  public int signum(int j) {
    return numerators[j].signum();
  }

  /** An entry less a finite number, times the denominator. */
  public BigDecimal numeratorLess(int j, double number) {
    return number == 0
        ? numerators[j]
        : numerators[j].subtract(decimal(number).multiply(denominator));
  }

  public BigDecimal denominator() {
    return denominator;
  }

  public double toDouble(int j) {
    return minus(j, 0);
  }

  /** An entry less a finite number, rounded once. It keeps its sign however small it is. */
  public double minus(int j, double number) {
    BigDecimal difference = numeratorLess(j, number);
    return difference.signum() == 0
        ? 0
        : difference.signum()
            * Math.max(Double.MIN_VALUE, Math.abs(quotient(difference, Decimals::quotient)));
  }

  public Rational get(int j) {
    return get(j, 1);
  }

  /** An entry times a sign. */
  public Rational get(int j, int sign) {
    return quotient(sign > 0 ? numerators[j] : numerators[j].negate(), Rational::of);
  }

  /** This vector less one of finite numbers. */
  public ExactVector less(IntToDoubleFunction other) {
    return new ExactVector(
        IntStream.range(0, numerators.length)
            .mapToObj(j -> numeratorLess(j, other.applyAsDouble(j)))
            .toArray(BigDecimal[]::new),
        denominator);
  }

  /**
   * A constant plus the entries times weights, as a vector of one entry. A zero entry's weight is
   * not read.
   */
  public ExactVector dot(double constant, IntToDoubleFunction weight) {
    BigDecimal sum = decimal(constant).multiply(denominator);
    for (int j = 0; j < numerators.length; j++) {
      if (signum(j) != 0 && weight.applyAsDouble(j) != 0) {
        sum = sum.add(decimal(weight.applyAsDouble(j)).multiply(numerators[j]));
      }
    }
    return new ExactVector(new BigDecimal[] {sum}, denominator);
  }

  private <T> T quotient(
      BigDecimal numerator, java.util.function.BiFunction<BigInteger, BigInteger, T> divide) {
    int scale = Math.max(numerator.scale(), denominator.scale());
    return divide.apply(whole(numerator, scale), whole(denominator, scale));
  }

  /** A decimal times a power of ten that makes it whole. */
  static BigInteger whole(BigDecimal value, int scale) {
    return value.setScale(scale, RoundingMode.UNNECESSARY).unscaledValue();
  }
}
