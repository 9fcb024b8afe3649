package org.pivotlab.core.internal.model;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Decimals;

/**
 * A bound of 1e20 or more stands for infinity in the file formats, and so in a model. A row whose
 * entries are large too shows that its bound is meant.
 */
public final class LargeRowBounds {
  /**
   * Programs write infinity as a power of ten, so such a bound must be of an ordinary size for its
   * row.
   */
  private static final double ORDINARY = 1e9;

  private LargeRowBounds() {}

  /** Told of a finite bound that is not meant. */
  @FunctionalInterface
  public interface Listener {
    /** The wrong side is a lower bound of +infinity, or an upper one of -infinity. */
    void onInfinite(int row, double bound, boolean onWrongSide);
  }

  public static boolean isLarge(double bound) {
    return Double.isFinite(bound) && Math.abs(bound) >= LinearProgram.INFINITE_BOUND;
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
    listener.onInfinite(row, bound, side * bound < 0);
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
