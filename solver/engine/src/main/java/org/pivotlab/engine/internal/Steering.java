package org.pivotlab.engine.internal;

import org.pivotlab.engine.internal.context.SolveCounters;
import org.pivotlab.engine.internal.iteration.StepperRequest;

/** How a user who takes a {@link SimplexRun} a step at a time chooses its pivots. */
public final class Steering {
  private Steering() {}

  /**
   * Makes the caller's pivot, and begins with phase 1 again. Returns false if that ended the run.
   */
  public static boolean pivot(SimplexRun run, int entering, int position) {
    return run.reopen(() -> run.engine.forced().pivotToNearest(entering, position, false));
  }

  /** Does all that comes before the next choice of a pivot, such as beginning a phase. */
  public static void approachChoice(SimplexRun run) {
    StepperRequest request = run.engine.request;
    request.looking = true;
    try {
      while (!run.hasEnded() && !request.paused) {
        run.advance();
      }
    } finally {
      request.release();
    }
  }

  /** Makes one iteration in which this variable enters. Returns whether it could. */
  public static boolean enter(SimplexRun run, int variable) {
    SolveCounters counters = run.engine.state().context.counters;
    long before = counters.iterations();
    run.engine.request.entering = variable;
    try {
      run.advance();
    } finally {
      run.engine.request.release();
    }
    return counters.iterations() > before;
  }

  /**
   * Before the first factorisation, gives the basic variables the places that they have in another
   * run.
   */
  public static SimplexRun orderedAs(SimplexRun run, SimplexRun other) {
    for (int i = 0; i < run.engine.rowCount(); i++) {
      run.engine.state().makeBasic(other.inspector().originalOf(other.engine.basicVariable(i)), i);
    }
    return run;
  }
}
