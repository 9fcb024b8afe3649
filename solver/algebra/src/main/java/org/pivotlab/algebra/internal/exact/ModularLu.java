package org.pivotlab.algebra.internal.exact;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Stream;
import org.pivotlab.algebra.internal.CountBuckets;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Sparse elimination modulo a prime below {@code 2^31}. Any nonzero is a safe pivot, so each is
 * chosen for sparsity alone.
 */
final class ModularLu {
  final long prime;
  private final int size;
  private final WorkLimit workLimit;

  /** What is left of each row, and once it has its pivot, its part of the upper factor. */
  private final Line[] rows;

  /**
   * The rows in which each column may have an entry, and once it has its pivot, its part of the
   * lower factor.
   */
  private final Line[] columns;

  private final int[] columnCount;
  private final CountBuckets rowBuckets;
  private final CountBuckets columnBuckets;
  private final long[] scattered;
  private final int[] seenIn;
  private final int[] pivotRow;
  private final int[] pivotColumn;
  private final long[] inversePivot;
  private final boolean[] rowDone;
  private int rank;
  private int stamp;
  private long entries;

  private static final class Line {
    int[] index = new int[2];
    int[] value = new int[2];
    int length;

    void add(int at, long entry) {
      index = Ints.ensureCapacity(index, length + 1, length);
      value = Ints.ensureCapacity(value, length + 1, length);
      index[length] = at;
      value[length++] = (int) entry;
    }

    /** Zero if there is no such entry. */
    int remove(int at) {
      for (int p = 0; p < length; p++) {
        if (index[p] == at) {
          int entry = value[p];
          index[p] = index[--length];
          value[p] = value[length];
          return entry;
        }
      }
      return 0;
    }
  }

  /** Takes every pivot that there is. */
  ModularLu(IntegerMatrix matrix, long prime, WorkLimit workLimit) {
    this.prime = prime;
    this.workLimit = workLimit;
    size = matrix.size;
    rows = Stream.generate(Line::new).limit(size).toArray(Line[]::new);
    columns = Stream.generate(Line::new).limit(size).toArray(Line[]::new);
    columnCount = new int[size];
    rowBuckets = new CountBuckets(size);
    columnBuckets = new CountBuckets(size);
    scattered = new long[size];
    seenIn = new int[size];
    pivotRow = new int[size];
    pivotColumn = new int[size];
    inversePivot = new long[size];
    rowDone = new boolean[size];
    load(matrix);
    while (choosePivot()) {
      workLimit.check();
      eliminate(pivotRow[rank], pivotColumn[rank]);
    }
  }

  private void load(IntegerMatrix matrix) {
    BigInteger modulus = BigInteger.valueOf(prime);
    for (int e = 0; e < matrix.value.length; e++) {
      BigInteger whole = matrix.value[e];
      long entry =
          whole.bitLength() < 63
              ? Math.floorMod(whole.longValue(), prime)
              : whole.mod(modulus).longValue();
      if (entry != 0) {
        fillIn(matrix.row[e], matrix.column[e], entry);
      }
    }
    rowBuckets.clear(size);
    columnBuckets.clear(size);
    for (int k = 0; k < size; k++) {
      rowBuckets.insert(k, rows[k].length);
      columnBuckets.insert(k, columnCount[k]);
    }
    workLimit.spend(30L * matrix.value.length + 100L * size);
  }

  private void fillIn(int row, int column, long entry) {
    rows[row].add(column, entry);
    columns[column].add(row, 0);
    columnCount[column]++;
  }

