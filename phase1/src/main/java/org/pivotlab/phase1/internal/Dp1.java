package org.pivotlab.phase1.internal;

import com.google.auto.service.AutoService;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Simplex;

/** Pan's dynamic phase 1: minimise the sum of the infeasibilities that exist now. */
public final class Dp1 implements Phase1Method {
  private int infeasibleRows;
  private boolean[] infeasible = {};

  @Override
  public void start(Simplex simplex) {
    infeasible = new boolean[simplex.rowCount()];
    simplex.clearCosts();
    simplex.allowLongSteps();
    for (int row = 0; row < infeasible.length; row++) {
      mark(simplex, row);
    }
  }

  @Override
  public Outcome step(Simplex simplex) {
    // Only a row that the last step moved can have joined or left the infeasible set.
    Changes moved = simplex.changedRows();
    for (int k = 0, count = moved.count(); k < count; k++) {
      mark(simplex, moved.index(k));
    }
    if (infeasibleRows == 0) {
      return Outcome.DONE;
    }
    return simplex.primalStep() == Outcome.DONE ? Outcome.INFEASIBLE : Outcome.CONTINUE;
  }

  private void mark(Simplex simplex, int row) {
    int violation = simplex.violation(row);
    simplex.penalize(row, violation);
    if (infeasible[row] != (violation != 0)) {
      infeasible[row] = violation != 0;
      infeasibleRows += infeasible[row] ? 1 : -1;
    }
  }

  @AutoService(Phase1MethodFactory.class)
  public static final class Factory extends Phase1MethodFactory {
    public Factory() {
      super(
          "dp1",
          "minimises the infeasibilities found afresh in each iteration; no artificials",
          Side.PRIMAL,
          context -> new Dp1());
    }
  }
}
