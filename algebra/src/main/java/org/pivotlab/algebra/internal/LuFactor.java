package org.pivotlab.algebra.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.solve.Deadline;

/**
 * {@code B = L U D} up to permutations, with unit triangular {@code L} and {@code U}, kept current
 * by Forrest-Tomlin updates.
 *
 * <p>Each pivot owns a slot. An update retires the leaving column's slot and appends a new one: the
 * spike becomes a last column of {@code U}, and the row transformation a last row of {@code L}.
 * Both factors thus stay triangular in slot order, and the updates are as hyper-sparse as the rest.
 */
public final class LuFactor {
  /** The share of nonzeros in a result from which sweeps go without marks. */
  private static final double DENSE_RESULT = 0.25;

  private static final int COLUMN = 0;
  private static final int INVERSE_ROW = 1;
  private static final int OTHER = 2;
  private static final int OTHER_TRANSPOSED = 3;

  private final int size;
  private final int capacity;
  private final Deadline deadline;
  private final Triangle lowerColumns;
  private final Triangle lowerRows;
  private final Triangle upperColumns;
  private final Triangle upperRows;
  private @Nullable Elimination elimination;

  /** By slot: one over the pivot, and zero once the slot is retired. */
  private final double[] inversePivot;

  /** By slot: one for the slots that stand for rows, zero for the appended ones. */
  private final double[] isRow;

  private final int[] slotOfRow;
  private final int[] rowOfSlot;
  private final int[] slotOfPosition;
  private final int[] positionOfSlot;
  private final double[] work;
  private final long[] marks;
  private final int[] counts;

  /**
   * The last entering column after {@code L}, and the last unit row after {@code U}: what an update
   * needs.
   */
  private final HalfSolved spike;

  private final HalfSolved rowTransform;

  /** Recent result densities, by kind of solve. */
  private final double[] density = new double[4];

  private int slots;
  private long factorEntries;
  private long factorWork;
  private long updateEntries;
  private double updateOverhead;

  private static final class HalfSolved {
    final int[] slot;
    final double[] value;
    int count;

    HalfSolved(int capacity) {
      slot = new int[capacity];
      value = new double[capacity];
    }
  }

  public LuFactor(int size, Deadline deadline) {
    this.size = size;
    this.deadline = deadline;
    capacity = size + Math.min(4000, 100 + size / 8);
    int entries = 64;
    lowerColumns = new Triangle(capacity, entries);
    lowerRows = new Triangle(capacity, entries);
    upperColumns = new Triangle(capacity, entries);
    upperRows = new Triangle(capacity, entries);
    inversePivot = new double[capacity];
    isRow = new double[capacity];
    Arrays.fill(isRow, 0, size, 1);
    slotOfRow = new int[size];
    rowOfSlot = new int[capacity];
    slotOfPosition = new int[size];
    positionOfSlot = new int[capacity];
    work = new double[capacity];
    marks = new long[(capacity + 63) >> 6];
    counts = new int[size];
    spike = new HalfSolved(capacity);
    rowTransform = new HalfSolved(capacity);
  }

  /** Made only when it is needed, which a short re-solve may never come to. */
  private Elimination elimination() {
    if (elimination == null) {
      elimination =
          new Elimination(
              new PivotSequence(
                  lowerColumns.lists, upperColumns.lists, inversePivot, slotOfRow, slotOfPosition),
              deadline);
    }
    return elimination;
  }

  /** Becomes a copy of a factor of the same size, which is only read. */
  void copyFrom(LuFactor other) {
    lowerColumns.copyFrom(other.lowerColumns);
    lowerRows.copyFrom(other.lowerRows);
    upperColumns.copyFrom(other.upperColumns);
    upperRows.copyFrom(other.upperRows);
    System.arraycopy(other.inversePivot, 0, inversePivot, 0, capacity);
    System.arraycopy(other.slotOfRow, 0, slotOfRow, 0, size);
    System.arraycopy(other.rowOfSlot, 0, rowOfSlot, 0, capacity);
    System.arraycopy(other.slotOfPosition, 0, slotOfPosition, 0, size);
    System.arraycopy(other.positionOfSlot, 0, positionOfSlot, 0, capacity);
    System.arraycopy(other.density, 0, density, 0, density.length);
    slots = other.slots;
    factorEntries = other.factorEntries;
    factorWork = other.factorWork;
    updateEntries = other.updateEntries;
    updateOverhead = other.updateOverhead;
    deadline.spend(2 * (factorEntries + updateEntries) + 8L * size);
  }

