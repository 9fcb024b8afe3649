package org.pivotlab.phase1.internal;

import com.google.auto.service.AutoService;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Simplex;

/** Pan's dynamic phase 1: minimise the sum of the infeasibilities that exist now. */
public final class Dp1 implements Phase1Method {
  private final InfeasibleRows infeasible = new InfeasibleRows();

  @Override
  public void start(Simplex simplex) {
    simplex.allowLongSteps();
    infeasible.weighCosts(simplex, 0);
  }

  @Override
  public Outcome step(Simplex simplex) {
    if (!infeasible.remain(simplex)) {
      return Outcome.DONE;
    }
    return simplex.primalStep() == Outcome.DONE ? Outcome.INFEASIBLE : Outcome.CONTINUE;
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
