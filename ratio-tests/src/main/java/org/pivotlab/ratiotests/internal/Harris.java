package org.pivotlab.ratiotests.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.core.simplex.Breakpoints;
import org.pivotlab.core.simplex.DualRatioView;
import org.pivotlab.core.simplex.RatioView;
import org.pivotlab.ratiotests.DualRatioTest;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.Step;

/**
 * Harris's two passes: how far the step may go within the tolerance, then the largest pivot up to
 * there.
 */
final class Harris implements RatioTest, DualRatioTest {
  @Override
  public void choose(RatioView view, Step step) {
    double reach = reach(view);
    if (view.flipLength() <= reach && view.flipLength() < POSITIVE_INFINITY) {
      step.flip();
    } else {
      takeLargest(view, reach, step);
    }
  }

  @Override
  public void choose(DualRatioView view, Step step) {
    takeLargest(view, reach(view), step);
  }

  static double reach(Breakpoints view) {
    double tolerance = view.tolerance();
    double reach = POSITIVE_INFINITY;
    for (int k = 0, count = view.count(); k < count; k++) {
      double room = view.distance(k) + tolerance;
      if (room < reach * view.pivotSize(k)) {
        reach = room / view.pivotSize(k);
      }
    }
    return widened(reach);
  }

  /**
   * Keeps the breakpoint that set a reach within it, where its distance is too large for the
   * tolerance to count.
   */
  static double widened(double reach) {
    return reach * (1 + 1e-15);
  }

  private static void takeLargest(Breakpoints view, double reach, Step step) {
    step.unbounded();
    double largest = 0;
    for (int k = 0, count = view.count(); k < count; k++) {
      if (view.distance(k) <= reach * view.pivotSize(k) && view.pivotSize(k) > largest) {
        largest = view.pivotSize(k);
        step.pivot(k);
      }
    }
  }
}
