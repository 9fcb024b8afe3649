package org.pivotlab.engine.internal.iteration;

import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.state.SimplexState;

/**
 * Guarantees termination. A long run of degenerate steps asks for a perturbation. A repeated basis,
 * found by Brent's method, or an endless run hands over to Bland's rule until a step makes
 * progress.
 */
final class AntiCycling {
  private static final int PATIENCE = 40;
  private static final int MOST_PERTURBATIONS = 50;

  /**
   * Bland's rule cannot cycle, and progress cannot be undone, unless by rounding: so many cycles
   * mean that.
   */
  private static final int MOST_CYCLES = 200;

  private long stalled;
  private long remembered;
  private long sinceRemembered;
  private long period = 1;
  private int perturbations;
  private int cycles;
  private boolean bland;

  boolean usesBland() {
    return bland;
  }

  /** Records a step. Returns whether to perturb now. */
  boolean record(Engine engine, boolean degenerate, boolean mayPerturb) {
    SimplexState state = engine.state();
    boolean intervenes =
        engine.isCleaningUp() || !state.context.options.get(SolverOption.STOP_ON_CYCLE);
    stalled = degenerate ? stalled + 1 : 0;
    bland &= degenerate;
    boolean cycled = state.hash == remembered;
    if (cycled && !engine.isCleaningUp()) {
      state.context.counters.cycle();
    }
    if (cycled && !intervenes) {
      throw new SolveStopped(Status.CYCLING);
    }
    if (cycled && ++cycles > MOST_CYCLES) {
      throw new SolveStopped(Status.NUMERICAL_FAILURE);
    }
    if (cycled || ++sinceRemembered >= period) {
      remembered = state.hash;
      period = cycled ? 16 : 2 * period;
      sinceRemembered = 0;
    }
    if (mayPerturb && perturbations < MOST_PERTURBATIONS && (cycled || stalled >= PATIENCE)) {
      perturbations++;
      stalled = 0;
      return true;
    }
    bland |= cycled || (intervenes && stalled > 1000 + 10L * state.variables);
    return false;
  }
}
