package org.pivotlab.core.internal.check;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/**
 * How far an answer's own numbers are from the optimality conditions, in the problem's units.
 *
 * @param primal the most by which a column or a row misses a bound
 * @param primalAt the variable that does, or {@code NONE}
 * @param dual the most by which a variable could improve the objective per unit
 * @param dualAt likewise
 */
public record Violations(double primal, int primalAt, double dual, int dualAt) {
  public static Violations of(Problem problem, Answer answer) {
    Evidence sums = Evidence.inDoubles(problem, answer, 0);
    double primal = 0;
    double dual = 0;
    int primalAt = NONE;
    int dualAt = NONE;
    for (int j = 0; j < problem.variableCount(); j++) {
      double miss = -Math.min(sums.room(j, -1), sums.room(j, 1));
      if (!(miss <= primal)) {
        primal = miss;
        primalAt = j;
      }
      double d = sums.reducedCosts()[j];
      int side = d > 0 ? -1 : 1;
      // A row that rests on a bound is there but for the rounding of its sum.
      boolean canMove =
          sums.room(j, side) > 0
              && (answer.statuses[j] == BasisStatus.BASIC
                  || problem.canMove(j, answer.statuses[j], side));
      if (canMove && !(Math.abs(d) <= dual)) {
        dual = Math.abs(d);
        dualAt = j;
      }
    }
    return new Violations(primal, primalAt, dual, dualAt);
  }
}
