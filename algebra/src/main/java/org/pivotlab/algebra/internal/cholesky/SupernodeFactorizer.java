package org.pivotlab.algebra.internal.cholesky;

import java.util.Arrays;
import org.pivotlab.algebra.internal.DenseLoops;

/**
 * Makes one supernode of a factor at a time, from the supernodes to its left. Each thread has its
 * own.
 */
final class SupernodeFactorizer {
  /** A pivot that is left with this share of its entry is noise: its row depends on the others. */
  private static final double DEPENDENT = 1e-15;

  private final Supernodes supernodes;
  private final double[][] columns;
  private final double[] inversePivot;
  private final double[] diagonal = new double[Supernodes.WIDEST];
  private final int[] placeOfRow;
  private final int[] places;
  private final double[] dense;
  private int supernode;

  SupernodeFactorizer(Supernodes supernodes, double[][] columns, double[] inversePivot) {
    this.supernodes = supernodes;
    this.columns = columns;
    this.inversePivot = inversePivot;
    placeOfRow = new int[columns.length];
    places = new int[columns.length];
    dense = new double[columns.length];
  }

  void begin(int next, Cholesky.Entries entries) {
    supernode = next;
    int[] rows = supernodes.rows[supernode];
    for (int r = 0; r < rows.length; r++) {
      placeOfRow[rows[r]] = r;
    }
    for (int k = supernodes.first[supernode]; k < supernodes.first[supernode + 1]; k++) {
      Arrays.fill(columns[k], 0);
      entries.addColumn(k, columns[k], placeOfRow);
      diagonal[k - supernodes.first[supernode]] = columns[k][columns[k].length - 1];
    }
  }

  /** Applies a finished supernode, whose rows from the given height down are this one's too. */
  void apply(int source, int height) {
    int[] rows = supernodes.rows[source];
    int from = supernodes.first[source];
    int width = supernodes.width(source);
    int stop = supernodes.first[supernode + 1];
    boolean aligned = placeOfRow[rows[height - 1]] == height - 1;
    for (int r = 0; !aligned && r < height; r++) {
      places[r] = placeOfRow[rows[r]];
    }
    for (int left = height; left > 0 && rows[left - 1] < stop; left--) {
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
    }
  }

  private void scatter(double[] source, double factor, double[] target, int length) {
    for (int r = 0; r < length; r++) {
      target[places[r]] += factor * source[r];
    }
  }

  void finish() {
    int from = supernodes.first[supernode];
    for (int k = from; k < supernodes.first[supernode + 1]; k++) {
      double[] column = columns[k];
      subtractColumns(from, k, column, column.length);
      double pivot = column[column.length - 1];
      inversePivot[k] = pivot / diagonal[k - from] > DEPENDENT ? 1 / pivot : 0;
    }
  }

  /**
   * Takes from a column what some columns of one supernode give it. Its diagonal ends the length.
   */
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
}