  /**
   * Factorises the basis whose columns are {@code basic}. Columns that have no pivot above the
   * least are replaced there by logicals, which start at column {@code firstLogical}; returns how
   * many.
   */
  public int factorize(DMatrixSparseCSC matrix, int[] basic, int firstLogical, double leastPivot) {
    int replaced = 0;
    while (!elimination().run(matrix, basic, leastPivot)) {
      deadline.spend(elimination().work());
      int row = 0;
      for (int position = 0; position < size; position++) {
        if (slotOfPosition[position] >= 0) {
          continue;
        }
        while (slotOfRow[row] >= 0) {
          row++;
        }
        basic[position] = firstLogical + row++;
        replaced++;
      }
    }
    adoptElimination();
    return replaced;
  }

  /** Factorises a square matrix. Returns false if it is singular. */
  boolean factorizeIfRegular(DMatrixSparseCSC square) {
    int[] all = new int[size];
    Arrays.setAll(all, j -> j);
    boolean regular = elimination().run(square, all, PivotSequence.SINGULAR);
    if (regular) {
      adoptElimination();
    }
    return regular;
  }

  private void adoptElimination() {
    for (int i = 0; i < size; i++) {
      rowOfSlot[slotOfRow[i]] = i;
      positionOfSlot[slotOfPosition[i]] = i;
    }
    factorEntries = size + (long) lowerColumns.seal(size) + upperColumns.seal(size);
    lowerRows.transposeOf(lowerColumns, size, counts);
    upperRows.transposeOf(upperColumns, size, counts);
    factorWork = elimination().work() + 6 * factorEntries;
    deadline.spend(factorWork);
    slots = size;
    updateEntries = 0;
    updateOverhead = 0;
  }

  /** Makes later factorisations prefer stability to sparsity, after a measured error. */
  public void raiseThreshold() {
    elimination().raiseThreshold();
  }

  /**
   * Whether a fresh factorisation pays. The updates' overhead grows about linearly, so the mean
   * cost per iteration is least when their sum reaches the cost of factorising and of {@code
   * otherWork}.
   */
  public boolean isDue(double otherWork) {
    return slots == capacity || updateOverhead > factorWork + otherWork;
  }

  /** FTRAN. If the vector is the entering column, what the update needs is kept. */
  public void solve(IndexedVector vector, boolean entering) {
    scatter(vector, slotOfRow, isRow);
    sweep(
        lowerColumns,
        upperColumns,
        entering ? spike : null,
        entering ? COLUMN : OTHER,
        vector,
        positionOfSlot,
        inversePivot);
  }

  /** BTRAN. If the vector is the leaving row's unit vector, what the update needs is kept. */
  public void solveTransposed(IndexedVector vector, boolean leaving) {
    scatter(vector, slotOfPosition, inversePivot);
    sweep(
        upperRows,
        lowerRows,
        leaving ? rowTransform : null,
        leaving ? INVERSE_ROW : OTHER_TRANSPOSED,
        vector,
        rowOfSlot,
        isRow);
  }

