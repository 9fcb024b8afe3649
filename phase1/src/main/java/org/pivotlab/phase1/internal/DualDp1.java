package org.pivotlab.phase1.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.auto.service.AutoService;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Simplex;

/**
 * DP1 mirrored: minimise the sum of the dual infeasibilities that exist now, with dual pivots.
 *
 * <p>With every finite bound at zero, and each dual infeasible variable one unit along its
 * improving direction, the basic values are the slopes of that sum. The ordinary dual iteration
 * then lowers it, and a bound flip is a variable joining or leaving the infeasible set.
 */
public final class DualDp1 implements Phase1Method {
  private boolean[] infeasible = {};
  private int infeasibleVariables;

  @Override
  public void start(Simplex simplex) {
    if (UnitBox.isDualFeasible(simplex)) {
      return;
    }
    infeasible = new boolean[simplex.variableCount()];
    for (int j = 0; j < infeasible.length; j++) {
      setBounds(simplex, j);
      mark(simplex, j);
    }
  }

  @Override
  public Outcome step(Simplex simplex) {
    if (infeasibleVariables == 0) {
      return Outcome.DONE;
    }
    if (simplex.dualStep() != Outcome.CONTINUE) {
      return Outcome.UNBOUNDED;
    }
    if (simplex.entering() != NONE) {
      setBounds(simplex, simplex.entering());
      setBounds(simplex, simplex.leaving());
    }
    Changes moved = simplex.changedVariables();
    for (int k = 0, count = moved.count(); k < count; k++) {
      mark(simplex, moved.index(k));
    }
    return Outcome.CONTINUE;
  }

  private static void setBounds(Simplex simplex, int variable) {
    UnitBox.confine(simplex, variable, simplex.rowOf(variable) == NONE ? 1 : POSITIVE_INFINITY);
  }

  private void mark(Simplex simplex, int variable) {
    int direction = UnitBox.improvingDirection(simplex, variable);
    if (simplex.rowOf(variable) == NONE) {
      // A repair of the basis may have made the variable nonbasic with its bounds still open.
      if (direction != 0 && simplex.upper(variable) - simplex.lower(variable) > 2) {
        setBounds(simplex, variable);
      }
      simplex.moveTo(variable, direction);
    }
    if (infeasible[variable] != (direction != 0)) {
      infeasible[variable] = direction != 0;
      infeasibleVariables += direction != 0 ? 1 : -1;
    }
  }

  @AutoService(Phase1MethodFactory.class)
  public static final class Factory extends Phase1MethodFactory {
    public Factory() {
      super(
          "dual-dp1",
          "minimises the dual infeasibilities found afresh in each iteration",
          Side.DUAL,
          context -> new DualDp1());
    }
  }
}
