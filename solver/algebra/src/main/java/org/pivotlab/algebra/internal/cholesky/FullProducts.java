package org.pivotlab.algebra.internal.cholesky;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.dense.BlockUpdate;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * What {@link OuterProducts} is for short vectors, for those that are mostly full: the sum of
 * {@code w v v'}, as one product of dense matrices. Its arrays run backwards, as {@link
 * BlockUpdate} makes an upper triangle.
 */
final class FullProducts {
  private final int[] variables;
  private final double[][] vectors;
  private final double[] weights;
  private final double[][] sum;
  private final BlockUpdate update;

  FullProducts(NewtonGraph graph, Supernodes supernodes) {
    variables = IntStream.range(0, graph.matrix.variableCount()).filter(graph::isFull).toArray();
    int size = variables.length == 0 ? 0 : graph.size();
    vectors = new double[variables.length][size];
    weights = new double[variables.length];
    sum = IntStream.range(0, size).mapToObj(k -> new double[k + 1]).toArray(double[][]::new);
    DMatrixSparseCSC columns = graph.matrix.columns();
    for (int v = 0; v < variables.length; v++) {
      for (int p = columns.col_idx[variables[v]]; p < columns.col_idx[variables[v] + 1]; p++) {
        vectors[v][size - 1 - supernodes.columnOf[columns.nz_rows[p]]] = columns.nz_values[p];
      }
    }
    update = BlockUpdate.forMultiplications(Cholesky.USUAL_FACTORIZATIONS * multiplications());
  }

  private double multiplications() {
    return (double) vectors.length * sum.length * sum.length / 2;
  }

  /** Forms the sum for some weights by variable. */
  void compute(double[] byVariable, WorkLimit workLimit) {
    Arrays.setAll(weights, v -> -byVariable[variables[v]]);
    Arrays.stream(sum).forEach(column -> Arrays.fill(column, 0));
    for (int first = 0; first < vectors.length; first += BlockUpdate.WIDEST) {
      int depth = Math.min(BlockUpdate.WIDEST, vectors.length - first);
      workLimit.check();
      for (int k = sum.length - 1; k >= 0; k--) {
        update.addTarget(sum[k], k + 1);
        if (update.isFull() || k == 0) {
          update.setFactors(vectors, first, depth, weights);
          update.subtract(vectors, first, depth, 0, null);
        }
      }
    }
    workLimit.spend(
        2 * (long) multiplications() / Cholesky.MULTIPLICATIONS_PER_UNIT
            + (long) vectors.length * sum.length);
  }

  /** Adds a column, from its diagonal down, to a dense vector. */
  void addColumn(int column, double[] into) {
    for (int row = column; row < sum.length; row++) {
      into[row] += sum[sum.length - 1 - column][sum.length - 1 - row];
    }
  }
}
