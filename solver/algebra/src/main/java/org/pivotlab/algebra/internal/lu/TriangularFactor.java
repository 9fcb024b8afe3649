package org.pivotlab.algebra.internal.lu;

import java.util.Arrays;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.PackedLists;

/**
 * A unit triangular matrix {@code T} by columns, and substitution with it: for each nonzero {@code
 * x_k} in turn, {@code x_i -= T_ik x_k}.
 *
 * <p>Gilbert and Peierls (1988) find the order of the nonzeros by a depth-first search. Here the
 * slots are numbered in pivot order, so a bitmap of the nonzeros is already such an order. A solve
 * therefore costs its arithmetic, plus one word per 64 slots.
 */
final class TriangularFactor {
  final PackedLists lists;

  /** Bit k is set if column k may have an entry. The other slots need no visit. */
  private final long[] nonEmpty;

  private final FullLines full;

  TriangularFactor(int slots, int entries) {
    lists = new PackedLists(slots, entries);
    nonEmpty = new long[(slots + 63) >> 6];
    full = new FullLines(lists, slots);
  }

  void copyFrom(TriangularFactor other) {
    lists.copyFrom(other.lists);
    full.forgetAll();
    System.arraycopy(other.nonEmpty, 0, nonEmpty, 0, nonEmpty.length);
  }

  public void add(int slot, int target, double value) {
    lists.add(slot, target, value);
    full.add(slot, target, value);
    nonEmpty[slot >> 6] |= 1L << slot;
  }

  void remove(int slot, int target) {
    lists.remove(slot, target);
    full.remove(slot, target);
  }

  void empty(int slot) {
    full.forget(slot);
    lists.end[slot] = lists.start[slot];
    nonEmpty[slot >> 6] &= ~(1L << slot);
  }

  /**
   * Call after the first {@code size} lists were written directly. Returns the number of entries.
   */
  int seal(int size) {
    Arrays.fill(nonEmpty, 0);
    full.forgetAll();
    int entries = 0;
    for (int k = 0; k < size; k++) {
      int length = lists.length(k);
      entries += length;
      nonEmpty[k >> 6] |= (long) (-length >>> 31) << k;
    }
    return entries;
  }

  void transposeOf(TriangularFactor other, int size, int[] counts) {
    PackedLists source = other.lists;
    Arrays.fill(counts, 0, size, 0);
    int entries = size == 0 ? 0 : source.end[size - 1];
    for (int p = 0; p < entries; p++) {
      counts[source.index[p]]++;
    }
    lists.reset(entries);
    for (int k = 0; k < size; k++) {
      lists.open(k, counts[k]);
    }
    for (int w = 0; w < nonEmpty.length; w++) {
      for (long todo = other.nonEmpty[w]; todo != 0; todo &= todo - 1) {
        int k = (w << 6) + Long.numberOfTrailingZeros(todo);
        for (int p = source.start[k], stop = source.end[k]; p < stop; p++) {
          lists.put(source.index[p], k, source.value[p]);
        }
      }
    }
    seal(size);
  }

  /**
   * Substitutes in rising slot order, marking every slot it writes. Returns the entries visited.
   */
  int forward(double[] x, long[] marks, int words) {
    int visited = 0;
    for (int w = 0; w < words; w++) {
      long todo = marks[w] & nonEmpty[w];
      while (todo != 0) {
        int bit = Long.numberOfTrailingZeros(todo);
        visited += eliminateAndMark((w << 6) + bit, x, marks);
        todo = marks[w] & nonEmpty[w] & (-2L << bit);
      }
    }
    return visited;
  }

  /** As {@link #forward}, in falling slot order. */
  int backward(double[] x, long[] marks, int words) {
    int visited = 0;
    for (int w = words - 1; w >= 0; w--) {
      long todo = marks[w] & nonEmpty[w];
      while (todo != 0) {
        int bit = 63 - Long.numberOfLeadingZeros(todo);
        visited += eliminateAndMark((w << 6) + bit, x, marks);
        todo = marks[w] & nonEmpty[w] & ((1L << bit) - 1);
      }
    }
    return visited;
  }

  /** As {@link #forward} without the marks, which cost more than they save on a dense result. */
  int forwardDense(double[] x, int words) {
    int visited = 0;
    for (int w = 0; w < words; w++) {
      for (long todo = nonEmpty[w]; todo != 0; todo &= todo - 1) {
        visited += eliminate((w << 6) + Long.numberOfTrailingZeros(todo), x);
      }
    }
    return visited;
  }

  int backwardDense(double[] x, int words) {
    int visited = 0;
    for (int w = words - 1; w >= 0; w--) {
      for (long todo = Long.reverse(nonEmpty[w]); todo != 0; todo &= todo - 1) {
        visited += eliminate((w << 6) + 63 - Long.numberOfTrailingZeros(todo), x);
      }
    }
    return visited;
  }

  private int eliminateAndMark(int slot, double[] x, long[] marks) {
    double multiplier = x[slot];
    if (Math.abs(multiplier) <= IndexedVector.TINY) {
      return 0;
    }
    int[] index = lists.index;
    double[] value = lists.value;
    int from = lists.start[slot];
    int stop = lists.end[slot];
    if (stop - from >= full.longEnough && full.pays(slot)) {
      full.mark(slot, marks);
      return full.subtract(slot, multiplier, x);
    }
    for (int p = from; p < stop; p++) {
      int target = index[p];
      x[target] -= multiplier * value[p];
      marks[target >> 6] |= 1L << target;
    }
    return stop - from;
  }

  private int eliminate(int slot, double[] x) {
    double multiplier = x[slot];
    if (Math.abs(multiplier) <= IndexedVector.TINY) {
      return 0;
    }
    int[] index = lists.index;
    double[] value = lists.value;
    int from = lists.start[slot];
    int stop = lists.end[slot];
    if (stop - from >= full.longEnough && full.pays(slot)) {
      return full.subtract(slot, multiplier, x);
    }
    for (int p = from; p < stop; p++) {
      x[index[p]] -= multiplier * value[p];
    }
    return stop - from;
  }
}
