package org.pivotlab.pricing.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.pricing.PricingRule;

/**
 * Non-negative scores under a tree of upper bounds. Raising a score raises its ancestors; lowering
 * one costs nothing until a search runs into the stale bound. A NaN score counts as zero.
 */
public final class MaximumTree {
  private static final int FAN_BITS = 4;
  private static final int FAN = 1 << FAN_BITS;

  /** The scores, then each level of bounds; the last has the root at index 0. */
  private final double[][] levels;

  private final double[] scores;

  public MaximumTree(int size) {
    List<double[]> built = new ArrayList<>();
    int length = Math.max(2, size);
    while (length > 1) {
      length = (length + FAN - 1) >> FAN_BITS;
      built.add(new double[length << FAN_BITS]);
    }
    built.add(new double[1]);
    levels = built.toArray(double[][]::new);
    scores = levels[0];
  }

  /** Sets a score without the bounds; {@link #build} must follow. */
  public void load(int index, double score) {
    scores[index] = score;
  }

  public void build() {
    for (int level = 1; level < levels.length; level++) {
      for (int node = 0; node < levels[level - 1].length >> FAN_BITS; node++) {
        tighten(level, node);
      }
    }
  }

  public void set(int index, double score) {
    scores[index] = score;
    int node = index >> FAN_BITS;
    for (int level = 1; level < levels.length && levels[level][node] < score; level++) {
      levels[level][node] = score;
      node >>= FAN_BITS;
    }
  }

  /** The first index whose score is the largest up to rounding, or {@code NONE} if all are zero. */
  public int best() {
    int top = levels.length - 1;
    while (levels[top][0] > 0) {
      double target = levels[top][0] / PricingRule.TIE_FACTOR;
      int level = top;
      int node = 0;
      for (; level > 0; level--) {
        int child = firstReaching(levels[level - 1], node << FAN_BITS, target);
        if (child == NONE) {
          break;
        }
        node = child;
      }
      if (level == 0) {
        return node;
      }
      for (; level <= top; level++) {
        tighten(level, node);
        node >>= FAN_BITS;
      }
    }
    return NONE;
  }

  private static int firstReaching(double[] children, int from, double target) {
    for (int child = from; child < from + FAN; child++) {
      if (children[child] >= target) {
        return child;
      }
    }
    return NONE;
  }

  private void tighten(int level, int node) {
    double[] children = levels[level - 1];
    double largest = 0;
    for (int child = node << FAN_BITS, stop = child + FAN; child < stop; child++) {
      if (children[child] > largest) {
        largest = children[child];
      }
    }
    levels[level][node] = largest;
  }
}
