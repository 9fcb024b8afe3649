package org.pivotlab.proof.internal.vertex;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.time.Duration;
import java.util.Optional;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;

/** Whether a basis is optimal in rational arithmetic: its objective if so, and else the reason. */
public record ExactOptimalityCheck(Optional<Rational> objective, String flaw) {
  /** A limit throws {@link SolveStopped}. */
  public static ExactOptimalityCheck of(LinearProgram model, Basis basis, Duration limit) {
    if (!ArrayModel.of(model).written().any()) {
      return of(model, Statuses.of(basis), limit);
    }
    ExactExpansion expansion = new ExactExpansion(model, ArrayModel.of(model).written());
    return of(expansion.model, expansion.expand(Statuses.of(basis)), limit);
  }

  private static ExactOptimalityCheck of(
      LinearProgram model, BasisStatus[] statuses, Duration limit) {
    WorkLimit workLimit = new WorkLimit(limit);
    workLimit.check();
    ExactVertex vertex = ExactVertex.of(Problem.of(model), statuses, workLimit);
    if (!vertex.basis.isRegular()) {
      return flawed("the basis is singular");
    }
    int infeasible = vertex.firstInfeasible();
    if (infeasible != NONE) {
      return flawed(model, infeasible, "is outside its bounds", "is violated");
    }
    int improving = vertex.firstImproving();
    if (improving != NONE) {
      return flawed(
          model, improving, "has a reduced cost of the wrong sign", "has a dual of the wrong sign");
    }
    return new ExactOptimalityCheck(
        Optional.of(new RationalSolution(vertex.values(), vertex.reducedCosts()).objective(model)),
        "");
  }

  private static ExactOptimalityCheck flawed(
      LinearProgram model, int variable, String ofColumn, String ofRow) {
    int row = variable - model.columnCount();
    return flawed(
        row < 0
            ? "column '" + model.columnNames().get(variable) + "' " + ofColumn
            : "row '" + model.rowNames().get(row) + "' " + ofRow);
  }

  private static ExactOptimalityCheck flawed(String reason) {
    return new ExactOptimalityCheck(Optional.empty(), reason);
  }
}
