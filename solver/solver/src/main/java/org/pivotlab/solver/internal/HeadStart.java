package org.pivotlab.solver.internal;

import java.util.List;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.solver.internal.algorithm.PausableAlgorithm;
import org.pivotlab.solver.internal.schedule.Portfolio;

/**
 * An algorithm that works on the model itself, before any presolve. Most end within their head
 * start, and the others must then take turns with a solve from scratch.
 */
final class HeadStart {
  private final SolveState solve;
  private final PausableAlgorithm run;
  private boolean endedAlone;

  /** The algorithm has the solve's own context. */
  HeadStart(SolveState solve, PausableAlgorithm run) {
    this.solve = solve;
    this.run = run;
  }

  /**
   * @param competes whether it is to have rivals
   */
  Answer propose(boolean competes) {
    Setup setup = solve.setup;
    Problem problem = solve.whole.problem();
    try {
      if (competes) {
        Portfolio.giveHeadStart(run, problem);
      }
      while (!competes && setup.progressListener() == null && run.answer().isEmpty()) {
        run.advance(Long.MAX_VALUE);
      }
    } catch (SolveStopped stopped) {
      solve.attributed(run.name());
      return run.stop(stopped.status()).orElseThrow(() -> stopped);
    }
    Answer claim = run.answer().orElse(null);
    endedAlone = claim != null && !(competes && claim.status == Status.NUMERICAL_FAILURE);
    if (claim != null && endedAlone) {
      solve.strategies = run.strategies().orElse(solve.strategies);
      solve.attributed(run.name());
      return claim;
    }
    SolveContext own = solve.context;
    SolveContext rest = own.successor();
    solve.context = rest;
    rest.workLimit.allow(
        setup.get(SolverOption.WORK_LIMIT) - own.workLimit.work(),
        setup.get(SolverOption.MEMORY_LIMIT));
    try {
      Answer found =
          competes
              ? new ColdStart(solve, run).propose()
              : solve
                  .run(
                      solve.scheduler(
                          List.of(Portfolio.afterHeadStart(run, problem)), solve.whole, run))
                  .answer();
      rest.workLimit.allow(
          setup.get(SolverOption.WORK_LIMIT) - rest.workLimit.work(),
          setup.get(SolverOption.MEMORY_LIMIT));
      return found;
    } catch (SolveStopped inPresolve) {
      rest.counters.add(own.counters);
      return run.stop(inPresolve.status()).orElseThrow(() -> inPresolve);
    }
  }

  boolean endedAlone() {
    return endedAlone;
  }
}
