package org.pivotlab.algebra.internal.cholesky;

import java.util.Arrays;
import org.pivotlab.algebra.internal.DenseLoops;
import org.pivotlab.core.internal.solve.Deadline;

/**
 * {@code C inverse(D) C'} for a quasi-definite matrix, where {@code C} is lower triangular with the
 * diagonal {@code D}, made a panel at a time from the panels to its left.
 *
 * <p>Each column is an array of its own, from its last row up to its diagonal. The columns of a
 * panel thus share their indices, which the JIT needs in order to vectorise a loop over several.
 */
final class Cholesky {
  /** A pivot that is left with this share of its entry is noise: its row depends on the others. */
  private static final double DEPENDENT = 1e-15;

  /** So many in a vectorised loop take as long as one entry of a sparse one. */
  static final int MULTIPLICATIONS_PER_UNIT = 12;

  /** Writes the matrix. */
  @FunctionalInterface
  interface Entries {
    /** Adds a column from its diagonal down, with each row's entry at its given place. */
    void addColumn(int column, double[] into, int[] placeOfRow);
  }

  private final Panels panels;
  private final Deadline deadline;
  private final double[][] columns;
  private final double[] inversePivot;
  private final double[] diagonal;
  private final int[] placeOfRow;
  private final int[] places;
  private final double[] dense;

  /** Lists of the finished panels, by the next panel that each is to be applied to. */
  private final int[] firstWaiting;

  private final int[] nextWaiting;

  /** By finished panel, how many of its rows have yet to be applied. */
  private final int[] rowsLeft;

  private long solveWork;

  Cholesky(Panels panels, Deadline deadline) {
    this.panels = panels;
    this.deadline = deadline;
    int size = panels.nodeOf.length;
    columns = new double[size][];
    for (int k = 0; k < size; k++) {
      int panel = panels.panelOf[k];
      columns[k] = new double[panels.rows[panel].length - (k - panels.first[panel])];
      solveWork += 12 + columns[k].length / 2;
    }
    inversePivot = new double[size];
    diagonal = new double[size];
    placeOfRow = new int[size];
    places = new int[size];
    dense = new double[size];
    firstWaiting = new int[panels.count()];
    nextWaiting = new int[panels.count()];
    rowsLeft = new int[panels.count()];
  }

  void factorize(Entries entries) {
    Arrays.fill(firstWaiting, -1);
    for (int panel = 0; panel < panels.count(); panel++) {
      load(panel, entries);
      for (int source = firstWaiting[panel]; source >= 0; ) {
        int next = nextWaiting[source];
        apply(source, panels.first[panel + 1]);
        source = next;
      }
      finish(panel);
    }
  }

  private void load(int panel, Entries entries) {
    int[] rows = panels.rows[panel];
    for (int r = 0; r < rows.length; r++) {
      placeOfRow[rows[r]] = r;
    }
    for (int k = panels.first[panel]; k < panels.first[panel + 1]; k++) {
      Arrays.fill(columns[k], 0);
      entries.addColumn(k, columns[k], placeOfRow);
      diagonal[k] = columns[k][columns[k].length - 1];
    }
    if (rows.length > 100 || (panel & 255) == 0) {
      deadline.check();
    }
  }

  /** Applies a finished panel to those of its rows' columns that come before the given one. */
  private void apply(int source, int stop) {
    int[] rows = panels.rows[source];
    int from = panels.first[source];
    int width = panels.first[source + 1] - from;
    int height = rowsLeft[source];
    boolean aligned = placeOfRow[rows[height - 1]] == height - 1;
    for (int r = 0; !aligned && r < height; r++) {
      places[r] = placeOfRow[rows[r]];
    }
    long touched = 0;
    int left = height;
    for (; left > 0 && rows[left - 1] < stop; left--) {
      double[] target = columns[rows[left - 1]];
      if (aligned) {
        subtractColumns(from, from + width, target, left);
      } else if (width == 1) {
        scatter(columns[from], -columns[from][left - 1] * inversePivot[from], target, left);
      } else {
        Arrays.fill(dense, 0, left, 0);
        subtractColumns(from, from + width, dense, left);
        scatter(dense, 1, target, left);
      }
      touched += left + 24;
    }
    deadline.spend(
        10 + height / 2 + touched * (width + (aligned ? 0 : 5)) / MULTIPLICATIONS_PER_UNIT);
    await(source, left);
  }

