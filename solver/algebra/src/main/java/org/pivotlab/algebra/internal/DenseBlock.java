package org.pivotlab.algebra.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.dense.DenseLoops;

/**
 * The columns of a matrix that are mostly full, as the data of a regression or a game are. Each row
 * is an array of its own, since the JIT vectorises no loop over the rows of one array.
 */
final class DenseBlock {
  /** With fewer, a vectorised loop over a row gains nothing. */
  private static final int LEAST_COLUMNS = 24;

  final int[] columns;
  private final double[][] rows;

  private DenseBlock(DMatrixSparseCSC matrix, int[] columns) {
    this.columns = columns;
    rows = new double[matrix.numRows][columns.length];
    for (int k = 0; k < columns.length; k++) {
      for (int p = matrix.col_idx[columns[k]]; p < matrix.col_idx[columns[k] + 1]; p++) {
        rows[matrix.nz_rows[p]][k] = matrix.nz_values[p];
      }
    }
  }

  /** Empty unless such columns have most of the entries. */
  static Optional<DenseBlock> of(DMatrixSparseCSC matrix) {
    IntUnaryOperator length = j -> matrix.col_idx[j + 1] - matrix.col_idx[j];
    int[] columns =
        IntStream.range(0, matrix.numCols)
            .filter(j -> length.applyAsInt(j) > Math.max(1, matrix.numRows / 3))
            .toArray();
    return columns.length >= LEAST_COLUMNS
            && 2L * Arrays.stream(columns).map(length).sum() > matrix.nz_length
        ? Optional.of(new DenseBlock(matrix, columns))
        : Optional.empty();
  }

  /**
   * Adds the rows, weighted by {@code y}, to a vector by column of the whole matrix. Returns the
   * work done.
   *
   * @param scratch by column of the block; zero before and after
   */
  long addRows(IndexedVector y, double[] scratch, double[] into) {
    int[] at = y.indices;
    double[] weight = y.values;
    int k = 0;
    for (; k + 4 <= y.count; k += 4) {
      DenseLoops.subtractFour(
          scratch,
          0,
          scratch.length,
          weight[at[k]],
          rows[at[k]],
          weight[at[k + 1]],
          rows[at[k + 1]],
          weight[at[k + 2]],
          rows[at[k + 2]],
          weight[at[k + 3]],
          rows[at[k + 3]]);
    }
    for (; k < y.count; k++) {
      DenseLoops.subtract(scratch, 0, scratch.length, weight[at[k]], rows[at[k]]);
    }
    for (int c = 0; c < columns.length; c++) {
      into[columns[c]] -= scratch[c];
      scratch[c] = 0;
    }
    return (long) y.count * (4 + columns.length / DenseLoops.ENTRIES_PER_UNIT) + columns.length;
  }
}
