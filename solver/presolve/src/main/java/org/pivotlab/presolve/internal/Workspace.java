package org.pivotlab.presolve.internal;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;

/** The problem as presolve has it now, with the steps that every rule is made of. */
final class Workspace {
  /** A difference below this share of its operands is what cancellation leaves of zero. */
  private static final double CANCELLATION = 1e-12;

  /**
   * Bounds that cross by less than this are taken to meet; the certificate check has the last word.
   */
  static final double FEASIBILITY = 1e-9;

  /** Ordinary models need fewer than ten passes over the matrix. */
  private static final int MOST_PASSES = 50;

  private final long mostVisits;
  final LinkedMatrix matrix;
  final int rows;
  final int columns;
  final double[] cost;
  final double[] lower;
  final double[] upper;
  final double[] rowLower;
  final double[] rowUpper;
  final boolean[] rowGone;
  final boolean[] columnGone;
  final Worklist changedRows;
  final Worklist changedColumns;
  final Activities activities;
  final List<PostsolveState.Undo> undos = new ArrayList<>();

  /** Rows and columns that are left. */
  int size;

  /** Ends presolve on a problem that seems to have no optimum. No step may be half made then. */
  static final class NoOptimum extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Otherwise it seems to be unbounded, if it is feasible. */
    final boolean infeasible;

    NoOptimum(boolean infeasible) {
      super(null, null, false, false);
      this.infeasible = infeasible;
    }
  }

  Workspace(Problem problem) {
    matrix = new LinkedMatrix(problem.matrix().columns());
    rows = problem.rowCount();
    columns = problem.columnCount();
    cost = problem.cost.clone();
    lower = problem.columnLower.clone();
    upper = problem.columnUpper.clone();
    rowLower = problem.rowLower.clone();
    rowUpper = problem.rowUpper.clone();
    rowGone = new boolean[rows];
    columnGone = new boolean[columns];
    changedRows = new Worklist(rows);
    changedColumns = new Worklist(columns);
    activities = new Activities(matrix, lower, upper);
    size = rows + columns;
    mostVisits = MOST_PASSES * ((long) matrix.entries + size);
  }

  /**
   * Whether presolve must stop, so that its time stays in proportion to the model on every shape.
   */
  boolean isExhausted() {
    return matrix.visits > mostVisits;
  }

  /** {@code a - b}, and exactly zero if the two differ only by rounding. */
  static double minus(double a, double b) {
    double difference = a - b;
    return Math.abs(difference) < CANCELLATION * Math.abs(a) ? 0 : difference;
  }

  boolean isEquation(int i) {
    return rowLower[i] == rowUpper[i];
  }

  void touchRow(int i) {
    changedRows.add(i);
    activities.invalidate(i);
  }

  void removeRow(int i) {
    for (int e = matrix.rowFirst[i]; e >= 0; e = matrix.nextInRow[e]) {
      changedColumns.add(matrix.column[e]);
      matrix.remove(e);
    }
    rowGone[i] = true;
    size--;
  }

  void removeColumn(int j) {
    for (int e = matrix.columnFirst[j]; e >= 0; e = matrix.nextInColumn[e]) {
      touchRow(matrix.row[e]);
      matrix.remove(e);
    }
    columnGone[j] = true;
    size--;
  }

  void setBounds(int j, double newLower, double newUpper) {
    lower[j] = newLower;
    upper[j] = newUpper;
    changedColumns.add(j);
    matrix.visits += matrix.columnLength[j];
    for (int e = matrix.columnFirst[j]; e >= 0; e = matrix.nextInColumn[e]) {
      touchRow(matrix.row[e]);
    }
  }

  void shiftRow(int i, double amount) {
    rowLower[i] = minus(rowLower[i], amount);
    rowUpper[i] = minus(rowUpper[i], amount);
  }

  /** Removes a column at one of its bounds, or at zero if it is free. */
  void fix(int j, BasisStatus status) {
    double value =
        status == BasisStatus.FREE ? 0 : status == BasisStatus.AT_UPPER ? upper[j] : lower[j];
    if (Double.isInfinite(value)) {
      throw new NoOptimum(false);
    }
    Slice column = matrix.copyColumn(j);
    double columnCost = cost[j];
    boolean eitherSide = lower[j] == upper[j];
    undos.add(
        point -> {
          point.value[j] = value;
          point.reducedCost[j] = point.costWeight * columnCost - column.dot(point.dual);
          point.columnStatus[j] =
              eitherSide ? PostsolveState.side(point.reducedCost[j] < 0) : status;
        });
    for (int k = 0; value != 0 && k < column.length(); k++) {
      shiftRow(column.index(k), column.value(k) * value);
    }
    removeColumn(j);
  }

  /** Makes a row an equation at the bound that the sign of its dual is known to make tight. */
  void tighten(int i, boolean toUpper) {
    double bound = toUpper ? rowUpper[i] : rowLower[i];
    if (Double.isInfinite(bound)) {
      throw new NoOptimum(false);
    }
    rowLower[i] = bound;
    rowUpper[i] = bound;
    changedRows.add(i);
    undos.add(
        point -> {
          if (point.rowStatus[i] != BasisStatus.BASIC) {
            point.rowStatus[i] = PostsolveState.side(toUpper);
          }
        });
  }

  /** Whether the first exceeds the second by more than rounding. */
  static boolean exceeds(double a, double b) {
    return a > b && (Double.isInfinite(a - b) || a - b > FEASIBILITY * Math.max(1, Math.abs(a)));
  }
}
