package org.pivotlab.presolve.internal;

/**
 * A row or a column as it was at one time. Presolve keeps one for nearly every reduction, and most
 * are very short, so they share their arrays.
 */
final class Slice {
  private final int[] indices;
  private final double[] values;
  private final int from;
  private final int length;

  /** Hands out the stretches of a pair of arrays, and then of the next pair. */
  static final class Pool {
    private static final int CHUNK = 512;

    private int[] indices = {};
    private double[] values = {};
    private int used;

    /** The caller sets the entries. */
    Slice take(int length) {
      if (used + length > indices.length) {
        indices = new int[Math.max(CHUNK, length)];
        values = new double[indices.length];
        used = 0;
      }
      used += length;
      return new Slice(indices, values, used - length, length);
    }
  }

  private Slice(int[] indices, double[] values, int from, int length) {
    this.indices = indices;
    this.values = values;
    this.from = from;
    this.length = length;
  }

  int length() {
    return length;
  }

  int index(int k) {
    return indices[from + k];
  }

  double value(int k) {
    return values[from + k];
  }

  void set(int k, int index, double value) {
    indices[from + k] = index;
    values[from + k] = value;
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += value(k) * vector[index(k)];
    }
    return sum;
  }
}
