package org.pivotlab.engine.internal.iteration;

import java.util.Optional;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.context.Claims;
import org.pivotlab.engine.internal.state.SimplexState;
import org.pivotlab.phase2.Outcome;

/**
 * Judges what a method claims as it ends. The evidence is what the engine showed the method, under
 * the engine's own shifts, so that neither rounding nor a perturbation is laid at the method's
 * door.
 */
public final class ClaimChecker {
  /** An error counts from this many times its tolerance. */
  static final double CLEARLY = 100;

  /** What rounding can leave of the largest number in a solve with the basis. */
  private static final double NOISE = 1e-9;

  private final Engine engine;
  private final Claims claims;
  private final Choice<?> method;
  private final long repairsBefore;

  public ClaimChecker(Engine engine, Choice<?> method) {
    this.engine = engine;
    this.method = method;
    claims = engine.state().context.claims;
    repairsBefore = repairs();
  }

  private long repairs() {
    return engine.state().context.counters.count(Intervention.BASIS_REPAIR);
  }

  /** Call once the method's changes are undone. */
  public void feasible(Side side) {
    refuteIf(Refutation.Claim.FEASIBLE, side == Side.PRIMAL ? primalFlaw() : dualFlaw(true));
  }

  /** Likewise. The standard iteration's own "no candidate" needs no second look. */
  public void optimal(Side side, boolean asTheIterationSaid) {
    if (!asTheIterationSaid) {
      refuteIf(
          Refutation.Claim.OPTIMAL,
          primalFlaw().or(() -> dualFlaw(side == Side.DUAL && engine.isDual())));
    }
  }

  /** Call before the method's changes are undone. */
  public void infeasible() {
    if (!engine.foundInfeasibleRow() && !costsProveInfeasible()) {
      claims.doubt(
          method, Refutation.Claim.INFEASIBLE, Status.OPTIMAL, Status.FEASIBLE, Status.UNBOUNDED);
    }
  }

  public void unbounded() {
    if (!engine.foundRay()) {
      claims.doubt(method, Refutation.Claim.UNBOUNDED, Status.OPTIMAL, Status.INFEASIBLE);
    }
  }

  /**
   * A dual phase 1's claim that no basis is dual feasible. It has a ray if it solved a problem of
   * its own to the end.
   */
  public void dualInfeasible(boolean solvedOwnProblem) {
    if (!solvedOwnProblem) {
      claims.doubt(method, Refutation.Claim.UNBOUNDED, Status.OPTIMAL);
    }
  }

  /** A repair of the basis moves the point behind the method's back. */
  private void refuteIf(Refutation.Claim claim, Optional<String> flaw) {
    if (repairs() == repairsBefore) {
      flaw.ifPresent(evidence -> claims.refute(method, claim, evidence));
    }
  }

  private Optional<String> primalFlaw() {
    SimplexState state = engine.state();
    state.values.sync();
    double allowed = CLEARLY * state.primalTolerance + NOISE * largest(state.basicValue);
    int count = 0;
    for (int i = 0; i < state.rows; i++) {
      count +=
          state.infeasibility[i]
                  > allowed + CLEARLY * state.primalTolerance * Math.abs(state.basicValue[i])
              ? 1
              : 0;
    }
    return counted(count, "basic variable is out of bounds", "basic variables are out of bounds");
  }

  /** With {@code mayFlip}, a variable that has a bound to go to is no flaw. */
  private Optional<String> dualFlaw(boolean mayFlip) {
    SimplexState state = engine.state();
    state.reducedCosts.sync();
    double allowed = CLEARLY * state.dualTolerance + NOISE * largest(state.reducedCost);
    int count = 0;
    for (int j = 0; j < state.variables; j++) {
      if (state.rate(j) > allowed + CLEARLY * state.dualTolerance * Math.abs(state.cost[j])
          && !(mayFlip
              && Double.isFinite(state.reducedCost[j] < 0 ? state.upper[j] : state.lower[j]))) {
        count++;
      }
    }
    return counted(
        count, "variable still improves the objective", "variables still improve the objective");
  }

  /**
   * The reduced costs less the costs are a combination of the rows, so it is zero at the current
   * point. It is a proof if the bounds keep it above that.
   */
  private boolean costsProveInfeasible() {
    SimplexState state = engine.state();
    state.values.sync();
    state.reducedCosts.sync();
    double least = 0;
    for (int j = 0; j < state.variables; j++) {
      double weight = state.reducedCost[j] - state.cost[j];
      boolean setAside = engine.lastStep.outcome == Outcome.DONE && state.rate(j) > 0;
      if (Math.abs(weight) > 10 * state.dualTolerance && !setAside) {
        double bound = j < engine.model.ownVariables() ? engine.ownBound(j, weight < 0) : 0;
        least += weight * (bound - state.valueOf(j));
      }
    }
    return least > 0;
  }

  private static double largest(double[] numbers) {
    double largest = 0;
    for (double number : numbers) {
      largest = Math.max(largest, Math.abs(number));
    }
    return largest;
  }

  private static Optional<String> counted(int count, String one, String many) {
    return count == 0 ? Optional.empty() : Optional.of(count + " " + (count == 1 ? one : many));
  }
}
