package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.proof.internal.ranging.BasisRanges;
import org.pivotlab.proof.internal.ranging.Change;

/**
 * How far each cost and each right-hand side can move, one at a time, while a solution's basis
 * stays optimal.
 */
public final class Ranging {
  /**
   * The values that a number can take; either end may be infinite.
   *
   * @param lower the least
   * @param upper the greatest
   */
  public record Interval(double lower, double upper) {}

  private final Solution solution;
  private final LinearProgram model;
  private final BasisRanges ranges;

  private Ranging(Solution solution) {
    this.solution = solution;
    model = solution.model();
    ranges = new BasisRanges(model, solution.answer);
  }

  /**
   * Prepares the ranges of an optimal solution. Each is computed when asked for, by one solve with
   * the basis.
   *
   * @throws IllegalArgumentException if the solution is not optimal
   */
  public static Ranging of(Solution solution) {
    checkArgument(
        solution.status() == Status.OPTIMAL,
        "ranging needs an optimal solution, and this one is %s",
        solution.status().label());
    return new Ranging(solution);
  }

  /** The range of a column's cost. */
  public synchronized Interval cost(int index) {
    Change change = ranges.ofCost(checkElementIndex(index, model.columnCount()));
    double cost = model.cost(index);
    return model.sense() == Sense.MINIMIZE
        ? new Interval(cost + change.down() + 0.0, cost + change.up() + 0.0)
        : new Interval(cost - change.up() + 0.0, cost - change.down() + 0.0);
  }

  /** The range of a variable's cost. */
  public Interval cost(Variable variable) {
    return cost(variable.indexIn(model));
  }

  /**
   * The range of a row's right-hand side. That is its tight bound; both bounds of an equation; and
   * for a slack row its upper bound, or its lower if it has no other.
   */
  public synchronized Interval rightHandSide(int index) {
    double lower = model.rowLower(index);
    double upper = model.rowUpper(index);
    BasisStatus status = solution.basis().rows().get(index);
    if (status == BasisStatus.BASIC || status == BasisStatus.FREE) {
      double activity = solution.activity(index);
      if (lower == upper) {
        return new Interval(lower, upper);
      }
      return upper == POSITIVE_INFINITY && lower > NEGATIVE_INFINITY
          ? new Interval(NEGATIVE_INFINITY, Math.max(lower, activity))
          : new Interval(Math.min(upper, activity), POSITIVE_INFINITY);
    }
    Change change = ranges.ofRightHandSide(index);
    boolean atUpper = status == BasisStatus.AT_UPPER;
    double from = (atUpper ? upper : lower) + change.down() + 0.0;
    double to = (atUpper ? upper : lower) + change.up() + 0.0;
    // A bound of a range may not cross the other.
    return atUpper
        ? new Interval(Math.max(from, lower), to)
        : new Interval(from, lower < upper ? Math.min(to, upper) : to);
  }

  /** The range of a constraint's right-hand side. */
  public Interval rightHandSide(Constraint constraint) {
    return rightHandSide(constraint.indexIn(model));
  }
}
