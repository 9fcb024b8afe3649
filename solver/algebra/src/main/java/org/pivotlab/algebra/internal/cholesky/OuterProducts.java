package org.pivotlab.algebra.internal.cholesky;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The sum of {@code w v v'} over many short vectors {@code v} with weights {@code w}, read a column
 * at a time. The normal equations are such a sum, and so is the update by a factor's sparse
 * columns.
 *
 * <p>Such vectors take longer to fetch than to multiply. So each is one stretch of two arrays: its
 * <em>head</em>, which holds its number and its weight, and then its entries in falling order of
 * their rows.
 */
final class OuterProducts {
  /** By vector, the place of its head; one more entry ends the last. */
  final int[] head;

  final int[] row;
  final double[] value;

  /** By column of the sum, where its terms start; one more entry ends the last. */
  private final int[] firstTerm;

  /** Two places for each: a vector's head, and its entry in the row of that column's diagonal. */
  private final int[] terms;

  /** The caller writes the rows, and then calls {@link #listTerms}. */
  OuterProducts(int size, int vectors, IntUnaryOperator length) {
    head = new int[vectors + 1];
    for (int v = 0; v < vectors; v++) {
      head[v + 1] = head[v] + 1 + length.applyAsInt(v);
    }
    row = new int[head[vectors]];
    value = new double[row.length];
    firstTerm = new int[size + 1];
    terms = new int[2 * (row.length - vectors)];
    for (int v = 0; v < vectors; v++) {
      row[head[v]] = v;
    }
  }

  /** Adds the work of each column to the given counts. */
  void listTerms(long[] work) {
    int vectors = head.length - 1;
    for (int v = 0; v < vectors; v++) {
      for (int p = head[v] + 1; p < head[v + 1]; p++) {
        firstTerm[row[p] + 1] += 2;
      }
    }
    for (int k = 1; k < firstTerm.length; k++) {
      firstTerm[k] += firstTerm[k - 1];
    }
    int[] next = firstTerm.clone();
    // A column's terms are listed by their lengths, so that the ends of their loops are predicted.
    int[] left = IntStream.range(0, vectors).toArray();
    for (int length = 1, count = vectors; count > 0; length++) {
      int longer = 0;
      for (int k = 0; k < count; k++) {
        int v = left[k];
        int p = head[v] + length;
        if (p < head[v + 1]) {
          terms[next[row[p]]++] = head[v];
          terms[next[row[p]]++] = p;
          work[row[p]] += 2 + length;
          left[longer++] = v;
        }
      }
      count = longer;
    }
  }

  int termCount(int column) {
    return (firstTerm[column + 1] - firstTerm[column]) / 2;
  }

  /** The vector that one of a column's terms comes from. */
  int vectorOf(int column, int term) {
    return row[terms[firstTerm[column] + 2 * term]];
  }

  /** Adds a column, from its diagonal down, to a dense vector. */
  void addColumn(int column, double[] into) {
    double diagonal = 0;
    for (int t = firstTerm[column], stop = firstTerm[column + 1]; t < stop; t += 2) {
      int last = terms[t + 1];
      double factor = value[terms[t]] * value[last];
      for (int p = terms[t] + 1; p < last; p++) {
        into[row[p]] += factor * value[p];
      }
      diagonal += factor * value[last];
    }
    into[column] += diagonal;
  }
}
