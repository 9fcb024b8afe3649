package org.pivotlab.core.internal.check;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Problem;

/**
 * The {@linkplain Rounding#error error} of each number of a problem. The neighbour of an entry is
 * the largest in its row or column, and that of a cost the largest cost. That of a bound is what a
 * value of one would add to its row or column.
 */
public final class RoundingErrors {
  private static final double[] EXACT = {};

  public final Problem problem;

  /** By place in the matrix, by column, and by variable. Each is empty if all are zero. */
  private double[] ofEntry = EXACT;

  private double[] ofCost = EXACT;
  private double[] ofLower = EXACT;
  private double[] ofUpper = EXACT;

  /** By variable, the largest error of an entry in its column or row. */
  private double[] largest = EXACT;

  private double largestCost;
  private boolean hasNoise;

  private RoundingErrors(Problem problem) {
    this.problem = problem;
  }

  /** Takes every number as exact. */
  public static RoundingErrors none(Problem problem) {
    return new RoundingErrors(problem);
  }

  /** Bounds that cross only by their rounding are made to meet, in {@link #problem}. */
  public static RoundingErrors of(Problem given) {
    RoundingErrors errors = new RoundingErrors(given);
    errors.measure();
    if (given.hasCrossedBounds()) {
      errors = new RoundingErrors(given.withBounds(errors::uncrossed));
      errors.measure();
    }
    return errors;
  }

  /** Of two bounds that meet, the more accurate one holds. */
  private double uncrossed(int variable, int side) {
    double gap = problem.bound(variable, -1) - problem.bound(variable, 1);
    double below = ofBound(variable, -1);
    double above = ofBound(variable, 1);
    boolean meet = gap > 0 && gap <= Allowances.capped(below + above, problem.bound(variable, 1));
    return problem.bound(variable, meet ? (below <= above ? -1 : 1) : side);
  }

  private void measure() {
    DMatrixSparseCSC matrix = problem.matrix().columns();
    int n = problem.columnCount();
    for (double cost : problem.cost) {
      largestCost = Math.max(largestCost, Math.abs(cost));
    }
    if (areExact(matrix.nz_values, matrix.nz_length)
        && Stream.of(
                problem.cost,
                problem.columnLower,
                problem.columnUpper,
                problem.rowLower,
                problem.rowUpper)
            .allMatch(numbers -> areExact(numbers, numbers.length))) {
      return;
    }
    double[] neighbours = new double[problem.variableCount()];
    for (int j = 0; j < n; j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        double size = Math.abs(matrix.nz_values[p]);
        int row = n + matrix.nz_rows[p];
        neighbours[j] = size > neighbours[j] ? size : neighbours[j];
        neighbours[row] = size > neighbours[row] ? size : neighbours[row];
      }
    }
    for (int j = 0; j < n; j++) {
      ofCost = note(ofCost, n, j, problem.cost[j], largestCost);
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        if (matrix.nz_values[p] != (int) matrix.nz_values[p]) {
          double neighbour = Math.max(neighbours[j], neighbours[n + matrix.nz_rows[p]]);
          ofEntry = note(ofEntry, matrix.nz_length, p, matrix.nz_values[p], neighbour);
        }
      }
    }
    for (int j = 0; j < neighbours.length; j++) {
      double neighbour = j < n ? 1 : neighbours[j];
      ofLower = note(ofLower, neighbours.length, j, problem.bound(j, -1), neighbour);
      ofUpper = note(ofUpper, neighbours.length, j, problem.bound(j, 1), neighbour);
    }
    largest = anyEntry() ? new double[neighbours.length] : EXACT;
    for (int j = 0; j < n && anyEntry(); j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        int row = n + matrix.nz_rows[p];
        largest[j] = ofEntry[p] > largest[j] ? ofEntry[p] : largest[j];
        largest[row] = ofEntry[p] > largest[row] ? ofEntry[p] : largest[row];
      }
    }
  }

  private static boolean areExact(double[] numbers, int count) {
    for (int k = 0; k < count; k++) {
      if (Rounding.isRounded(numbers[k])) {
        return false;
      }
    }
    return true;
  }

  /** Stores a number's error in an array, which is made when the first is not zero. */
  private double[] note(double[] errors, int length, int place, double number, double neighbour) {
    double error = Rounding.error(number, neighbour);
    if (error == 0) {
      return errors;
    }
    hasNoise |= error > Math.abs(number);
    double[] all = errors.length == 0 ? new double[length] : errors;
    all[place] = error;
    return all;
  }

  /** Whether any number is rounded. */
  public boolean any() {
    return ofEntry.length + ofCost.length + ofLower.length + ofUpper.length > 0;
  }

  boolean anyBound() {
    return ofLower.length + ofUpper.length > 0;
  }

  public boolean anyEntry() {
    return ofEntry.length > 0;
  }

  /** About the work of one {@link Check}, and so of finding these errors. */
  public long workOfCheck() {
    return 4L * problem.variableCount() + ofEntry.length;
  }

  /** By its place in the matrix's arrays. */
  public double ofEntry(int place) {
    return at(ofEntry, place);
  }

  public double ofCost(int column) {
    return at(ofCost, column);
  }

  /** The upper bound is side 1, and the lower side -1. */
  public double ofBound(int variable, int side) {
    return at(side > 0 ? ofUpper : ofLower, variable);
  }

  /** The largest error of an entry in a variable's column or row. */
  double largestIn(int variable) {
    return at(largest, variable);
  }

  /** The size of a dual or of an objective that is ordinary: one, unless all costs are smaller. */
  public double costUnit() {
    return Math.min(1, largestCost);
  }

  private static double at(double[] errors, int place) {
    return errors.length == 0 ? 0 : errors[place];
  }

  /**
   * The problem with zero for each number that is noise. Scaling would magnify those until an
   * algorithm took them for data.
   */
  public Problem withoutNoise() {
    if (!hasNoise) {
      return problem;
    }
    DMatrixSparseCSC matrix = problem.matrix().columns().copy();
    for (int p = 0; p < matrix.nz_length; p++) {
      matrix.nz_values[p] = unlessNoise(matrix.nz_values[p], ofEntry(p));
    }
    CommonOps_DSCC.removeZeros(matrix, 0);
    double[] cost = new double[problem.columnCount()];
    Arrays.setAll(cost, j -> unlessNoise(problem.cost[j], ofCost(j)));
    return problem.with(new ConstraintMatrix(matrix), cost).withBounds(this::boundWithoutNoise);
  }

  /** The two bounds keep their order. */
  private double boundWithoutNoise(int variable, int side) {
    double lower = unlessNoise(problem.bound(variable, -1), ofBound(variable, -1));
    double upper = unlessNoise(problem.bound(variable, 1), ofBound(variable, 1));
    return side > 0 ? Math.max(lower, upper) : Math.min(lower, upper);
  }

  private static double unlessNoise(double number, double error) {
    return error > Math.abs(number) ? 0 : number;
  }
}
