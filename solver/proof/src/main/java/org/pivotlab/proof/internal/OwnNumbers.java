package org.pivotlab.proof.internal;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.precise.DoubleDoubleVector;
import org.pivotlab.algebra.internal.precise.ReducedCostSum;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Allowances;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.check.Rounding;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.text.Decimals;

/** The evidence of a claim's numbers as they stand, with no regard to its basis. */
final class OwnNumbers {
  private OwnNumbers() {}

  /**
   * With the negligible entries of a Farkas vector or a ray taken for zeros. Rounded entries leave
   * such noise in the vector of a basis, where no allowance of an exact row or column covers it.
   * Either vector is a proof without its basis.
   */
  static Evidence withoutNoise(Problem problem, Evidence evidence) {
    Answer claim = evidence.answer();
    Evidence cleared =
        Evidence.inDoubles(
            problem,
            claim.withNumbers(
                claim.values, withoutNoise(claim.multipliers), withoutNoise(claim.ray)),
            Allowances.DOUBLES);
    return new Evidence(
        cleared.answer(),
        evidence.belowUpper(),
        evidence.aboveLower(),
        claim.status == Status.INFEASIBLE ? cleared.reducedCosts() : evidence.reducedCosts(),
        cleared.ray());
  }

  private static double[] withoutNoise(double[] vector) {
    double noise = Rounding.COARSEST * Arrays.stream(vector).map(Math::abs).max().orElse(0);
    return Arrays.stream(vector).map(entry -> Math.abs(entry) > noise ? entry : 0).toArray();
  }

  /** The evidence of an optimum, summed in double-double arithmetic. */
  static Evidence evidence(RoundingErrors errors, Answer claim, WorkLimit workLimit) {
    Problem problem = errors.problem;
    DMatrixSparseCSC matrix = problem.matrix().columns();
    // What a rounded entry's double lacks of its decimal is a thousandth of its error at most.
    IntToDoubleFunction residues =
        p -> errors.ofEntry(p) > 0 ? 0 : Decimals.residue(matrix.nz_values[p]);
    int n = problem.columnCount();
    DoubleDoubleVector values = new DoubleDoubleVector(problem.variableCount());
    DoubleDoubleVector duals = new DoubleDoubleVector(problem.rowCount());
    for (int j = 0; j < n; j++) {
      values.addDecimal(j, claim.values[j]);
      for (int p = matrix.col_idx[j]; claim.values[j] != 0 && p < matrix.col_idx[j + 1]; p++) {
        values.addProduct(
            n + matrix.nz_rows[p], matrix.nz_values[p], residues.applyAsDouble(p), values, j);
        workLimit.spend(4);
      }
    }
    for (int i = 0; i < problem.rowCount(); i++) {
      duals.addDecimal(i, claim.multipliers[i]);
    }
    double[] belowUpper = new double[problem.variableCount()];
    double[] aboveLower = new double[belowUpper.length];
    double[] d = Doubles.concat(new double[n], claim.multipliers);
    ReducedCostSum reducedCost = new ReducedCostSum(matrix, residues);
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
