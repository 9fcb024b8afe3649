package org.pivotlab.commonsmath;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.SolutionCallback;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.pivotlab.core.Status;
import org.pivotlab.solver.Solution;

/**
 * Only a {@link SimplexSolver} can fill a {@link SolutionCallback}, so one is given a trivial model
 * whose only vertex is our point.
 */
final class Callbacks {
  private Callbacks() {}

  static void fill(
      SolutionCallback callback, Solution solution, LinearObjectiveFunction objective) {
    int n = solution.model().columnCount();
    if (n == 0) {
      return;
    }
    double[] point =
        solution.hasValues()
            ? IntStream.range(0, n).mapToDouble(solution::value).toArray()
            : new double[n];
    boolean optimal = solution.status() == Status.OPTIMAL;
    boolean nonNegative = Doubles.min(point) >= 0;
    List<LinearConstraint> rows = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      if (j == 0 || point[j] != 0 || !nonNegative) {
        rows.add(
            new LinearConstraint(
                unit(n, j, 1), j == 0 && !optimal ? Relationship.GEQ : Relationship.EQ, point[j]));
      }
    }
    if (!solution.hasValues()) {
      rows.add(new LinearConstraint(unit(n, 0, 1), Relationship.LEQ, -1));
    }
    try {
      new SimplexSolver()
          .optimize(
              new Disguised(unit(n, 0, optimal ? 0 : -1), objective),
              new LinearConstraintSet(rows),
              new NonNegativeConstraint(nonNegative),
              callback);
    } catch (NoFeasibleSolutionException | UnboundedSolutionException intended) {
      // The callback is now empty, or holds a point that is not optimal.
    }
  }

  private static RealVector unit(int size, int index, double entry) {
    RealVector unit = new org.apache.commons.math3.linear.ArrayRealVector(size);
    unit.setEntry(index, entry);
    return unit;
  }

  /** Has the trivial model's costs, and the real model's values. */
  private static final class Disguised extends LinearObjectiveFunction {
    private static final long serialVersionUID = 1;

    private final LinearObjectiveFunction real;

    Disguised(RealVector costs, LinearObjectiveFunction real) {
      super(costs, 0);
      this.real = real;
    }

    @Override
    public double value(double[] point) {
      return real.value(point);
    }
  }
}
