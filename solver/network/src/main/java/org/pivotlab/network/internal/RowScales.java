package org.pivotlab.network.internal;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.internal.model.Problem;

/**
 * Factors for the rows under which the two entries of each column cancel. Rows that columns join
 * form a tree, in which each knows its factor as a multiple of its parent's.
 */
final class RowScales {
  /** Some thousand roundings along a cycle. A true gain as small is left to the check. */
  private static final double CANCELLED = 1e-12;

  /** Flows in units further apart than this would leave one another too few digits. */
  private static final double WIDEST = 1e6;

  private final int[] parent;
  private final double[] multiple;

  private RowScales(int rows) {
    parent = new int[rows];
    Arrays.setAll(parent, i -> i);
    multiple = new double[rows];
    Arrays.fill(multiple, 1);
  }

  /** Empty if there are none. No column that can move may have more than two entries. */
  static Optional<double[]> of(Problem problem) {
    DMatrixSparseCSC matrix = problem.matrix().columns();
    RowScales scales = new RowScales(matrix.numRows);
    for (int j = 0; j < matrix.numCols; j++) {
      int p = matrix.col_idx[j];
      if (matrix.col_idx[j + 1] - p == 2
          && problem.columnLower[j] < problem.columnUpper[j]
          && !scales.join(
              matrix.nz_rows[p],
              matrix.nz_values[p],
              matrix.nz_rows[p + 1],
              matrix.nz_values[p + 1])) {
        return Optional.empty();
      }
    }
    for (int i = 0; i < matrix.numRows; i++) {
      scales.root(i);
      if (!(Math.abs(scales.multiple[i]) <= WIDEST && Math.abs(scales.multiple[i]) >= 1 / WIDEST)) {
        return Optional.empty();
      }
    }
    return Optional.of(scales.multiple);
  }

  private boolean join(int row, double entry, int otherRow, double otherEntry) {
    int root = root(row);
    int otherRoot = root(otherRow);
    double own = multiple[row] * entry;
    double other = multiple[otherRow] * otherEntry;
    if (root == otherRoot) {
      return Math.abs(own + other) <= CANCELLED * Math.abs(own);
    }
    parent[Math.max(root, otherRoot)] = Math.min(root, otherRoot);
    multiple[Math.max(root, otherRoot)] = root < otherRoot ? -own / other : -other / own;
    return true;
  }

  /** Also hangs the row on it directly, and halves the way for those between. */
  private int root(int row) {
    for (int above = parent[row]; parent[above] != above; above = parent[row]) {
      int next = parent[above];
      multiple[above] *= multiple[next];
      parent[above] = parent[next];
      multiple[row] *= multiple[above];
      parent[row] = parent[above];
    }
    return parent[row];
  }
}
