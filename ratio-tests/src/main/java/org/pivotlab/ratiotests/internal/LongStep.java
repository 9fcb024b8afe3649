package org.pivotlab.ratiotests.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.simplex.Breakpoints;
import org.pivotlab.core.simplex.DualRatioView;
import org.pivotlab.core.simplex.RatioView;
import org.pivotlab.ratiotests.DualRatioTest;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.Step;

/**
 * The long-step ratio test of a primal phase 1, and the bound-flipping test of the dual (Maros,
 * 2003; Koberstein, 2005). The objective is piecewise linear along the step, and loses some slope
 * at each breakpoint. The step passes breakpoints for as long as slope is left. They are passed in
 * Harris groups, so that the last has a large pivot.
 */
final class LongStep implements RatioTest, DualRatioTest {
  /**
   * The walk backs up from a pivot below this share of the largest that it met, unless it is at
   * least one.
   */
  private static final double PIVOT_SHARE = 0.1;

  /** After this many groups each takes in a share of the way so far, which bounds the work. */
  private static final int EXACT_GROUPS = 8;

  /** Breakpoints: first the groups in order, then the others that are near. */
  private int[] order = {};

  private int[] groupEnd = {};
  private int[] groupBest = {};
  private int groups;
  private boolean reachedLimit;

  /**
   * No step may be longer than this: a breakpoint that may not be passed, or one not gathered, lies
   * there.
   */
  private double horizon;

  @Override
  public void choose(RatioView view, Step step) {
    int group = walk(view, view.flipLength());
    if (reachedLimit && view.flipLength() < POSITIVE_INFINITY) {
      step.flip();
    } else if (group == NONE) {
      step.unbounded();
    } else {
      step.pivot(groupBest[group]);
    }
  }

  @Override
  public void choose(DualRatioView view, Step step) {
    int group = walk(view, POSITIVE_INFINITY);
    if (group == NONE) {
      step.unbounded();
      return;
    }
    int best = groupBest[group];
    double length = view.ratio(best);
    for (int p = 0; p < groupEnd[group]; p++) {
      int k = order[p];
      boolean earlier = group > 0 && p < groupEnd[group - 1];
      double left = view.distance(k) - length * view.pivotSize(k);
      if (k != best
          && (earlier || left < -view.tolerance())
          && view.slopeLoss(k) < POSITIVE_INFINITY) {
        step.pass(k);
      }
    }
    step.pivot(best);
  }

  /** The group in which to pivot, or {@code NONE}. */
  private int walk(Breakpoints view, double limit) {
    int count = view.count();
    if (order.length <= count) {
      order = new int[2 * count + 1];
      groupEnd = new int[order.length];
      groupBest = new int[order.length];
    }
    groups = 0;
    double reach = Harris.reach(view);
    reachedLimit = limit <= reach;
    if (reachedLimit) {
      return NONE;
    }
    int near = gatherNear(view, reach);
    double slope = view.slope();
    int done = 0;
    while (done < near && slope > 0) {
      double next = POSITIVE_INFINITY;
      int best = NONE;
      double largest = 0;
      for (int p = done; p < near; p++) {
        int k = order[p];
        double pivotSize = view.pivotSize(k);
        if (view.distance(k) <= reach * pivotSize) {
          order[p] = order[done];
          order[done++] = k;
          slope -= view.slopeLoss(k);
          if (pivotSize > largest) {
            largest = pivotSize;
            best = k;
          }
        } else if (view.distance(k) + view.tolerance() < next * pivotSize) {
          next = (view.distance(k) + view.tolerance()) / pivotSize;
        }
      }
      if (best == NONE) {
        break;
      }
      groupBest[groups] = best;
      groupEnd[groups++] = done;
      reach =
          Math.min(
              Math.min(horizon, limit),
              Harris.widened(groups < EXACT_GROUPS ? next : Math.max(next, reach * 1.05)));
      if (slope > 0 && limit <= Math.min(next, horizon)) {
        reachedLimit = true;
        break;
      }
    }
    return stableGroup(view);
  }

  /**
   * Lists the breakpoints within a step that grows tenfold until the slope is spent. Returns how
   * many.
   */
  private int gatherNear(Breakpoints view, double reach) {
    int count = view.count();
    double tolerance = view.tolerance();
    double within = reach;
    for (int round = 0; ; round++) {
      int near = 0;
      for (int k = 0; k < count; k++) {
        if (view.distance(k) <= within * view.pivotSize(k)) {
          order[near++] = k;
        }
      }
      horizon = near == count ? POSITIVE_INFINITY : within;
      double slope = view.slope();
      for (int p = 0; p < near; p++) {
        int k = order[p];
        double loss = view.slopeLoss(k);
        slope -= loss;
        if (loss == POSITIVE_INFINITY) {
          horizon =
              Math.min(horizon, Harris.widened((view.distance(k) + tolerance) / view.pivotSize(k)));
        }
      }
      if (slope <= 0 || near == count) {
        return near;
      }
      within = round < 20 ? 10 * within + tolerance : POSITIVE_INFINITY;
      if (round > 0) {
        within *= 10;
      }
    }
  }

  private int stableGroup(Breakpoints view) {
    double largest = 0;
    for (int group = 0; group < groups; group++) {
      largest = Math.max(largest, view.pivotSize(groupBest[group]));
    }
    int group = groups > EXACT_GROUPS && loses(view, groups - 1) ? groups - 2 : groups - 1;
    while (group > 0 && view.pivotSize(groupBest[group]) < Math.min(1, PIVOT_SHARE * largest)) {
      group--;
    }
    return group;
  }

  /**
   * A wide group can hold a pivot so far past the top that the step gives back all that it gained.
   */
  private boolean loses(Breakpoints view, int group) {
    double length = view.ratio(groupBest[group]);
    double gain = view.slope() * length;
    for (int p = 0; p < groupEnd[group]; p++) {
      int k = order[p];
      double past = length - (view.distance(k) + view.tolerance()) / view.pivotSize(k);
      if (past > 0 && view.slopeLoss(k) < POSITIVE_INFINITY) {
        gain -= past * view.slopeLoss(k);
      }
    }
    return gain < 0;
  }

  @Override
  public boolean needsOnlyNearBreakpoints() {
    return true;
  }
}
