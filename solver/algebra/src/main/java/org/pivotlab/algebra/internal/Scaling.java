package org.pivotlab.algebra.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Diagonal matrices {@code R} and {@code C} that bring the entries of {@code R A C} near one: the
 * geometric-mean method followed by equilibration (Tomlin, 1975). A geometric pass divides each
 * row, then each column, by the square root of its smallest entry times its largest. The factors
 * are powers of two, so scaling is exact.
 */
public final class Scaling {
  /** A matrix whose entries lie within this factor of one is left as its author scaled it. */
  private static final double WELL_SCALED = 5;

  public final double[] row;
  public final double[] column;

  /** False if the user turned scaling off, which then holds for the costs too. */
  public final boolean enabled;

  private Scaling(DMatrixSparseCSC matrix, boolean enabled) {
    this.enabled = enabled;
    row = new double[matrix.numRows];
    column = new double[matrix.numCols];
    Arrays.fill(row, 1);
    Arrays.fill(column, 1);
  }

  static Scaling none(DMatrixSparseCSC matrix) {
    return new Scaling(matrix, false);
  }

  /**
   * A geometric pass, then the largest entry of each row, and then of each column, brought to one.
   */
  public static Scaling of(DMatrixSparseCSC matrix) {
    Scaling scaling = new Scaling(matrix, true);
    if (isWellScaled(matrix)) {
      return scaling;
    }
    scaling.centreRows(matrix);
    scaling.equilibrateRows(matrix);
    for (int j = 0; j < matrix.numCols; j++) {
      scaling.equilibrateColumn(matrix, j);
    }
    return scaling;
  }

  /** A scaled copy. */
  public DMatrixSparseCSC appliedTo(DMatrixSparseCSC matrix) {
    DMatrixSparseCSC copy = matrix.copy();
    scale(copy);
    return copy;
  }

  /** Scales the columns that there are factors for, in place. */
  void scale(DMatrixSparseCSC matrix) {
    for (int j = 0; j < column.length; j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        matrix.nz_values[p] *= row[matrix.nz_rows[p]] * column[j];
      }
    }
  }

  /** The nearest power of two, within a range that cannot overflow when applied. */
  public static double powerOfTwo(double factor) {
    int exponent = Math.max(-200, Math.min(200, Math.getExponent(factor * Math.sqrt(2))));
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  private static boolean isWellScaled(DMatrixSparseCSC matrix) {
    for (int p = 0; p < matrix.nz_length; p++) {
      double size = Math.abs(matrix.nz_values[p]);
      if (size > WELL_SCALED || size < 1 / WELL_SCALED) {
        return false;
      }
    }
    return true;
  }

  /** The first half of the geometric pass. */
  private void centreRows(DMatrixSparseCSC matrix) {
    double[] smallest = new double[row.length];
    double[] largest = new double[row.length];
    Arrays.fill(smallest, POSITIVE_INFINITY);
    for (int p = 0; p < matrix.nz_length; p++) {
      int i = matrix.nz_rows[p];
      double size = Math.abs(matrix.nz_values[p]);
      smallest[i] = size < smallest[i] ? size : smallest[i];
      largest[i] = size > largest[i] ? size : largest[i];
    }
    for (int i = 0; i < row.length; i++) {
      row[i] = largest[i] > 0 ? 1 / (Math.sqrt(smallest[i]) * Math.sqrt(largest[i])) : 1;
    }
  }

  /** Under the factors that the second half of the geometric pass gives the columns. */
  private void equilibrateRows(DMatrixSparseCSC matrix) {
    double[] largest = new double[row.length];
    for (int j = 0; j < column.length; j++) {
      int from = matrix.col_idx[j];
      int stop = matrix.col_idx[j + 1];
      double low = POSITIVE_INFINITY;
      double high = 0;
      for (int p = from; p < stop; p++) {
        double size = Math.abs(matrix.nz_values[p]) * row[matrix.nz_rows[p]];
        low = Math.min(low, size);
        high = Math.max(high, size);
      }
      double factor = 1 / (Math.sqrt(low) * Math.sqrt(high));
      for (int p = from; p < stop; p++) {
        int i = matrix.nz_rows[p];
        largest[i] = Math.max(largest[i], Math.abs(matrix.nz_values[p]) * factor);
      }
    }
    for (int i = 0; i < row.length; i++) {
      row[i] = largest[i] > 0 ? powerOfTwo(1 / largest[i]) : 1;
    }
  }

  private void equilibrateColumn(DMatrixSparseCSC matrix, int j) {
    double largest = 0;
    for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
      largest = Math.max(largest, Math.abs(matrix.nz_values[p]) * row[matrix.nz_rows[p]]);
    }
    column[j] = largest > 0 ? powerOfTwo(1 / largest) : 1;
  }
}
