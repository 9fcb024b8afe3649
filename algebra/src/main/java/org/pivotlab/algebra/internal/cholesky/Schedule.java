package org.pivotlab.algebra.internal.cholesky;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pivotlab.algebra.internal.cholesky.Batches.Batch;

/**
 * The order in which a factor is made. Each panel takes its updates in a fixed order, so its
 * numbers do not depend on who makes it or when.
 */
final class Schedule {
  /** The trunk is shared well enough, so the branches can be small and evenly dealt. */
  private static final double LARGEST_BRANCH = 0.1;

  /** By panel, where its updates start in the two arrays below; one more entry ends the last. */
  final int[] firstUpdate;

  /** The panel that an update comes from, and how many of that one's rows are still in play. */
  final int[] source;

  final int[] height;

  /** Each needs only those before it. */
  final Batch[] batches;

  /** Of one factorisation. */
  final long work;

  private final Panels panels;
  private final long[] panelWork;

  /** The load work is by column, that of writing it. */
  Schedule(Panels panels, long[] loadWork) {
    this.panels = panels;
    firstUpdate = new int[panels.count() + 1];
    for (int panel = 0; panel < panels.count(); panel++) {
      for (int left = below(panel); left > 0; left = next(panel, left)) {
        firstUpdate[target(panel, left) + 1]++;
      }
    }
    for (int panel = 0; panel < panels.count(); panel++) {
      firstUpdate[panel + 1] += firstUpdate[panel];
    }
    source = new int[firstUpdate[panels.count()]];
    height = new int[source.length];
    panelWork = new long[panels.count()];
    listUpdates();
    for (int k = 0; k < loadWork.length; k++) {
      int panel = panels.panelOf[k];
      int before = k - panels.first[panel];
      panelWork[panel] +=
          loadWork[k] + 15 + dense(panels.rows[panel].length - before + 24L, before + 4);
    }
    work = Arrays.stream(panelWork).sum();
    Batches dealt = Batches.of(panels, panelWork, LARGEST_BRANCH);
    batches =
        Stream.concat(dealt.branches().stream(), dealt.trunk().stream()).toArray(Batch[]::new);
  }

  private int below(int panel) {
    return panels.rows[panel].length - panels.width(panel);
  }

  private int target(int panel, int left) {
    return panels.panelOf[panels.rows[panel][left - 1]];
  }

  /** The rows that are left once a panel has updated its next target. */
  private int next(int panel, int left) {
    int[] rows = panels.rows[panel];
    int stop = panels.first[target(panel, left) + 1];
    while (left > 0 && rows[left - 1] < stop) {
      left--;
    }
    return left;
  }

  private void listUpdates() {
    int[] filled = firstUpdate.clone();
    for (int panel = 0; panel < panels.count(); panel++) {
      for (int left = below(panel); left > 0; ) {
        int target = target(panel, left);
        int after = next(panel, left);
        source[filled[target]] = panel;
        height[filled[target]++] = left;
        boolean aligned = panels.rows[target][left - 1] == panels.rows[panel][left - 1];
        long touched = (left - after) * (left + after + 49L) / 2;
        panelWork[target] +=
            10 + left / 2 + dense(touched, panels.width(panel) + (aligned ? 0 : 5));
        left = after;
      }
    }
  }

  private static long dense(long entries, int times) {
    return entries * times / Cholesky.MULTIPLICATIONS_PER_UNIT;
  }
}