  private void scatter(double[] source, double factor, double[] target, int length) {
    for (int r = 0; r < length; r++) {
      target[places[r]] += factor * source[r];
    }
  }

  private void await(int panel, int left) {
    rowsLeft[panel] = left;
    if (left > 0) {
      int target = panels.panelOf[panels.rows[panel][left - 1]];
      nextWaiting[panel] = firstWaiting[target];
      firstWaiting[target] = panel;
    }
  }

  private void finish(int panel) {
    int from = panels.first[panel];
    int stop = panels.first[panel + 1];
    for (int k = from; k < stop; k++) {
      double[] column = columns[k];
      subtractColumns(from, k, column, column.length);
      double pivot = column[column.length - 1];
      inversePivot[k] = pivot / diagonal[k] > DEPENDENT ? 1 / pivot : 0;
      deadline.spend(15 + (column.length + 24L) * (k - from + 4) / MULTIPLICATIONS_PER_UNIT);
    }
    await(panel, columns[stop - 1].length - 1);
  }

  /** Takes from a column what some columns of one panel give it. Its diagonal ends the length. */
  private void subtractColumns(int from, int stop, double[] target, int length) {
    int at = length - 1;
    int k = from;
    for (; k + 4 <= stop; k += 4) {
      double[] a = columns[k];
      double[] b = columns[k + 1];
      double[] c = columns[k + 2];
      double[] d = columns[k + 3];
      DenseLoops.subtractFour(
          target,
          0,
          length,
          a[at] * inversePivot[k],
          a,
          b[at] * inversePivot[k + 1],
          b,
          c[at] * inversePivot[k + 2],
          c,
          d[at] * inversePivot[k + 3],
          d);
    }
    for (; k < stop; k++) {
      DenseLoops.subtract(target, 0, length, columns[k][at] * inversePivot[k], columns[k]);
    }
  }

  /** Solves in place. The unknowns of dependent rows are zero. */
  void solve(double[] x) {
    for (int panel = 0; panel < panels.count(); panel++) {
      forward(panel, x);
    }
    for (int panel = panels.count() - 1; panel >= 0; panel--) {
      backward(panel, x);
    }
    deadline.spend(solveWork);
  }

  private void forward(int panel, double[] x) {
    int[] rows = panels.rows[panel];
    int from = panels.first[panel];
    int stop = panels.first[panel + 1];
    if (stop - from == 1) {
      double[] column = columns[from];
      double factor = x[from] * inversePivot[from];
      for (int r = 0; r < rows.length - 1; r++) {
        x[rows[r]] -= factor * column[r];
      }
      return;
    }
    gather(rows, x);
    for (int k = from; k < stop; k++) {
      int at = columns[k].length - 1;
      DenseLoops.subtract(dense, 0, at, dense[at] * inversePivot[k], columns[k]);
    }
    for (int r = 0; r < rows.length; r++) {
      x[rows[r]] = dense[r];
    }
  }

  private void backward(int panel, double[] x) {
    gather(panels.rows[panel], x);
    for (int k = panels.first[panel + 1] - 1; k >= panels.first[panel]; k--) {
      int at = columns[k].length - 1;
      dense[at] = (dense[at] - DenseLoops.dot(columns[k], dense, at)) * inversePivot[k];
      x[k] = dense[at];
    }
  }

  private void gather(int[] rows, double[] x) {
    for (int r = 0; r < rows.length; r++) {
      dense[r] = x[rows[r]];
    }
  }
}
