package org.pivotlab.phase1.internal;

import org.pivotlab.core.simplex.Changes;
import org.pivotlab.phase2.Simplex;

/**
 * Keeps a penalty on exactly the rows that are infeasible now, beside the model's costs times a
 * weight.
 */
final class InfeasibleRows {
  private boolean[] infeasible = {};
  private int count;

  /** Sets the working costs anew. */
  void weighCosts(Simplex simplex, double weight) {
    simplex.clearCosts();
    for (int j = 0; weight != 0 && j < simplex.columnCount(); j++) {
      simplex.setCost(j, weight * simplex.modelCost(j));
    }
    infeasible = new boolean[simplex.rowCount()];
    count = 0;
    for (int row = 0; row < infeasible.length; row++) {
      mark(simplex, row);
    }
  }

  /**
   * Renews the penalties, and returns whether any is left. Only a row that the last step moved can
   * have changed.
   */
  boolean remain(Simplex simplex) {
    Changes moved = simplex.changedRows();
    for (int k = 0, listed = moved.count(); k < listed; k++) {
      mark(simplex, moved.index(k));
    }
    return count > 0;
  }

  private void mark(Simplex simplex, int row) {
    int violation = simplex.violation(row);
    simplex.addPenalty(row, violation);
    if (infeasible[row] != (violation != 0)) {
      infeasible[row] = violation != 0;
      count += infeasible[row] ? 1 : -1;
    }
  }
}
