package org.pivotlab.core.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.jspecify.annotations.Nullable;

/** A constraint matrix that derived models share. */
public final class ConstraintMatrix {
  private final DMatrixSparseCSC columns;

  /** Unscaled, then scaled. */
  private final @Nullable Object[] workingForms = new Object[2];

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

  /**
   * The engine's form of this matrix, made when it is first asked for. It depends on the matrix
   * alone, so keeping it changes no solve.
   */
  public synchronized Object workingForm(boolean scaled, Supplier<Object> maker) {
    int form = scaled ? 1 : 0;
    workingForms[form] = workingForms[form] == null ? maker.get() : workingForms[form];
    return requireNonNull(workingForms[form]);
  }

  /** The entries in some rows and columns. */
  public ConstraintMatrix part(int[] keptRows, int[] keptColumns) {
    int[] newRow = new int[columns.numRows];
    Arrays.fill(newRow, -1);
    for (int k = 0; k < keptRows.length; k++) {
      newRow[keptRows[k]] = k;
    }
    return new ConstraintMatrix(cut(columns, newRow, 0, keptRows.length, keptColumns));
  }

  /**
   * The given columns, in the rows that have a new index. Those stand in an array from an offset
   * on, with -1 for none.
   */
  public static DMatrixSparseCSC cut(
      DMatrixSparseCSC matrix, int[] newRow, int offset, int rows, int[] columns) {
    int room = 0;
    for (int j : columns) {
      room += matrix.col_idx[j + 1] - matrix.col_idx[j];
    }
    DMatrixSparseCSC part = new DMatrixSparseCSC(rows, columns.length, room + 1);
    int count = 0;
    for (int k = 0; k < columns.length; k++) {
      for (int p = matrix.col_idx[columns[k]], stop = matrix.col_idx[columns[k] + 1];
          p < stop;
          p++) {
        int row = newRow[offset + matrix.nz_rows[p]];
        part.nz_rows[count] = row;
        part.nz_values[count] = matrix.nz_values[p];
        count += ~row >>> 31;
      }
      part.col_idx[k + 1] = count;
    }
    part.nz_length = count;
    return part;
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

  /** By row, the sum of the sizes of its terms at a point. */
  public double[] termsOfRows(double[] x) {
    double[] terms = new double[columns.numRows];
    for (int j = 0; j < columns.numCols; j++) {
      for (int p = columns.col_idx[j]; p < columns.col_idx[j + 1]; p++) {
        terms[columns.nz_rows[p]] += Math.abs(columns.nz_values[p] * x[j]);
      }
    }
    return terms;
  }

  /** The sum of the sizes of the terms of {@link #dot}. */
  public double termsOfDot(int column, double[] y) {
    double sum = 0;
    for (int p = columns.col_idx[column]; p < columns.col_idx[column + 1]; p++) {
      sum += Math.abs(columns.nz_values[p] * y[columns.nz_rows[p]]);
    }
    return sum;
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
