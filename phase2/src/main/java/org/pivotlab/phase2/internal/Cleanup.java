package org.pivotlab.phase2.internal;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.engine.SimplexState;
import org.pivotlab.core.internal.engine.Tolerances;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase2.Outcome;

/**
 * Takes any basis to a verdict on the model's own costs and bounds. Each round undoes all shifts
 * and perturbations, then repairs the values with the dual simplex or the reduced costs with the
 * primal.
 */
public final class Cleanup {
  private static final int ROUNDS_WITH_PERTURBATION = 3;

  /**
   * Rounds past this only trade rounding errors, so the certificate check is left to judge the
   * basis.
   */
  private static final int MOST_ROUNDS = 12;

  private final Engine engine;
  private final boolean feasibilityOnly;
  private @Nullable Side running;
  private int rounds;

  public Cleanup(Engine engine, Rules rules, Tolerances tolerances, boolean feasibilityOnly) {
    this.engine = engine;
    this.feasibilityOnly = feasibilityOnly;
    engine.useRules(rules, true);
    engine.beginPhase(feasibilityOnly ? Phase.PHASE1 : Phase.PHASE2);
    engine.state().setTolerances(tolerances);
  }

  public Outcome step() {
    if (running == null) {
      return beginRound();
    }
    Outcome outcome = running == Side.PRIMAL ? engine.primalStep() : engine.dualStep();
    // A ray proves nothing until the point it starts from is feasible without shifts.
    if (outcome == Outcome.DONE
        || (outcome == Outcome.UNBOUNDED && engine.state().hasChangedBounds())) {
      running = null;
      return Outcome.CONTINUE;
    }
    if (outcome == Outcome.UNBOUNDED && isInfeasible(engine.state())) {
      running = null;
      return Outcome.CONTINUE;
    }
    return outcome;
  }

  private Outcome beginRound() {
    SimplexState state = engine.state();
    state.restoreBounds();
    state.resetCosts(feasibilityOnly);
    state.refreshValues();
    state.refreshReducedCosts();
    state.syncValues();
    state.syncReducedCosts();
    state.measureAllRows();
    if (++rounds > ROUNDS_WITH_PERTURBATION) {
      engine.forbidPerturbation();
    }
    if (rounds > MOST_ROUNDS) {
      return Outcome.DONE;
    }
    if (isInfeasible(state)) {
      running = Side.DUAL;
    } else if (canImprove(state)) {
      running = Side.PRIMAL;
    } else {
      return Outcome.DONE;
    }
    engine.beginPhase(engine.phase());
    return Outcome.CONTINUE;
  }

  private static boolean isInfeasible(SimplexState state) {
    for (double infeasibility : state.infeasibility) {
      if (infeasibility > 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean canImprove(SimplexState state) {
    for (int j = 0; j < state.variables; j++) {
      if (state.rate(j) > 0) {
        return true;
      }
    }
    return false;
  }
}
