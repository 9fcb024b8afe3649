package org.pivotlab.algebra.internal.lu;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.pivotlab.algebra.internal.PackedLists;
import org.pivotlab.algebra.internal.dense.DenseLoops;

/**
 * Copies of a triangle's long lines with their zeros, over which a substitution is a vectorised
 * loop. Each is made when it is first used.
 */
final class FullLines {
  /** Shorter loops spend their time in starting and ending. */
  private static final int LEAST_LENGTH = 40;

  /** A copy has a place for every slot, so this bounds its memory for each entry. */
  private static final int MOST_SLOTS_PER_ENTRY = 12;

  /** The length from which a line is copied. */
  final int longEnough;

  private final PackedLists lists;
  private final int slots;
  private final BitSet copied = new BitSet();
  private final Deque<double[]> spare = new ArrayDeque<>();
  private double[][] lines = {};

  /** By line, the range that holds its entries. */
  private int[] from = {};

  private int[] stop = {};

  FullLines(PackedLists lists, int slots) {
    this.lists = lists;
    this.slots = slots;
    longEnough = Math.max(LEAST_LENGTH, slots / MOST_SLOTS_PER_ENTRY);
  }

  void forgetAll() {
    for (int slot = copied.nextSetBit(0); slot >= 0; slot = copied.nextSetBit(slot + 1)) {
      forget(slot);
    }
  }

  void forget(int slot) {
    if (copied.get(slot)) {
      copied.clear(slot);
      Arrays.fill(lines[slot], from[slot], stop[slot], 0);
      spare.push(lines[slot]);
    }
  }

  /** Follows a new entry of the lists. */
  void add(int slot, int target, double value) {
    if (copied.get(slot)) {
      lines[slot][target] += value;
      from[slot] = Math.min(from[slot], target);
      stop[slot] = Math.max(stop[slot], target + 1);
    }
  }

  void remove(int slot, int target) {
    if (copied.get(slot)) {
      lines[slot][target] = 0;
    }
  }

  private void copy(int slot) {
    if (lines.length == 0) {
      lines = new double[slots][];
      from = new int[slots];
      stop = new int[slots];
    }
    lines[slot] = spare.isEmpty() ? new double[slots] : spare.pop();
    from[slot] = slots;
    stop[slot] = 0;
    copied.set(slot);
    for (int p = lists.start[slot]; p < lists.end[slot]; p++) {
      add(slot, lists.index[p], lists.value[p]);
    }
  }

  /** Whether a long line fills enough of its range to gain from its copy. */
  boolean pays(int slot) {
    if (!copied.get(slot)) {
      copy(slot);
    }
    return work(slot) < lists.length(slot);
  }

  private int work(int slot) {
    return 20 + (stop[slot] - from[slot]) / DenseLoops.ENTRIES_PER_UNIT;
  }

  /** Subtracts a multiple of a line that {@link #pays}, and returns the work done. */
  int subtract(int slot, double multiplier, double[] x) {
    DenseLoops.subtract(x, from[slot], stop[slot], multiplier, lines[slot]);
    return work(slot);
  }

  /** Sets the bits of its range. */
  void mark(int slot, long[] marks) {
    int first = from[slot] >> 6;
    int last = (stop[slot] - 1) >> 6;
    for (int w = first; w <= last; w++) {
      marks[w] |= (w == first ? -1L << from[slot] : -1L) & (w == last ? -1L >>> -stop[slot] : -1L);
    }
  }
}
