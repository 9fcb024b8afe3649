package org.pivotlab.engine.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;

/**
 * A triangular starting basis in which columns stand in for the logicals of equality rows, each of
 * which would otherwise cost a pivot.
 */
final class Crash {
  /**
   * A pivot must be this share of its column's largest entry, which keeps the triangle well
   * conditioned.
   */
  private static final double PIVOT_SHARE = 0.1;

  private final WorkingModel model;
  private final DMatrixSparseCSC columns;
  private final DMatrixSparseCSC rows;
  private final BasisStatus[] statuses;
  private final int n;

  /**
   * By column, its entries in equality rows that have no pivot yet; negative if it may not be used.
   */
  private final int[] openEntries;

  private final boolean[] open;

  private Crash(WorkingModel model) {
    this.model = model;
    columns = model.matrix.columns();
    rows = model.matrix.rows();
    statuses = model.problem.slackBasis();
    n = model.matrix.columnCount();
    openEntries = new int[n];
    open = new boolean[model.matrix.rowCount()];
  }

  /**
   * Builds the basis.
   *
   * @param keepDuals whether to use only columns without cost, which leave every reduced cost as it
   *     is
   */
  static BasisStatus[] of(WorkingModel model, boolean keepDuals) {
    return new Crash(model).build(keepDuals);
  }

  private BasisStatus[] build(boolean keepDuals) {
    for (int i = 0; i < open.length; i++) {
      open[i] = model.lower[n + i] == model.upper[n + i];
      if (open[i]) {
        countRow(i, 1);
      }
    }
    long[] order = new long[n];
    int count = 0;
    for (int j = 0; j < n; j++) {
      if (openEntries[j] > 0
          && model.lower[j] < model.upper[j]
          && !(keepDuals && model.cost[j] != 0)) {
        order[count++] = (long) Float.floatToIntBits((float) reluctance(j)) << 32 | j;
      }
    }
    Arrays.sort(order, 0, count);
    boolean[] blocked = new boolean[n];
    for (int k = 0; k < count; k++) {
      int j = (int) order[k];
      int row = blocked[j] ? NONE : pivotRow(j);
      if (row == NONE) {
        continue;
      }
      statuses[j] = BasisStatus.BASIC;
      statuses[n + row] = BasisStatus.AT_LOWER;
      open[row] = false;
      // No later column may have an entry in this row, or the basis would not be triangular.
      for (int p = rows.col_idx[row]; p < rows.col_idx[row + 1]; p++) {
        if (rows.nz_rows[p] < n) {
          blocked[rows.nz_rows[p]] = true;
        }
      }
    }
    return statuses;
  }

  private void countRow(int row, int change) {
    for (int p = rows.col_idx[row]; p < rows.col_idx[row + 1]; p++) {
      if (rows.nz_rows[p] < n) {
        openEntries[rows.nz_rows[p]] += change;
      }
    }
  }

  /**
   * Free columns first, as they are surely basic in the end; then short ones, and among those cheap
   * ones.
   */
  private double reluctance(int j) {
    int bounds =
        (model.lower[j] > NEGATIVE_INFINITY ? 1 : 0) + (model.upper[j] < POSITIVE_INFINITY ? 1 : 0);
    double cost = model.cost[j];
    return 1000.0 * bounds
        + Math.min(900, columns.col_idx[j + 1] - columns.col_idx[j])
        + 0.5
        + 0.5 * cost / (1 + Math.abs(cost));
  }

  /** The shortest open row with a large enough entry, since it blocks the fewest other columns. */
  private int pivotRow(int j) {
    double largest = 0;
    for (int p = columns.col_idx[j]; p < columns.col_idx[j + 1]; p++) {
      largest = Math.max(largest, Math.abs(columns.nz_values[p]));
    }
    int best = NONE;
    int shortest = Integer.MAX_VALUE;
    for (int p = columns.col_idx[j]; p < columns.col_idx[j + 1]; p++) {
      int i = columns.nz_rows[p];
      int length = rows.col_idx[i + 1] - rows.col_idx[i];
      if (open[i] && length < shortest && Math.abs(columns.nz_values[p]) >= PIVOT_SHARE * largest) {
        best = i;
        shortest = length;
      }
    }
    return best;
  }
}
