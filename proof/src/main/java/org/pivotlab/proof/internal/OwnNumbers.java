package org.pivotlab.proof.internal;

import com.google.common.primitives.Doubles;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.precise.DoubleDoubleVector;
import org.pivotlab.algebra.internal.precise.ReducedCostSum;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * The evidence of an optimum's values and duals as they stand, summed in double-double arithmetic.
 */
final class OwnNumbers {
  private OwnNumbers() {}

  static Evidence evidence(Problem problem, Answer claim, WorkLimit workLimit) {
    DMatrixSparseCSC matrix = problem.matrix().columns();
    int n = problem.columnCount();
    DoubleDoubleVector values = new DoubleDoubleVector(problem.variableCount());
    DoubleDoubleVector duals = new DoubleDoubleVector(problem.rowCount());
    for (int j = 0; j < n; j++) {
      values.addDecimal(j, claim.values[j]);
      for (int p = matrix.col_idx[j]; claim.values[j] != 0 && p < matrix.col_idx[j + 1]; p++) {
        values.addProduct(n + matrix.nz_rows[p], matrix.nz_values[p], values, j);
        workLimit.spend(4);
      }
    }
    for (int i = 0; i < problem.rowCount(); i++) {
      duals.addDecimal(i, claim.multipliers[i]);
    }
    double[] belowUpper = new double[problem.variableCount()];
    double[] aboveLower = new double[belowUpper.length];
    double[] d = Doubles.concat(new double[n], claim.multipliers);
    ReducedCostSum reducedCost = new ReducedCostSum(matrix);
    for (int j = 0; j < d.length; j++) {
      belowUpper[j] =
          j < n ? problem.columnUpper[j] - claim.values[j] : -values.minus(j, problem.bound(j, 1));
      aboveLower[j] =
          j < n ? claim.values[j] - problem.columnLower[j] : values.minus(j, problem.bound(j, -1));
      d[j] = j < n ? reducedCost.of(j, problem.cost[j], duals) : d[j];
    }
    workLimit.spend(matrix.nz_length);
    return new Evidence(claim, belowUpper, aboveLower, d, claim.ray);
  }
}
