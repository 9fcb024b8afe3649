package org.pivotlab.engine.internal.state;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.SplittableRandom;
import org.pivotlab.core.Intervention;

/**
 * Small random moves of costs or bounds that break the ties of degeneracy (Charnes, 1952). A cost
 * moves by about {@code e (1 + |c_j|)}, and a bound likewise. Each move only widens what is
 * feasible on its side.
 */
public final class Perturbation {
  /**
   * Well above the tolerances, or ties would remain; small enough to leave the optimal basis near.
   */
  private static final double COST = 5e-7;

  private static final double BOUND = 1e-6;

  /** Before a cold start a larger one saves more dual pivots than its clean-up costs. */
  private static final double FIRST_COST = 2e-5;

  private final SplittableRandom random;

  public Perturbation(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Pushes each column's cost towards the bound it would rest on, before a dual solve. */
  public void perturbAllCosts(SimplexState state) {
    state.context.counters.note(Intervention.PERTURBATION);
    int columns = state.model.matrix.columnCount();
    double sum = 0;
    int count = 0;
    for (int j = 0; j < columns; j++) {
      if (state.cost[j] != 0) {
        sum += Math.abs(state.cost[j]);
        count++;
      }
    }
    double typical = count == 0 ? 1 : Math.min(100, sum / count);
    state.reducedCosts.invalidate();
    for (int j = 0; j < columns; j++) {
      boolean hasLower = state.lower[j] > NEGATIVE_INFINITY;
      boolean hasUpper = state.upper[j] < POSITIVE_INFINITY;
      if (state.lower[j] == state.upper[j] || !(hasLower || hasUpper)) {
        continue;
      }
      double amount = FIRST_COST * (typical + Math.abs(state.cost[j])) * (1 + random.nextDouble());
      state.setCost(
          j, state.cost[j] + (hasLower && (!hasUpper || state.cost[j] >= 0) ? amount : -amount));
    }
  }

  /** Moves the reduced costs that are at zero away from it. */
  public void perturbDegenerateCosts(SimplexState state) {
    state.context.counters.note(Intervention.PERTURBATION);
    for (int j = 0; j < state.variables; j++) {
      int freedom = state.freedom[j];
      if ((freedom == SimplexState.CAN_RISE || freedom == SimplexState.CAN_FALL)
          && Math.abs(state.reducedCost[j]) <= state.dualTolerance) {
        double amount = COST * (1 + Math.abs(state.cost[j])) * (1 + random.nextDouble());
        state.setCost(j, state.cost[j] + (freedom == SimplexState.CAN_RISE ? amount : -amount));
      }
    }
  }

  /**
   * Moves away each bound on which a basic variable sits. Equations stay, so that their logicals
   * leave for good.
   */
  public void perturbDegenerateBounds(SimplexState state) {
    state.context.counters.note(Intervention.PERTURBATION);
    for (int i = 0; i < state.rows; i++) {
      double lower = state.basicLower[i];
      double upper = state.basicUpper[i];
      double value = state.basicValue[i];
      if (state.penalty[i] != 0 || lower == upper || state.basic[i] >= state.model.ownVariables()) {
        continue;
      }
      double amount = BOUND * (state.model.valueUnit + Math.abs(value)) * (1 + random.nextDouble());
      if (Math.abs(value - lower) <= state.primalTolerance) {
        state.setBounds(state.basic[i], lower - amount, upper);
      } else if (Math.abs(value - upper) <= state.primalTolerance) {
        state.setBounds(state.basic[i], lower, upper + amount);
      }
    }
  }

  /** A small positive distance at which to leave a breakpoint that had to be shifted. */
  public double margin(double tolerance) {
    return tolerance * (1 + random.nextDouble());
  }
}
