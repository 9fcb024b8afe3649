package org.pivotlab.algebra.internal.cholesky;

import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.solve.Workers;

/**
 * The Cholesky factor of a {@link NewtonSystem}'s normal equations, bordered by the long columns.
 */
final class NormalFactor {
  final NewtonGraph graph;
  private final WorkingMatrix matrix;
  private final Supernodes supernodes;
  private final Cholesky factor;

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

  NormalFactor(NewtonPattern pattern, WorkLimit workLimit, Workers workers) {
    graph = pattern.graph;
    matrix = graph.matrix;
    supernodes = new Supernodes(pattern.neighbours(), pattern.order());

    unknowns = new double[pattern.order().length];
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
    factor = new Cholesky(supernodes, this::addColumn, loadWork, workLimit, workers);
    workLimit.spend(3 * pattern.entries() + 10L * rows.nz_length + 60L * unknowns.length);
  }

  void factorize(double[] weights, double dualRegularization) {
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

  /**
   * In place: the rows' part in {@code y}, and the long columns' part in those entries of {@code
   * border}.
   */
  void solve(double[] y, double[] border) {
    for (int j : graph.longColumns) {
      unknowns[supernodes.columnOf[graph.nodeOfVariable[j]]] = border[j];
    }
    for (int i = 0; i < y.length; i++) {
      unknowns[supernodes.columnOf[i]] = y[i];
    }
    factor.solve(unknowns);
    for (int i = 0; i < y.length; i++) {
      y[i] = unknowns[supernodes.columnOf[i]];
    }
    for (int j : graph.longColumns) {
      border[j] = unknowns[supernodes.columnOf[graph.nodeOfVariable[j]]];
    }
  }
}
