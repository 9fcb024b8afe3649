package org.pivotlab.core.internal.model;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.algebra.WorkingMatrix;

/** A constraint matrix that derived models share, with the working forms that warm starts reuse. */
public final class ConstraintMatrix {
  private final DMatrixSparseCSC columns;
  private volatile @Nullable WorkingMatrix scaled;
  private volatile @Nullable WorkingMatrix unscaled;

  public ConstraintMatrix(DMatrixSparseCSC columns) {
    this.columns = columns;
  }

  /** The matrix itself, which callers must not change. */
  public DMatrixSparseCSC columns() {
    return columns;
  }

  /** A fresh transpose: its columns are the rows, with sorted indices. */
  public DMatrixSparseCSC transposed() {
    return CommonOps_DSCC.transpose(columns, null, null);
  }

  /** The working form, computed once. Cold solves build their own, so that their times repeat. */
  public WorkingMatrix shared(boolean scaling) {
    WorkingMatrix known = scaling ? scaled : unscaled;
    if (known != null) {
      return known;
    }
    WorkingMatrix made = WorkingMatrix.of(columns, scaling);
    if (scaling) {
      scaled = made;
    } else {
      unscaled = made;
    }
    return made;
  }

  /**
   * Hands the scale factors on to a derived matrix; the arrays give each old index its new one, or
   * -1.
   */
  public void passScalingTo(ConstraintMatrix derived, int[] newRow, int[] newColumn) {
    WorkingMatrix known = scaled;
    if (known != null) {
      derived.scaled =
          WorkingMatrix.of(
              derived.columns, known.scaling().carriedTo(derived.columns, newRow, newColumn));
    }
  }

  /** {@code Ax}. */
  public double[] multiply(double[] x) {
    double[] activity = new double[columns.numRows];
    for (int j = 0; j < columns.numCols; j++) {
      if (x[j] == 0) {
        continue;
      }
      for (int p = columns.col_idx[j]; p < columns.col_idx[j + 1]; p++) {
        activity[columns.nz_rows[p]] += columns.nz_values[p] * x[j];
      }
    }
    return activity;
  }

  /** The product of one column with a vector over the rows. */
  public double dot(int column, double[] y) {
    double sum = 0;
    for (int p = columns.col_idx[column]; p < columns.col_idx[column + 1]; p++) {
      sum += columns.nz_values[p] * y[columns.nz_rows[p]];
    }
    return sum;
  }
}
