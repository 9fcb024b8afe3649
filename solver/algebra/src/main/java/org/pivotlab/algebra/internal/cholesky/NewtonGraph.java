package org.pivotlab.algebra.internal.cholesky;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * What is left of a {@link NewtonSystem} once its short columns are eliminated. With no others,
 * those are the normal equations. A long column would fill them, so it stays a node, numbered after
 * the rows.
 */
public final class NewtonGraph {
  /** A column of up to this length adds no more entries than it would have as a node. */
  private static final int SHORT_COLUMN = 3;

  /** About twice the multiplications that form the graph's matrix. */
  final long products;

  final MirroredColumns mirrored;

  /** Without the second column of each mirrored pair. */
  final WorkingMatrix matrix;

  final int[] longColumns;
  final int[] longWithMirrored;

  /** By variable, its node if it is long, and else -1. */
  final int[] nodeOfVariable;

  public NewtonGraph(WorkingMatrix whole) {
    mirrored = new MirroredColumns(whole.columns(), SHORT_COLUMN);
    matrix = whole.withEmpty(mirrored.second);
    int[] rowLength = rowLengths(matrix.columns(), matrix.columnCount());
    // Of two sides with alike lengths, the one with more members should be eliminated first.
    int leaning =
        2 * IntStream.range(0, matrix.columnCount()).filter(j -> matrix.length(j) > 1).count()
                < matrix.rowCount()
            ? 2
            : 1;
    longColumns =
        IntStream.range(0, matrix.columnCount())
            .filter(j -> isLong(matrix.columns(), j, rowLength, leaning))
            .toArray();
    nodeOfVariable = new int[matrix.variableCount()];
    Arrays.fill(nodeOfVariable, -1);
    for (int k = 0; k < longColumns.length; k++) {
      nodeOfVariable[longColumns[k]] = matrix.rowCount() + k;
    }
    longWithMirrored =
        Ints.concat(
            longColumns,
            IntStream.range(0, mirrored.first.length)
                .filter(pair -> nodeOfVariable[mirrored.first[pair]] >= 0)
                .map(pair -> mirrored.second[pair])
                .toArray());
    long sum = 0;
    for (int j = 0; j < matrix.variableCount(); j++) {
      long length = matrix.length(j);
      sum +=
          nodeOfVariable[j] >= 0
              ? 2 * length
              : isFull(j)
                  ? 2L * size() * size() / Cholesky.MULTIPLICATIONS_PER_UNIT
                  : length * length;
    }
    products = sum;
  }

  /**
   * Whether a column that is no node has so many entries that its product is best made with its
   * zeros.
   */
  boolean isFull(int variable) {
    return nodeOfVariable[variable] < 0
        && matrix.length(variable) > Math.max(Cholesky.MULTIPLICATIONS_PER_UNIT, size() / 2);
  }

  private static int[] rowLengths(DMatrixSparseCSC columns, int columnCount) {
    int[] lengths = new int[columns.numRows];
    for (int p = 0; p < columns.col_idx[columnCount]; p++) {
      lengths[columns.nz_rows[p]]++;
    }
    return lengths;
  }

  /** Whether most of its rows are shorter, so that they should be eliminated before it. */
  private static boolean isLong(DMatrixSparseCSC columns, int j, int[] rowLength, int leaning) {
    int length = columns.col_idx[j + 1] - columns.col_idx[j];
    int shorter = 0;
    for (int p = columns.col_idx[j]; length > SHORT_COLUMN && p < columns.col_idx[j + 1]; p++) {
      shorter += rowLength[columns.nz_rows[p]] + 1 < leaning * length ? 1 : 0;
    }
    return shorter > SHORT_COLUMN && 2 * shorter > length;
  }

  int size() {
    return matrix.rowCount() + longColumns.length;
  }

  int[][] neighbours(WorkLimit workLimit) {
    DMatrixSparseCSC columns = matrix.columns();
    int[][] neighbours = new int[size()][];
    int[] found = new int[size() + 1];
    int[] seenIn = new int[matrix.rowCount()];
    Arrays.fill(seenIn, -1);
    for (int i = 0; i < matrix.rowCount(); i++) {
      neighbours[i] = Arrays.copyOf(found, listNeighbours(i, found, seenIn));
      if ((i & 63) == 0) {
        workLimit.check();
      }
    }
    for (int j : longColumns) {
      neighbours[nodeOfVariable[j]] =
          Arrays.copyOfRange(columns.nz_rows, columns.col_idx[j], columns.col_idx[j + 1]);
    }
    workLimit.spend(products + 30L * size());
    return neighbours;
  }

  private int listNeighbours(int i, int[] found, int[] seenIn) {
    DMatrixSparseCSC columns = matrix.columns();
    DMatrixSparseCSC rows = matrix.rows();
    int count = 0;
    int nodes = 0;
    seenIn[i] = i;
    for (int p = rows.col_idx[i]; p < rows.col_idx[i + 1]; p++) {
      int j = rows.nz_rows[p];
      if (nodeOfVariable[j] >= 0) {
        found[count++] = nodeOfVariable[j];
        nodes++;
        continue;
      }
      // Beside dense columns, every row is soon found.
      for (int q = columns.col_idx[j],
              stop = count - nodes == seenIn.length - 1 ? q : columns.col_idx[j + 1];
          q < stop;
          q++) {
        int other = columns.nz_rows[q];
        found[count] = other;
        count += (seenIn[other] - i) >>> 31;
        seenIn[other] = i;
      }
    }
    return count;
  }
}
