package org.pivotlab.presolve.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.pivotlab.core.internal.check.Rounding;

/**
 * Removes the equations that are combinations of others but for the rounding of their numbers. Left
 * in, their errors would act as one more constraint, on which the simplex method makes pivots of
 * noise. The proof still judges the model with them. An exact dependency does no such harm, so a
 * model of short numbers is not searched.
 *
 * <p>The search is Gaussian elimination, a row at a time (Andersen, 1995). The right-hand side is
 * one more column, which is never a pivot.
 */
final class DependentEquations {
  /** The share of its terms that data of nine digits leave of a sum, after some elimination. */
  private static final double CANCELLED = 1e-7;

  /** A pivot is at least this share of its row's largest entry. */
  private static final double PIVOT_SHARE = 0.1;

  /** The search ends after so many passes over the matrix, in case the rows fill in. */
  private static final int MOST_PASSES = 10;

  private final Workspace w;
  private final LinkedMatrix matrix;

  /** By column, its entries in the equations that are searched. */
  private final int[] count;

  /** The eliminated rows, each with its pivot first, and by column the one that pivots on it. */
  private final Slice.Pool slices = new Slice.Pool();

  private final List<Slice> pivotRows = new ArrayList<>();

  private final int[] pivotRowOf;

  // The row under way: by column its entry and the sizes of that entry's terms, the columns that it
  // has touched, and the pivot rows that it has still to meet.
  private final double[] entry;
  private final double[] terms;
  private final int[] touched;
  private int touchedCount;
  private final BitSet waiting = new BitSet();

  private DependentEquations(Workspace workspace) {
    w = workspace;
    matrix = workspace.matrix;
    count = new int[w.columns];
    pivotRowOf = new int[w.columns + 1];
    Arrays.fill(pivotRowOf, NONE);
    entry = new double[w.columns + 1];
    terms = new double[w.columns + 1];
    touched = new int[w.columns + 1];
  }

  /** The matrix must not have been changed yet. */
  static void remove(Workspace w) {
    for (int e = 0; e < w.matrix.entries; e++) {
      if (w.isEquation(w.matrix.row[e]) && Rounding.isRounded(w.matrix.value[e])) {
        new DependentEquations(w).search();
        return;
      }
    }
  }

  /** A combination is longer than its parts, so the short rows go first. */
  private void search() {
    long last = matrix.visits + (long) MOST_PASSES * matrix.entries;
    for (int i :
        candidates().stream()
            .boxed()
            .sorted((i, k) -> matrix.rowLength[i] - matrix.rowLength[k])
            .toList()) {
      if (matrix.visits > last) {
        return;
      }
      eliminate(i);
      int pivot = choosePivot();
      if (pivot != NONE) {
        keepAsPivotRow(pivot);
      } else if (isCancelled(w.columns)) {

        w.removeRow(i);
      }
      for (; touchedCount > 0; touchedCount--) {
        entry[touched[touchedCount - 1]] = 0;
        terms[touched[touchedCount - 1]] = 0;
      }
    }
  }

  /** The equations, without each that has a column to itself and so is part of no dependency. */
  private BitSet candidates() {
    BitSet rows = new BitSet();
    for (int e = 0; e < matrix.entries; e++) {
      if (w.isEquation(matrix.row[e])) {
        rows.set(matrix.row[e]);
        count[matrix.column[e]]++;
      }
    }
    Deque<Integer> singletons = new ArrayDeque<>();
    for (int j = 0; j < w.columns; j++) {
      if (count[j] == 1) {
        singletons.add(j);
      }
    }
    while (!singletons.isEmpty()) {
      for (int e = matrix.columnFirst[singletons.remove()]; e >= 0; e = matrix.nextInColumn[e]) {
        int i = matrix.row[e];
        for (int f = rows.get(i) ? matrix.rowFirst[i] : NONE; f >= 0; f = matrix.nextInRow[f]) {
          if (--count[matrix.column[f]] == 1) {
            singletons.add(matrix.column[f]);
          }
        }
        rows.clear(i);
      }
    }
    matrix.visits += matrix.entries;
    return rows;
  }

  /** A pivot row has no entry in the pivot columns before it, so they are taken in their order. */
  private void eliminate(int i) {
    add(w.columns, w.rowLower[i]);
    for (int e = matrix.rowFirst[i]; e >= 0; e = matrix.nextInRow[e]) {
      add(matrix.column[e], matrix.value[e]);
    }
    for (int k = waiting.nextSetBit(0); k >= 0; k = waiting.nextSetBit(k + 1)) {
      Slice row = pivotRows.get(k);
      if (!isCancelled(row.index(0))) {
        double factor = entry[row.index(0)] / row.value(0);
        for (int p = 0; p < row.length(); p++) {
          add(row.index(p), -factor * row.value(p));
        }
      }
    }
    waiting.clear();
  }

  private void add(int j, double term) {
    if (terms[j] == 0 && term != 0) {
      touched[touchedCount++] = j;
      if (pivotRowOf[j] != NONE) {
        waiting.set(pivotRowOf[j]);
      }
    }
    entry[j] += term;
    terms[j] += Math.abs(term);
    matrix.visits++;
  }

  private boolean isCancelled(int j) {
    return Math.abs(entry[j]) <= CANCELLED * terms[j];
  }

  private int[] columnsLeft() {
    return Arrays.stream(touched, 0, touchedCount).filter(j -> !isCancelled(j)).toArray();
  }

  /** Of the large entries, the one whose column the fewest rows have. */
  private int choosePivot() {
    int[] columns = Arrays.stream(columnsLeft()).filter(j -> j < w.columns).toArray();
    double largest = Arrays.stream(columns).mapToDouble(j -> Math.abs(entry[j])).max().orElse(0);
    int best = NONE;
    for (int j : columns) {
      if (Math.abs(entry[j]) >= PIVOT_SHARE * largest && (best == NONE || count[j] < count[best])) {
        best = j;
      }
    }
    return best;
  }

  private void keepAsPivotRow(int pivot) {
    int[] columns = columnsLeft();
    Slice row = slices.take(columns.length);
    for (int k = 0, next = 1; k < columns.length; k++) {
      int place = columns[k] == pivot ? 0 : next++;
      row.set(place, columns[k], entry[columns[k]]);
    }
    pivotRowOf[pivot] = pivotRows.size();
    pivotRows.add(row);
  }
}
