package org.pivotlab.algebra.internal.cholesky;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pivotlab.algebra.internal.cholesky.Batches.Batch;

/**
 * The order in which a factor is made. Each supernode takes its updates in a fixed order, so its
 * numbers do not depend on who makes it or when.
 */
final class UpdateSchedule {
  /** The top is shared well enough, so the subtrees can be small and evenly dealt. */
  private static final double LARGEST_SUBTREE = 0.1;

  /**
   * By supernode, where its updates start in the two arrays below; one more entry ends the last.
   */
  final int[] firstUpdate;

  /** The supernode that an update comes from, and how many of that one's rows are still in play. */
  final int[] source;

  final int[] height;

  /** Each needs only those before it. */
  final Batch[] batches;

  /** So many of the first batches are whole subtrees. */
  final int subtrees;

  /** Of one factorisation. */
  final long work;

  private final Supernodes supernodes;
  private final long[] supernodeWork;

  /** The load work is by column, that of writing it and of its updates by single columns. */
  UpdateSchedule(Supernodes supernodes, long[] loadWork) {
    this.supernodes = supernodes;
    firstUpdate = new int[supernodes.count() + 1];
    for (int supernode = 0; supernode < supernodes.count(); supernode++) {
      for (int left = below(supernode); left > 0; left = next(supernode, left)) {
        firstUpdate[target(supernode, left) + 1]++;
      }
    }
    for (int supernode = 0; supernode < supernodes.count(); supernode++) {
      firstUpdate[supernode + 1] += firstUpdate[supernode];
    }
    source = new int[firstUpdate[supernodes.count()]];
    height = new int[source.length];
    supernodeWork = new long[supernodes.count()];
    listUpdates();
    for (int k = 0; k < loadWork.length; k++) {
      int supernode = supernodes.supernodeOf[k];
      int before = k - supernodes.first[supernode];
      supernodeWork[supernode] +=
          loadWork[k] + 15 + dense(supernodes.rows[supernode].length - before + 24L, before + 4);
    }
    work = Arrays.stream(supernodeWork).sum();
    Batches dealt = Batches.of(supernodes, supernodeWork, LARGEST_SUBTREE);
    subtrees = dealt.subtrees().size();
    batches = Stream.concat(dealt.subtrees().stream(), dealt.top().stream()).toArray(Batch[]::new);
  }

  /** A single column has no updates here, as its terms are listed with its numbers. */
  private int below(int supernode) {
    return supernodes.width(supernode) == 1 ? 0 : supernodes.below(supernode);
  }

  private int target(int supernode, int left) {
    return supernodes.supernodeOf[supernodes.rows[supernode][left - 1]];
  }

  /** The rows that are left once a supernode has updated its next target. */
  private int next(int supernode, int left) {
    int[] rows = supernodes.rows[supernode];
    int stop = supernodes.first[target(supernode, left) + 1];
    while (left > 0 && rows[left - 1] < stop) {
      left--;
    }
    return left;
  }

  private void listUpdates() {
    int[] filled = firstUpdate.clone();
    for (int supernode = 0; supernode < supernodes.count(); supernode++) {
      for (int left = below(supernode); left > 0; ) {
        int target = target(supernode, left);
        int after = next(supernode, left);
        source[filled[target]] = supernode;
        height[filled[target]++] = left;
        boolean aligned = supernodes.rows[target][left - 1] == supernodes.rows[supernode][left - 1];
        long touched = (left - after) * (left + after + 49L) / 2;
        supernodeWork[target] +=
            10 + left / 2 + dense(touched, supernodes.width(supernode) + (aligned ? 0 : 5));
        left = after;
      }
    }
  }

  private static long dense(long entries, int times) {
    return entries * times / Cholesky.MULTIPLICATIONS_PER_UNIT;
  }
}
