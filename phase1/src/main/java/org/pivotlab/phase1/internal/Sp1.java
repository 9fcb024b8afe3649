package org.pivotlab.phase1.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.auto.service.AutoService;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Simplex;

/** The classical phase 1: minimise the sum of artificial variables, none of which may return. */
public final class Sp1 implements Phase1Method {
  private int firstArtificial;

  @Override
  public void start(Simplex simplex) {
    firstArtificial = simplex.variableCount();
    simplex.addArtificials();
    simplex.clearCosts();
    for (int j = firstArtificial; j < simplex.variableCount(); j++) {
      simplex.setCost(j, 1);
    }
  }

  @Override
  public Outcome step(Simplex simplex) {
    if (simplex.primalStep() != Outcome.DONE) {
      if (simplex.leaving() >= firstArtificial) {
        simplex.setBounds(simplex.leaving(), 0, 0);
      }
      return Outcome.CONTINUE;
    }
    // With every artificial held at zero, one that is still positive shows as a violation.
    for (int j = firstArtificial; j < simplex.variableCount(); j++) {
      simplex.setBounds(j, 0, 0);
      if (simplex.rowOf(j) != NONE && simplex.violation(simplex.rowOf(j)) > 0) {
        return Outcome.INFEASIBLE;
      }
    }
    return Outcome.DONE;
  }

  @AutoService(Phase1MethodFactory.class)
  public static final class Factory extends Phase1MethodFactory {
    public Factory() {
      super(
          "sp1",
          "the classical phase 1, with one artificial column per infeasible row",
          Side.PRIMAL,
          context -> new Sp1());
    }
  }
}
