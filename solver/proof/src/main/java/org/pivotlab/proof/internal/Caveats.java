package org.pivotlab.proof.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Optional;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.check.Violations;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.text.Decimals;

/** The wording of caveats. Each says where the answer is out, by how much, and what to do. */
final class Caveats {
  private Caveats() {}

  static String imprecise(Violations violations) {
    return "no verdict could be established, as the model is too ill-conditioned; the best point misses its rows and bounds by up to "
        + Decimals.brief(violations.primal())
        + ", and its reduced costs are out by up to "
        + Decimals.brief(violations.dual())
        + "; look for rows or columns that are nearly dependent, bring the units closer together, or solve the model exactly";
  }

  /** Empty if the violation is too small for doubles to show. */
  static Optional<String> tolerated(
      LinearProgram model, Violations violations, boolean isFeasible) {
    int variable = isFeasible ? violations.dualAt() : violations.primalAt();
    if (variable == NONE) {
      return Optional.empty();
    }
    String name = "'" + Names.ofVariable(model, variable) + "'";
    return Optional.of(
        isFeasible
            ? name
                + " still improves the objective by "
                + Decimals.brief(violations.dual())
                + " per unit, which the optimality tolerance allows; tighten that for the true answer"
            : (variable < model.columnCount() ? "column " : "row ")
                + name
                + " is missed by "
                + Decimals.brief(violations.primal())
                + ", which the feasibility tolerance allows; without that the model is infeasible");
  }
}
