package org.pivotlab.algebra.internal.dense;

/**
 * The inner loops of dense eliminations. The JIT vectorises a loop only if it is short and all its
 * arrays have the same index.
 */
public final class DenseLoops {
  /**
   * So many entries of such a loop take as long as one of a sparse loop, if they come from the
   * outer caches.
   */
  public static final int ENTRIES_PER_UNIT = 5;

  private DenseLoops() {}

  public static void subtract(double[] target, int from, int stop, double factor, double[] source) {
    for (int r = from; r < stop; r++) {
      target[r] -= factor * source[r];
    }
  }

  /** Four at once, which spares three loads and stores of the target. */
  public static void subtractFour(
      double[] target,
      int from,
      int stop,
      double timesA,
      double[] a,
      double timesB,
      double[] b,
      double timesC,
      double[] c,
      double timesD,
      double[] d) {
    for (int r = from; r < stop; r++) {
      target[r] -= timesA * a[r] + timesB * b[r] + timesC * c[r] + timesD * d[r];
    }
  }

  /** In four sums, as one would wait for each addition in turn. */
  public static double dot(double[] a, double[] b, int from, int stop) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int r = from;
    for (; r + 4 <= stop; r += 4) {
      first += a[r] * b[r];
      second += a[r + 1] * b[r + 1];
      third += a[r + 2] * b[r + 2];
      fourth += a[r + 3] * b[r + 3];
    }
    for (; r < stop; r++) {
      first += a[r] * b[r];
    }
    return first + second + (third + fourth);
  }

  /** The product of a sparse line with a vector. A long one is summed as in {@link #dot}. */
  public static double gatheredDot(
      int[] index, double[] value, int from, int stop, double[] vector) {
    double sum = 0;
    int p = from;
    if (stop - from >= 64) {
      double second = 0;
      double third = 0;
      double fourth = 0;
      for (; p + 4 <= stop; p += 4) {
        sum += value[p] * vector[index[p]];
        second += value[p + 1] * vector[index[p + 1]];
        third += value[p + 2] * vector[index[p + 2]];
        fourth += value[p + 3] * vector[index[p + 3]];
      }
      sum = sum + second + (third + fourth);
    }
    for (; p < stop; p++) {
      sum += value[p] * vector[index[p]];
    }
    return sum;
  }
}
