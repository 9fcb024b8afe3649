package org.pivotlab.ojalgo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ConstraintsMetaData;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.ConstraintType;
import org.ojalgo.structure.Access1D;
import org.pivotlab.core.Status;
import org.pivotlab.solver.Solution;

/**
 * The duals as ojAlgo's own simplex gives them: one for each upper limit, then each lower limit,
 * then each equation. A limit's is what it costs the objective, and so is not negative. An
 * equation's has the sign of an upper limit's. Without an optimum all are zero.
 *
 * <p>ojAlgo hands this supplier on to each copy of a result, so it also carries the solution.
 */
record Duals(Solution solution, List<Side> sides) implements Supplier<Access1D<?>> {
  record Side(int row, Expression expression, ConstraintType type) {}

  static List<Side> sidesOf(List<Expression> rows) {
    List<Side> sides = new ArrayList<>();
    for (ConstraintType type :
        List.of(ConstraintType.UPPER, ConstraintType.LOWER, ConstraintType.EQUALITY)) {
      for (int i = 0; i < rows.size(); i++) {
        ConstraintType own = rows.get(i).getConstraintType();
        if (own == type || (own == ConstraintType.RANGE && type != ConstraintType.EQUALITY)) {
          sides.add(new Side(i, rows.get(i), type));
        }
      }
    }
    return sides;
  }

  double of(Side side) {
    double gain =
        solution.status() == Status.OPTIMAL
            ? -solution.model().sense().sign() * solution.dual(side.row())
            : 0;
    return side.type() == ConstraintType.EQUALITY
        ? gain + 0.0
        : Math.max(0, side.type() == ConstraintType.UPPER ? gain : -gain);
  }

  @Override
  public Access1D<?> get() {
    return ArrayR064.wrap(sides.stream().mapToDouble(this::of).toArray());
  }

  /**
   * ojAlgo pairs duals with their expressions once, and multiplies each by a scale that it expects
   * a solver to have applied.
   */
  Optimisation.Result attachTo(Optimisation.Result result) {
    ConstraintsMetaData entities = ConstraintsMetaData.newEntityMap(sides.size());
    for (int k = 0; k < sides.size(); k++) {
      entities.setEntry(k, sides.get(k).expression(), sides.get(k).type());
    }
    result
        .withDualValues(
            entities,
            () ->
                ArrayR064.wrap(
                    sides.stream()
                        .mapToDouble(side -> of(side) / side.expression().getAdjustmentFactor())
                        .toArray()))
        .getDualValues();
    return result.withDualSolution(this);
  }
}
