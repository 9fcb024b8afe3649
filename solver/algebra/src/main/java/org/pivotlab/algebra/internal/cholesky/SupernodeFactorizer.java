package org.pivotlab.algebra.internal.cholesky;

import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.dense.BlockUpdate;

/**
 * Makes one supernode of a factor at a time, from the supernodes to its left. Each thread has its
 * own.
 */
final class SupernodeFactorizer {
  /** A pivot that is left with this share of its entry is noise: its row depends on the others. */
  private static final double DEPENDENT = 1e-15;

  /** So few columns are made one by one, as a tile would gain nothing on their halves. */
  private static final int BLOCK = 8;

  private final Supernodes supernodes;
  private final double[][] columns;
  private final double[] inversePivot;
  private final OuterProducts single;
  private final double[] diagonal = new double[BlockUpdate.WIDEST];
  private final int[] placeOfRow;
  private final int[] places;

  /** By row, the column that is being summed. It is zero between columns. */
  private final double[] sum;

  private final BlockUpdate update;
  private int supernode;
  private boolean isSingle;

  SupernodeFactorizer(Supernodes supernodes, FactorColumns factor, BlockUpdate update) {
    this.supernodes = supernodes;
    columns = factor.dense;
    inversePivot = factor.inversePivot;
    single = factor.single;
    placeOfRow = new int[columns.length];
    places = new int[columns.length];
    sum = new double[columns.length];
    this.update = update;
  }

  /** Writes the matrix's entries, and applies the single columns, which must be finished. */
  void begin(int next, Cholesky.Entries entries) {
    supernode = next;
    int first = supernodes.first[supernode];
    isSingle = supernodes.width(supernode) == 1;
    int[] rows = supernodes.rows[supernode];
    for (int k = first; k < supernodes.first[supernode + 1]; k++) {
      entries.addColumn(k, sum);
      diagonal[k - first] = sum[k];
      single.addColumn(k, sum);
      if (isSingle) {
        // The pivot is kept in the head.
        int head = single.head[supernode];
        single.value[head] = sum[k];
        sum[k] = 0;
        takeSum(rows, rows.length - 1, single.value, head + 1);
      } else {
        takeSum(rows, columns[k].length, columns[k], 0);
      }
    }
    int offset = isSingle ? single.head[supernode] + 1 : 0;
    for (int r = 0; r < rows.length; r++) {
      placeOfRow[rows[r]] = offset + r;
    }
    if (isSingle) {
      placeOfRow[first] = offset - 1;
    }
  }

  private void takeSum(int[] rows, int count, double[] into, int at) {
    for (int r = 0; r < count; r++) {
      into[at + r] = sum[rows[r]];
      sum[rows[r]] = 0;
    }
  }

  /** The array that holds one of the present supernode's columns. */
  private double[] storeOf(int k) {
    return isSingle ? single.value : columns[k];
  }

  /**
   * Applies a finished supernode of several columns, whose rows from the given height down are this
   * one's too.
   */
  void apply(int source, int height) {
    int[] rows = supernodes.rows[source];
    int stop = supernodes.first[supernode + 1];
    boolean aligned = !isSingle && placeOfRow[rows[height - 1]] == height - 1;
    for (int r = 0; !aligned && r < height; r++) {
      places[r] = placeOfRow[rows[r]];
    }
    for (int left = height; left > 0 && rows[left - 1] < stop; left--) {
      update.addTarget(storeOf(rows[left - 1]), left);
    }
    subtract(supernodes.first[source], supernodes.width(source), aligned ? null : places);
  }

  /**
   * Updates the listed columns by some columns of one supernode. A target's diagonal ends its rows.
   */
  private void subtract(int from, int width, int @Nullable [] scattered) {
    update.setFactors(columns, from, width, inversePivot);
    update.subtract(columns, from, width, 0, scattered);
  }

  /** Factorises the supernode's own columns. */
  void finish() {
    if (isSingle) {
      int head = single.head[supernode];
      single.value[head] = -invert(single.value[head], 0);
      return;
    }
    factorize(supernodes.first[supernode], supernodes.first[supernode + 1]);
  }

  /** By halves, which puts most of the work into a few large updates. */
  private void factorize(int from, int stop) {
    if (stop - from <= BLOCK) {
      for (int k = from; k < stop; k++) {
        subtractColumns(from, k, k + 1);
        inversePivot[k] =
            invert(columns[k][columns[k].length - 1], k - supernodes.first[supernode]);
      }
      return;
    }
    int middle = from + (stop - from + BLOCK) / (2 * BLOCK) * BLOCK;
    factorize(from, middle);
    subtractColumns(from, middle, stop);
    factorize(middle, stop);
  }

  private double invert(double pivot, int ownColumn) {
    return pivot / diagonal[ownColumn] > DEPENDENT ? 1 / pivot : 0;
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
