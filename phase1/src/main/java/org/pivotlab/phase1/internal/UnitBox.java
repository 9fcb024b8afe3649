package org.pivotlab.phase1.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.phase2.Simplex;

/** The bounds under which a dual phase 1 measures dual infeasibility. */
final class UnitBox {
  private UnitBox() {}

  /** Puts a variable's finite bounds at zero and its infinite ones at the given reach. */
  static void confine(Simplex simplex, int variable, double reach) {
    simplex.setBounds(
        variable,
        simplex.modelLower(variable) == NEGATIVE_INFINITY ? -reach : 0,
        simplex.modelUpper(variable) == POSITIVE_INFINITY ? reach : 0);
  }

  /**
   * 1 or -1 if the variable improves the objective in a direction that has no bound, and else 0.
   */
  static int improvingDirection(Simplex simplex, int variable) {
    int sign = simplex.reducedCostSign(variable);
    return Double.isInfinite(sign < 0 ? simplex.modelUpper(variable) : simplex.modelLower(variable))
        ? -sign
        : 0;
  }

  static boolean isDualFeasible(Simplex simplex) {
    for (int j = 0; j < simplex.variableCount(); j++) {
      if (improvingDirection(simplex, j) != 0) {
        return false;
      }
    }
    return true;
  }
}
