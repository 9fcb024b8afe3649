package org.pivotlab.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.internal.model.Problem;

/**
 * The optimal points of a model. By complementary slackness, they are the feasible ones at which
 * each column with a reduced cost, and each row with a dual, stays on its bound.
 */
final class OptimalFace {
  /**
   * A reduced cost below this share of its terms is their rounding, which is a hundredth of that
   * for computed numbers.
   */
  private static final double OF_TERMS = 1e-11;

  /** Duals that should be zero have the rounding of the largest cost. */
  private static final double OF_LARGEST_COST = 1e-15;

  private OptimalFace() {}

  /** The model with those bounds fixed. */
  static LinearProgramBuilder of(Solution optimum) {
    Problem problem = Problem.of(optimum.model());
    LinearProgramBuilder face = optimum.model().toBuilder();
    int n = problem.columnCount();
    priced(optimum, problem).stream()
        .forEach(
            j -> {
              BasisStatus status = optimum.answer.statuses[j];
              if (status == BasisStatus.AT_LOWER || status == BasisStatus.AT_UPPER) {
                if (j < n) {
                  face.getVariable(j).equalTo(problem.restingValue(j, status));
                } else {
                  face.getConstraint(j - n).equalTo(problem.restingValue(j, status));
                }
              }
            });
    return face;
  }

  private static BitSet priced(Solution optimum, Problem problem) {
    BitSet priced = new BitSet();
    int n = problem.columnCount();
    ExactSolution exact = optimum.exact().orElse(null);
    if (exact != null) {
      IntStream.range(0, problem.variableCount())
          .filter(j -> (j < n ? exact.reducedCost(j) : exact.dual(j - n)).numerator().signum() != 0)
          .forEach(priced::set);
      return priced;
    }
    double[] y = optimum.answer.multipliers;
    double least = OF_LARGEST_COST * Arrays.stream(problem.cost).map(Math::abs).max().orElse(0);
    DMatrixSparseCSC matrix = problem.matrix().columns();
    for (int j = 0; j < n; j++) {
      double noise = least + OF_TERMS * problem.matrix().termsOfDot(j, y);
      priced.set(j, Math.abs(optimum.reducedCost(j)) > noise);
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        if (Math.abs(matrix.nz_values[p] * y[matrix.nz_rows[p]]) > noise) {
          priced.set(n + matrix.nz_rows[p]);
        }
      }
    }
    return priced;
  }
}
