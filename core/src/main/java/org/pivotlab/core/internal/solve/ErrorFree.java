package org.pivotlab.core.internal.solve;

/**
 * Dekker's error-free product. {@code Math.fma} would do, but it falls back on {@code BigDecimal}
 * where the processor has no such instruction.
 */
public final class ErrorFree {
  private ErrorFree() {}

  /** Exactly {@code a b - product}, where that is the rounded product and nothing underflows. */
  public static double productError(double a, double b, double product) {
    double aHigh = high(a);
    double bHigh = high(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  /**
   * Rounded to 26 bits, so that the rest fits in 26 too. Unlike Veltkamp's split it does not
   * overflow early.
   */
  private static double high(double number) {
    return Double.longBitsToDouble((Double.doubleToRawLongBits(number) + (1L << 26)) & -(1L << 27));
  }
}
