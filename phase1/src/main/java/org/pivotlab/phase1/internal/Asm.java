package org.pivotlab.phase1.internal;

import com.google.auto.service.AutoService;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Simplex;

/**
 * The artificial-free simplex method: a variable that starts infeasible is flagged until it leaves
 * the basis.
 */
public final class Asm implements Phase1Method {
  @Override
  public void start(Simplex simplex) {
    simplex.clearCosts();
    for (int row = 0; row < simplex.rowCount(); row++) {
      simplex.penalize(row, simplex.violation(row));
    }
  }

  @Override
  public Outcome step(Simplex simplex) {
    if (simplex.primalStep() != Outcome.DONE) {
      return Outcome.CONTINUE;
    }
    for (int row = 0; row < simplex.rowCount(); row++) {
      if (simplex.penalty(row) != 0 && simplex.violation(row) == simplex.penalty(row)) {
        return Outcome.INFEASIBLE;
      }
    }
    return Outcome.DONE;
  }

  @AutoService(Phase1MethodFactory.class)
  public static final class Factory extends Phase1MethodFactory {
    public Factory() {
      super(
          "asm",
          "makes SP1's pivots with flags in place of artificial columns",
          Side.PRIMAL,
          context -> new Asm());
    }
  }
}
