package org.pivotlab.presolve.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A sparse matrix whose entries are linked by row and by column, so that one is added or removed in
 * constant time.
 */
final class LinkedMatrix {
  final int[] rowFirst;
  final int[] columnFirst;
  final int[] rowLength;
  final int[] columnLength;
  // By entry. Adding an entry may replace these arrays. A list ends with -1.
  int[] row;
  int[] column;
  double[] value;
  int[] nextInRow;
  int[] nextInColumn;
  private int[] previousInRow;
  private int[] previousInColumn;
  private int used;
  int entries;

  /**
   * The entries walked over so far by the steps whose number the size of the matrix does not bound.
   */
  long visits;

  private final Slice.Pool slices = new Slice.Pool();

  LinkedMatrix(DMatrixSparseCSC matrix) {
    rowFirst = new int[matrix.numRows];
    rowLength = new int[matrix.numRows];
    columnFirst = new int[matrix.numCols];
    columnLength = new int[matrix.numCols];
    Arrays.fill(rowFirst, -1);
    Arrays.fill(columnFirst, -1);
    used = matrix.nz_length;
    int room = used + used / 4 + 16;
    row = new int[room];
    column = new int[room];
    value = new double[room];
    nextInRow = new int[room];
    nextInColumn = new int[room];
    previousInRow = new int[room];
    previousInColumn = new int[room];
    for (int j = matrix.numCols - 1; j >= 0; j--) {
      for (int p = matrix.col_idx[j + 1] - 1; p >= matrix.col_idx[j]; p--) {
        link(p, matrix.nz_rows[p], j, matrix.nz_values[p]);
      }
    }
  }

  public void add(int i, int j, double coefficient) {
    if (used == row.length) {
      int room = used + used / 2;
      row = Arrays.copyOf(row, room);
      column = Arrays.copyOf(column, room);
      value = Arrays.copyOf(value, room);
      nextInRow = Arrays.copyOf(nextInRow, room);
      nextInColumn = Arrays.copyOf(nextInColumn, room);
      previousInRow = Arrays.copyOf(previousInRow, room);
      previousInColumn = Arrays.copyOf(previousInColumn, room);
    }
    link(used++, i, j, coefficient);
  }

  private void link(int e, int i, int j, double coefficient) {
    row[e] = i;
    column[e] = j;
    value[e] = coefficient;
    nextInRow[e] = rowFirst[i];
    previousInRow[e] = -1;
    if (rowFirst[i] >= 0) {
      previousInRow[rowFirst[i]] = e;
    }
    nextInColumn[e] = columnFirst[j];
    previousInColumn[e] = -1;
    if (columnFirst[j] >= 0) {
      previousInColumn[columnFirst[j]] = e;
    }
    rowFirst[i] = e;
    columnFirst[j] = e;
    rowLength[i]++;
    columnLength[j]++;
    entries++;
  }

  /** Unlinks an entry. Its own links stay, so a walk that stands on it can go on. */
  void remove(int e) {
    if (previousInRow[e] >= 0) {
      nextInRow[previousInRow[e]] = nextInRow[e];
    } else {
      rowFirst[row[e]] = nextInRow[e];
    }
    if (nextInRow[e] >= 0) {
      previousInRow[nextInRow[e]] = previousInRow[e];
    }
    if (previousInColumn[e] >= 0) {
      nextInColumn[previousInColumn[e]] = nextInColumn[e];
    } else {
      columnFirst[column[e]] = nextInColumn[e];
    }
    if (nextInColumn[e] >= 0) {
      previousInColumn[nextInColumn[e]] = previousInColumn[e];
    }
    rowLength[row[e]]--;
    columnLength[column[e]]--;
    entries--;
  }

  /** The entry at a place, or -1. */
  int find(int i, int j) {
    visits += Math.min(rowLength[i], columnLength[j]);
    int e;
    if (rowLength[i] < columnLength[j]) {
      e = rowFirst[i];
      while (e >= 0 && column[e] != j) {
        e = nextInRow[e];
      }
    } else {
      e = columnFirst[j];
      while (e >= 0 && row[e] != i) {
        e = nextInColumn[e];
      }
    }
    return e;
  }

  Slice copyRow(int i) {
    return copy(rowFirst[i], rowLength[i], nextInRow, column);
  }

  Slice copyColumn(int j) {
    return copy(columnFirst[j], columnLength[j], nextInColumn, row);
  }

  private Slice copy(int first, int length, int[] next, int[] index) {
    visits += length;
    Slice slice = slices.take(length);
    for (int e = first, k = 0; e >= 0; e = next[e], k++) {
      slice.set(k, index[e], value[e]);
    }
    return slice;
  }
}
