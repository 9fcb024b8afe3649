package org.pivotlab.core.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Doubles as the decimals that people wrote, the same on every JDK. */
public final class Decimals {
  private Decimals() {}

  /** The shortest decimal that reads back as this finite double: 0.1 for 0.1. */
  public static BigDecimal shortest(double value) {
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    if (printed.precision() <= 15) {
      return printed;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  /** The sum as decimals, rounded once, so that 0.1 + 0.2 is 0.3. */
  public static double sum(double a, double b) {
    if (a == 0 || b == 0 || !Double.isFinite(a + b)) {
      return a + b;
    }
    return Double.parseDouble(shortest(a).add(shortest(b)).toString());
  }

  /**
   * Text that reads back as this finite double, with an exponent only where that is clearly
   * shorter.
   */
  public static String text(double value) {
    return value == (int) value ? Integer.toString((int) value) : text(shortest(value));
  }

  public static String text(BigDecimal value) {
    String plain = value.toPlainString();
    if (plain.length() <= 12) {
      return plain;
    }
    String digits = value.unscaledValue().abs().toString();
    String scientific =
        (value.signum() < 0 ? "-" : "")
            + digits.charAt(0)
            + (digits.length() > 1 ? "." + digits.substring(1) : "")
            + "e"
            + (digits.length() - 1 - value.scale());
    return scientific.length() < plain.length() ? scientific : plain;
  }
}
