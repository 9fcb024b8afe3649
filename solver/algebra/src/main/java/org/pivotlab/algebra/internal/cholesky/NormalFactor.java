package org.pivotlab.algebra.internal.cholesky;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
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

  /** The short columns, in the order in which the factor first needs them. */
  private final OuterProducts shortColumns;

  private final int[] variableOfShort;
  private final FullProducts fullColumns;
  private final WorkLimit workLimit;

  /** The long columns' entries, by column of the factor and below its diagonal. */
  private final DMatrixSparseCSC borderEntries;

  private final double[] diagonal;
  private final double[] unknowns;

  NormalFactor(NewtonPattern pattern, WorkLimit workLimit, Workers workers) {
    graph = pattern.graph;
    matrix = graph.matrix;
    supernodes = pattern.supernodes();

    unknowns = new double[graph.size()];
    diagonal = new double[unknowns.length];
    this.workLimit = workLimit;
    fullColumns = new FullProducts(graph, supernodes);
    variableOfShort = shortColumnsInOrder();
    shortColumns =
        new OuterProducts(
            unknowns.length, variableOfShort.length, v -> matrix.length(variableOfShort[v]));
    long[] loadWork = new long[unknowns.length];
    copyShortColumns(loadWork);
    borderEntries = border(loadWork);
    factor = new Cholesky(supernodes, this::addColumn, loadWork, workLimit, workers);
    workLimit.spend(pattern.entries() + 10L * matrix.entryCount() + 20L * unknowns.length);
  }

  private boolean isShort(int variable) {
    return graph.nodeOfVariable[variable] < 0 && !graph.isFull(variable);
  }

  private int[] shortColumnsInOrder() {
    DMatrixSparseCSC rows = matrix.rows();
    int[] order = new int[matrix.variableCount()];
    boolean[] listed = new boolean[order.length];
    int count = 0;
    for (int i : supernodes.nodeOf) {
      if (i < rows.numCols) {
        for (int p = rows.col_idx[i]; p < rows.col_idx[i + 1]; p++) {
          int j = rows.nz_rows[p];
          if (!listed[j] && isShort(j)) {
            listed[j] = true;
            order[count++] = j;
          }
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  private void copyShortColumns(long[] loadWork) {
    int[] filled = new int[matrix.variableCount()];
    for (int v = 0; v < variableOfShort.length; v++) {
      filled[variableOfShort[v]] = shortColumns.head[v];
    }
    DMatrixSparseCSC rows = matrix.rows();
    for (int k = unknowns.length - 1; k >= 0; k--) {
      int i = supernodes.nodeOf[k];
      if (i < rows.numCols) {
        for (int p = rows.col_idx[i]; p < rows.col_idx[i + 1]; p++) {
          if (isShort(rows.nz_rows[p])) {
            int place = ++filled[rows.nz_rows[p]];
            shortColumns.row[place] = k;
            shortColumns.value[place] = rows.nz_values[p];
          }
        }
      }
    }
    shortColumns.listTerms(loadWork);
  }

  private DMatrixSparseCSC border(long[] loadWork) {
    DMatrixSparseCSC columns = matrix.columns();
    int entries = Arrays.stream(graph.longColumns).map(matrix::length).sum();
    DMatrixSparseTriplet lower =
        new DMatrixSparseTriplet(unknowns.length, unknowns.length, entries);
    for (int j : graph.longColumns) {
      int own = supernodes.columnOf[graph.nodeOfVariable[j]];
      for (int p = columns.col_idx[j]; p < columns.col_idx[j + 1]; p++) {
        int other = supernodes.columnOf[columns.nz_rows[p]];
        lower.addItem(Math.max(own, other), Math.min(own, other), columns.nz_values[p]);
        loadWork[Math.min(own, other)] += 2;
      }
    }
    return DConvertMatrixStruct.convert(lower, (DMatrixSparseCSC) null);
  }

  void factorize(double[] weights, double dualRegularization) {
    for (int v = 0; v < variableOfShort.length; v++) {
      shortColumns.value[shortColumns.head[v]] = weights[variableOfShort[v]];
    }
    Arrays.fill(diagonal, dualRegularization);
    for (int j : graph.longColumns) {
      diagonal[supernodes.columnOf[graph.nodeOfVariable[j]]] = -1 / Math.max(weights[j], 1e-30);
    }
    fullColumns.compute(weights, workLimit);
    factor.factorize();
  }

  private void addColumn(int k, double[] into) {
    into[k] += diagonal[k];
    for (int p = borderEntries.col_idx[k]; p < borderEntries.col_idx[k + 1]; p++) {
      into[borderEntries.nz_rows[p]] += borderEntries.nz_values[p];
    }
    shortColumns.addColumn(k, into);
    fullColumns.addColumn(k, into);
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
