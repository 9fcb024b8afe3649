package org.pivotlab.algebra.internal;

/** Comparisons as 0 or 1, for loops whose branches would go either way at random. */
public final class Branchless {
  private Branchless() {}

  /** 1 if {@code |value| > threshold}. */
  public static int exceeds(double value, double threshold) {
    return signBit(threshold - Math.abs(value));
  }

  /** 1 for a negative value. */
  public static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** The value if {@code keep} is 1, and zero if it is 0. */
  public static double keepIf(double value, int keep) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & -(long) keep);
  }
}
