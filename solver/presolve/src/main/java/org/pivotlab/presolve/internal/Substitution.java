package org.pivotlab.presolve.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Statuses;

/**
 * Eliminates a column through an equation. Multiples of the equation clear the column from the
 * other rows and from the objective; it is then the equation's slack, and its bounds become the
 * row's.
 */
final class Substitution {
  /** A pivot must be this share of the largest entry of its row or column, or errors would grow. */
  private static final double PIVOT_SHARE = 0.01;

  private static final int LONGEST_COLUMN = 30;

  private final Workspace w;
  private final LinkedMatrix matrix;

  Substitution(Workspace workspace) {
    w = workspace;
    matrix = workspace.matrix;
  }

  /**
   * Substitutes for the shorter column of a doubleton equation, or the one with much the larger
   * entry.
   */
  void doubleton(int i) {
    int first = matrix.rowFirst[i];
    int second = matrix.nextInRow[first];
    double ratio = Math.abs(matrix.value[first] / matrix.value[second]);
    boolean takeFirst =
        (ratio < PIVOT_SHARE || ratio > 1 / PIVOT_SHARE)
            ? ratio > 1
            : matrix.columnLength[matrix.column[first]]
                <= matrix.columnLength[matrix.column[second]];
    int pivot = takeFirst ? first : second;
    if (w.lower[matrix.column[pivot]] < w.upper[matrix.column[pivot]]) {
      substitute(pivot, false);
    }
  }

  /** Substitutes for each column whose bounds the rows imply, where that adds few entries. */
  void aggregate(int mostFill) {
    for (int j = 0; j < w.columns && !w.isExhausted(); j++) {
      int length = matrix.columnLength[j];
      if (length == 0 || length > LONGEST_COLUMN || w.lower[j] == w.upper[j]) {
        continue;
      }
      int pivot = sparsestEquation(j, mostFill);
      if (pivot != NONE && isImpliedFree(j)) {
        substitute(pivot, true);
      }
    }
  }

  private int sparsestEquation(int j, int mostFill) {
    int best = NONE;
    double largest = 0;
    long others = matrix.columnLength[j] - 1L;
    for (int e = matrix.columnFirst[j]; e >= 0; e = matrix.nextInColumn[e]) {
      int i = matrix.row[e];
      int length = matrix.rowLength[i];
      if (others * (length - 1) - others - length > mostFill
          || !w.isEquation(i)
          || (best != NONE && length >= matrix.rowLength[matrix.row[best]])) {
        continue;
      }
      double size = Math.abs(matrix.value[e]);
      if (!w.activities.prepare(i)) {
        continue;
      }
      largest = largest > 0 ? largest : largestEntry(j);
      double rowLargest = w.activities.largestEntry[i];
      if (size >= PIVOT_SHARE * Math.max(0.1 * rowLargest, Math.min(largest, rowLargest))) {
        best = e;
      }
    }
    return best;
  }

  private double largestEntry(int j) {
    double largest = 0;
    for (int e = matrix.columnFirst[j]; e >= 0; e = matrix.nextInColumn[e]) {
      largest = Math.max(largest, Math.abs(matrix.value[e]));
    }
    return largest;
  }

  /** Whether the rows and the other columns' bounds keep a column within its own. */
  boolean isImpliedFree(int j) {
    return areImplied(j, true, true);
  }

  /** The same for only the lower bound, or only the upper. */
  boolean areImplied(int j, boolean ofLower, boolean ofUpper) {
    double lower = w.lower[j];
    double upper = w.upper[j];
    boolean lowerImplied = !ofLower || lower == NEGATIVE_INFINITY;
    boolean upperImplied = !ofUpper || upper == POSITIVE_INFINITY;
    for (int e = matrix.columnFirst[j];
        e >= 0 && !(lowerImplied && upperImplied);
        e = matrix.nextInColumn[e]) {
      int i = matrix.row[e];
      if (!w.activities.prepare(i)) {
        continue;
      }
      double a = matrix.value[e];
      double least = a * (a > 0 ? lower : upper);
      double most = a * (a > 0 ? upper : lower);
      boolean leastImplied =
          w.rowLower[i] - w.activities.mostWithout(i, most) >= least - w.activities.error(i);
      boolean mostImplied =
          w.rowUpper[i] - w.activities.leastWithout(i, least) <= most + w.activities.error(i);
      lowerImplied |= a > 0 ? leastImplied : mostImplied;
      upperImplied |= a > 0 ? mostImplied : leastImplied;
    }
    return lowerImplied && upperImplied;
  }

