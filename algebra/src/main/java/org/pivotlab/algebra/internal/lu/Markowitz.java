package org.pivotlab.algebra.internal.lu;

import java.util.Arrays;
import org.pivotlab.algebra.internal.CountBuckets;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.PackedLists;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Eliminates the nucleus of a basis, which is what its singletons leave. Each pivot has a low count
 * {@code (r - 1)(c - 1)} (Markowitz, 1957), for {@code r} entries in its row and {@code c} in its
 * column, among the entries within a threshold of their column's largest. The search follows Suhl
 * and Suhl (1990). Once the rest is dense it goes to a {@link DenseTail}.
 */
final class Markowitz {
  /** Rows and columns searched after a first acceptable pivot; more buys little sparsity. */
  private static final int SEARCH_LIMIT = 4;

  private static final double DENSE_SHARE = 0.4;
  private static final int DENSE_MINIMUM = 16;

  private final PivotSequence pivots;
  private final WorkLimit workLimit;

  /** The active submatrix: values by column, and by row the pattern alone. */
  private final PackedLists columns;

  private final PackedLists rows;

  /** By column, the entries in rows that already have their pivot, indexed by slot. */
  private final PackedLists finished;

  private final CountBuckets columnBuckets;
  private final CountBuckets rowBuckets;

  /** By column; negative when it must be recomputed. */
  private final double[] columnMaximum;

  private final double[] multiplier;
  private final int[] seenAt;

  private final int[] denseColumns;
  private final DenseTail dense = new DenseTail();
  private int stamp;
  private long entries;
  private long work;
  private int pivotRow;
  private int pivotColumn;

  Markowitz(PivotSequence pivots, WorkLimit workLimit) {
    this.pivots = pivots;
    this.workLimit = workLimit;
    int size = pivots.slotOfRow.length;
    columns = new PackedLists(size, 1024);
    rows = new PackedLists(size, 1024);
    finished = new PackedLists(size, 1024);
    columnBuckets = new CountBuckets(size);
    rowBuckets = new CountBuckets(size);
    columnMaximum = new double[size];
    multiplier = new double[size];
    seenAt = new int[size];

    denseColumns = new int[size];
  }

  /** Takes every pivot it can, and returns the work done. */
  long run(PackedLists matrix, int[] basic, int[] rowCount, double threshold) {
    load(matrix, basic, rowCount);
    work = 20 * entries;
    for (int left = basic.length - pivots.count; left > 0; left--) {
      if ((left & 63) == 0) {
        workLimit.check();
        workLimit.hold(WorkLimit.Use.BASIS_FACTOR, LuFactor.BYTES_PER_ENTRY * entries);
      }
      if (left >= DENSE_MINIMUM && entries > DENSE_SHARE * left * left) {
        eliminateDense(left);
        break;
      }
      if (!search(left, threshold)) {
        break;
      }
      eliminate(pivotRow, pivotColumn);
    }
    return work;
  }

  private void load(PackedLists matrix, int[] basic, int[] rowCount) {
    int size = basic.length;
    columns.reset();
    rows.reset();
    finished.reset();
    columnBuckets.clear(size - pivots.count);
    rowBuckets.clear(size - pivots.count);
    Arrays.fill(seenAt, 0);
    stamp = 0;
    entries = 0;
    for (int i = 0; i < size; i++) {
      if (pivots.slotOfRow[i] < 0) {
        rows.open(i, rowCount[i] + 4);
        rowBuckets.insert(i, rowCount[i]);
      }
    }
    for (int j = 0; j < size; j++) {
      if (pivots.slotOfPosition[j] >= 0) {
        continue;
      }
      int from = matrix.start[basic[j]];
      int stop = matrix.end[basic[j]];
      columns.open(j, stop - from + 4);
      finished.open(j, stop - from + 2);
      for (int p = from; p < stop; p++) {
        int i = matrix.index[p];
        if (pivots.slotOfRow[i] >= 0) {
          finished.put(j, pivots.slotOfRow[i], matrix.value[p]);
        } else {
          columns.put(j, i, matrix.value[p]);
          rows.put(i, j, 0);
        }
      }
      columnMaximum[j] = -1;
      columnBuckets.insert(j, columns.length(j));
      entries += columns.length(j);
    }
  }

