package org.pivotlab.solver.internal;

import org.pivotlab.core.internal.engine.SimplexState;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.strategy.Side;

/** Chooses between the primal and the dual simplex when the user has not. */
final class SideChooser {
  private SideChooser() {}

  static Side forModel(Problem problem) {
    return Side.DUAL;
  }

  /**
   * The dual simplex if bound flips can make the basis dual feasible, as after a change of bounds
   * or a new row.
   */
  static Side forBasis(SimplexState state) {
    for (int j = 0; j < state.variables; j++) {
      if (state.rate(j) > 100 * state.dualTolerance
          && Double.isInfinite(state.reducedCost[j] < 0 ? state.upper[j] : state.lower[j])) {
        return Side.PRIMAL;
      }
    }
    return Side.DUAL;
  }
}
