package org.pivotlab.engine.internal.incremental;

import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.algebra.internal.PackedLists;
import org.pivotlab.core.internal.check.Allowances;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.check.Rounding;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * Whether doubles can tell that one sum of the scaled model is zero. Each sum is judged against its
 * own terms alone, so the scales do not matter.
 */
final class SumCheck {
  /** The share of its terms that rounding may leave of a sum. */
  static final double RELATIVE = Evidence.SOLVED_IN_DOUBLES / 2;

  /** A sum or a term below this share of all the terms is too near to that to count on. */
  static final double CLEAR = 1000 * RELATIVE;

  private final WorkingModel model;
  private final int n;

  /** Of the last sum: its value, the sum of its terms' sizes, and the least that is not zero. */
  double value;

  double terms;
  private double least;

  SumCheck(WorkingModel model) {
    this.model = model;
    n = model.matrix.columnCount();
  }

  /** Sums a constant and the entries of a row or a column, times a vector. */
  void sum(double constant, PackedLists lines, int line, double sign, double[] vector) {
    double sum = 0;
    double size = Math.abs(constant);
    double smallest = constant == 0 ? POSITIVE_INFINITY : size;
    for (int p = lines.start[line], stop = lines.end[line]; p < stop; p++) {
      double term = lines.value[p] * vector[lines.index[p]];
      double own = Math.abs(term);
      sum += term;
      size += own;
      smallest = own < smallest && own != 0 ? own : smallest;
    }
    value = constant + sign * sum;
    terms = size;
    least = smallest;
  }

  /** Whether the last sum has the sign of its value in exact arithmetic too. */
  boolean isClear() {
    return Math.abs(value) > CLEAR * terms;
  }

  /** Whether the last sum, of exact numbers, is zero with nothing hidden in its rounding. */
  boolean isZero(double unit) {
    return least >= CLEAR * terms && isRounding(unit);
  }

  /**
   * @param unit what one of the sum is in the user's units
   */
  private boolean isRounding(double unit) {
    return Math.abs(value) <= RELATIVE * terms
        && Math.abs(value) * unit <= Allowances.capped(POSITIVE_INFINITY, terms * unit);
  }

  /** Whether the last sum, that of a row at the values {@code x}, is within its allowance. */
  boolean isAllowedInRow(int row, double[] x) {
    PackedLists lines = model.matrix.byRow;
    double unit = model.unit(n + row);
    double largest = 0;
    for (int p = lines.start[row]; p < lines.end[row]; p++) {
      largest =
          Math.max(
              largest,
              lines.index[p] < n ? Math.abs(entry(lines.value[p], row, lines.index[p])) : 0);
    }
    double error = 0;
    for (int p = lines.start[row]; p < lines.end[row]; p++) {
      int j = lines.index[p];
      double entry = Math.abs(entry(lines.value[p], row, j));
      double own = x[j] * model.unit(j);
      error += Rounding.error(entry, largest) * (1 + Math.abs(own));
      if (x[j] == model.lower[j] || x[j] == model.upper[j]) {
        error += entry * Rounding.error(own, j < n ? 1 : largest);
      }
    }
    return isWithin(error, unit);
  }

  /** Likewise for a column's reduced cost under the duals {@code y}. */
  boolean isAllowedInColumn(int column, double[] y, double largestCost) {
    PackedLists lines = model.matrix.byColumn;
    double unit = 1 / (model.unit(column) * model.costScale);
    double largest = 0;
    for (int p = lines.start[column]; p < lines.end[column]; p++) {
      largest = Math.max(largest, Math.abs(entry(lines.value[p], lines.index[p], column)));
    }
    double error = Rounding.error(model.cost[column] * unit, largestCost);
    for (int p = lines.start[column]; p < lines.end[column]; p++) {
      int i = lines.index[p];
      error +=
          Rounding.error(entry(lines.value[p], i, column), largest)
              * Math.abs(y[i] / (model.unit(n + i) * model.costScale));
    }
    return isWithin(error, unit);
  }

  private boolean isWithin(double error, double unit) {
    return error > 0
        && (isRounding(unit) || Math.abs(value) * unit <= Allowances.capped(error, terms * unit));
  }

  /** As the user gave it. The scales are powers of two, so it has the same digits. */
  private double entry(double scaled, int row, int variable) {
    return scaled * model.unit(n + row) / model.unit(variable);
  }
}
