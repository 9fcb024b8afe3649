package org.pivotlab.proof.internal.tolerance;

import java.util.Arrays;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/**
 * How far a point and its duals are from the optimality conditions, which need no basis. It is the
 * largest natural residual {@code |x_j - P(x_j - d_j)|}, where {@code P} projects onto the bounds
 * of a column or a row's activity, and {@code d} is the reduced cost (Facchinei and Pang, 2003).
 */
final class OptimalityError {
  private OptimalityError() {}

  /** Where all the costs are below one, the largest is the unit of the reduced costs. */
  static double of(Problem problem, Answer answer) {
    double largestCost = Arrays.stream(problem.cost).map(Math::abs).max().orElse(0);
    double unit = largestCost > 0 ? Math.min(1, largestCost) : 1;
    double[] activity = problem.matrix().multiply(answer.values);
    int n = problem.columnCount();
    double error = 0;
    for (int j = 0; j < problem.variableCount(); j++) {
      double x = j < n ? answer.values[j] : activity[j - n];
      double d =
          j < n
              ? problem.cost[j] - problem.matrix().dot(j, answer.multipliers)
              : answer.multipliers[j - n];
      double residual =
          Math.max(x - problem.bound(j, 1), Math.min(x - problem.bound(j, -1), d / unit));
      error = Math.max(error, Math.abs(residual));
    }
    return error;
  }
}
