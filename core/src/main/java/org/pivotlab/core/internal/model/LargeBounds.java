package org.pivotlab.core.internal.model;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Decimals;

/**
 * Programs write infinity as 1e20, or as 1e30 or more, so those bounds are infinite in a model. A
 * row whose entries are large too shows that its bound is meant.
 */
public final class LargeBounds {
  /**
   * Programs write infinity as a power of ten, so such a bound must be of an ordinary size for its
   * row.
   */
  private static final double ORDINARY = 1e9;

  private static final double PLAINLY_INFINITE = 1e30;

  private LargeBounds() {}

  /** Told of a row whose lower bound stands for +infinity, or whose upper one for -infinity. */
  @FunctionalInterface
  public interface Listener {
    void onWrongSide(int row, double bound);
  }

  /** Whether a bound is finite, and stands for infinity unless its row shows otherwise. */
  public static boolean isLarge(double bound) {
    return Math.abs(bound) == LinearProgram.INFINITE_BOUND
        || (Double.isFinite(bound) && Math.abs(bound) >= PLAINLY_INFINITE);
  }

  /** What the bound of a column, or the range of a row, stands for. */
  public static double meaning(double bound) {
    return isLarge(bound) ? bound * POSITIVE_INFINITY : bound + 0.0;
  }

  public static boolean isPowerOfTen(double bound) {
    return Decimals.shortest(bound).unscaledValue().abs().equals(BigInteger.ONE);
  }

  /** Makes the bounds that are not meant infinite. */
  public static void resolve(
      DMatrixSparseCSC matrix, double[] lower, double[] upper, Listener listener) {
    double[] largest = {};
    for (int i = 0; i < lower.length; i++) {
      if (isLarge(lower[i]) || isLarge(upper[i])) {
        largest = largest.length > 0 ? largest : largestEntries(matrix);
        lower[i] = resolved(i, lower[i], -1, largest[i], listener);
        upper[i] = resolved(i, upper[i], 1, largest[i], listener);
      }
    }
  }

  private static double resolved(
      int row, double bound, int side, double largestEntry, Listener listener) {
    if (isMeant(bound, largestEntry)) {
      return bound;
    }
    if (side * bound < 0) {
      listener.onWrongSide(row, bound);
    }
    return side * POSITIVE_INFINITY;
  }

  private static double[] largestEntries(DMatrixSparseCSC matrix) {
    double[] largest = new double[matrix.numRows];
    for (int p = 0; p < matrix.nz_length; p++) {
      largest[matrix.nz_rows[p]] =
          Math.max(largest[matrix.nz_rows[p]], Math.abs(matrix.nz_values[p]));
    }
    return largest;
  }

  /** Whether a bound of a row with this largest entry is to be taken as it stands. */
  public static boolean isMeant(double bound, double largestEntry) {
    return !isLarge(bound)
        || (Math.abs(bound) < largestEntry * LinearProgram.INFINITE_BOUND
            && (Math.abs(bound) < largestEntry * ORDINARY || !isPowerOfTen(bound)));
  }
}