  private boolean search(int left, double threshold) {
    long best = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; count <= left; count++) {
      long unbeatable = (long) (count - 1) * (count - 1);
      for (int j = columnBuckets.first[count], next; j >= 0; j = next) {
        next = columnBuckets.next[j];
        double least = leastPivot(j, threshold);
        if (columnMaximum[j] < least) {
          drop(j);
          continue;
        }
        for (int p = columns.start[j], stop = columns.end[j]; p < stop; p++) {
          long merit = (long) (count - 1) * (rows.length(columns.index[p]) - 1);
          if (merit < best && Math.abs(columns.value[p]) >= least) {
            best = merit;
            pivotRow = columns.index[p];
            pivotColumn = j;
          }
        }
        if (best <= unbeatable || (best < Long.MAX_VALUE && ++searched >= SEARCH_LIMIT)) {
          return true;
        }
      }
      for (int i = rowBuckets.first[count], next; i >= 0; i = next) {
        next = rowBuckets.next[i];
        for (int p = rows.start[i], stop = rows.end[i]; p < stop; p++) {
          int j = rows.index[p];
          long merit = (long) (count - 1) * (columns.length(j) - 1);
          if (merit < best
              && Math.abs(columns.value[columns.find(j, i)]) >= leastPivot(j, threshold)) {
            best = merit;
            pivotRow = i;
            pivotColumn = j;
          }
        }
        if (best == Long.MAX_VALUE) {
          // Its entries are all too small, so it is not searched again until it changes.
          rowBuckets.remove(i);
          rowBuckets.insert(i, 0);
        }
        if (best <= unbeatable + count - 1
            || (best < Long.MAX_VALUE && ++searched >= SEARCH_LIMIT)) {
          return true;
        }
      }
    }
    return best < Long.MAX_VALUE;
  }

  /** Empties a column that has no pivot left, or every later search would meet it again. */
  private void drop(int j) {
    for (int p = columns.start[j]; p < columns.end[j]; p++) {
      int i = columns.index[p];
      rows.remove(i, j);
      rowBuckets.remove(i);
      rowBuckets.insert(i, rows.length(i));
    }
    entries -= columns.length(j);
    columns.end[j] = columns.start[j];
    columnBuckets.remove(j);
    columnBuckets.insert(j, 0);
  }

  private double leastPivot(int j, double threshold) {
    if (columnMaximum[j] < 0) {
      double largest = 0;
      for (int p = columns.start[j], stop = columns.end[j]; p < stop; p++) {
        largest = Math.max(largest, Math.abs(columns.value[p]));
      }
      columnMaximum[j] = largest;
    }
    return Math.max(pivots.leastPivot, threshold * columnMaximum[j]);
  }

  private void eliminate(int row, int column) {
    double pivot = columns.remove(column, row);
    rows.remove(row, column);
    columnBuckets.remove(column);
    rowBuckets.remove(row);
    int slot = begin(row, column, pivot, columns.length(column), 0);
    for (int p = columns.start[column]; p < columns.end[column]; p++) {
      int i = columns.index[p];
      pivots.putLower(slot, i, columns.value[p]);
      multiplier[i] = columns.value[p] / pivot;
      rows.remove(i, column);
    }
    pivots.end(slot);
    entries -= 1 + columns.length(column) + rows.length(row);
    for (int k = 0; k < rows.length(row); k++) {
      int j = rows.index[rows.start[row] + k];
      double entry = columns.remove(j, row);
      if (Math.abs(entry) > IndexedVector.TINY) {
        finished.add(j, slot, entry);
        if (columns.length(column) > 0) {
          subtract(j, entry, slot);
        }
      }
      columnMaximum[j] = -1;
      columnBuckets.remove(j);
      columnBuckets.insert(j, columns.length(j));
    }
    for (int p = columns.start[column]; p < columns.end[column]; p++) {
      int i = columns.index[p];
      multiplier[i] = 0;
      rowBuckets.remove(i);
      rowBuckets.insert(i, rows.length(i));
    }
    work += 100 + 20L * (rows.length(row) + columns.length(column));
  }

  /** Column {@code j} loses {@code entry} times the multipliers of the pivot in {@code slot}. */
  private void subtract(int j, double entry, int slot) {
    int now = ++stamp;
    int[] index = columns.index;
    double[] value = columns.value;
    for (int p = columns.start[j], stop = columns.end[j]; p < stop; p++) {
      int i = index[p];
      value[p] -= entry * multiplier[i];
      seenAt[i] = now;
    }
    PackedLists lower = pivots.lower;
    for (int p = lower.start[slot], stop = lower.end[slot]; p < stop; p++) {
      int i = lower.index[p];
      if (seenAt[i] != now) {
        columns.add(j, i, -entry * lower.value[p]);
        rows.add(i, j, 0);
        entries++;
      }
    }
    work += 2L * (columns.length(j) + lower.length(slot));
  }

  private int begin(int row, int column, double pivot, int lowerRoom, int extraUpperRoom) {
    int slot =
        pivots.begin(row, column, pivot, lowerRoom, finished.length(column) + extraUpperRoom);
    for (int p = finished.start[column]; p < finished.end[column]; p++) {
      pivots.putUpper(slot, finished.index[p], finished.value[p]);
    }
    return slot;
  }

  /** On the columns from sparsest to densest. */
  private void eliminateDense(int left) {
    workLimit.hold(
        WorkLimit.Use.BASIS_FACTOR,
        LuFactor.BYTES_PER_ENTRY * entries + (long) Double.BYTES * left * left);
    loadDense(left);
    int firstSlot = pivots.count;
    for (int c = 0; c < left; c++) {
      workLimit.check();
      int done = pivots.count - firstSlot;
      if (!dense.pivot(c, pivots.leastPivot)) {
        continue;
      }
      double[] column = dense.columns[c];
      int slot = begin(dense.rows[done], denseColumns[c], column[done], left - done, done);
      for (int r = 0; r < done; r++) {
        if (Math.abs(column[r]) > IndexedVector.TINY) {
          pivots.putUpper(slot, firstSlot + r, column[r]);
        }
      }
      for (int r = done + 1; r < left; r++) {
        if (Math.abs(column[r]) > IndexedVector.TINY) {
          pivots.putLower(slot, dense.rows[r], column[r]);
        }
      }
      pivots.end(slot);
    }
    work += (long) left * left * (left / 32 + 8);
  }

  private void loadDense(int left) {
    dense.reset(left);
    int r = 0;
    int c = 0;
    for (int count = 0; count <= left; count++) {
      for (int i = rowBuckets.first[count]; i >= 0; i = rowBuckets.next[i]) {
        seenAt[i] = r;
        dense.rows[r++] = i;
      }
      for (int j = columnBuckets.first[count]; j >= 0; j = columnBuckets.next[j]) {
        denseColumns[c++] = j;
      }
    }
    for (c = 0; c < left; c++) {

      for (int p = columns.start[denseColumns[c]]; p < columns.end[denseColumns[c]]; p++) {
        dense.columns[c][seenAt[columns.index[p]]] = columns.value[p];
      }
    }
  }
}
