package org.pivotlab.algebra.internal;

import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;

/**
 * The square part of a basis that needs solving: its columns of the model, in the rows whose
 * activity is not basic. Variables are the columns, then the rows' activities.
 */
public final class Kernel {
  public final int[] columns;
  public final int[] rows;

  /** By variable, its place in those lists, or -1. */
  public final int[] place;

  public Kernel(DMatrixSparseCSC matrix, BasisStatus[] statuses) {
    int n = matrix.numCols;
    place = new int[statuses.length];
    int[] counts = new int[2];
    for (int j = 0; j < place.length; j++) {
      place[j] = (statuses[j] == BasisStatus.BASIC) == (j < n) ? counts[j < n ? 0 : 1]++ : -1;
    }
    columns = new int[counts[0]];
    rows = new int[counts[1]];
    for (int j = 0; j < place.length; j++) {
      if (place[j] >= 0) {
        (j < n ? columns : rows)[place[j]] = j < n ? j : j - n;
      }
    }
  }

  /** Its entries. */
  public DMatrixSparseCSC cutFrom(DMatrixSparseCSC matrix) {
    int room = 0;
    for (int j : columns) {
      room += matrix.col_idx[j + 1] - matrix.col_idx[j];
    }
    DMatrixSparseCSC part = new DMatrixSparseCSC(rows.length, columns.length, room + 1);
    int count = 0;
    for (int k = 0; k < columns.length; k++) {
      for (int p = matrix.col_idx[columns[k]], stop = matrix.col_idx[columns[k] + 1];
          p < stop;
          p++) {
        int row = place[matrix.numCols + matrix.nz_rows[p]];
        part.nz_rows[count] = row;
        part.nz_values[count] = matrix.nz_values[p];
        count += ~row >>> 31;
      }
      part.col_idx[k + 1] = count;
    }
    part.nz_length = count;
    return part;
  }
}
