package org.pivotlab.core.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;

/** The numbers of a minimisation, without names. Nobody writes to the arrays once it is built. */
public final class Problem {
  private final ConstraintMatrix matrix;
  public final double[] cost;
  public final double[] columnLower;
  public final double[] columnUpper;
  public final double[] rowLower;
  public final double[] rowUpper;

  public Problem(
      ConstraintMatrix matrix,
      double[] cost,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper) {
    this.matrix = matrix;
    this.cost = cost;
    this.columnLower = columnLower;
    this.columnUpper = columnUpper;
    this.rowLower = rowLower;
    this.rowUpper = rowUpper;
  }

  public static Problem of(LinearProgram model) {
    return ArrayModel.of(model).problem();
  }

  /** Every logical basic and every column on its lower bound, else its upper. */
  public BasisStatus[] slackBasis() {
    BasisStatus[] statuses = new BasisStatus[columnCount() + rowCount()];
    Arrays.fill(statuses, BasisStatus.BASIC);
    for (int j = 0; j < columnCount(); j++) {
      statuses[j] = Statuses.nonbasic(false, columnLower[j], columnUpper[j]);
    }
    return statuses;
  }

  public ConstraintMatrix matrix() {
    return matrix;
  }

  public int rowCount() {
    return rowLower.length;
  }

  public int columnCount() {
    return cost.length;
  }

  /** The columns, then the rows' activities. */
  public int variableCount() {
    return columnCount() + rowCount();
  }

  /** The upper bound (side 1) or the lower bound (side -1) of a column or a row's activity. */
  public double bound(int variable, int side) {
    int row = variable - cost.length;
    if (side > 0) {
      return row < 0 ? columnUpper[variable] : rowUpper[row];
    }
    return row < 0 ? columnLower[variable] : rowLower[row];
  }

  /** Where a nonbasic variable with this status rests. */
  public double restingValue(int variable, BasisStatus status) {
    return Statuses.restingValue(
        status == BasisStatus.AT_UPPER, bound(variable, -1), bound(variable, 1));
  }

  /**
   * Whether a nonbasic variable with this status has room to rise (side 1) or to fall (side -1).
   */
  public boolean canMove(int variable, BasisStatus status, int side) {
    return restingValue(variable, status) != bound(variable, side);
  }

  /** The status of a variable that rests on this side, if it has a bound there. */
  public BasisStatus restingStatus(int variable, int side) {
    return Statuses.nonbasic(side > 0, bound(variable, -1), bound(variable, 1));
  }

  /** A basis of a problem with other bounds, with each nonbasic variable on a bound of this one. */
  public BasisStatus[] restingStatuses(BasisStatus[] others) {
    BasisStatus[] statuses = others.clone();
    for (int j = 0; j < statuses.length; j++) {
      if (statuses[j] != BasisStatus.BASIC) {
        statuses[j] = restingStatus(j, statuses[j] == BasisStatus.AT_UPPER ? 1 : -1);
      }
    }
    return statuses;
  }

  /** The costs times the columns' values. */
  public double objectiveAt(double[] x) {
    double sum = 0;
    for (int j = 0; j < cost.length; j++) {
      sum += cost[j] * x[j];
    }
    return sum;
  }

  public boolean hasCrossedBounds() {
    return crossed(columnLower, columnUpper) || crossed(rowLower, rowUpper);
  }

  /** The {@code b} of {@code Ax + s = b}: the upper bound, else the lower, else zero. */
  public static double rightHandSide(double lower, double upper) {
    if (upper < POSITIVE_INFINITY) {
      return upper;
    }
    return lower > NEGATIVE_INFINITY ? lower : 0;
  }

  private static boolean crossed(double[] lower, double[] upper) {
    for (int i = 0; i < lower.length; i++) {
      if (lower[i] > upper[i]) {
        return true;
      }
    }
    return false;
  }

  /** A number for each side of each variable: 1 for the upper side, and -1 for the lower. */
  @FunctionalInterface
  public interface BySide {
    double of(int variable, int side);
  }

  public Problem withBounds(BySide bounds) {
    int n = columnCount();
    return new Problem(
        matrix,
        cost,
        IntStream.range(0, n).mapToDouble(j -> bounds.of(j, -1)).toArray(),
        IntStream.range(0, n).mapToDouble(j -> bounds.of(j, 1)).toArray(),
        IntStream.range(n, variableCount()).mapToDouble(j -> bounds.of(j, -1)).toArray(),
        IntStream.range(n, variableCount()).mapToDouble(j -> bounds.of(j, 1)).toArray());
  }

  public Problem with(ConstraintMatrix otherMatrix, double[] otherCost) {
    return new Problem(otherMatrix, otherCost, columnLower, columnUpper, rowLower, rowUpper);
  }
}
