package org.pivotlab.core.internal.solve;

import com.google.common.primitives.Doubles;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;

/**
 * How far an algorithm's current point is from an optimum.
 *
 * @param objective the unscaled costs times the values
 * @param primal the sum of the primal infeasibilities
 * @param dual the sum of the dual infeasibilities
 */
public record Residuals(double objective, double primal, double dual) {
  /** For an algorithm that has no point yet. */
  public static final Residuals UNKNOWN = new Residuals(Double.NaN, Double.NaN, Double.NaN);

  /** Those of an answer's own numbers. */
  public static Residuals of(Problem problem, Answer answer) {
    int n = problem.columnCount();
    double[] values = Doubles.concat(answer.values, problem.matrix().multiply(answer.values));
    double primal = 0;
    double dual = 0;
    for (int j = 0; j < values.length; j++) {
      double d =
          j < n
              ? problem.cost[j] - problem.matrix().dot(j, answer.multipliers)
              : answer.multipliers[j - n];
      primal +=
          Math.max(0, Math.max(problem.bound(j, -1) - values[j], values[j] - problem.bound(j, 1)));
      dual +=
          answer.statuses[j] != BasisStatus.BASIC
                  && problem.canMove(j, answer.statuses[j], d < 0 ? 1 : -1)
              ? Math.abs(d)
              : 0;
    }
    return new Residuals(problem.objectiveAt(answer.values), primal, dual);
  }
}
