package org.pivotlab.algebra.internal.cholesky;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.algebra.internal.dense.DenseLoops;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Solves the normal equations {@code (M W M' + d I) y = b} without a factor, by the method of
 * Hestenes and Stiefel (1952) with the diagonal as its preconditioner. The steps that it needs grow
 * with the spread of {@code W}, so it serves the early iterations of an interior-point method.
 */
final class ConjugateGradients {
  /** A direction with a larger relative error would be too poor to take. */
  private static final double RELATIVE_ERROR = 1e-4;

  private final NewtonSystem system;
  private final WorkingMatrix matrix;
  private final WorkLimit workLimit;
  private final double[] inverseDiagonal;

  /** The last solution, from which the next solve under the same weights begins. */
  private final double[] solution;

  private final double[] residual;
  private final double[] direction;
  private final double[] product;
  private final double[] byVariable;
  private double[] weights = {};
  private double regularization;
  private double allowedError;

  ConjugateGradients(NewtonSystem system, WorkingMatrix matrix, WorkLimit workLimit) {
    this.system = system;
    this.matrix = matrix;
    this.workLimit = workLimit;
    inverseDiagonal = new double[matrix.rowCount()];
    solution = new double[matrix.rowCount()];
    residual = new double[matrix.rowCount()];
    direction = new double[matrix.rowCount()];
    product = new double[matrix.rowCount()];
    byVariable = new double[matrix.variableCount()];
  }

  void prepare(double[] newWeights, double newRegularization, double newAllowedError) {
    weights = newWeights;
    regularization = newRegularization;
    allowedError = newAllowedError;
    DMatrixSparseCSC rows = matrix.rows();
    for (int i = 0; i < solution.length; i++) {
      double diagonal = regularization;
      for (int p = rows.col_idx[i]; p < rows.col_idx[i + 1]; p++) {
        diagonal += rows.nz_values[p] * rows.nz_values[p] * weights[rows.nz_rows[p]];
      }
      inverseDiagonal[i] = 1 / diagonal;
    }
    Arrays.fill(solution, 0);
    workLimit.spend(rows.nz_length);
  }

  /** In place. */
  void solve(double[] b) {
    int m = b.length;
    double target =
        Math.min(
            allowedError * allowedError,
            RELATIVE_ERROR * RELATIVE_ERROR * DenseLoops.dot(b, b, 0, m));
    System.arraycopy(b, 0, residual, 0, m);
    // The first direction is the last solution, so only as much of that is kept as helps.
    System.arraycopy(solution, 0, direction, 0, m);
    Arrays.fill(solution, 0);
    moveAlongDirection();
    double previous = POSITIVE_INFINITY;
    while (DenseLoops.dot(residual, residual, 0, m) > target && target > 0) {
      workLimit.check();
      double current = 0;
      for (int i = 0; i < m; i++) {
        product[i] = inverseDiagonal[i] * residual[i];
        current += product[i] * residual[i];
      }
      double kept = current / previous;
      for (int i = 0; i < m; i++) {
        direction[i] = product[i] + kept * direction[i];
      }
      previous = current;
      moveAlongDirection();
    }
    System.arraycopy(solution, 0, b, 0, m);
  }

  /** As far as minimises the error in the norm of the matrix. */
  private void moveAlongDirection() {
    int m = solution.length;
    system.multiplyTransposed(
        direction,
        byVariable,
        (from, stop) -> {
          for (int j = from; j < stop; j++) {
            byVariable[j] *= weights[j];
          }
        });
    system.multiply(byVariable, product);
    DenseLoops.subtract(product, 0, m, -regularization, direction);
    double curvature = DenseLoops.dot(direction, product, 0, m);
    double step = curvature > 0 ? DenseLoops.dot(direction, residual, 0, m) / curvature : 0;
    DenseLoops.subtract(solution, 0, m, -step, direction);
    DenseLoops.subtract(residual, 0, m, step, product);
    workLimit.spend(4L * m);
  }
}
