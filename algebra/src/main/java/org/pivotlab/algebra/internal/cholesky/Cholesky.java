package org.pivotlab.algebra.internal.cholesky;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.pivotlab.algebra.internal.cholesky.Batches.Batch;
import org.pivotlab.core.internal.solve.Deadline;
import org.pivotlab.core.internal.solve.SecondThread;

/**
 * {@code C inverse(D) C'} for a quasi-definite matrix, where {@code C} is lower triangular with the
 * diagonal {@code D}, made a panel at a time from the panels to its left.
 *
 * <p>Each column is an array of its own, from its last row up to its diagonal. The columns of a
 * panel thus share their indices, which the JIT needs in order to vectorise a loop over several.
 */
final class Cholesky {
  /** So many in a vectorised loop take as long as one entry of a sparse one. */
  static final int MULTIPLICATIONS_PER_UNIT = 12;

  /** Writes the matrix. */
  @FunctionalInterface
  interface Entries {
    /** Adds a column from its diagonal down, with each row's entry at its given place. */
    void addColumn(int column, double[] into, int[] placeOfRow);
  }

  private final Panels panels;
  private final Schedule schedule;
  private final Entries entries;
  private final Deadline deadline;
  private final SecondThread second;
  private final CholeskySolver solver;
  private final PanelMaker ownMaker;
  private final PanelMaker otherMaker;
  private final AtomicInteger nextBatch = new AtomicInteger();

  /** By panel, the last factorisation in which it was finished. */
  private final AtomicIntegerArray finishedIn;

  private int round;
  private volatile boolean abandoned;

  /** The load work is by column, that of writing it. */
  Cholesky(
      Panels panels, Entries entries, long[] loadWork, Deadline deadline, SecondThread second) {
    this.panels = panels;
    this.entries = entries;
    this.deadline = deadline;
    this.second = second;
    schedule = new Schedule(panels, loadWork);
    int size = panels.nodeOf.length;
    double[][] columns = new double[size][];
    for (int k = 0; k < size; k++) {
      int panel = panels.panelOf[k];
      columns[k] = new double[panels.rows[panel].length - (k - panels.first[panel])];
    }
    double[] inversePivot = new double[size];
    solver = new CholeskySolver(panels, columns, inversePivot, second);
    ownMaker = new PanelMaker(panels, columns, inversePivot);
    otherMaker = new PanelMaker(panels, columns, inversePivot);
    finishedIn = new AtomicIntegerArray(panels.count());
  }

  void factorize() {
    round++;
    abandoned = false;
    nextBatch.set(0);
    deadline.spend(schedule.work);
    deadline.check(); // The other thread may take every batch, and a budget must end alike.
    second.bothIf(
        schedule.batches.length > 1, () -> takeBatches(ownMaker), () -> takeBatches(otherMaker));
  }

  /** Only the owner's thread looks at the limits. Whichever fails lets the other go. */
  private void takeBatches(PanelMaker maker) {
    try {
      for (int b; !abandoned && (b = nextBatch.getAndIncrement()) < schedule.batches.length; ) {
        Batch batch = schedule.batches[b];
        for (int panel = batch.from(); panel < batch.stop() && !abandoned; panel++) {
          if (maker == ownMaker && (panel == batch.from() || panels.rows[panel].length > 100)) {
            deadline.check();
          }
          make(panel, maker);
        }
      }
    } catch (RuntimeException | Error e) {
      abandoned = true;
      throw e;
    }
  }

  private void make(int panel, PanelMaker maker) {
    maker.begin(panel, entries);
    for (int u = schedule.firstUpdate[panel]; u < schedule.firstUpdate[panel + 1]; u++) {
      int source = schedule.source[u];
      for (int spins = 1; finishedIn.getAcquire(source) != round && !abandoned; spins++) {
        SecondThread.pause(spins);
      }
      maker.apply(source, schedule.height[u]);
    }
    maker.finish();
    finishedIn.setRelease(panel, round);
  }

  /** Solves in place. The unknowns of dependent rows are zero. */
  void solve(double[] x) {
    solver.solve(x);
    deadline.spend(solver.work);
  }
}
