package org.pivotlab.algebra.internal.lu;

import java.util.Arrays;
import org.pivotlab.algebra.internal.DenseLoops;

/**
 * Gaussian elimination of a dense square, with partial pivoting. Pivots reach the later columns
 * four at a time, as the passes over those cost more than the arithmetic.
 */
final class DenseTail {
  private static final int PANEL = 4;

  double[][] columns = {};

  /** The caller's label for each row. It moves with the row. */
  int[] rows = {};

  // The last pivots, which the later columns have yet to see: their columns, and the rows that they
  // were swapped with.

  private final double[][] panel = new double[PANEL][];
  private final int[] swapped = new int[PANEL];
  private final double[] factor = new double[PANEL];
  private int waiting;

  private int size;
  private int done;

  /** Makes a square of zeros, for the caller to fill. */
  void reset(int newSize) {
    size = newSize;
    done = 0;
    waiting = 0;
    if (columns.length < size) {
      rows = new int[size + size / 4];
      columns = new double[rows.length][rows.length];
    }
    for (int c = 0; c < size; c++) {
      Arrays.fill(columns[c], 0, size, 0);
    }
  }

  /**
   * Eliminates the next column, unless it has no pivot above the least. Until the next call, it
   * then holds its part of {@code U}, the pivot, and its part of {@code L} times the pivot.
   */
  boolean pivot(int c, double least) {
    double[] column = columns[c];
    catchUp(column);
    int best = done;
    for (int r = done + 1; r < size; r++) {
      if (Math.abs(column[r]) > Math.abs(column[best])) {
        best = r;
      }
    }
    if (Math.abs(column[best]) <= least) {
      return false;
    }
    int row = rows[best];
    rows[best] = rows[done];
    rows[done] = row;
    swapped[waiting] = best;
    panel[waiting++] = column;
    for (int k = 0; k < waiting; k++) {
      swap(panel[k], done, best);
    }
    done++;
    if (waiting == PANEL) {
      for (int later = c + 1; later < size; later++) {
        catchUp(columns[later]);
      }
      waiting = 0;
    }
    return true;
  }

  private void catchUp(double[] column) {
    int first = done - waiting;
    for (int k = 0; k < waiting; k++) {
      swap(column, first + k, swapped[k]);
    }
    int nonzeros = 0;
    for (int k = 0; k < waiting; k++) {
      factor[k] = column[first + k] / panel[k][first + k];
      nonzeros += factor[k] != 0 ? 1 : 0;
      for (int r = first + k + 1; r < done; r++) {
        column[r] -= factor[k] * panel[k][r];
      }
    }
    if (waiting == PANEL && nonzeros > 1) {
      DenseLoops.subtractFour(
          column, done, size, factor[0], panel[0], factor[1], panel[1], factor[2], panel[2],
          factor[3], panel[3]);
      return;
    }
    for (int k = 0; k < waiting; k++) {
      if (factor[k] != 0) {
        DenseLoops.subtract(column, done, size, factor[k], panel[k]);
      }
    }
  }

  private static void swap(double[] column, int a, int b) {
    double entry = column[a];
    column[a] = column[b];
    column[b] = entry;
  }
}
