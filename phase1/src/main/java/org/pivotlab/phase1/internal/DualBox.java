package org.pivotlab.phase1.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.auto.service.AutoService;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Simplex;

/**
 * Fourer's auxiliary problem: the model with every variable boxed near zero. Any basis of it is
 * dual feasible after flips, and its optimal basis has the least dual infeasibility in the model.
 */
public final class DualBox implements Phase1Method {
  /** A free variable's box is wider, so that once basic it seldom leaves. */
  private static final double FREE_REACH = 1000;

  private boolean needed;

  @Override
  public void start(Simplex simplex) {
    needed = !UnitBox.isDualFeasible(simplex);
    for (int j = 0; needed && j < simplex.variableCount(); j++) {
      boolean free =
          simplex.modelLower(j) == NEGATIVE_INFINITY && simplex.modelUpper(j) == POSITIVE_INFINITY;
      UnitBox.confine(simplex, j, free ? FREE_REACH : 1);
      if (simplex.rowOf(j) == NONE && !free) {
        simplex.moveTo(j, 0);
      }
    }
  }

  @Override
  public Outcome step(Simplex simplex) {
    if (needed && simplex.dualStep() == Outcome.CONTINUE) {
      return Outcome.CONTINUE;
    }
    return !needed || UnitBox.isDualFeasible(simplex) ? Outcome.DONE : Outcome.UNBOUNDED;
  }

  @AutoService(Phase1MethodFactory.class)
  public static final class Factory extends Phase1MethodFactory {
    public Factory() {
      super(
          "dual-box",
          "solves the model with every variable boxed near zero",
          Side.DUAL,
          context -> new DualBox());
    }
  }
}
