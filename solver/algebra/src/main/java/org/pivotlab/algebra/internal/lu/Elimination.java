package org.pivotlab.algebra.internal.lu;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.PackedLists;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Gaussian elimination of a basis. Column and row singletons go first, since they cause no fill and
 * are most of a simplex basis; the nucleus that remains goes to {@link Markowitz}.
 */
final class Elimination {
  private final PivotSequence pivots;
  private final WorkLimit workLimit;
  private final int size;
  private final int[] columnCount;
  private final int[] rowCount;
  private final int[] rowStart;
  private final int[] pending;
  private final int[] stack;
  private final DenseTail denseTail = new DenseTail();
  private int[] rowEntries = {};
  private @Nullable Markowitz markowitz;
  private double threshold = 0.1;
  private long work;

  Elimination(PivotSequence pivots, WorkLimit workLimit) {
    this.pivots = pivots;
    this.workLimit = workLimit;
    size = pivots.slotOfRow.length;
    columnCount = new int[size];
    rowCount = new int[size];
    rowStart = new int[size + 1];
    pending = new int[size];
    stack = new int[size];
  }

  void raiseThreshold() {
    threshold = Math.min(0.9, 2 * threshold);
  }

  /** The cost of the last run, in the units of one entry visited by a solve. */
  long work() {
    return work;
  }

  /**
   * Returns false if the basis is singular; the sequence then shows what is left without a pivot.
   */
  boolean run(PackedLists matrix, int[] basic, int firstLogical, double leastPivot) {
    pivots.reset();
    pivots.leastPivot = leastPivot;
    int left = takeUnitColumns(matrix, basic, firstLogical);
    indexRows(matrix, basic, left);
    takeColumnSingletons(matrix, basic, left);
    takeRowSingletons(matrix, basic);
    work = 20L * size + 6L * rowStart[size];
    if (pivots.count < size) {
      int nucleus = size - pivots.count;
      if (markowitz == null || markowitz.capacity() < nucleus) {
        markowitz = new Markowitz(Math.min(size, 100 + 2 * nucleus), pivots, denseTail, workLimit);
      }
      work += markowitz.run(matrix, basic, rowCount, threshold);
    }
    return pivots.finish();
  }

  private int takeUnitColumns(PackedLists matrix, int[] basic, int firstLogical) {
    // The logicals of the last rows get the first slots, so that entries can be added to those
    // rows.
    int stop = size;
    while (stop > 0 && basic[stop - 1] == firstLogical + stop - 1) {
      stop--;
      pivots.begin(stop, stop, 1, 0, 0);
    }
    int left = 0;
    for (int position = 0; position < stop; position++) {
      int p = matrix.start[basic[position]];
      if (matrix.end[basic[position]] == p + 1
          && pivots.slotOfRow[matrix.index[p]] < 0
          && Math.abs(matrix.value[p]) > pivots.leastPivot) {
        pivots.begin(matrix.index[p], position, matrix.value[p], 0, 0);
      } else {
        pending[left++] = position;
      }
    }
    return left;
  }

  private void indexRows(PackedLists matrix, int[] basic, int left) {
    int[] rows = matrix.index;
    int[] slotOfRow = pivots.slotOfRow;
    Arrays.fill(rowCount, 0);
    for (int k = 0; k < left; k++) {
      int column = basic[pending[k]];
      int active = 0;
      for (int p = matrix.start[column], stop = matrix.end[column]; p < stop; p++) {
        rowCount[rows[p]]++;
        active += slotOfRow[rows[p]] >>> 31;
      }
      columnCount[pending[k]] = active;
    }
    int total = 0;
    for (int i = 0; i < size; i++) {
      total += rowCount[i];
      rowStart[i] = total;
    }
    rowStart[size] = total;
    rowEntries = Ints.ensureCapacity(rowEntries, total, total / 2);
    for (int k = 0; k < left; k++) {
      int column = basic[pending[k]];
      for (int p = matrix.start[column], stop = matrix.end[column]; p < stop; p++) {
        rowEntries[--rowStart[rows[p]]] = pending[k];
      }
    }
  }

  private void takeColumnSingletons(PackedLists matrix, int[] basic, int left) {
    int tail = 0;
    for (int k = 0; k < left; k++) {
      if (columnCount[pending[k]] == 1) {
        stack[tail++] = pending[k];
      }
    }
    // Depth first, so that the columns which one solve reaches get neighbouring slots.
    while (tail > 0) {
      int position = stack[--tail];
      if (columnCount[position] != 1) {
        continue;
      }
      int p = matrix.start[basic[position]];
      while (pivots.slotOfRow[matrix.index[p]] >= 0) {
        p++;
      }
      if (!take(matrix, basic[position], position, p)) {
        continue;
      }
      int row = matrix.index[p];
      for (int q = rowStart[row]; q < rowStart[row + 1]; q++) {
        if (--columnCount[rowEntries[q]] == 1) {
          stack[tail++] = rowEntries[q];
        }
      }
    }
  }

  private void takeRowSingletons(PackedLists matrix, int[] basic) {
    int tail = 0;
    for (int i = 0; i < size; i++) {
      if (rowCount[i] == 1 && pivots.slotOfRow[i] < 0) {
        stack[tail++] = i;
      }
    }
    for (int head = 0; head < tail; head++) {
      int row = stack[head];
      if (rowCount[row] != 1) {
        continue;
      }
      int q = rowStart[row];
      while (pivots.slotOfPosition[rowEntries[q]] >= 0) {
        q++;
      }
      int position = rowEntries[q];
      int p = matrix.start[basic[position]];
      while (matrix.index[p] != row) {
        p++;
      }
      if (!take(matrix, basic[position], position, p)) {
        continue;
      }
      PackedLists lower = pivots.lower;
      for (int e = lower.start[pivots.count - 1]; e < lower.end[pivots.count - 1]; e++) {
        if (--rowCount[lower.index[e]] == 1) {
          stack[tail++] = lower.index[e];
        }
      }
    }
  }

  /** Pivots on the matrix entry {@code at}, which no earlier singleton has changed. */
  private boolean take(PackedLists matrix, int column, int position, int at) {
    if (Math.abs(matrix.value[at]) <= pivots.leastPivot) {
      return false;
    }
    int from = matrix.start[column];
    int stop = matrix.end[column];
    int slot = pivots.begin(matrix.index[at], position, matrix.value[at], stop - from, stop - from);
    for (int p = from; p < stop; p++) {
      int earlier = pivots.slotOfRow[matrix.index[p]];
      if (earlier < 0) {
        pivots.putLower(slot, matrix.index[p], matrix.value[p]);
      } else if (earlier != slot) {
        pivots.putUpper(slot, earlier, matrix.value[p]);
      }
    }
    pivots.end(slot);
    return true;
  }
}
