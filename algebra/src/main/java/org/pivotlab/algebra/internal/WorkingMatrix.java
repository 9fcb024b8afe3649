package org.pivotlab.algebra.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.pivotlab.core.internal.model.ConstraintMatrix;

/**
 * The scaled matrix {@code [A I]}, perhaps widened by artificial columns. Never changed once built.
 *
 * @param rows the transpose of {@code columns}
 */
public record WorkingMatrix(DMatrixSparseCSC columns, DMatrixSparseCSC rows, Scaling scaling) {
  private WorkingMatrix(DMatrixSparseCSC columns, Scaling scaling) {
    this(columns, CommonOps_DSCC.transpose(columns, null, null), scaling);
  }

  public static WorkingMatrix of(DMatrixSparseCSC matrix, boolean scaled) {
    return of(matrix, scaled ? Scaling.of(matrix) : Scaling.none(matrix));
  }

  /** The form that all models with this matrix share. */
  public static WorkingMatrix shared(ConstraintMatrix matrix, boolean scaled) {
    return ((WorkingMatrixCache) matrix.companion(WorkingMatrixCache::new))
        .get(matrix.columns(), scaled);
  }

  static WorkingMatrix of(DMatrixSparseCSC matrix, Scaling scaling) {
    int m = matrix.numRows;
    int n = matrix.numCols;
    DMatrixSparseCSC all = widen(matrix, m, m);
    scaling.scale(all);
    for (int i = 0; i < m; i++) {
      all.nz_rows[all.nz_length] = i;
      all.nz_values[all.nz_length++] = 1;
      all.col_idx[n + i + 1] = all.nz_length;
    }
    return new WorkingMatrix(all, scaling);
  }

  /** This matrix with a signed copy of each given column appended. */
  public WorkingMatrix withCopies(int[] originals, int[] signs) {
    int extra =
        Arrays.stream(originals).map(j -> columns.col_idx[j + 1] - columns.col_idx[j]).sum();
    DMatrixSparseCSC all = widen(columns, originals.length, extra);
    for (int k = 0; k < originals.length; k++) {
      for (int p = columns.col_idx[originals[k]]; p < columns.col_idx[originals[k] + 1]; p++) {
        all.nz_rows[all.nz_length] = columns.nz_rows[p];
        all.nz_values[all.nz_length++] = signs[k] * columns.nz_values[p];
      }
      all.col_idx[columns.numCols + k + 1] = all.nz_length;
    }
    return new WorkingMatrix(all, scaling);
  }

  private static DMatrixSparseCSC widen(
      DMatrixSparseCSC matrix, int extraColumns, int extraEntries) {
    DMatrixSparseCSC wider =
        new DMatrixSparseCSC(
            matrix.numRows, matrix.numCols + extraColumns, matrix.nz_length + extraEntries);
    System.arraycopy(matrix.col_idx, 0, wider.col_idx, 0, matrix.numCols + 1);
    System.arraycopy(matrix.nz_rows, 0, wider.nz_rows, 0, matrix.nz_length);
    System.arraycopy(matrix.nz_values, 0, wider.nz_values, 0, matrix.nz_length);
    wider.nz_length = matrix.nz_length;
    return wider;
  }

  public int rowCount() {
    return columns.numRows;
  }

  public int columnCount() {
    return scaling.column.length;
  }

  public int variableCount() {
    return columns.numCols;
  }

  public int length(int variable) {
    return columns.col_idx[variable + 1] - columns.col_idx[variable];
  }

  public double dot(int variable, double[] vector) {
    double sum = 0;
    for (int p = columns.col_idx[variable], stop = columns.col_idx[variable + 1]; p < stop; p++) {
      sum += columns.nz_values[p] * vector[columns.nz_rows[p]];
    }
    return sum;
  }

  public void addColumn(int variable, double factor, IndexedVector into) {
    for (int p = columns.col_idx[variable], stop = columns.col_idx[variable + 1]; p < stop; p++) {
      into.add(columns.nz_rows[p], factor * columns.nz_values[p]);
    }
  }

  public void loadColumn(int variable, IndexedVector into) {
    into.clear();
    addColumn(variable, 1, into);
  }
}
