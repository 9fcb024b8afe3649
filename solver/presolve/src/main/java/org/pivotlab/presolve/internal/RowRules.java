package org.pivotlab.presolve.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.BasisStatus;

/** Empty, singleton, redundant and forcing rows, and doubleton equations. */
final class RowRules {
  private final Workspace w;
  private final LinkedMatrix matrix;
  private final Substitution substitution;

  RowRules(Workspace workspace, Substitution substitution) {
    w = workspace;
    matrix = workspace.matrix;
    this.substitution = substitution;
  }

  void reduce(int i) {
    if (w.rowGone[i]) {
      return;
    }
    if (matrix.rowLength[i] == 1) {
      singleton(i);
      return;
    }
    Activities activities = w.activities;
    if (!activities.prepare(i)) {
      return;
    }
    double least = activities.least(i);
    double most = activities.most(i);
    double error = activities.error(i);
    if (Workspace.exceeds(least, w.rowUpper[i]) || Workspace.exceeds(w.rowLower[i], most)) {
      throw new Workspace.NoOptimum(true);
    }
    if (matrix.rowLength[i] == 0
        || (least >= w.rowLower[i] - error && most <= w.rowUpper[i] + error)) {
      w.removeRow(i);
    } else if (least >= w.rowUpper[i] - error) {
      forcing(i, true);
    } else if (most <= w.rowLower[i] + error) {
      forcing(i, false);
    } else if (matrix.rowLength[i] == 2 && w.isEquation(i)) {
      substitution.doubleton(i);
      // Left for later, the rows of a chain would pile up in the column that is kept.
      if (!w.rowGone[i] && matrix.rowLength[i] == 1) {
        singleton(i);
      }
    }
  }

  /**
   * The row becomes bounds. If its column ends up on one of those, the row is tight and the column
   * basic.
   */
  private void singleton(int i) {
    int j = matrix.column[matrix.rowFirst[i]];
    double a = matrix.value[matrix.rowFirst[i]];
    double impliedLower = (a > 0 ? w.rowLower[i] : w.rowUpper[i]) / a;
    double impliedUpper = (a > 0 ? w.rowUpper[i] : w.rowLower[i]) / a;
    if (Workspace.exceeds(impliedLower, w.upper[j])
        || Workspace.exceeds(w.lower[j], impliedUpper)) {
      throw new Workspace.NoOptimum(true);
    }
    boolean raises = impliedLower > w.lower[j];
    boolean lowers = impliedUpper < w.upper[j];
    boolean wasFree = w.lower[j] == NEGATIVE_INFINITY && w.upper[j] == POSITIVE_INFINITY;
    w.removeRow(i);
    if (!raises && !lowers) {
      return;
    }
    double lower = raises ? Math.min(impliedLower, w.upper[j]) : w.lower[j];
    double upper = lowers ? Math.max(impliedUpper, w.lower[j]) : w.upper[j];
    w.setBounds(j, !wasFree && raises && Workspace.minus(upper, lower) == 0 ? upper : lower, upper);
    w.undos.add(
        point -> {
          BasisStatus status = point.columnStatus[j];
          if ((status == BasisStatus.AT_LOWER && raises)
              || (status == BasisStatus.AT_UPPER && lowers)) {
            point.rowStatus[i] = PostsolveState.side((status == BasisStatus.AT_UPPER) == (a > 0));
            point.dual[i] = point.reducedCost[j] / a;
            point.reducedCost[j] = 0;
            point.columnStatus[j] = BasisStatus.BASIC;
          }
        });
  }

  /**
   * The row holds only with every column at one bound. Its dual is the least that keeps them all
   * there.
   */
  private void forcing(int i, boolean atUpper) {
    for (int e = matrix.rowFirst[i]; e >= 0; e = matrix.nextInRow[e]) {
      int j = matrix.column[e];
      if (w.lower[j] == w.upper[j]) {
        w.fix(j, BasisStatus.AT_LOWER);
      }
    }
    Slice row = matrix.copyRow(i);
    w.undos.add(
        point -> {
          int binding = NONE;
          double dual = 0;
          for (int k = 0; k < row.length(); k++) {
            double needed = point.reducedCost[row.index(k)] / row.value(k);
            if (atUpper ? needed < dual : needed > dual) {
              dual = needed;
              binding = row.index(k);
            }
          }
          if (binding == NONE) {
            return;
          }
          for (int k = 0; k < row.length(); k++) {
            point.reducedCost[row.index(k)] -= dual * row.value(k);
          }
          point.dual[i] = dual;
          point.rowStatus[i] = PostsolveState.side(atUpper);
          point.reducedCost[binding] = 0;
          point.columnStatus[binding] = BasisStatus.BASIC;
        });
    w.removeRow(i);
    for (int k = 0; k < row.length(); k++) {
      w.fix(row.index(k), PostsolveState.side((row.value(k) < 0) == atUpper));
    }
  }
}
