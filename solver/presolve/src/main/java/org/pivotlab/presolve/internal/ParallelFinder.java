package org.pivotlab.presolve.internal;

/**
 * Finds the rows, or the columns, that are multiples of one another, by hashing each one scaled to
 * a common form.
 */
final class ParallelFinder {
  /**
   * Told that {@code other} is {@code ratio} times {@code kept}. Returns the one of them to go on
   * comparing with.
   */
  @FunctionalInterface
  interface Handler {
    int onParallel(int kept, int other, double ratio);
  }

  /** With any bits below these, a number between one and two. */
  private static final long ONE = Double.doubleToLongBits(1);

  private final LinkedMatrix matrix;
  private final int[] first;
  private final int[] length;
  private final int[] next;
  private final int[] lineOf;
  private final int[] index;
  private final double[] value;
  private final double[] scattered;

  private ParallelFinder(LinkedMatrix matrix, boolean rows) {
    this.matrix = matrix;
    first = rows ? matrix.rowFirst : matrix.columnFirst;
    length = rows ? matrix.rowLength : matrix.columnLength;
    next = rows ? matrix.nextInRow : matrix.nextInColumn;
    lineOf = rows ? matrix.row : matrix.column;
    index = rows ? matrix.column : matrix.row;
    value = matrix.value;
    scattered = new double[(rows ? matrix.columnFirst : matrix.rowFirst).length];
  }

  static ParallelFinder ofRows(LinkedMatrix matrix) {
    return new ParallelFinder(matrix, true);
  }

  static ParallelFinder ofColumns(LinkedMatrix matrix) {
    return new ParallelFinder(matrix, false);
  }

  /** The handler may remove either line, but change no other. */
  void forEachPair(Handler handler) {
    int[] hashes = hashes();
    int mask = 4 * Integer.highestOneBit(Math.max(1, first.length)) - 1;
    // Each slot holds a hash above its line's index plus one.
    long[] table = new long[mask + 1];
    for (int line = 0; line < first.length; line++) {
      if (length[line] == 0) {
        continue;
      }
      int hash = hashes[line];
      int slot = hash & mask;
      while (table[slot] != 0 && (int) (table[slot] >>> 32) != hash) {
        slot = (slot + 1) & mask;
      }
      int kept = (int) table[slot] - 1;
      double ratio = kept < 0 ? 0 : ratio(kept, line);
      table[slot] =
          (long) hash << 32 | (1 + (ratio == 0 ? line : handler.onParallel(kept, line, ratio)));
    }
  }

  /**
   * A weighted sum over another is the same for all multiples, and as a float it forgets their
   * rounding. The entries are read in the order of the columns, in which they lie.
   */
  private int[] hashes() {
    long[] pattern = new long[first.length];
    double[] weighted = new double[first.length];
    double[] sizes = new double[first.length];
    for (int columnFirst : matrix.columnFirst) {
      for (int e = columnFirst; e >= 0; e = matrix.nextInColumn[e]) {
        long key = (index[e] + 1) * 0x9E3779B97F4A7C15L;
        key = (key ^ key >>> 32) * 0xBF58476D1CE4E5B9L;
        int line = lineOf[e];
        pattern[line] += key;
        weighted[line] += value[e] * Double.longBitsToDouble(ONE | (key >>> 12));
        sizes[line] += Math.abs(value[e]);
      }
    }
    int[] hashes = new int[first.length];
    for (int line = 0; line < hashes.length; line++) {
      float ratio = (float) (Math.abs(weighted[line]) / sizes[line] * Math.PI);
      hashes[line] =
          (int) (((pattern[line] + Float.floatToRawIntBits(ratio)) * 0x9E3779B97F4A7C15L) >>> 32);
    }
    return hashes;
  }

  /** What the first must be multiplied by to give the second; zero if nothing does. */
  private double ratio(int kept, int other) {
    if (length[kept] != length[other]) {
      return 0;
    }
    for (int e = first[kept]; e >= 0; e = next[e]) {
      scattered[index[e]] = value[e];
    }
    double base = scattered[index[first[other]]];
    double ratio = base == 0 ? 0 : value[first[other]] / base;
    for (int e = first[other]; e >= 0 && ratio != 0; e = next[e]) {
      if (Workspace.minus(value[e], ratio * scattered[index[e]]) != 0) {
        ratio = 0;
      }
    }
    for (int e = first[kept]; e >= 0; e = next[e]) {
      scattered[index[e]] = 0;
    }
    return ratio;
  }
}