  /** A solve that leaves the measured densities and overhead as they were. */
  void solveAside(IndexedVector vector, boolean transposed) {
    int kind = transposed ? OTHER_TRANSPOSED : OTHER;
    double densityBefore = density[kind];
    double overheadBefore = updateOverhead;
    if (transposed) {
      solveTransposed(vector, false);
    } else {
      solve(vector, false);
    }
    density[kind] = densityBefore;
    updateOverhead = overheadBefore;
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

  private void sweep(
      Triangle first,
      Triangle second,
      @Nullable HalfSolved keep,
      int kind,
      IndexedVector result,
      int[] target,
      double[] scale) {
    int words = (slots + 63) >> 6;
    boolean dense = density[kind] > DENSE_RESULT || result.count > DENSE_RESULT * size;
    int visited =
        dense && keep == null ? first.forwardDense(work, words) : first.forward(work, marks, words);
    if (keep != null) {
      keep(keep, words);
    }
    if (dense) {
      visited += second.backwardDense(work, words);
      gatherDense(result, target == rowOfSlot ? slotOfRow : slotOfPosition, scale);
      Arrays.fill(marks, 0, words, 0);
    } else {
      visited += second.backward(work, marks, words);
      gather(result, target, scale, words);
    }
    deadline.spend(40 + visited + (dense ? 3L * size : 10L * result.count + 3L * words));
    density[kind] += 0.1 * ((double) result.count / Math.max(1, size) - density[kind]);
    updateOverhead +=
        (visited + 4.0 * result.count + words)
            * updateEntries
            / (updateEntries + factorEntries + 1);
  }

  private void keep(HalfSolved into, int words) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      for (long todo = marks[w]; todo != 0; todo &= todo - 1) {
        int slot = (w << 6) + Long.numberOfTrailingZeros(todo);
        if (Math.abs(work[slot]) > IndexedVector.TINY && inversePivot[slot] != 0) {
          into.slot[count] = slot;
          into.value[count++] = work[slot];
        }
      }
    }
    into.count = count;
  }

  private void gather(IndexedVector result, int[] target, double[] scale, int words) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      long todo = marks[w];
      if (todo == 0) {
        continue;
      }
      marks[w] = 0;
      for (; todo != 0; todo &= todo - 1) {
        int slot = (w << 6) + Long.numberOfTrailingZeros(todo);
        double value = work[slot] * scale[slot];
        work[slot] = 0;
        if (Math.abs(value) > IndexedVector.TINY) {
          result.indices[count++] = target[slot];
          result.values[target[slot]] = value;
        }
      }
    }
    result.count = count;
  }

  /** Reads the result in its own order, which suits the cache in every loop that follows. */
  private void gatherDense(IndexedVector result, int[] slotOf, double[] scale) {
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

  /**
   * Replaces the column at a position by the last entering column, given the last leaving row.
   *
   * @param element the entering column's entry at that position, after its solve
   * @return the relative error of the new pivot, which is computed in two ways
   */
  public double update(int position, double element) {
    int old = slotOfPosition[position];
    int fresh = slots++;
    double oldPivot = 1 / inversePivot[old];
    double pivot = oldPivot * element;

    PackedLists columns = upperColumns.lists;
    for (int p = columns.start[old]; p < columns.end[old]; p++) {
      int slot = columns.index[p];
      if (inversePivot[slot] != 0) {
        upperRows.lists.remove(slot, old);
      }
    }
    upperColumns.empty(old);
    upperRows.empty(old);
    inversePivot[old] = 0;

    upperRows.lists.open(fresh, 0);
    columns.open(fresh, spike.count);
    for (int k = 0; k < spike.count; k++) {
      int slot = spike.slot[k];
      work[slot] = spike.value[k];
      if (slot != old) {
        double entry = spike.value[k] / pivot;
        upperColumns.add(fresh, slot, entry);
        upperRows.add(slot, fresh, entry);
      }
    }

    double check = 0;
    lowerColumns.lists.open(fresh, 0);
    lowerRows.lists.open(fresh, rowTransform.count);
    for (int k = 0; k < rowTransform.count; k++) {
      int slot = rowTransform.slot[k];
      double multiplier = rowTransform.value[k] * oldPivot;
      check += multiplier * work[slot];
      lowerRows.add(fresh, slot, -multiplier);
      lowerColumns.add(slot, fresh, -multiplier);
    }
    for (int k = 0; k < spike.count; k++) {
      work[spike.slot[k]] = 0;
    }

    inversePivot[fresh] = 1 / pivot;
    slotOfPosition[position] = fresh;
    positionOfSlot[fresh] = position;
    updateEntries += spike.count + rowTransform.count + 4;
    deadline.spend(15L * (spike.count + rowTransform.count));
    return Math.abs(check - pivot) / Math.abs(pivot);
  }
}
