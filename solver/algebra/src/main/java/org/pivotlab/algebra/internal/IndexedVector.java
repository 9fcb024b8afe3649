package org.pivotlab.algebra.internal;

import java.util.Arrays;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.core.simplex.WorkVector;

/**
 * Dense values with the list of their nonzeros. Invariant: an entry is listed once if nonzero, and
 * else not at all.
 */
public final class IndexedVector implements WorkVector {
  /** Results of solves below this are rounding noise; dropping them keeps vectors sparse. */
  public static final double TINY = 1e-14;

  /** Stands for a sum that cancelled, so that its entry stays listed exactly once. */
  private static final double CANCELLED = 1e-100;

  public final double[] values;

  /** One longer than needed, so that branch-free loops may write before they count. */
  public final int[] indices;

  public int count;

  /**
   * The entries that strategies have read or written, until the engine takes them for its count of
   * work.
   */
  private long reads;

  public long takeReads() {
    long taken = reads;
    reads = 0;
    return taken;
  }

  public IndexedVector(int size) {
    values = new double[size];
    indices = new int[size + 1];
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int index(int k) {
    return indices[k];
  }

  @Override
  public double get(int index) {
    reads++;
    return values[index];
  }

  @Override
  public double squaredNorm() {
    reads += count;
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double value = values[indices[k]];
      sum += value * value;
    }
    return sum;
  }

  @Override
  public void clear() {
    if (count > values.length >> 3) {
      Arrays.fill(values, 0);
    } else {
      for (int k = 0; k < count; k++) {
        values[indices[k]] = 0;
      }
    }
    count = 0;
  }

  @Override
  public void add(int index, double amount) {
    double old = values[index];
    if (old == 0) {
      indices[count++] = index;
    }
    double sum = old + amount;
    values[index] = sum == 0 ? CANCELLED : sum;
  }

  @Override
  public void copyFrom(SparseVector other) {
    IndexedVector source = (IndexedVector) other;
    if (source == this) {
      return;
    }
    if (source.count > values.length >> 3) {
      System.arraycopy(source.values, 0, values, 0, values.length);
    } else {
      clear();
      for (int k = 0; k < source.count; k++) {
        int i = source.indices[k];
        values[i] = source.values[i];
      }
    }
    count = source.count;
    System.arraycopy(source.indices, 0, indices, 0, count);
  }

  /**
   * Rebuilds the list after the values were written directly, dropping entries no larger than
   * {@code negligible}.
   */
  public void relist(double negligible) {
    count = 0;
    for (int i = 0; i < values.length; i++) {
      if (Math.abs(values[i]) > negligible) {
        indices[count++] = i;
      } else {
        values[i] = 0;
      }
    }
  }
}
