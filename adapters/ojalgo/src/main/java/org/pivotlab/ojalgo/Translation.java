package org.pivotlab.ojalgo;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Strings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ojalgo.array.ArrayR256;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Objective;

/**
 * An ojAlgo model as it stands after ojAlgo's presolve. Fixed variables stay, so each keeps its
 * index.
 */
final class Translation {
  private Translation() {}

  static LinearProgram of(ExpressionsBasedModel model, List<Expression> rows) {
    LinearProgramBuilder lp = LinearProgram.builder();
    Set<String> names = new HashSet<>();
    for (var variable : model.getVariables()) {
      lp.variable(unique(variable, names)).between(lower(variable), upper(variable));
    }
    Expression costs = model.objective();
    Objective objective =
        model.getOptimisationSense() == Optimisation.Sense.MAX ? lp.maximize() : lp.minimize();
    // The constant has no getter.
    objective.constant(costs.evaluate(ArrayR256.make(model.countVariables())).doubleValue());
    costs
        .getLinearEntrySet()
        .forEach(
            term ->
                objective.add(term.getValue().doubleValue(), lp.getVariable(term.getKey().index)));
    names.clear();
    for (Expression expression : rows) {
      Constraint row =
          lp.constraint(unique(expression, names)).between(lower(expression), upper(expression));
      expression
          .getLinearEntrySet()
          .forEach(
              term -> row.add(term.getValue().doubleValue(), lp.getVariable(term.getKey().index)));
    }
    return lp.build();
  }

  private static double lower(ModelEntity<?> entity) {
    return entity.getLowerLimit(false, NEGATIVE_INFINITY);
  }

  private static double upper(ModelEntity<?> entity) {
    return entity.getUpperLimit(false, POSITIVE_INFINITY);
  }

  /** ojAlgo lets names be empty or repeated. */
  private static String unique(ModelEntity<?> entity, Set<String> taken) {
    String name = Strings.nullToEmpty(entity.getName());
    while (name.isBlank() || !taken.add(name)) {
      name += "#" + taken.size();
    }
    return name;
  }
}
