package org.pivotlab.solver.internal;

import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.solver.internal.algorithm.PausableAlgorithm;
import org.pivotlab.solver.internal.schedule.Candidate;
import org.pivotlab.solver.internal.schedule.Portfolio;
import org.pivotlab.solver.internal.schedule.Scheduler;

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
      runAlone(competes ? Portfolio.headStart(run, problem) : Long.MAX_VALUE);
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
      Answer found = new ColdStart(solve, run).propose();
      rest.workLimit.allow(
          setup.get(SolverOption.WORK_LIMIT) - rest.workLimit.work(),
          setup.get(SolverOption.MEMORY_LIMIT));
      return found;
    } catch (SolveStopped inPresolve) {
      rest.counters.add(own.counters);
      return run.stop(inPresolve.status()).orElseThrow(() -> inPresolve);
    }
  }

  /**
   * Up to a count of work, unless its first iteration shows that it cannot end by then even if its
   * estimate is ten times too high.
   */
  private void runAlone(long end) {
    Scheduler.Watcher watcher = solve.watcher(solve.whole, run);
    WorkLimit counted = run.context().workLimit;
    for (int turn = 0; run.answer().isEmpty() && (turn < 2 || counted.work() < end); turn++) {
      if (turn <= 2 && run.estimatedWorkLeft() / 10 > Math.max(0, end - counted.work())) {
        return;
      }
      run.advance(turn < 2 ? turn : Math.min(Candidate.LONGEST_TURN, end - counted.work()));
      if (watcher != null) {
        watcher.afterTurn(
            run, run.context().counters.iterations(), counted.work(), run.residuals());
      }
    }
  }

  boolean endedAlone() {
    return endedAlone;
  }
}
