package org.pivotlab.proof.internal.tolerance;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.precise.DoubleDoubleVector;
import org.pivotlab.core.internal.model.Problem;

/**
 * The row that a point misses by most, by how much, and the largest share of its own terms that any
 * row is missed by.
 */
public record RowViolation(int row, double amount, double share) {
  /** The row is {@code NONE} if none is missed. */
  public static RowViolation at(Problem problem, double[] x) {
    DoubleDoubleVector point = new DoubleDoubleVector(x.length);
    DoubleDoubleVector activity = new DoubleDoubleVector(problem.rowCount());
    DMatrixSparseCSC matrix = problem.matrix().columns();
    for (int j = 0; j < x.length; j++) {
      point.addDecimal(j, x[j]);
      for (int p = matrix.col_idx[j]; x[j] != 0 && p < matrix.col_idx[j + 1]; p++) {
        activity.addProduct(matrix.nz_rows[p], matrix.nz_values[p], point, j);
      }
    }
    RowViolation worst = new RowViolation(NONE, 0, 0);
    for (int i = 0; i < problem.rowCount(); i++) {
      double amount =
          Math.max(-activity.minus(i, problem.rowLower[i]), activity.minus(i, problem.rowUpper[i]));
      if (amount > 0) {
        worst =
            new RowViolation(
                amount > worst.amount ? i : worst.row,
                Math.max(amount, worst.amount),
                Math.max(worst.share, amount / activity.terms(i)));
      }
    }
    return worst;
  }
}
