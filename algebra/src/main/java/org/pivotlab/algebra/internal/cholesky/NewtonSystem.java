package org.pivotlab.algebra.internal.cholesky;

import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.internal.solve.ParallelRange;
import org.pivotlab.core.internal.solve.SecondThread;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * The regularised augmented system of an interior-point method (Altman and Gondzio, 1999), for a
 * working matrix {@code M}:
 *
 * <pre>
 * [ -inverse(W)   M'  ] [x]   [g]
 * [      M        d I ] [y] = [r]
 * </pre>
 *
 * The diagonal {@code W} of weights is the books' Theta, and {@code d} is the dual regularisation.
 * A weight of zero holds its variable still. Eliminating {@code x} gives the normal equations
 * {@code (M W M' + d I) y = r + M W g}; the {@link NewtonGraph} says which columns are too long for
 * that.
 */
public final class NewtonSystem {

  private final NewtonGraph graph;
  private final WorkingMatrix matrix;
  private final Supernodes supernodes;
  private final Cholesky factor;
  private final WorkLimit workLimit;

  /** The variables, parted by the work of a product. */
  public final ParallelRange variables;

  private final ParallelRange rowRange;

  /** The matrix by columns, with its rows numbered as in the factor and in falling order. */
  private final int[] sortedRow;

  private final double[] sortedValue;

  /** Where each entry of the row-wise matrix stands in that. */
  private final int[] sortedPlace;

  /** By the same entry, where its column starts there, or -1 if that is long. */
  private final int[] sortedStart;

  private final double[] unknowns;
  private double[] weights = {};
  private double dualRegularization;

  public NewtonSystem(NewtonPattern pattern, WorkLimit workLimit, SecondThread second) {

    graph = pattern.graph;
    this.workLimit = workLimit;
    matrix = graph.matrix;
    variables = range(matrix.columns(), second);
    rowRange = range(matrix.rows(), second);
    supernodes = new Supernodes(pattern.neighbours, pattern.order);

    unknowns = new double[pattern.order.length];
    DMatrixSparseCSC rows = matrix.rows();
    sortedRow = new int[rows.nz_length];
    sortedValue = new double[rows.nz_length];
    sortedPlace = new int[rows.nz_length];
    sortedStart = new int[rows.nz_length];
    long[] loadWork = new long[unknowns.length];
    int[] next = matrix.columns().col_idx.clone();
    for (int k = unknowns.length - 1; k >= 0; k--) {
      int i = supernodes.nodeOf[k];
      if (i < matrix.rowCount()) {
        for (int p = rows.col_idx[i]; p < rows.col_idx[i + 1]; p++) {
          int place = next[rows.nz_rows[p]]++;
          sortedRow[place] = k;
          sortedValue[place] = rows.nz_values[p];
          sortedPlace[p] = place;
          int j = rows.nz_rows[p];
          sortedStart[p] = graph.nodeOfVariable[j] < 0 ? matrix.columns().col_idx[j] : -1;
          loadWork[k] += 3 + (sortedStart[p] < 0 ? 1 : place - sortedStart[p]);
        }
      }
    }
    factor = new Cholesky(supernodes, this::addColumn, loadWork, workLimit, second);
    workLimit.spend(3 * pattern.entries + 10L * rows.nz_length + 60L * unknowns.length);
  }

  /**
   * The weights must stay as they are for the solves that follow. The dual regularisation keeps a
   * pivot in a row that has only long columns.
   */
  public void factorize(double[] weights, double dualRegularization) {
    this.dualRegularization = dualRegularization;
    this.weights = weights;
    factor.factorize();
  }

  private void addColumn(int k, double[] into, int[] placeOfRow) {
    int[] columnStart = matrix.columns().col_idx;
    int node = supernodes.nodeOf[k];
    if (node >= matrix.rowCount()) {
      int j = graph.longColumns[node - matrix.rowCount()];
      into[placeOfRow[k]] = -1 / Math.max(weights[j], 1e-30);
      for (int q = columnStart[j]; q < columnStart[j + 1] && sortedRow[q] > k; q++) {
        into[placeOfRow[sortedRow[q]]] = sortedValue[q];
      }
      return;
    }
    DMatrixSparseCSC rows = matrix.rows();
    into[placeOfRow[k]] = dualRegularization;
    for (int p = rows.col_idx[node], stop = rows.col_idx[node + 1]; p < stop; p++) {
      int j = rows.nz_rows[p];
      if (sortedStart[p] >= 0) {
        double weighted = weights[j] * rows.nz_values[p];
        for (int q = sortedStart[p], last = sortedPlace[p]; q <= last; q++) {
          into[placeOfRow[sortedRow[q]]] += weighted * sortedValue[q];
        }
      } else if (supernodes.columnOf[graph.nodeOfVariable[j]] > k) {
        into[placeOfRow[supernodes.columnOf[graph.nodeOfVariable[j]]]] = rows.nz_values[p];
      }
    }
  }

  /** By variable {@code g} and {@code x}, and by row {@code r} and {@code y}. */
  public void solve(double[] g, double[] r, double[] x, double[] y) {
    variables.run(
        (from, stop) -> {
          for (int j = from; j < stop; j++) {
            x[j] = weights[j] * g[j];
          }
        });
    for (int j : graph.longColumns) {
      x[j] = 0;
      unknowns[supernodes.columnOf[graph.nodeOfVariable[j]]] = g[j];
    }
    multiply(x, y);
    for (int i = 0; i < y.length; i++) {
      unknowns[supernodes.columnOf[i]] = r[i] + y[i];
    }
    factor.solve(unknowns);
    for (int i = 0; i < y.length; i++) {
      y[i] = unknowns[supernodes.columnOf[i]];
    }
    multiplyTransposed(
        y,
        x,
        (from, stop) -> {
          for (int j = from; j < stop; j++) {
            x[j] = weights[j] * (x[j] - g[j]);
          }
        });
    for (int j : graph.longColumns) {
      x[j] = unknowns[supernodes.columnOf[graph.nodeOfVariable[j]]];
    }
  }

  /** {@code Mx}. */
  public void multiply(double[] x, double[] into) {
    rowRange.run((from, stop) -> multiplyLines(matrix.rows(), from, stop, x, into));
    workLimit.spend(work(matrix.rows(), into.length));
  }

  /** {@code M'y}, and then a loop over each part of it while that is in the cache. */
  public void multiplyTransposed(double[] y, double[] into, ParallelRange.Loop then) {
    variables.run(
        (from, stop) -> {
          multiplyLines(matrix.columns(), from, stop, y, into);
          then.run(from, stop);
        });
    workLimit.spend(work(matrix.columns(), into.length));
  }

  private static void multiplyLines(
      DMatrixSparseCSC lines, int from, int stop, double[] vector, double[] into) {
    int[] start = lines.col_idx;
    int[] index = lines.nz_rows;
    double[] value = lines.nz_values;
    for (int line = from, p = start[from]; line < stop; line++) {
      double sum = 0;
      for (int end = start[line + 1]; p < end; p++) {
        sum += value[p] * vector[index[p]];
      }
      into[line] = sum;
    }
  }

  /** Of a product with the first so many lines. */
  private static long work(DMatrixSparseCSC lines, int count) {
    return 2L * lines.col_idx[count] / 3 + 2L * count;
  }

  private static ParallelRange range(DMatrixSparseCSC lines, SecondThread second) {
    long whole = work(lines, lines.numCols);
    int middle = 0;
    while (2 * work(lines, middle) < whole) {
      middle++;
    }
    return new ParallelRange(lines.numCols, middle, whole, second);
  }
}
