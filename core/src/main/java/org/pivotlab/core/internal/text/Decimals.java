package org.pivotlab.core.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.pivotlab.core.internal.solve.ErrorFree;

/** Doubles as the decimals that people wrote, the same on every JDK. */
public final class Decimals {
  /** The powers of ten that two doubles hold exactly, as those two. */
  private static final double[] POWER = new double[45];

  private static final double[] POWER_REST = new double[POWER.length];

  /** The last power of ten that one double holds exactly. */
  private static final int LAST_EXACT_POWER = 22;

  static {
    for (int k = 0; k < POWER.length; k++) {
      BigInteger power = BigInteger.TEN.pow(k);
      POWER[k] = power.doubleValue();
      POWER_REST[k] = power.subtract(new BigDecimal(POWER[k]).toBigInteger()).doubleValue();
    }
  }

  private Decimals() {}

  /**
   * What a finite double lacks of its {@link #shortest} decimal. It is quick enough for a whole
   * matrix.
   */
  public static double residue(double value) {
    return value == (int) value ? 0 : fractionalResidue(value);
  }

  private static double fractionalResidue(double value) {
    // The shift that leaves 14 or 15 digits before the point; 1233 / 4096 is log10(2).
    int first = 13 - ((Math.getExponent(value) * 1233) >> 12);
    for (int k = first; first >= 0 && k < POWER.length; k++) {
      double shifted = value * POWER[k];
      double fraction =
          shifted
              - Math.rint(shifted)
              + ErrorFree.productError(value, POWER[k], shifted)
              + value * POWER_REST[k];
      fraction -= Math.rint(fraction);
      double residue = -fraction / POWER[k];
      if (value + residue == value) {
        if (Math.abs(fraction) != 0.5) {
          return residue;
        }
        break;
      }
      if (isScaledWhole(value)) {
        break;
      }
    }
    return shortest(value).subtract(new BigDecimal(value)).doubleValue();
  }

  /**
   * The whole number that the digits of a finite number form, such as 125 for 0.0125. It may be
   * infinite if there are more than 13. It is quick enough for a whole matrix.
   */
  public static double significand(double value) {
    double size = Math.abs(value);
    // The shift that leaves 13 or 14 digits before the point.
    int shift = 12 - ((Math.getExponent(size) * 1233) >> 12);
    if (shift >= 0 && shift <= LAST_EXACT_POWER) {
      long digits = Math.round(size * POWER[shift]);
      if (digits / POWER[shift] != size) {
        return Double.POSITIVE_INFINITY;
      }
      // At most 14 zeros, in halves, as a loop over each would mispredict its end.
      digits = digits % 100_000_000 == 0 ? digits / 100_000_000 : digits;
      digits = digits % 10_000 == 0 ? digits / 10_000 : digits;
      digits = digits % 100 == 0 ? digits / 100 : digits;
      digits = digits % 10 == 0 ? digits / 10 : digits;
      return (double) digits;
    }
    // The noise that cancellation leaves is small, and common.
    if (shift > 0
        && shift < POWER.length
        && miss(size, Math.round(size * POWER[shift]), shift)
            > 0.51 * Math.ulp(size) * POWER[shift]) {
      return Double.POSITIVE_INFINITY;
    }
    return shortest(size).unscaledValue().doubleValue();
  }

  /**
   * Whether a number is a small whole one times a power of two, as rounding almost never leaves it.
   */
  private static boolean isScaledWhole(double value) {
    return Long.numberOfTrailingZeros(Double.doubleToRawLongBits(value)) >= 40;
  }

  /**
   * The shortest decimal that reads back as this finite double: 0.1 for 0.1. A number that was
   * plainly scaled by a power of two keeps all its digits.
   */
  public static BigDecimal shortest(double value) {
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    if (printed.precision() <= 15) {
      return printed;
    }
    BigDecimal exact = new BigDecimal(value);
    if (isScaledWhole(value) && exact.precision() <= 50) {
      return exact.stripTrailingZeros();
    }
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  /** The double nearest to a fraction, in time linear in its length. */
  public static double quotient(BigInteger numerator, BigInteger denominator) {
    int shift = 64 + denominator.bitLength() - numerator.bitLength();
    BigInteger[] division =
        numerator
            .abs()
            .shiftLeft(Math.max(0, shift))
            .divideAndRemainder(denominator.abs().shiftLeft(Math.max(0, -shift)));
    // A remainder sets the last bit, so that the one rounding cannot take it for a tie.
    double size = (division[1].signum() == 0 ? division[0] : division[0].setBit(0)).doubleValue();
    return numerator.signum() * denominator.signum() * Math.scalb(size, -shift);
  }

  /** The sum as decimals, rounded once, so that 0.1 + 0.2 is 0.3. */
  public static double sum(double a, double b) {
    if (a == 0 || b == 0 || !Double.isFinite(a + b) || (a == (int) a && b == (int) b)) {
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

  /** Two digits of a small amount, for a message. */
  public static String brief(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(2)).stripTrailingZeros();
    return Math.abs(value) < 1e-3 && value != 0 ? scientific(rounded) : text(rounded);
  }

  public static String text(BigDecimal value) {
    String plain = value.toPlainString();
    if (plain.length() <= 12) {
      return plain;
    }
    String scientific = scientific(value);
    return scientific.length() < plain.length() ? scientific : plain;
  }

  private static String scientific(BigDecimal value) {
    String digits = value.unscaledValue().abs().toString();
    return (value.signum() < 0 ? "-" : "")
        + digits.charAt(0)
        + (digits.length() > 1 ? "." + digits.substring(1) : "")
        + "e"
        + (digits.length() - 1 - value.scale());
  }

  /** Whether a number clearly rounds to these digits, of which some stand after the point. */
  public static boolean roundsTo(double value, long digits, int places) {
    return places > 0 && places < POWER.length && miss(value, digits, places) < 0.499;
  }

  /** The distance of a number from a decimal, in units of its last place. */
  private static double miss(double value, long digits, int places) {
    double shifted = value * POWER[places];
    double near = (double) digits;
    return Math.abs(
        shifted
            - near
            - (double) (digits - (long) near)
            + ErrorFree.productError(value, POWER[places], shifted)
            + value * POWER_REST[places]);
  }
}
