package org.pivotlab.algebra.internal.cholesky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A factor's panels in runs that can be dealt out to two threads.
 *
 * @param branches whole subtrees, which need nothing of one another, the largest first
 * @param trunk the rest, from the bottom up
 */
record Batches(List<Batch> branches, List<Batch> trunk) {
  /** Some microseconds. A smaller batch is not worth handing to another core. */
  static final long LEAST_WORK = 10_000;

  /** Small subtrees are gathered into about so many batches. */
  private static final int BRANCHES = 24;

  record Batch(int from, int stop, long work) {}

  /**
   * @param work by panel
   * @param largestShare of all the work, that one subtree may have
   */
  static Batches of(Panels panels, long[] work, double largestShare) {
    int count = panels.count();
    long[] subtree = Arrays.copyOf(work, count + 1);
    for (int panel = 0; panel < count; panel++) {
      subtree[panels.parentOf(panel)] += subtree[panel];
    }
    long whole = subtree[count];
    long largest = (long) (largestShare * whole);
    List<Batch> branches = new ArrayList<>();
    List<Batch> trunk = new ArrayList<>();
    long gathered = 0;
    for (int panel = 0, from = 0; panel < count; panel++) {
      gathered += work[panel];
      boolean inTrunk = subtree[panel] > largest;
      boolean mayEnd = subtree[panels.parentOf(panel)] > largest;
      long enough = inTrunk ? LEAST_WORK : Math.max(LEAST_WORK, whole / BRANCHES);
      if (panel + 1 == count
          || inTrunk != (subtree[panel + 1] > largest)
          || (mayEnd && gathered >= enough)) {
        (inTrunk ? trunk : branches).add(new Batch(from, panel + 1, gathered));
        from = panel + 1;
        gathered = 0;
      }
    }
    branches.sort(Comparator.comparingLong(Batch::work).reversed());
    return new Batches(branches, trunk);
  }
}
