package org.pivotlab.algebra.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Numbered lists of (index, value) entries in one pool. A list that outgrows its room moves to the
 * end of the pool, so {@link #index} and {@link #value} must be read again after anything is added.
 */
public final class PackedLists {
  public final int[] start;
  public final int[] end;
  public int[] index;
  public double[] value;
  private final int[] limit;
  private int used;

  public PackedLists(int lists, int entries) {
    start = new int[lists];
    end = new int[lists];
    limit = new int[lists];
    index = new int[entries];
    value = new double[entries];
  }

  /**
   * The columns of a matrix as lists. They share its arrays, so an edit of them spoils the matrix.
   */
  public PackedLists(DMatrixSparseCSC matrix) {
    start = matrix.col_idx;
    end = Arrays.copyOfRange(start, 1, matrix.numCols + 1);
    limit = end.clone();
    index = matrix.nz_rows;
    value = matrix.nz_values;
    used = matrix.nz_length;
  }

  /** Becomes a copy of as many lists. */
  public void copyFrom(PackedLists other) {
    System.arraycopy(other.start, 0, start, 0, start.length);
    System.arraycopy(other.end, 0, end, 0, end.length);
    System.arraycopy(other.limit, 0, limit, 0, limit.length);
    used = other.used;
    index = Arrays.copyOf(other.index, used + used / 4 + 256);
    value = Arrays.copyOf(other.value, index.length);
  }

  /** Frees the pool. Each list must be opened again before it is used. */
  public void reset() {
    used = 0;
  }

  /** The same, with room for so many entries in one step. */
  public void reset(int room) {
    used = 0;
    if (room > index.length) {
      index = new int[room + room / 4];
      value = new double[index.length];
    }
  }

  public int length(int list) {
    return end[list] - start[list];
  }

  /** Makes a list empty, with room for so many entries. */
  public void open(int list, int room) {
    if (used + room > index.length) {
      int size = Math.max(used + room, index.length + index.length / 2);
      index = Arrays.copyOf(index, size);
      value = Arrays.copyOf(value, size);
    }
    start[list] = used;
    end[list] = used;
    used += room;
    limit[list] = used;
  }

  /** Gives back the unused room of the list opened last. */
  public void close(int list) {
    used = end[list];
    limit[list] = used;
  }

  /** Adds an entry to a list that is known to have room. */
  public void put(int list, int entryIndex, double entryValue) {
    int p = end[list]++;
    index[p] = entryIndex;
    value[p] = entryValue;
  }

  public void add(int list, int entryIndex, double entryValue) {
    reserve(list, 1);
    put(list, entryIndex, entryValue);
  }

  public void reserve(int list, int extra) {
    if (end[list] + extra > limit[list]) {
      move(list, extra);
    }
  }

  private void move(int list, int extra) {
    int from = start[list];
    int length = end[list] - from;
    open(list, 2 * length + extra + 3);
    System.arraycopy(index, from, index, start[list], length);
    System.arraycopy(value, from, value, start[list], length);
    end[list] += length;
  }

  /** The pool position of an entry, or -1. */
  public int find(int list, int entryIndex) {
    for (int p = start[list], stop = end[list]; p < stop; p++) {
      if (index[p] == entryIndex) {
        return p;
      }
    }
    return -1;
  }

  /** Removes the entry at a pool position by moving the list's last entry there. */
  public void removeAt(int list, int position) {
    int last = --end[list];
    index[position] = index[last];
    value[position] = value[last];
  }

  /**
   * Removes an entry that is known to be there, and returns its value. The search is from the end,
   * as the entries that came last mostly go first.
   */
  public double remove(int list, int entryIndex) {
    int p = end[list] - 1;
    while (index[p] != entryIndex) {
      p--;
    }
    double removed = value[p];
    removeAt(list, p);
    return removed;
  }
}
