package org.pivotlab.algebra.internal.cholesky;

import com.google.common.primitives.Ints;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Pairs of columns that are each other's negative, as the two parts of a variable with an absolute
 * value are. In a {@link NewtonSystem} a pair acts as its first column with the sum of their
 * weights, whose unknown is the difference of theirs. That halves the rows' lengths, and the nodes
 * of the factor.
 */
final class MirroredColumns {
  final int[] first;
  final int[] second;

  /** Short columns cost too little to matter. */
  MirroredColumns(DMatrixSparseCSC columns, int longerThan) {
    SortedMap<Integer, Integer> pairs = new TreeMap<>();
    // An open hash table. A slot holds a hash above its column's index plus one.
    long[] table = new long[4 * Integer.highestOneBit(Math.max(1, columns.numCols))];
    for (int j = 0; j < columns.numCols; j++) {
      if (columns.col_idx[j + 1] - columns.col_idx[j] > longerThan) {
        int hash = hash(columns, j);
        int slot = hash & (table.length - 1);
        while (table[slot] != 0 && (int) (table[slot] >>> 32) != hash) {
          slot = (slot + 1) & (table.length - 1);
        }
        int other = (int) table[slot] - 1;
        if (other >= 0 && !pairs.containsKey(other) && mirror(columns, other, j)) {
          pairs.put(other, j);
        } else {
          table[slot] = (long) hash << 32 | (j + 1);
        }
      }
    }
    first = Ints.toArray(pairs.keySet());
    second = Ints.toArray(pairs.values());
  }

  /** The same for a column and its negative. */
  private static int hash(DMatrixSparseCSC columns, int j) {
    double sign = Math.signum(columns.nz_values[columns.col_idx[j]]);
    long hash = 0;
    for (int p = columns.col_idx[j]; p < columns.col_idx[j + 1]; p++) {
      long entry = columns.nz_rows[p] + Double.doubleToRawLongBits(sign * columns.nz_values[p]);
      hash = Long.rotateLeft(hash + entry, 23) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  private static boolean mirror(DMatrixSparseCSC columns, int a, int b) {
    int p = columns.col_idx[a];
    int q = columns.col_idx[b];
    int length = columns.col_idx[a + 1] - p;
    return length == columns.col_idx[b + 1] - q
        && IntStream.range(0, length)
            .allMatch(
                k ->
                    columns.nz_rows[p + k] == columns.nz_rows[q + k]
                        && columns.nz_values[p + k] == -columns.nz_values[q + k]);
  }

  /**
   * The weights with each pair's on its first column. They are the given array if there is no pair.
   */
  double[] merged(double[] weights) {
    double[] merged = first.length == 0 ? weights : weights.clone();
    for (int k = 0; k < first.length; k++) {
      merged[first[k]] += merged[second[k]];
      merged[second[k]] = 0;
    }
    return merged;
  }

  /** The right-hand side of a pair's one equation. */
  double side(int pair, double[] weights, double[] g) {
    double sum = weights[first[pair]] + weights[second[pair]];
    return sum == 0
        ? 0
        : (weights[first[pair]] * g[first[pair]] - weights[second[pair]] * g[second[pair]]) / sum;
  }

  /** Parts the difference that stands in each pair's first place. */
  void split(double[] weights, double[] g, double[] x) {
    for (int k = 0; k < first.length; k++) {
      double own = weights[first[k]];
      double other = weights[second[k]];
      double difference = x[first[k]];
      double common = -own * other * (g[first[k]] + g[second[k]]);
      x[first[k]] = own + other == 0 ? 0 : (common + own * difference) / (own + other);
      x[second[k]] = own + other == 0 ? 0 : (common - other * difference) / (own + other);
    }
  }
}
