package org.pivotlab.presolve.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Statuses;

/** Fixed, empty and dominated columns, and column singletons. */
final class ColumnRules {
  /**
   * A slack is taken into a longer inequality only if that frees the row, as each costs a copy of
   * the row.
   */
  private static final int SHORT_ROW = 40;

  private final Workspace w;
  private final LinkedMatrix matrix;
  private final Substitution substitution;

  ColumnRules(Workspace workspace, Substitution substitution) {
    w = workspace;
    matrix = workspace.matrix;
    this.substitution = substitution;
  }

  void reduce(int j) {
    if (w.columnGone[j]) {
      return;
    }
    if (w.lower[j] == w.upper[j]) {
      w.fix(j, BasisStatus.AT_LOWER);
    } else if (matrix.columnLength[j] == 0 && w.cost[j] == 0) {
      w.fix(j, Statuses.nonbasic(false, w.lower[j], w.upper[j]));
    } else if (!fixIfUnopposed(j) && matrix.columnLength[j] == 1) {
      singleton(j);
    }
  }

  /** Fixes a column that neither its cost nor any row keeps from one of its bounds. */
  private boolean fixIfUnopposed(int j) {
    boolean mayFall = w.cost[j] > 0 || (w.cost[j] == 0 && w.lower[j] > NEGATIVE_INFINITY);
    boolean mayRise = w.cost[j] < 0 || (w.cost[j] == 0 && w.upper[j] < POSITIVE_INFINITY);
    for (int e = matrix.columnFirst[j];
        e >= 0 && (mayFall || mayRise);
        e = matrix.nextInColumn[e]) {
      boolean noLower = w.rowLower[matrix.row[e]] == NEGATIVE_INFINITY;
      boolean noUpper = w.rowUpper[matrix.row[e]] == POSITIVE_INFINITY;
      mayFall &= matrix.value[e] > 0 ? noLower : noUpper;
      mayRise &= matrix.value[e] > 0 ? noUpper : noLower;
    }
    if (mayFall || mayRise) {
      w.fix(j, PostsolveState.side(!mayFall));
    }
    return mayFall || mayRise;
  }

  private void singleton(int j) {
    int e = matrix.columnFirst[j];
    int i = matrix.row[e];
    if (matrix.rowLength[i] == 1) {
      return;
    }
    if (w.cost[j] == 0 && !w.isEquation(i)) {
      if (matrix.rowLength[i] <= SHORT_ROW || w.upper[j] - w.lower[j] == POSITIVE_INFINITY) {
        substitution.absorbSlack(e, false);
      }
    } else if (substitution.isImpliedFree(j)) {
      // The column is basic, so the row's dual is its cost over its entry.
      if (!w.isEquation(i)) {
        w.tighten(i, w.cost[j] / matrix.value[e] < 0);
      }
      substitution.substitute(e, true);
    } else if (w.isEquation(i) && w.cost[j] == 0) {
      substitution.substitute(e, false);
    } else if (!w.isEquation(i)
        && matrix.rowLength[i] == 2
        && substitution.areImplied(j, w.cost[j] > 0, w.cost[j] < 0)) {
      // As in x <= M y: only the row stops the column from following its cost, so the row is tight.
      w.setBounds(
          j,
          w.cost[j] > 0 ? NEGATIVE_INFINITY : w.lower[j],
          w.cost[j] > 0 ? w.upper[j] : POSITIVE_INFINITY);
      w.tighten(i, w.cost[j] / matrix.value[e] < 0);
      substitution.substitute(e, false);
    }
  }
}
