package org.pivotlab.algebra.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Products {@code y'N} with the nonbasic columns, taken by rows so that they cost in proportion to
 * the nonzeros of {@code y}.
 *
 * <p>At first it reads the shared row-wise matrix and discards the basic columns' results, so a
 * short re-solve copies nothing. A solve that lasts gets a private copy of the nonbasic entries
 * alone.
 */
final class NonbasicRows {
  /**
   * In passes over the matrix. By then the basic entries have cost about as much as the copy will.
   */
  private static final long WORK_BEFORE_COPY = 10;

  /** With so many variables for each row, the basic entries are too few to matter. */
  private static final long MOSTLY_NONBASIC = 20;

  /** With more, the vectors are too long for the second-level cache, and their order matters. */
  private static final int CACHED_VARIABLES = 10_000;

  private final WorkingMatrix matrix;
  private final PackedLists columns;
  private final int[] start;
  private int[] end;
  private final byte[] isNonbasic;
  private final IndexSorter sorter;
  private int[] index;
  private double[] value;

  /**
   * For the private copy: where each entry of the column-wise matrix stands in it, and the reverse.
   */
  private int[] placeOf = {};

  private int[] entryAt = {};

  /** The private copy leaves out its columns. */
  private @Nullable DenseBlock block;

  private final BitSet inBlock = new BitSet();
  private double[] blockSums = {};
  private boolean copied;
  private long visited;
  private long passesBeforeCopy = WORK_BEFORE_COPY;

  NonbasicRows(WorkingMatrix matrix) {

    this.matrix = matrix;
    columns = matrix.byColumn;
    start = matrix.byRow.start;
    end = matrix.byRow.end;
    index = matrix.byRow.index;
    value = matrix.byRow.value;
    isNonbasic = new byte[matrix.variableCount()];
    sorter = new IndexSorter(matrix.variableCount());
  }

  /** Goes back to the shared matrix, as after an edit of it. */
  void dropCopy() {
    // A copy that is dropped was made too soon.
    passesBeforeCopy *= copied ? 2 : 1;
    end = matrix.byRow.end;
    index = matrix.byRow.index;
    value = matrix.byRow.value;
    copied = false;
    block = null;
    inBlock.clear();
    visited = 0;
  }

  /** Takes over a basis, which need not be the one that the exchanges led to. */
  void follow(int[] basic) {
    int changed = 0;
    for (int variable : basic) {
      changed += isNonbasic[variable];
    }
    if (copied && changed == 0) {
      return;
    }
    Arrays.fill(isNonbasic, (byte) 1);
    for (int variable : basic) {
      isNonbasic[variable] = 0;
    }
    if (copied) {
      dropCopy();
    }
  }

  void exchange(int entering, int leaving) {
    isNonbasic[entering] = 0;
    isNonbasic[leaving] = 1;
    if (copied) {
      removeColumn(entering);
      addColumn(leaving);
    } else if (visited > passesBeforeCopy * matrix.entryCount()
        && (matrix.variableCount() < MOSTLY_NONBASIC * matrix.rowCount()
            || matrix.denseBlock().isPresent())) {
      copy();
    }
  }

  private void copy() {
    block = matrix.denseBlock().orElse(null);
    if (block != null) {
      blockSums = new double[block.columns.length];
      Arrays.stream(block.columns).forEach(inBlock::set);
    }
    int room = matrix.byRow.index.length;
    index = new int[room];
    value = new double[room];
    placeOf = new int[columns.index.length];
    entryAt = new int[room];
    end = Arrays.copyOf(start, matrix.rowCount());
    for (int j = 0; j < isNonbasic.length; j++) {
      if (isNonbasic[j] == 1) {
        addColumn(j);
      }
    }
    copied = true;
  }

  private void addColumn(int j) {
    if (inBlock.get(j)) {
      return;
    }
    for (int p = columns.start[j], stop = columns.end[j]; p < stop; p++) {
      int place = end[columns.index[p]]++;
      index[place] = j;
      value[place] = columns.value[p];
      entryAt[place] = p;
      placeOf[p] = place;
    }
  }

  private void removeColumn(int j) {
    if (inBlock.get(j)) {
      return;
    }
    for (int p = columns.start[j], stop = columns.end[j]; p < stop; p++) {
      int last = --end[columns.index[p]];
      int place = placeOf[p];
      index[place] = index[last];
      value[place] = value[last];
      entryAt[place] = entryAt[last];
      placeOf[entryAt[last]] = place;
    }
  }

  /** Returns the work done. */
  long multiply(IndexedVector y, IndexedVector into) {
    into.clear();
    if (isNonbasic.length > CACHED_VARIABLES) {
      sorter.sort(y.indices, y.count);
    }
    long entries = 0;
    for (int k = 0; k < y.count; k++) {
      entries += end[y.indices[k]] - start[y.indices[k]];
    }
    visited += entries;
    if (block != null || 2 * entries > isNonbasic.length) {
      entries += block == null ? 0 : block.addRows(y, blockSums, into.values);
      multiplyDense(y, into);
      return entries + 4L * y.count + isNonbasic.length;
    }
    multiplySparse(y, into);
    return 3 * entries + 4L * y.count;
  }

  private void multiplyDense(IndexedVector y, IndexedVector into) {
    double[] sums = into.values;
    for (int k = 0; k < y.count; k++) {
      int i = y.indices[k];
      double weight = y.values[i];
      for (int p = start[i], stop = end[i]; p < stop; p++) {
        sums[index[p]] += weight * value[p];
      }
    }
    int count = 0;
    for (int j = 0; j < sums.length; j++) {
      int keep = Branchless.exceeds(sums[j], IndexedVector.TINY) & isNonbasic[j];
      sums[j] = Branchless.keepIf(sums[j], keep);
      into.indices[count] = j;
      count += keep;
    }
    into.count = count;
  }

  private void multiplySparse(IndexedVector y, IndexedVector into) {
    double[] sums = into.values;
    int[] listed = into.indices;
    for (int k = 0; k < y.count; k++) {
      int i = y.indices[k];
      double weight = y.values[i];
      for (int p = start[i], stop = end[i]; p < stop; p++) {
        int j = index[p];
        sums[j] += weight * value[p];
        sorter.add(j);
      }
    }
    int count = 0;
    for (int k = 0, touched = sorter.drainTo(listed); k < touched; k++) {
      int j = listed[k];
      int keep = Branchless.exceeds(sums[j], IndexedVector.TINY) & isNonbasic[j];
      sums[j] = Branchless.keepIf(sums[j], keep);
      listed[count] = j;
      count += keep;
    }
    into.count = count;
  }
}
