package org.pivotlab.engine.internal;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.Tolerances;
import org.pivotlab.engine.internal.iteration.Engine;
import org.pivotlab.engine.internal.state.SimplexState;
import org.pivotlab.engine.internal.state.StateReader;
import org.pivotlab.phase2.Outcome;

/**
 * Takes any basis to a verdict on the model's own costs and bounds. Each round undoes all shifts
 * and perturbations, then repairs the values with the dual simplex or the reduced costs with the
 * primal.
 */
final class Cleanup {
  private static final int ROUNDS_WITH_PERTURBATION = 3;

  /**
   * Rounds past this only trade rounding errors, so the certificate check is left to judge the
   * basis.
   */
  private static final int MOST_ROUNDS = 12;

  /**
   * The share of its largest term that a solve with a basis of some hundred rows leaves as noise.
   */
  private static final double ROUNDING = 1e-13;

  private static final int LEAST_STRETCH = 100;

  private final Engine engine;
  private final boolean feasibilityOnly;
  private boolean breaksTies;
  private @Nullable Side running;
  private int rounds;
  private final double dualTolerance;
  private double objective;
  private int stepsSinceGain;

  Cleanup(Engine engine, StrategySet.Rules rules, Tolerances tolerances, boolean feasibilityOnly) {
    this.engine = engine;
    this.feasibilityOnly = feasibilityOnly;
    engine.useRules(rules, true);
    engine.beginPhase(feasibilityOnly ? Phase.PHASE1 : Phase.PHASE2);
    engine.state().setTolerances(tolerances);
    dualTolerance = tolerances.dual();
  }

  /**
   * For a basis that no perturbed solve led to: among tied reduced costs the dual simplex would
   * stray far from it.
   */
  Cleanup breakingTies() {
    breaksTies = true;
    return this;
  }

  Outcome step() {
    if (running == null) {
      return beginRound();
    }
    if (running == Side.PRIMAL && gainsNothing()) {
      return Outcome.DONE;
    }
    Outcome outcome = running == Side.PRIMAL ? engine.primalStep() : engine.dualStep();
    // A ray proves nothing until the point it starts from is feasible without shifts.
    if (outcome == Outcome.DONE
        || (outcome == Outcome.UNBOUNDED
            && (engine.state().hasChangedBounds() || engine.state().isInfeasible()))) {
      running = null;
      return Outcome.CONTINUE;
    }
    return outcome;
  }

  /**
   * Whether a long stretch of pivots has left the objective as it was, as far as doubles can tell.
   * Rounding then steers them, and the proof must go on in higher precision.
   */
  private boolean gainsNothing() {
    if (++stepsSinceGain < LEAST_STRETCH + engine.rowCount() / 4) {
      return false;
    }
    double before = objective;
    objective = engine.state().objective();
    stepsSinceGain = 0;
    return before - objective < ROUNDING * Math.abs(objective);
  }

  /**
   * Where both sides are infeasible, as after a crossover, a simplex method must shift or flip the
   * violations of its own side away. The larger those are, the further that throws it from the
   * optimum.
   */
  private static boolean isNearerPrimalFeasibility(SimplexState state) {
    Residuals residuals = StateReader.residuals(state, true);
    return residuals.primal() < residuals.dual();
  }

  private Outcome beginRound() {
    SimplexState state = engine.state();
    state.restoreBounds();
    state.resetCosts(feasibilityOnly);
    state.values.refresh();
    state.reducedCosts.refresh();
    state.values.sync();
    state.reducedCosts.sync();
    state.allowForLargeCosts(dualTolerance, ROUNDING);
    state.values.measureAll();
    objective = state.objective();
    stepsSinceGain = 0;
    if (++rounds > ROUNDS_WITH_PERTURBATION) {
      engine.forbidPerturbation();
    }
    if (rounds > MOST_ROUNDS) {
      return Outcome.DONE;
    }
    if (state.isInfeasible() && !(rounds == 1 && isNearerPrimalFeasibility(state))) {
      running = Side.DUAL;
      if (rounds == 1 && breaksTies && engine.mayPerturb()) {
        engine.perturbation().perturbDegenerateCosts(state);
      }
    } else if (state.canImprove()) {
      running = Side.PRIMAL;
    } else {
      return Outcome.DONE;
    }
    engine.beginPhase(engine.phase());
    return Outcome.CONTINUE;
  }
}
