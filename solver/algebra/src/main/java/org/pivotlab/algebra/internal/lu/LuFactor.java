package org.pivotlab.algebra.internal.lu;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.PackedLists;
import org.pivotlab.algebra.internal.lu.TriangularSolver.HalfSolved;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * The factorisation {@code B = L U D} up to permutations, with unit triangular {@code L} and {@code
 * U} and a diagonal {@code D}. It is kept current by the update of Forrest and Tomlin (1972):
 * replacing a column of {@code B} puts the spike {@code inverse(L) a} into {@code U}, and one row
 * transformation makes {@code U} triangular again.
 *
 * <p>A <em>slot</em> is a place in the pivot order. An update retires the leaving column's slot and
 * appends a new one: the spike becomes a last column of {@code U}, and the row transformation a
 * last row of {@code L}. Both factors thus stay triangular in slot order, and the updates are as
 * hyper-sparse as the rest.
 */
public final class LuFactor {
  /** The share of nonzeros in a result from which solves keep no bitmap of their nonzeros. */
  private static final double DENSE_RESULT = 0.25;

  /** An index and a value, by rows and by columns, in pools that may be half empty. */
  static final int BYTES_PER_ENTRY = 48;

  private static final int COLUMN = 0;
  private static final int INVERSE_ROW = 1;
  private static final int OTHER = 2;
  private static final int OTHER_TRANSPOSED = 3;

  /**
   * Added to a kind for a solve that a strategy asks for, and twice for one that a listener does.
   */
  private static final int ASIDE = 2;

  /**
   * A pivot takes a solve for its column and one for its row, and mostly a third for the edge
   * weights.
   */
  private static final double SOLVES_PER_PAIR = 1.5;

  private final int size;
  private final int capacity;
  private final WorkLimit workLimit;
  final TriangularFactor lowerColumns;
  final TriangularFactor lowerRows;
  final TriangularFactor upperColumns;
  final TriangularFactor upperRows;
  private @Nullable Elimination elimination;

  /** By slot: one over the pivot, and zero once the slot is retired. */
  final double[] inversePivot;

  /** By slot: one for the slots that stand for rows, zero for the appended ones. */
  final double[] isRow;

  final int[] slotOfRow;
  final int[] rowOfSlot;
  final int[] slotOfPosition;
  final int[] positionOfSlot;
  private final TriangularSolver triangularSolver;

  private final int[] counts;

  /**
   * The last entering column after {@code L}, and the last unit row after {@code U}: what an update
   * needs.
   */
  private final HalfSolved spike;

  private final HalfSolved rowTransform;

  /** Recent result densities, by kind of solve. */
  private final double[] density = new double[OTHER_TRANSPOSED + 2 * ASIDE + 1];

  /**
   * The density and the overhead of the last column and inverse row. They count only if these
   * become a pivot, so that looking at others changes nothing.
   */
  private final double[] lastDensity = new double[2];

  private final double[] lastOverhead = new double[2];

  int slots;
  private long factorEntries;
  private long factorWork;
  private long updateEntries;
  private double updateOverhead;
  private double largestInversePivot;

