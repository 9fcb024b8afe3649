package org.pivotlab.solver.internal;

import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.strategy.Side;

/** Chooses between the primal and the dual simplex when the user has not. */
final class SideChooser {
  /** A phase 1 is short if no more than this share starts infeasible. */
  private static final double FEW = 0.05;

  private static final double MANY = 0.15;

  /**
   * With this many columns to a row, the dual ratio test over a pivot row costs more than the rest
   * of an iteration.
   */
  private static final int WIDE = 15;

  private SideChooser() {}

  /**
   * The dual simplex, unless the primal starts nearly feasible while the dual faces a long phase 1
   * or very long rows. Boxed columns speak for the dual, which flips many in one step.
   */
  static Side forModel(Problem problem) {
    int columns = problem.columnCount();
    double[] start = new double[columns];
    int boxed = 0;
    int dualInfeasible = 0;
    for (int j = 0; j < columns; j++) {
      start[j] = Statuses.restingValue(false, problem.columnLower[j], problem.columnUpper[j]);
      boxed += Double.isFinite(problem.columnUpper[j] - problem.columnLower[j]) ? 1 : 0;
      dualInfeasible +=
          problem.cost[j] != 0
                  && Double.isInfinite(
                      problem.cost[j] < 0 ? problem.columnUpper[j] : problem.columnLower[j])
              ? 1
              : 0;
    }
    boolean hardForDual =
        dualInfeasible > MANY * columns || columns > (long) WIDE * problem.rowCount();
    if (!hardForDual || boxed > MANY * columns) {
      return Side.DUAL;
    }
    double[] activity = problem.matrix().multiply(start);
    int infeasible = 0;
    for (int i = 0; i < activity.length; i++) {
      infeasible += activity[i] < problem.rowLower[i] || activity[i] > problem.rowUpper[i] ? 1 : 0;
    }
    return infeasible <= FEW * problem.rowCount() ? Side.PRIMAL : Side.DUAL;
  }
}
