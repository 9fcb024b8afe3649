package org.pivotlab.solver.internal;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.context.WarmStartState;

/**
 * One solve, from the model in memory to the checked answer. Whatever finds a basis only proposes
 * it: {@link SolveState#settle} checks each in the same way, and repairs it from there.
 */
public final class Solve {
  private Solve() {}

  /** Solves from a basis, or from scratch. */
  public static Result run(SolveState solve, @Nullable Basis start) {
    Problem problem = solve.whole.problem();
    if (problem.hasCrossedBounds()) {
      return solve.settle(Answer.crossedBounds(problem), null);
    }
    solve.context.requireRoom(problem.rowCount(), problem.columnCount());
    BasisStatus[] statuses =
        start == null ? problem.slackBasis() : Statuses.of(start.carriedTo(solve.model));
    Answer claim;
    WarmStartState factor = null;
    try {
      solve.context.workLimit.check();
      if (start == null) {
        claim = new ColdStart(solve, null).propose();
      } else {
        WarmStart warm = new WarmStart(solve, statuses);
        claim = warm.propose();
        factor = warm.factor();
      }
    } catch (SolveStopped stopped) {
      claim = Answer.stopped(stopped.status(), problem, statuses);
    }
    return solve.settle(claim, factor);
  }
}
