package org.pivotlab.algebra.internal.cholesky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A factor's supernodes in runs that can be dealt out to threads.
 *
 * @param subtrees whole subtrees, which need nothing of one another, the largest first
 * @param top the rest, from the bottom up
 */
record Batches(List<Batch> subtrees, List<Batch> top) {
  /** Some microseconds. A smaller batch is not worth handing to another core. */
  static final long LEAST_WORK = 10_000;

  /** Small subtrees are gathered into about so many batches. */
  private static final int SUBTREES = 24;

  record Batch(int from, int stop, long work) {}

  /**
   * @param work by supernode
   * @param largestShare of all the work, that one subtree may have
   */
  static Batches of(Supernodes supernodes, long[] work, double largestShare) {
    int count = supernodes.count();
    long[] below = Arrays.copyOf(work, count + 1);
    for (int supernode = 0; supernode < count; supernode++) {
      below[supernodes.parentOf(supernode)] += below[supernode];
    }
    long whole = below[count];
    long largest = (long) (largestShare * whole);
    List<Batch> subtrees = new ArrayList<>();
    List<Batch> top = new ArrayList<>();
    long gathered = 0;
    for (int supernode = 0, from = 0; supernode < count; supernode++) {
      gathered += work[supernode];
      boolean inTop = below[supernode] > largest;
      boolean mayEnd = below[supernodes.parentOf(supernode)] > largest;
      long enough = inTop ? LEAST_WORK : Math.max(LEAST_WORK, whole / SUBTREES);
      if (supernode + 1 == count
          || inTop != (below[supernode + 1] > largest)
          || (mayEnd && gathered >= enough)) {
        (inTop ? top : subtrees).add(new Batch(from, supernode + 1, gathered));
        from = supernode + 1;
        gathered = 0;
      }
    }
    subtrees.sort((one, other) -> Long.compare(other.work, one.work));
    return new Batches(subtrees, top);
  }
}