  public LuFactor(int size, WorkLimit workLimit) {
    this.size = size;
    this.workLimit = workLimit;
    capacity = size + Math.min(4000, 100 + size / 8);
    int entries = 64;
    lowerColumns = new TriangularFactor(capacity, entries);
    lowerRows = new TriangularFactor(capacity, entries);
    upperColumns = new TriangularFactor(capacity, entries);
    upperRows = new TriangularFactor(capacity, entries);
    inversePivot = new double[capacity];
    isRow = new double[capacity];
    Arrays.fill(isRow, 0, size, 1);
    slotOfRow = new int[size];
    rowOfSlot = new int[capacity];
    slotOfPosition = new int[size];
    positionOfSlot = new int[capacity];
    triangularSolver = new TriangularSolver(this);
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
              workLimit);
    }
    return elimination;
  }

  /** Becomes a copy of a factor of the same size, which is only read. */
  public void copyFrom(LuFactor other) {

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
    largestInversePivot = other.largestInversePivot;
    workLimit.spend(2 * (factorEntries + updateEntries) + 8L * size);
  }

  /**
   * Factorises the basis whose columns are {@code basic}. Columns that have no pivot above the
   * least are replaced there by logicals, which start at column {@code firstLogical}; returns how
   * many.
   */
  public int factorize(PackedLists matrix, int[] basic, int firstLogical, double leastPivot) {

    int replaced = 0;
    while (!elimination().run(matrix, basic, firstLogical, leastPivot)) {
      workLimit.spend(elimination().work());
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

  /**
   * Factorises a square matrix, and frees the memory that this took. Returns false if it is
   * singular.
   */
  public boolean factorizeIfRegular(DMatrixSparseCSC square) {
    int[] all = new int[size];
    Arrays.setAll(all, j -> j);
    boolean regular = elimination().run(new PackedLists(square), all, size, PivotSequence.SINGULAR);
    if (regular) {
      adoptElimination();
    }
    elimination = null;
    return regular;
  }

  private void adoptElimination() {
    largestInversePivot = 0;
    for (int i = 0; i < size; i++) {
      if (Math.abs(inversePivot[i]) > largestInversePivot) {
        largestInversePivot = Math.abs(inversePivot[i]);
      }
      rowOfSlot[slotOfRow[i]] = i;
      positionOfSlot[slotOfPosition[i]] = i;
    }
    factorEntries = size + (long) lowerColumns.seal(size) + upperColumns.seal(size);
    lowerRows.transposeOf(lowerColumns, size, counts);
    upperRows.transposeOf(upperColumns, size, counts);
    workLimit.hold(WorkLimit.Use.BASIS_FACTOR, BYTES_PER_ENTRY * factorEntries);
    factorWork = elimination().work() + 6 * factorEntries;
    workLimit.spend(factorWork);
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
    solve(vector, false, entering ? spike : null, entering ? COLUMN : OTHER);
  }

  /** BTRAN. If the vector is the leaving row's unit vector, what the update needs is kept. */
  public void solveTransposed(IndexedVector vector, boolean leaving) {
    solve(vector, true, leaving ? rowTransform : null, leaving ? INVERSE_ROW : OTHER_TRANSPOSED);
  }

  /**
   * As much of the solve for the entering column, or transposed for the leaving row, as the update
   * needs. The vector is left zero.
   */
  public void solveForUpdate(IndexedVector vector, boolean transposed) {
    HalfSolved keep = transposed ? rowTransform : spike;
    int kind = transposed ? INVERSE_ROW : COLUMN;
    int visited = triangularSolver.solveHalf(vector, transposed, keep);
    workLimit.spend(40 + visited + 6L * keep.count + 2L * words());
    lastDensity[kind] = density[kind];
    lastOverhead[kind] = overhead(visited, keep.count);
  }

  /** The part of a solve's cost that is due to the updates. */
  private double overhead(int visited, int nonzeros) {
    return (visited + 4.0 * nonzeros + words())
        * updateEntries
        / (updateEntries + factorEntries + 1);
  }

  /** A solve that has no bearing on later ones but those of its own kind. */
  public void solveAside(IndexedVector vector, boolean transposed, boolean forStrategy) {
    solve(
        vector,
        transposed,
        null,
        (transposed ? OTHER_TRANSPOSED : OTHER) + (forStrategy ? ASIDE : 2 * ASIDE));
  }

  private void solve(
      IndexedVector vector, boolean transposed, @Nullable HalfSolved keep, int kind) {
    boolean dense = isDense(vector, kind);
    int visited = triangularSolver.solve(vector, transposed, dense, keep);
    long spent = 40 + visited + (dense ? 3L * size : 10L * vector.count + 3L * words());

    workLimit.spend(spent);
    double share = (double) vector.count / Math.max(1, size);
    double overhead = overhead(visited, vector.count);
    if (keep != null) {
      lastDensity[kind] = share;
      lastOverhead[kind] = overhead;
    } else {
      noteDensity(kind, share);
      updateOverhead += kind <= OTHER_TRANSPOSED ? overhead : 0;
    }
  }

  private void noteDensity(int kind, double share) {
    density[kind] += 0.1 * (share - density[kind]);
  }

  private boolean isDense(IndexedVector vector, int kind) {
    return density[kind] > DENSE_RESULT || vector.count > DENSE_RESULT * size;
  }

  /** Of a bitmap of the slots in use. */
  int words() {
    return (slots + 63) >> 6;
  }

  /**
   * Replaces the column at a position by the last entering column, given the last leaving row.
   *
   * @param element the entering column's entry at that position, after its solve
   * @return the relative error of the new pivot, which is computed in two ways
   */
  public double update(int position, double element) {

    for (int kind = COLUMN; kind <= INVERSE_ROW; kind++) {
      noteDensity(kind, lastDensity[kind]);
      updateOverhead += SOLVES_PER_PAIR * lastOverhead[kind];
    }
    double[] work = triangularSolver.work;
    int old = slotOfPosition[position];
    int fresh = slots++;
    double oldPivot = 1 / inversePivot[old];
    double pivot = oldPivot * element;

    PackedLists columns = upperColumns.lists;
    for (int p = columns.start[old]; p < columns.end[old]; p++) {
      int slot = columns.index[p];
      if (inversePivot[slot] != 0) {
        upperRows.remove(slot, old);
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
    largestInversePivot = Math.max(largestInversePivot, Math.abs(inversePivot[fresh]));
    slotOfPosition[position] = fresh;
    positionOfSlot[fresh] = position;
    updateEntries += spike.count + rowTransform.count + 4;
    workLimit.spend(15L * (spike.count + rowTransform.count));
    return Math.abs(check - pivot) / Math.abs(pivot);
  }

  /**
   * Adds to the entry of {@code B} in a row and a position, if the row's logical has had its place
   * at {@code logicalPosition} since the factorisation and comes earlier in the pivot order. Its
   * column of {@code L} is then a unit vector, so the change is one entry of {@code U}. Returns
   * whether it could.
   */
  public boolean addToRowOfLogical(int row, int logicalPosition, int position, double change) {
    int slot = slotOfRow[row];
    int later = slotOfPosition[position];
    if (slot != slotOfPosition[logicalPosition] || slot >= later) {
      return false;
    }
    upperColumns.add(later, slot, change * inversePivot[later]);
    upperRows.add(slot, later, change * inversePivot[later]);
    updateEntries++;
    return true;
  }

  /** The size of the smallest pivot. In a scaled basis, a tiny one is a sign of ill condition. */
  public double leastPivot() {
    return 1 / largestInversePivot;
  }
}
