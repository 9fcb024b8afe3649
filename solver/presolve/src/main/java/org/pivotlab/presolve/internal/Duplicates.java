package org.pivotlab.presolve.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Statuses;

/** Rows, and columns, that are multiples of one another. */
final class Duplicates {
  private final Workspace w;

  Duplicates(Workspace workspace) {
    w = workspace;
  }

  void reduce() {
    ParallelFinder.ofRows(w.matrix).forEachPair(this::mergeRows);
    ParallelFinder.ofColumns(w.matrix).forEachPair(this::reduceColumns);
  }

  /**
   * The kept row takes the tighter bounds. Whichever row gave the bound that ends up tight gets the
   * dual.
   */
  private int mergeRows(int kept, int other, double ratio) {
    double lower = (ratio > 0 ? w.rowLower[other] : w.rowUpper[other]) / ratio;
    double upper = (ratio > 0 ? w.rowUpper[other] : w.rowLower[other]) / ratio;
    if (Workspace.exceeds(lower, w.rowUpper[kept]) || Workspace.exceeds(w.rowLower[kept], upper)) {
      throw new Workspace.NoOptimum(true);
    }
    boolean raises = lower > w.rowLower[kept];
    boolean lowers = upper < w.rowUpper[kept];
    if (raises) {
      w.rowLower[kept] = Math.min(lower, w.rowUpper[kept]);
    }
    if (lowers) {
      w.rowUpper[kept] = Math.max(upper, w.rowLower[kept]);
    }
    w.removeRow(other);
    w.changedRows.add(kept);
    w.undos.add(
        point -> {
          BasisStatus status = point.rowStatus[kept];
          if ((status == BasisStatus.AT_LOWER && raises)
              || (status == BasisStatus.AT_UPPER && lowers)) {
            point.rowStatus[other] =
                PostsolveState.side((status == BasisStatus.AT_UPPER) == (ratio > 0));
            point.dual[other] = point.dual[kept] / ratio;
            point.rowStatus[kept] = BasisStatus.BASIC;
            point.dual[kept] = 0;
          }
        });
    return kept;
  }

  private int reduceColumns(int kept, int other, double ratio) {
    if (w.lower[kept] == w.upper[kept] || w.lower[other] == w.upper[other]) {
      return kept;
    }
    double extraCost = Workspace.minus(w.cost[other], ratio * w.cost[kept]);
    if (extraCost == 0) {
      mergeColumns(kept, other, ratio);
      return kept;
    }
    if (fixIfCostlier(other, kept, ratio, extraCost)) {
      return kept;
    }
    return fixIfCostlier(kept, other, 1 / ratio, -extraCost / ratio) ? other : kept;
  }

  /**
   * Fixes a column whose every move the substitute can make up for, without limit and at less cost.
   */
  private boolean fixIfCostlier(int column, int substitute, double ratio, double extraCost) {
    boolean unlimited =
        Double.isInfinite(
            (extraCost > 0) == (ratio > 0) ? w.upper[substitute] : w.lower[substitute]);
    if (unlimited) {
      w.fix(column, PostsolveState.side(extraCost < 0));
    }
    return unlimited;
  }

  /** The kept column comes to stand for itself plus {@code ratio} times the other. */
  private void mergeColumns(int kept, int other, double ratio) {
    Merge merge =
        new Merge(kept, other, ratio, w.lower[kept], w.upper[kept], w.lower[other], w.upper[other]);
    double lower = w.lower[kept] + ratio * (ratio > 0 ? w.lower[other] : w.upper[other]);
    double upper = w.upper[kept] + ratio * (ratio > 0 ? w.upper[other] : w.lower[other]);
    // A free sum that stays nonbasic at zero splits into a vertex only if both parts can rest at
    // zero.
    if (lower == NEGATIVE_INFINITY
        && upper == POSITIVE_INFINITY
        && !(restsAtZero(kept) && restsAtZero(other))) {
      return;
    }
    w.undos.add(merge);
    w.removeColumn(other);
    w.setBounds(kept, lower, upper);
  }

  private boolean restsAtZero(int j) {
    return Statuses.restingValue(false, w.lower[j], w.upper[j]) == 0;
  }

  private record Merge(
      int kept,
      int other,
      double ratio,
      double lower,
      double upper,
      double otherLower,
      double otherUpper)
      implements PostsolveState.Undo {
    @Override
    public void apply(PostsolveState point) {
      BasisStatus status = point.columnStatus[kept];
      double sum = point.value[kept];
      point.reducedCost[other] = ratio * point.reducedCost[kept];
      if (Double.isFinite(point.ray[kept] > 0 ? upper : lower)) {
        point.ray[other] = point.ray[kept] / ratio;
        point.ray[kept] = 0;
      }
      if (status != BasisStatus.BASIC) {
        boolean atUpper = status == BasisStatus.AT_UPPER;
        rest(point, kept, atUpper, lower, upper);
        rest(
            point,
            other,
            status != BasisStatus.FREE && atUpper == (ratio > 0),
            otherLower,
            otherUpper);
        return;
      }
      rest(point, other, false, otherLower, otherUpper);
      double needed = sum - ratio * point.value[other];
      point.value[kept] = needed;
      if (needed < lower || needed > upper) {
        rest(point, kept, needed > upper, lower, upper);
        point.columnStatus[other] = BasisStatus.BASIC;
        point.value[other] = (sum - point.value[kept]) / ratio;
      }
    }

    private static void rest(
        PostsolveState point, int j, boolean preferUpper, double lower, double upper) {
      point.columnStatus[j] = Statuses.nonbasic(preferUpper, lower, upper);
      point.value[j] = Statuses.restingValue(preferUpper, lower, upper);
    }
  }
}
