package org.pivotlab.algebra.internal.lu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.Branchless;
import org.pivotlab.algebra.internal.IndexedVector;

/**
 * FTRAN, {@code x = inverse(D) inverse(U) inverse(L) b}, and BTRAN, {@code y = inverse(L)'
 * inverse(U)' inverse(D) b}, with an {@link LuFactor}.
 */
final class TriangularSolver {
  /** By slot, and all zero between solves. */
  final double[] work;

  private final long[] marks;

  // Room for the marks as a list, and for the values that are kept of them.
  private final int[] wordsInUse;
  private final int[] marked;
  private final double[] kept;

  private final LuFactor factor;

  /** A vector by slot, between the two triangles. */
  static final class HalfSolved {
    final int[] slot;
    final double[] value;
    int count;

    HalfSolved(int capacity) {
      slot = new int[capacity];
      value = new double[capacity];
    }
  }

  TriangularSolver(LuFactor factor) {
    this.factor = factor;
    work = new double[factor.inversePivot.length];
    marks = new long[(work.length + 63) >> 6];
    wordsInUse = new int[marks.length];
    marked = new int[work.length + Bitmaps.SPARE];
    kept = new double[work.length];
  }

  /**
   * Solves in place, and returns the entries visited.
   *
   * @param dense whether to go without marks
   */
  int solve(IndexedVector vector, boolean transposed, boolean dense, @Nullable HalfSolved keep) {
    LuFactor lu = factor;
    TriangularFactor first = transposed ? lu.upperRows : lu.lowerColumns;
    TriangularFactor second = transposed ? lu.lowerRows : lu.upperColumns;
    double[] scale = transposed ? lu.isRow : lu.inversePivot;
    int words = lu.words();
    scatter(
        vector,
        transposed ? lu.slotOfPosition : lu.slotOfRow,
        transposed ? lu.inversePivot : lu.isRow);
    int visited =
        dense && keep == null ? first.forwardDense(work, words) : first.forward(work, marks, words);
    if (keep != null) {
      keep(keep, words);
    }
    if (dense) {
      visited += second.backwardDense(work, words);
      gatherDense(vector, transposed ? lu.slotOfRow : lu.slotOfPosition, scale);
      Arrays.fill(marks, 0, words, 0);
    } else {
      visited += second.backward(work, marks, words);
      gather(vector, transposed ? lu.rowOfSlot : lu.positionOfSlot, scale, words);
    }
    return visited;
  }

  /**
   * Goes through the first triangle only, and leaves the vector zero. Returns the entries visited.
   */
  int solveHalf(IndexedVector vector, boolean transposed, HalfSolved keep) {
    LuFactor lu = factor;
    int words = lu.words();
    scatter(
        vector,
        transposed ? lu.slotOfPosition : lu.slotOfRow,
        transposed ? lu.inversePivot : lu.isRow);
    vector.count = 0;
    int visited = (transposed ? lu.upperRows : lu.lowerColumns).forward(work, marks, words);
    int listed = keep(keep, words);
    for (int k = 0; k < listed; k++) {
      work[marked[k]] = 0;
    }
    Arrays.fill(marks, 0, words, 0);
    return visited;
  }

  private void scatter(IndexedVector vector, int[] slotOf, double[] scale) {
    for (int k = 0; k < vector.count; k++) {
      int i = vector.indices[k];
      int slot = slotOf[i];
      work[slot] = vector.values[i] * scale[slot];
      vector.values[i] = 0;
      marks[slot >> 6] |= 1L << slot;
    }
  }

  /** Returns the number of slots that it has listed as marked. */
  private int keep(HalfSolved into, int words) {
    int listed = Bitmaps.list(marks, words, wordsInUse, marked);
    int count = 0;
    for (int k = 0; k < listed; k++) {
      int slot = marked[k];
      into.slot[count] = slot;
      into.value[count] = work[slot];
      count +=
          Branchless.exceeds(work[slot], IndexedVector.TINY)
              & Branchless.exceeds(factor.inversePivot[slot], 0);
    }
    into.count = count;
    return listed;
  }

  private void gather(IndexedVector result, int[] target, double[] scale, int words) {
    int count = 0;
    for (int k = 0, stop = Bitmaps.list(marks, words, wordsInUse, marked); k < stop; k++) {
      int slot = marked[k];
      double value = work[slot] * scale[slot];
      work[slot] = 0;
      marked[count] = target[slot];
      kept[count] = value;
      count += Branchless.exceeds(value, IndexedVector.TINY);
    }
    Arrays.fill(marks, 0, words, 0);
    for (int k = 0; k < count; k++) {
      result.indices[k] = marked[k];
      result.values[marked[k]] = kept[k];
    }
    result.count = count;
  }

  /** Reads the result in its own order, which suits the cache in every loop that follows. */
  private void gatherDense(IndexedVector result, int[] slotOf, double[] scale) {
    int slots = factor.slots;
    double[] x = work;
    for (int slot = 0; slot < slots; slot++) {
      x[slot] *= scale[slot];
    }
    int[] indices = result.indices;
    double[] values = result.values;
    int count = 0;
    for (int i = 0; i < slotOf.length; i++) {
      double value = x[slotOf[i]];
      int keep = Branchless.exceeds(value, IndexedVector.TINY);
      values[i] = Branchless.keepIf(value, keep);
      indices[count] = i;
      count += keep;
    }
    result.count = count;
    Arrays.fill(x, 0, slots, 0);
  }
}
