package org.pivotlab.core.internal.check;

import org.pivotlab.core.internal.text.Decimals;

/**
 * Which numbers were rounded, and how far each may be from what was meant. An integer, or a decimal
 * of up to six digits, is exact.
 *
 * <p>A computed number may come from cancellation, as {@code 1 - 0.9} does. Its error is then in
 * proportion to its <em>neighbour</em>, the largest number of its row or column.
 */
public final class Rounding {
  /** The relative error of a computed number: some hundred operations in doubles. */
  public static final double COMPUTED = 1e-13;

  /** No rounded number has a larger relative error, unless it is noise. */
  public static final double COARSEST = 1e-6;

  /** The digits of an exact decimal form a smaller number than this. */
  private static final double SEVEN_DIGITS = 1e6;

  /**
   * In units of the last digit. Rounding errs by half of one, and two numbers that differ by a
   * whole one are meant to differ.
   */
  private static final double LAST_DIGIT = 0.75;

  /** A number may also have been computed from some tens of others that had its digits. */
  private static final double INHERITED = 30;

  /** The share of its operands that is left of a sum that should be zero: some fifty last bits. */
  private static final double NOISE = 1e-14;

  /**
   * Small numbers may also be small by their units, and short ones may be meant to their last
   * digit. So no number above this is noise, and none inherits a larger relative error than this.
   */
  private static final double MOST_CANCELLED = 1e-9;

  private Rounding() {}

  public static boolean isRounded(double number) {
    return error(number, 0) > 0;
  }

  /** Zero for an exact or an infinite number. */
  public static double error(double number, double neighbour) {
    double digits = number == Math.floor(number) ? 0 : Decimals.significand(number);
    if (digits < SEVEN_DIGITS) {
      return 0;
    }
    double size = Math.abs(number);
    if (size <= Math.min(NOISE * neighbour, MOST_CANCELLED)) {
      return 2 * size;
    }
    double inherited = Math.max(COMPUTED * neighbour, INHERITED * size / digits);
    return Math.max(
        size * Math.max(LAST_DIGIT / digits, COMPUTED), Math.min(inherited, MOST_CANCELLED * size));
  }
}
