package org.pivotlab.core.internal.solve;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.stream.IntStream;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;

/**
 * Column bounds such as 1e9 that only stand for infinity. A column that rests on one brings
 * rounding errors above the tolerances into its rows, and an interior point is drawn half way
 * towards it. Such bounds are therefore left out until an answer shows that they are needed.
 */
public final class FarBounds {
  /** A hundred times the rounding of such a value reaches the feasibility tolerance. */
  private static final double LEAST_SIZE = 1e7;

  /** A bound within this factor of a right-hand side is an ordinary number of its model. */
  private static final double BEYOND_THE_ROWS = 1e3;

  private final Problem problem;
  private final double far;

  public FarBounds(Problem problem) {
    this.problem = problem;
    far =
        Math.max(
            LEAST_SIZE,
            BEYOND_THE_ROWS
                * Math.max(largestFinite(problem.rowLower), largestFinite(problem.rowUpper)));
  }

  private static double largestFinite(double[] bounds) {
    double largest = 0;
    for (double bound : bounds) {
      if (Math.abs(bound) > largest && Double.isFinite(bound)) {
        largest = Math.abs(bound);
      }
    }
    return largest;
  }

  public boolean any() {
    return isAnyFar(problem.columnLower) || isAnyFar(problem.columnUpper);
  }

  /** Whether a column's bound on one side, 1 for upper and -1 for lower, is far or infinite. */
  public boolean isFar(int column, int side) {
    return side * problem.bound(column, side) >= far;
  }

  /** Whether any value is as large as such a bound. */
  public boolean isAnyFar(double[] values) {
    return largestFinite(values) >= far;
  }

  /** The problem without them. */
  public Problem leftOut() {
    return problem.withBounds(
        (j, side) ->
            j < problem.columnCount() && isFar(j, side)
                ? side * POSITIVE_INFINITY
                : problem.bound(j, side));
  }

  /** Whether an optimum has a column on one that would clearly gain from going further. */
  public boolean holdBack(Answer answer) {
    return answer.status == Status.OPTIMAL
        && IntStream.range(0, problem.columnCount())
            .anyMatch(
                j ->
                    Math.abs(answer.values[j]) >= far
                        && Math.abs(problem.cost[j] - problem.matrix().dot(j, answer.multipliers))
                            > problem.matrix().termsOfDot(j, answer.multipliers) / LEAST_SIZE);
  }

  /** Whether an answer to the problem without them passes one, with its point or along its ray. */
  public boolean areBrokenBy(Answer answer) {
    return answer.status.isVerdict()
        && answer.status != Status.INFEASIBLE
        && IntStream.range(0, problem.columnCount())
            .anyMatch(
                j ->
                    isPassed(j, answer.values[j], Math.abs(answer.values[j]))
                        || (answer.ray.length > 0
                            && answer.ray[j] != 0
                            && isPassed(j, answer.ray[j], POSITIVE_INFINITY)));
  }

  private boolean isPassed(int column, double direction, double distance) {
    int side = direction > 0 ? 1 : -1;
    return isFar(column, side) && distance > Math.abs(problem.bound(column, side));
  }
}
