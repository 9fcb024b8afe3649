package org.pivotlab.interior.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * Upper bounds that a row implies, as {@code x + y <= 1} does for binaries. They give the dual
 * simplex its flips, but an interior-point method only more to keep away from.
 */
final class ImpliedBounds {
  private ImpliedBounds() {}

  /** The same feasible points. Only lower bounds and rows serve as reasons, and those all stay. */
  static WorkingModel without(WorkingModel model) {
    WorkingModel relaxed = model.draft();
    for (int i = 0; i < model.matrix.rowCount(); i++) {
      int logical = model.matrix.columnCount() + i;
      dropImplied(relaxed, i, 1, -model.lower[logical]);
      dropImplied(relaxed, i, -1, model.upper[logical]);
    }
    return relaxed;
  }

  /** For {@code sign * row <= most}, if every entry then has a positive sign. */
  private static void dropImplied(WorkingModel model, int row, int sign, double most) {
    DMatrixSparseCSC rows = model.matrix.rows();
    int from = rows.col_idx[row];
    int stop = rows.col_idx[row + 1] - 1; // The last entry is the logical's.
    double room = most;
    for (int p = from; p < stop && room < POSITIVE_INFINITY; p++) {
      double entry = sign * rows.nz_values[p];
      room = entry > 0 ? room - entry * model.lower[rows.nz_rows[p]] : POSITIVE_INFINITY;
    }
    for (int p = from; p < stop && room < POSITIVE_INFINITY; p++) {
      int j = rows.nz_rows[p];
      double range = model.upper[j] - model.lower[j];
      if (range > 0 && room <= sign * rows.nz_values[p] * range) {
        model.upper[j] = POSITIVE_INFINITY;
      }
    }
  }
}
