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

  private final int[] first;
  private final int[] length;
  private final int[] next;
  private final int[] index;
  private final double[] value;
  private final double[] scattered;

  private ParallelFinder(
      int[] first, int[] length, int[] next, int[] index, double[] value, int width) {
    this.first = first;
    this.length = length;
    this.next = next;
    this.index = index;
    this.value = value;
    scattered = new double[width];
  }

  static ParallelFinder ofRows(LinkedMatrix m) {
    return new ParallelFinder(
        m.rowFirst, m.rowLength, m.nextInRow, m.column, m.value, m.columnFirst.length);
  }

  static ParallelFinder ofColumns(LinkedMatrix m) {
    return new ParallelFinder(
        m.columnFirst, m.columnLength, m.nextInColumn, m.row, m.value, m.rowFirst.length);
  }

  /** The handler may remove entries, but add none. */
  void forEachPair(Handler handler) {
    int mask = 4 * Integer.highestOneBit(Math.max(1, first.length)) - 1;
    // Each slot holds a hash above its line's index plus one.
    long[] table = new long[mask + 1];
    for (int line = 0; line < first.length; line++) {
      if (length[line] == 0) {
        continue;
      }
      int hash = hash(line);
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
   * rounding.
   */
  private int hash(int line) {
    long pattern = 0;
    double weighted = 0;
    double sizes = 0;
    for (int e = first[line]; e >= 0; e = next[e]) {
      long key = (index[e] + 1) * 0x9E3779B97F4A7C15L;
      key = (key ^ key >>> 32) * 0xBF58476D1CE4E5B9L;
      pattern += key;
      weighted += value[e] * (key >>> 44);
      sizes += Math.abs(value[e]);
    }
    return (int)
        (((pattern + Float.floatToRawIntBits((float) (Math.abs(weighted) / sizes * Math.PI)))
                * 0x9E3779B97F4A7C15L)
            >>> 32);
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
