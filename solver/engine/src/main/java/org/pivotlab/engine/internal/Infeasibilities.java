package org.pivotlab.engine.internal;

import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.state.ChangeLog;
import org.pivotlab.engine.internal.state.SimplexState;

/**
 * How far a basis is from optimal. A variable that is listed twice among the changes counts twice.
 *
 * @param rows the basic variables that are outside their bounds
 * @param variables the nonbasic variables that improve the objective
 * @param unflippable those of them that have no other bound to go to, if they improve it clearly
 */
public record Infeasibilities(int rows, int variables, int unflippable) {
  /** Reads the state as it is. */
  public static Infeasibilities of(SimplexState state) {
    return among(state, ChangeLog.everything(state.rows), ChangeLog.everything(state.variables));
  }

  /** The same where only some rows and variables can be infeasible. */
  public static Infeasibilities among(SimplexState state, Changes someRows, Changes someVariables) {
    int rows = 0;
    for (int k = 0, count = someRows.count(); k < count; k++) {
      rows += state.infeasibility[someRows.index(k)] > 0 ? 1 : 0;
    }
    int variables = 0;
    int unflippable = 0;
    for (int k = 0, count = someVariables.count(); k < count; k++) {
      int j = someVariables.index(k);
      double rate = state.rate(j);
      if (rate > 0) {
        variables++;
        unflippable +=
            rate > 100 * state.dualTolerance
                    && Double.isInfinite(state.reducedCost[j] < 0 ? state.upper[j] : state.lower[j])
                ? 1
                : 0;
      }
    }
    return new Infeasibilities(rows, variables, unflippable);
  }

  /** Whether that side's phase 1 has nothing to do. The dual may flip bounds for that. */
  public boolean isFeasibleFor(Side side) {
    return (side == Side.PRIMAL ? rows : unflippable) == 0;
  }

  /**
   * The side that keeps what the basis has. Flips would make any boxed model dual feasible, but
   * only by giving up a feasible point.
   */
  public Side betterSide() {
    return (rows == 0 && variables > 0) || unflippable > 0 ? Side.PRIMAL : Side.DUAL;
  }

  public boolean isNone() {
    return rows + variables == 0;
  }
}
