package org.pivotlab.algebra.internal.lu;

import java.util.Arrays;
import org.pivotlab.algebra.internal.dense.BlockUpdate;
import org.pivotlab.algebra.internal.dense.DenseLoops;

/**
 * Gaussian elimination of a dense square, with partial pivoting. Pivots reach the later columns a
 * panel at a time, as the passes over those cost more than the arithmetic.
 */
final class DenseTail {
  private static final int PANEL = 32;

  double[][] columns = {};

  /** The caller's label for each row. It moves with the row. */
  int[] rows = {};

  // The last pivots, which the later columns have yet to see: their columns, and the rows that they
  // were swapped with.

  private final double[][] panel = new double[PANEL][];
  private final int[] swapped = new int[PANEL];
  private final double[] factor = new double[PANEL];
  private BlockUpdate update = BlockUpdate.forMultiplications(0);
  private double multiplications;
  private int waiting;

  private int size;
  private int done;

  /** Makes a square of zeros, for the caller to fill. */
  void reset(int newSize) {
    size = newSize;
    done = 0;
    waiting = 0;
    if (columns.length < size) {
      rows = new int[size + Math.min(64, size / 4)];
      columns = new double[rows.length][rows.length];
    }
    boolean wasPlain = multiplications < BlockUpdate.WORTH_COMPILING;
    multiplications += Math.pow(size, 3) / 3;
    if (wasPlain && multiplications >= BlockUpdate.WORTH_COMPILING) {
      update = BlockUpdate.forMultiplications(multiplications);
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
    update.subtract(panel, 0, waiting, done, null);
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
        if (update.isFull() || later == size - 1) {
          update.subtract(panel, 0, waiting, done, null);
        }
      }
      waiting = 0;
    }
    return true;
  }

  /**
   * Applies the waiting pivots to their own rows of a column, and lists the rest of it for the
   * update.
   */
  private void catchUp(double[] column) {
    int first = done - waiting;
    for (int k = 0; k < waiting; k++) {
      swap(column, first + k, swapped[k]);
    }
    int nonzeros = 0;
    for (int k = 0; k < waiting; k++) {
      factor[k] = column[first + k] / panel[k][first + k];
      nonzeros += factor[k] != 0 ? 1 : 0;
      for (int r = first + k + 1; factor[k] != 0 && r < done; r++) {
        column[r] -= factor[k] * panel[k][r];
      }
    }
    if (nonzeros > waiting / 4) {
      update.addTarget(column, size);
      for (int k = 0; k < waiting; k++) {
        update.setFactor(k, factor[k]);
      }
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