  /** The best Markowitz count in the first few of the shortest columns and rows. */
  private boolean choosePivot() {
    long best = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; count <= size - rank && searched < 4 && best > 0; count++) {
      for (int j = columnBuckets.first[count];
          j >= 0 && searched < 4 && best > 0;
          j = columnBuckets.next[j], searched++) {
        for (int p = 0; p < columns[j].length; p++) {
          int i = columns[j].index[p];
          long merit = (count - 1L) * (rows[i].length - 1);
          if (!rowDone[i]
              && merit < best
              && Ints.asList(rows[i].index).subList(0, rows[i].length).contains(j)) {
            best = propose(i, j, merit);
          }
        }
      }
      for (int i = rowBuckets.first[count];
          i >= 0 && searched < 4 && best > 0;
          i = rowBuckets.next[i], searched++) {
        for (int p = 0; p < count; p++) {
          long merit = (count - 1L) * (columnCount[rows[i].index[p]] - 1);
          best = merit < best ? propose(i, rows[i].index[p], merit) : best;
        }
      }
    }
    return best < Long.MAX_VALUE;
  }

  private long propose(int row, int column, long merit) {
    pivotRow[rank] = row;
    pivotColumn[rank] = column;
    return merit;
  }

  private void eliminate(int row, int column) {
    Line source = rows[row];
    long inverse = inverse(source.remove(column));
    inversePivot[rank++] = inverse;
    rowDone[row] = true;
    rowBuckets.remove(row);
    columnBuckets.remove(column);
    for (int p = 0; p < source.length; p++) {
      scattered[source.index[p]] = source.value[p];
    }
    Line below = new Line();
    for (int p = 0; p < columns[column].length; p++) {
      int i = columns[column].index[p];
      int entry = rowDone[i] ? 0 : rows[i].remove(column);
      if (entry != 0) {
        below.add(i, entry);
        addMultiple(i, source, prime - entry * inverse % prime);
        rowBuckets.remove(i);
        rowBuckets.insert(i, rows[i].length);
      }
    }
    columns[column] = below;
    for (int p = 0; p < source.length; p++) {
      int j = source.index[p];
      scattered[j] = 0;
      columnBuckets.remove(j);
      columnBuckets.insert(j, --columnCount[j]);
    }
    entries += source.length + below.length + 10;
  }

  private void addMultiple(int row, Line source, long factor) {
    Line target = rows[row];
    int kept = 0;
    stamp++;
    for (int p = 0; p < target.length; p++) {
      int j = target.index[p];
      long entry =
          scattered[j] == 0 ? target.value[p] : (target.value[p] + factor * scattered[j]) % prime;
      seenIn[j] = stamp;
      target.index[kept] = j;
      target.value[kept] = (int) entry;
      if (entry == 0) {
        columnCount[j]--;
      } else {
        kept++;
      }
    }
    target.length = kept;
    for (int p = 0; p < source.length; p++) {
      if (seenIn[source.index[p]] != stamp) {
        fillIn(row, source.index[p], factor * source.value[p] % prime);
      }
    }
    workLimit.spend(3L * (kept + source.length));
  }

  /** By Euclid's algorithm. */
  private long inverse(long value) {
    long previous = prime;
    long previousFactor = 0;
    long factor = 1;
    for (long remainder = value; remainder > 1; ) {
      long quotient = previous / remainder;
      long next = previous - quotient * remainder;
      long nextFactor = previousFactor - quotient * factor;
      previous = remainder;
      remainder = next;
      previousFactor = factor;
      factor = nextFactor;
    }
    return Math.floorMod(factor, prime);
  }

  boolean isRegular() {
    return rank == size;
  }

  /** The rows that have a pivot. They are independent over the fractions too. */
  int[] pivotRows() {
    return Arrays.copyOf(pivotRow, rank);
  }

  int[] pivotColumns() {
    return Arrays.copyOf(pivotColumn, rank);
  }

  /**
   * Solves modulo the prime, overwriting the right-hand side. Sums stay below its square until they
   * are read.
   */
  int[] solve(long[] b, boolean transposed) {
    int[] equation = transposed ? pivotColumn : pivotRow;
    int[] unknown = transposed ? pivotRow : pivotColumn;
    Line[] forward = transposed ? rows : columns;
    Line[] backward = transposed ? columns : rows;
    long square = prime * prime;
    for (int k = 0; k < size; k++) {
      Line line = forward[unknown[k]];
      if (line.length > 0 && b[equation[k]] != 0) {
        long factor = b[equation[k]] % prime * inversePivot[k] % prime;
        for (int p = 0; p < line.length; p++) {
          long left = b[line.index[p]] - factor * line.value[p];
          b[line.index[p]] = left + (left >> 63 & square);
        }
      }
    }
    int[] x = new int[size];
    for (int k = size - 1; k >= 0; k--) {
      Line line = backward[equation[k]];
      long left = b[equation[k]];
      for (int p = 0; p < line.length; p++) {
        left -= (long) x[line.index[p]] * line.value[p];
        left += left >> 63 & square;
      }
      x[unknown[k]] = left == 0 ? 0 : (int) (left % prime * inversePivot[k] % prime);
    }
    workLimit.spend(entries);
    return x;
  }

  /**
   * The weights, by row, with which the first row that has no pivot cancels against those that have
   * one.
   */
  int[] dependency() {
    int[] weights = new int[size];
    weights[Booleans.indexOf(rowDone, false)] = 1;
    for (int k = rank - 1; k >= 0; k--) {
      Line below = columns[pivotColumn[k]];
      long sum = 0;
      for (int p = 0; p < below.length; p++) {
        sum = (sum + (long) weights[below.index[p]] * below.value[p]) % prime;
      }
      weights[pivotRow[k]] = (int) ((prime - sum) * inversePivot[k] % prime);
    }
    return weights;
  }
}
