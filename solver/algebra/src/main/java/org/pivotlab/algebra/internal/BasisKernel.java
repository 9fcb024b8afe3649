package org.pivotlab.algebra.internal;

import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.ConstraintMatrix;

/**
 * The square part of a basis that needs solving: its columns of the model, in the rows whose
 * activity is not basic. Variables are the columns, then the rows' activities.
 */
public final class BasisKernel {
  public final int[] columns;
  public final int[] rows;

  /** By variable, its place in those lists, or -1. */
  public final int[] place;

  public BasisKernel(DMatrixSparseCSC matrix, BasisStatus[] statuses) {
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
    return ConstraintMatrix.cut(matrix, place, matrix.numCols, rows.length, columns);
  }
}
