package org.pivotlab.algebra.internal.cholesky;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.dense.BlockUpdate;

/**
 * Makes one supernode of a factor at a time, from the supernodes to its left. Each thread has its
 * own.
 */
final class SupernodeFactorizer {
  /** A pivot that is left with this share of its entry is noise: its row depends on the others. */
  private static final double DEPENDENT = 1e-15;

  private static final int BLOCK = 16;

  private final Supernodes supernodes;
  private final double[][] columns;
  private final double[] inversePivot;
  private final double[] diagonal = new double[BlockUpdate.WIDEST];
  private final int[] placeOfRow;
  private final int[] places;
  private final BlockUpdate update;
  private int supernode;

  SupernodeFactorizer(
      Supernodes supernodes, double[][] columns, double[] inversePivot, BlockUpdate update) {
    this.supernodes = supernodes;
    this.columns = columns;
    this.inversePivot = inversePivot;
    placeOfRow = new int[columns.length];
    places = new int[columns.length];
    this.update = update;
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
      if (width == 1) {
        subtractOne(from, columns[rows[left - 1]], left, aligned);
      } else {
        update.addTarget(columns[rows[left - 1]], left);
      }
    }
    if (width > 1) {
      subtract(from, width, aligned ? null : places);
    }
  }

  /** Most supernodes of a sparse factor are single columns. */
  private void subtractOne(int k, double[] target, int length, boolean aligned) {
    double[] source = columns[k];
    double factor = source[length - 1] * inversePivot[k];
    for (int r = 0; r < length; r++) {
      target[aligned ? r : places[r]] -= factor * source[r];
    }
  }

  /**
   * Updates the listed columns by some columns of one supernode. A target's diagonal ends its rows.
   */
  private void subtract(int from, int width, int @Nullable [] scattered) {
    for (int k = 0; k < width; k++) {
      update.setFactors(k, columns[from + k], inversePivot[from + k]);
    }
    update.subtract(columns, from, width, 0, scattered);
  }

  /** Factorises the supernode's own columns, a block at a time. */
  void finish() {
    int from = supernodes.first[supernode];
    int stop = supernodes.first[supernode + 1];
    for (int block = from; block < stop; block += BLOCK) {
      int blockEnd = Math.min(stop, block + BLOCK);
      subtractColumns(from, block, blockEnd);
      for (int k = block; k < blockEnd; k++) {
        subtractColumns(block, k, k + 1);
        double pivot = columns[k][columns[k].length - 1];
        inversePivot[k] = pivot / diagonal[k - from] > DEPENDENT ? 1 / pivot : 0;
      }
    }
  }

  /** Updates the columns from the middle to the stop by those before the middle. */
  private void subtractColumns(int from, int middle, int stop) {
    if (from < middle) {
      for (int k = middle; k < stop; k++) {
        update.addTarget(columns[k], columns[k].length);
      }
      subtract(from, middle - from, null);
    }
  }
}