  /** Eliminates the column of an entry in an equation. If the column is free, the row goes too. */
  void substitute(int pivot, boolean free) {
    int i = matrix.row[pivot];
    int j = matrix.column[pivot];
    double a = matrix.value[pivot];
    Slice column = matrix.copyColumn(j);
    double columnCost = w.cost[j];
    // The equation ends up nonbasic, so it can take the dual that the multiples of it carried.
    w.undos.add(
        point -> {
          double own = point.dual[i];
          point.dual[i] = 0;
          point.dual[i] = own + (point.costWeight * columnCost - column.dot(point.dual)) / a;
          point.rowStatus[i] = PostsolveState.side(point.dual[i] < 0);
        });
    for (int e = matrix.columnFirst[j]; e >= 0; e = matrix.nextInColumn[e]) {
      if (e != pivot) {
        subtractEquation(pivot, matrix.row[e], matrix.value[e] / a);
        matrix.remove(e);
      }
    }
    for (int e = matrix.rowFirst[i]; columnCost != 0 && e >= 0; e = matrix.nextInRow[e]) {
      w.cost[matrix.column[e]] =
          Workspace.minus(w.cost[matrix.column[e]], columnCost / a * matrix.value[e]);
      w.changedColumns.add(matrix.column[e]);
    }
    absorbSlack(pivot, free);
  }

  private void subtractEquation(int pivot, int target, double factor) {
    int i = matrix.row[pivot];
    for (int e = matrix.rowFirst[i]; e >= 0; e = matrix.nextInRow[e]) {
      if (e == pivot) {
        continue;
      }
      int existing = matrix.find(target, matrix.column[e]);
      if (existing < 0) {
        matrix.add(target, matrix.column[e], -factor * matrix.value[e]);
      } else {
        matrix.value[existing] = Workspace.minus(matrix.value[existing], factor * matrix.value[e]);
        if (matrix.value[existing] == 0) {
          matrix.remove(existing);
        }
      }
    }
    w.shiftRow(target, factor * w.rowLower[i]);
    w.touchRow(target);
  }

  /**
   * Removes a column that has one entry and no cost, and widens its row by what it could
   * contribute.
   */
  void absorbSlack(int entry, boolean free) {
    int i = matrix.row[entry];
    int j = matrix.column[entry];
    double a = matrix.value[entry];
    double lower = free ? NEGATIVE_INFINITY : w.lower[j];
    double upper = free ? POSITIVE_INFINITY : w.upper[j];
    w.removeColumn(j);
    w.undos.add(new Slack(i, j, a, lower, upper, w.rowLower[i], w.rowUpper[i], matrix.copyRow(i)));
    w.rowLower[i] = Workspace.minus(w.rowLower[i], a * (a > 0 ? upper : lower));
    w.rowUpper[i] = Workspace.minus(w.rowUpper[i], a * (a > 0 ? lower : upper));
    if (w.rowLower[i] == NEGATIVE_INFINITY && w.rowUpper[i] == POSITIVE_INFINITY) {
      w.removeRow(i);
      return;
    }
    for (int e = matrix.rowFirst[i]; e >= 0; e = matrix.nextInRow[e]) {
      w.changedColumns.add(matrix.column[e]);
    }
  }

  private record Slack(
      int i,
      int j,
      double a,
      double lower,
      double upper,
      double rowLower,
      double rowUpper,
      Slice rest)
      implements PostsolveState.Undo {
    @Override
    public void apply(PostsolveState point) {
      point.reducedCost[j] = -a * point.dual[i];
      double drift = rest.dot(point.ray);
      point.ray[j] = Double.isInfinite(drift > 0 ? rowUpper : rowLower) ? 0 : -drift / a;
      if (point.rowStatus[i] != BasisStatus.BASIC) {
        boolean atUpper = (point.rowStatus[i] == BasisStatus.AT_LOWER) == (a > 0);
        point.columnStatus[j] = PostsolveState.side(atUpper);
        point.value[j] = atUpper ? upper : lower;
        return;
      }
      double others = rest.dot(point.value);
      if (rowLower < rowUpper
          && (tryResting(point, others, false) || tryResting(point, others, true))) {
        return;
      }
      // The row goes to the bound that the column, at rest, would make it break.
      boolean rowAtUpper =
          rowLower == NEGATIVE_INFINITY
              || (rowUpper < POSITIVE_INFINITY
                  && others + a * Statuses.restingValue(false, lower, upper) > rowUpper);
      point.rowStatus[i] = PostsolveState.side(rowAtUpper);
      point.columnStatus[j] = BasisStatus.BASIC;
      point.value[j] = ((rowAtUpper ? rowUpper : rowLower) - others) / a;
    }

    private boolean tryResting(PostsolveState point, double others, boolean preferUpper) {
      double value = Statuses.restingValue(preferUpper, lower, upper);
      point.value[j] = value;
      point.columnStatus[j] = Statuses.nonbasic(preferUpper, lower, upper);
      return others + a * value >= rowLower && others + a * value <= rowUpper;
    }
  }
}
