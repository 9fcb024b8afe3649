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
 *
 * <p>The nucleus is often a small part of the basis, so its rows and columns have numbers of their
 * own.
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
  private final DenseTail dense;

  /** By row and by column of the nucleus, the row and the position in the basis. */
  private final int[] rowOf;

  private final int[] positionOf;

  private int stamp;
  private long entries;
  private long work;
  private int pivotRow;
  private int pivotColumn;

  /** For a nucleus of up to the given size. */
  Markowitz(int size, PivotSequence pivots, DenseTail dense, WorkLimit workLimit) {
    this.pivots = pivots;
    this.dense = dense;
    this.workLimit = workLimit;
    rowOf = new int[size];
    positionOf = new int[size];
    columns = new PackedLists(size, 0);
    rows = new PackedLists(size, 0);
    finished = new PackedLists(size, 0);
    columnBuckets = new CountBuckets(size);
    rowBuckets = new CountBuckets(size);
    columnMaximum = new double[size];
    multiplier = new double[size];
    seenAt = new int[size];

    denseColumns = new int[size];
  }

  int capacity() {
    return rowOf.length;
  }

  /**
   * Takes every pivot it can, and returns the work done.
   *
   * @param rowCount by row, its entries in the nucleus; it is overwritten
   */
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
    int room = 0;
    for (int position = 0; position < size; position++) {
      room += pivots.slotOfPosition[position] < 0 ? matrix.length(basic[position]) + 4 : 0;
    }
    columns.reset(room);
    rows.reset(room);
    finished.reset(room);
    columnBuckets.clear(size - pivots.count);
    rowBuckets.clear(size - pivots.count);
    Arrays.fill(seenAt, 0);
    stamp = 0;
    entries = 0;
    int[] numberOfRow = rowCount;
    for (int row = 0, i = 0; row < size; row++) {
      if (pivots.slotOfRow[row] < 0) {
        rows.open(i, rowCount[row] + 4);
        rowBuckets.insert(i, rowCount[row]);
        rowOf[i] = row;
        numberOfRow[row] = i++;
      }
    }
    for (int position = 0, j = 0; position < size; position++) {
      if (pivots.slotOfPosition[position] < 0) {
        positionOf[j] = position;
        loadColumn(j++, matrix, basic[position], numberOfRow);
      }
    }
  }

  private void loadColumn(int j, PackedLists matrix, int variable, int[] numberOfRow) {
    columns.open(j, matrix.length(variable) + 4);
    finished.open(j, matrix.length(variable) + 2);
    for (int p = matrix.start[variable], stop = matrix.end[variable]; p < stop; p++) {
      int row = matrix.index[p];
      if (pivots.slotOfRow[row] >= 0) {
        finished.put(j, pivots.slotOfRow[row], matrix.value[p]);
      } else {
        columns.put(j, numberOfRow[row], matrix.value[p]);
        rows.put(numberOfRow[row], j, 0);
      }
    }
    columnMaximum[j] = -1;
    columnBuckets.insert(j, columns.length(j));
    entries += columns.length(j);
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
      pivots.putLower(slot, rowOf[i], columns.value[p]);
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
          subtract(j, entry, column);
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

  /** Column {@code j} loses {@code entry} times the multipliers of the pivot column. */
  private void subtract(int j, double entry, int column) {
    int now = ++stamp;
    int[] index = columns.index;
    double[] value = columns.value;
    for (int p = columns.start[j], stop = columns.end[j]; p < stop; p++) {
      int i = index[p];
      value[p] -= entry * multiplier[i];
      seenAt[i] = now;
    }
    for (int p = columns.start[column], stop = columns.end[column]; p < stop; p++) {
      int i = columns.index[p];
      if (seenAt[i] != now) {
        columns.add(j, i, -entry * multiplier[i]);
        rows.add(i, j, 0);
        entries++;
      }
    }
    work += 2L * (columns.length(j) + columns.length(column));
  }

  private int begin(int row, int column, double pivot, int lowerRoom, int extraUpperRoom) {
    int slot =
        pivots.begin(
            rowOf[row],
            positionOf[column],
            pivot,
            lowerRoom,
            finished.length(column) + extraUpperRoom);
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
          pivots.putLower(slot, rowOf[dense.rows[r]], column[r]);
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
