package org.pivotlab.presolve.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.BasisStatus;

/**
 * Dominated columns. A row's sense bounds its dual, and so does a singleton column with an infinite
 * bound. A column whose reduced cost has one sign within those bounds rests on one of its own.
 */
final class DualBounds {
  private final Workspace w;
  private final LinkedMatrix matrix;
  private final double[] least;
  private final double[] most;

  /** The columns that give a bound. They must stay, or that bound would no longer hold. */
  private final int[] leastFrom;

  private final int[] mostFrom;

  DualBounds(Workspace workspace) {
    w = workspace;
    matrix = workspace.matrix;
    least = new double[w.rows];
    most = new double[w.rows];
    leastFrom = new int[w.rows];
    mostFrom = new int[w.rows];
  }

  void reduce() {
    for (int i = 0; i < w.rows; i++) {
      least[i] = w.rowUpper[i] == POSITIVE_INFINITY ? 0 : NEGATIVE_INFINITY;
      most[i] = w.rowLower[i] == NEGATIVE_INFINITY ? 0 : POSITIVE_INFINITY;
      leastFrom[i] = NONE;
      mostFrom[i] = NONE;
    }
    boolean anyBound = false;
    for (int j = 0; j < w.columns; j++) {
      if (matrix.columnLength[j] == 1) {
        anyBound |= boundDual(j);
      }
    }
    if (!anyBound) {
      return;
    }
    for (int j = 0; j < w.columns; j++) {
      if (matrix.columnLength[j] > 0) {
        fixIfDominated(j);
      }
    }
    for (int i = 0; i < w.rows; i++) {
      if (!w.rowGone[i] && !w.isEquation(i) && (least[i] > 0 || most[i] < 0)) {
        w.tighten(i, most[i] < 0);
      }
    }
  }

  private boolean boundDual(int j) {
    int i = matrix.row[matrix.columnFirst[j]];
    double a = matrix.value[matrix.columnFirst[j]];
    double bound = w.cost[j] / a;
    if (Double.isInfinite(a > 0 ? w.upper[j] : w.lower[j]) && bound < most[i]) {
      most[i] = bound;
      mostFrom[i] = j;
    }
    if (Double.isInfinite(a > 0 ? w.lower[j] : w.upper[j]) && bound > least[i]) {
      least[i] = bound;
      leastFrom[i] = j;
    }
    if (Workspace.exceeds(least[i], most[i])) {
      throw new Workspace.NoOptimum(false);
    }
    return mostFrom[i] == j || leastFrom[i] == j;
  }

  private void fixIfDominated(int j) {
    double smallest = w.cost[j];
    double largest = w.cost[j];
    for (int e = matrix.columnFirst[j]; e >= 0; e = matrix.nextInColumn[e]) {
      int i = matrix.row[e];
      double a = matrix.value[e];
      smallest -= a * (a > 0 ? most[i] : least[i]);
      largest -= a * (a > 0 ? least[i] : most[i]);
      if (leastFrom[i] == j
          || mostFrom[i] == j
          || (smallest == NEGATIVE_INFINITY && largest == POSITIVE_INFINITY)) {
        return;
      }
    }
    if (smallest >= 0 && w.lower[j] > NEGATIVE_INFINITY) {
      w.fix(j, BasisStatus.AT_LOWER);
    } else if (largest <= 0 && w.upper[j] < POSITIVE_INFINITY) {
      w.fix(j, BasisStatus.AT_UPPER);
    }
  }
}
