package org.pivotlab.ratiotests.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.simplex.Breakpoints;
import org.pivotlab.core.simplex.DualRatioView;
import org.pivotlab.core.simplex.RatioView;
import org.pivotlab.ratiotests.DualRatioTest;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.Step;

/** The least ratio. Ties go to a bound flip, then to the lowest variable index or the first row. */
final class Textbook implements RatioTest, DualRatioTest {
  /** Distances this close, relative to their size, differ only by rounding. */
  private static final double TIE = 1e-10;

  private final boolean tiesByRow;

  Textbook(boolean tiesByRow) {
    this.tiesByRow = tiesByRow;
  }

  @Override
  public void choose(RatioView view, Step step) {
    double reach = reach(view);
    if (view.flipLength() <= reach && view.flipLength() < POSITIVE_INFINITY) {
      step.flip();
    } else {
      takeFirst(view, reach, tiesByRow ? view : null, step);
    }
  }

  @Override
  public void choose(DualRatioView view, Step step) {
    takeFirst(view, reach(view), null, step);
  }

  static double reach(Breakpoints view) {
    double reach = POSITIVE_INFINITY;
    for (int k = 0; k < view.count(); k++) {
      reach = Math.min(reach, view.ratio(k) * (1 + TIE) + TIE / view.pivotSize(k));
    }
    return reach;
  }

  private static void takeFirst(
      Breakpoints view, double reach, @Nullable RatioView rows, Step step) {
    step.unbounded();
    int first = Integer.MAX_VALUE;
    for (int k = 0; k < view.count(); k++) {
      int place = rows == null ? view.rank(k) : rows.row(k);
      if (place < first && view.ratio(k) <= reach) {
        first = place;
        step.pivot(k);
      }
    }
  }
}
