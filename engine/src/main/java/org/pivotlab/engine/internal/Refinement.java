package org.pivotlab.engine.internal;

import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.IndexedVector;

/** Iterative refinement, which wins back the digits that an ill-conditioned basis costs a solve. */
final class Refinement {
  /** Residuals are magnified so that a solve does not drop them as noise. */
  private static final double MAGNIFICATION = 0x1p20;

  private Refinement() {}

  /** Corrects the basic entries of {@code x}, given by variable, towards {@code Ax + s = 0}. */
  static void correctValues(SimplexState state, double[] x) {
    DMatrixSparseCSC rows = state.model.matrix.rows();
    IndexedVector residual = new IndexedVector(state.rows);
    for (int i = 0; i < state.rows; i++) {
      residual.add(i, MAGNIFICATION * residual(0, rows, i, x));
    }
    state.algebra.solve(residual);
    for (int i = 0; i < state.rows; i++) {
      x[state.basic[i]] = corrected(x[state.basic[i]], residual.values[i]);
    }
  }

  /** Corrects {@code y} towards {@code B'y = target}. */
  static void correctMultipliers(SimplexState state, double[] y, double[] target) {
    IndexedVector residual = new IndexedVector(state.rows);
    for (int i = 0; i < state.rows; i++) {
      residual.add(
          i, MAGNIFICATION * residual(target[i], state.model.matrix.columns(), state.basic[i], y));
    }
    state.algebra.solveTransposed(residual);
    for (int i = 0; i < state.rows; i++) {
      y[i] = corrected(y[i], residual.values[i]);
    }
  }

  /** An entry that its correction all but cancels was noise. */
  private static double corrected(double value, double magnifiedCorrection) {
    double sum = value + magnifiedCorrection / MAGNIFICATION;
    return Math.abs(sum) < 1e-6 * Math.abs(value) && Math.abs(sum) < IndexedVector.TINY ? 0 : sum;
  }

  /**
   * The target less a line times a vector, in twice the working precision (Ogita, Rump and Oishi's
   * Dot2).
   */
  private static double residual(double target, DMatrixSparseCSC lines, int line, double[] vector) {
    double sum = target;
    double error = 0;
    for (int p = lines.col_idx[line]; p < lines.col_idx[line + 1]; p++) {
      double entry = -lines.nz_values[p];
      double product = entry * vector[lines.nz_rows[p]];
      double next = sum + product;
      double taken = next - sum;
      error +=
          Math.fma(entry, vector[lines.nz_rows[p]], -product)
              + ((sum - (next - taken)) + (product - taken));
      sum = next;
    }
    return sum + error;
  }
}
