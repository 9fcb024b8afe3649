package org.pivotlab.solver.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.solver.internal.algorithm.NetworkAlgorithm;

/**
 * One solve, from the model in memory to the checked answer. Whatever finds a basis only proposes
 * it: {@link SolveState#settle} checks each in the same way, and repairs it from there.
 */
public final class Solve {
  private Solve() {}

  /** Solves from a basis, or from scratch. */
  public static Result run(SolveState solve, @Nullable Basis start) {
    Problem problem = solve.whole.problem();
    solve.log.model(problem);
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
        claim = fromScratch(solve);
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

  /** On a network, presolve would cost more than all the pivots. */
  private static Answer fromScratch(SolveState solve) {
    return Optional.of(solve.whole)
        .filter(whole -> solve.strategySets.mayRunNetwork())
        .flatMap(whole -> NetworkAlgorithm.of(whole.problem(), solve.driver(whole)))
        .map(
            network ->
                new HeadStart(solve, network)
                    .propose(solve.strategySets.algorithm() == Algorithm.AUTO))
        .orElseGet(() -> new ColdStart(solve, null).propose());
  }
}
