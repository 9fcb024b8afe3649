package org.pivotlab.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.OpenMapRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;

/**
 * A model as a user of Commons Math would write it: sparse, and with each bound as a constraint.
 */
public final class CommonsMathModels {
  private CommonsMathModels() {}

  public static OptimizationData[] of(LinearProgram model) {
    int n = model.columnCount();
    List<RealVector> rows =
        Stream.<RealVector>generate(() -> new OpenMapRealVector(n, Double.MIN_VALUE))
            .limit(model.rowCount())
            .toList();
    model
        .matrix()
        .createCoordinateIterator()
        .forEachRemaining(entry -> rows.get(entry.row).setEntry(entry.col, entry.value));
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      bound(rows.get(i), model.rowLower(i), model.rowUpper(i), constraints);
    }
    boolean nonNegative = IntStream.range(0, n).allMatch(j -> model.columnLower(j) >= 0);
    for (int j = 0; j < n; j++) {
      RealVector unit = new OpenMapRealVector(n);
      unit.setEntry(j, 1);
      bound(
          unit,
          nonNegative && model.columnLower(j) == 0
              ? Double.NEGATIVE_INFINITY
              : model.columnLower(j),
          model.columnUpper(j),
          constraints);
    }
    return new OptimizationData[] {
      new LinearObjectiveFunction(
          IntStream.range(0, n).mapToDouble(model::cost).toArray(), model.objectiveConstant()),
      new LinearConstraintSet(constraints),
      model.sense() == Sense.MAXIMIZE ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
      new NonNegativeConstraint(nonNegative)
    };
  }

  private static void bound(
      RealVector terms, double lower, double upper, List<LinearConstraint> into) {
    if (Double.isFinite(lower)) {
      into.add(
          new LinearConstraint(terms, lower == upper ? Relationship.EQ : Relationship.GEQ, lower));
    }
    if (Double.isFinite(upper) && lower != upper) {
      into.add(new LinearConstraint(terms, Relationship.LEQ, upper));
    }
  }
}
