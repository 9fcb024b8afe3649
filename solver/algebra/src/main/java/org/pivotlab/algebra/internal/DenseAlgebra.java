package org.pivotlab.algebra.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.pivotlab.algebra.internal.lu.LuFactor;
import org.pivotlab.algebra.internal.lu.PivotSequence;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * The dense back end: the explicit dictionary {@code inverse(B) N}, one column per nonbasic
 * variable. The logicals' columns hold {@code inverse(B)}, so solves need nothing else.
 *
 * <p>It counts the arithmetic of its pivots and solves, zeros included, as a hand calculation would
 * do it. The periodic refresh only removes rounding error and is not counted.
 */
public final class DenseAlgebra implements BasisAlgebra {
  private static final int PIVOTS_PER_REFRESH = 100;

  private final WorkingMatrix matrix;
  private final ArithmeticCounter counter;
  private final WorkLimit workLimit;
  private final int height;
  private final int width;
  private final DMatrixRMaj dictionary;

  /**
   * Only for the refresh. Unlike EJML's LU it repairs a singular basis, and a limit can interrupt
   * it.
   */
  private final LuFactor factor;

  private final int[] nonbasic;

  /** By variable: its dictionary column, or {@code -1 - row} while it is basic. */
  private final int[] place;

  private final double[] sums;
  private final DMatrixRMaj pivotRowCopy;
  private final DMatrixRMaj multiples;
  private int pivots;

  /** Told of the arithmetic as it is done. */
  @FunctionalInterface
  public interface ArithmeticCounter {
    void add(long multiplications, long additions);
  }

  public DenseAlgebra(WorkingMatrix matrix, ArithmeticCounter counter, WorkLimit workLimit) {
    this.matrix = matrix;
    this.counter = counter;
    this.workLimit = workLimit;
    height = matrix.rowCount();
    width = matrix.variableCount() - height;
    requireRoom(height, width);
    dictionary = new DMatrixRMaj(height, width);
    factor = new LuFactor(height, workLimit);
    pivotRowCopy = new DMatrixRMaj(1, width);
    multiples = new DMatrixRMaj(height, 1);
    nonbasic = new int[width];
    place = new int[matrix.variableCount()];
    sums = new double[Math.max(height, width)];
  }

  /** Refuses a dictionary that, with the factor of a dense basis, passes 1 GiB or half the heap. */
  public static void requireRoom(long rows, long columns) {
    long bytes = Double.BYTES * (rows * columns + 2 * rows * rows);
    long limit = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 2);
    checkArgument(
        bytes <= limit,
        "the dense back end would need %s MB of memory for %s rows and %s columns, and its limit is %s MB; use the sparse one",
        bytes >> 20,
        rows,
        columns,
        limit >> 20);
  }

  @Override
  public int factorize(int[] basic) {
    int replaced =
        factor.factorize(matrix.byColumn, basic, matrix.columnCount(), PivotSequence.SINGULAR);
    Arrays.fill(place, 0);
    for (int i = 0; i < height; i++) {
      place[basic[i]] = -1 - i;
    }
    for (int j = 0, c = 0; j < place.length; j++) {
      if (place[j] == 0) {
        nonbasic[c] = j;
        place[j] = c++;
      }
    }
    pivots = 0;
    if (height > 0) {
      refresh();
    }
    return replaced;
  }

  private void refresh() {
    IndexedVector column = new IndexedVector(height);
    for (int c = 0; c < width; c++) {
      workLimit.check();
      matrix.loadColumn(nonbasic[c], column);
      factor.solve(column, false);
      for (int i = 0; i < height; i++) {
        dictionary.set(i, c, column.values[i]);
      }
    }
  }

  @Override
  public void solve(IndexedVector vector) {
    Arrays.fill(sums, 0);
    for (int k = 0; k < vector.count; k++) {
      double weight = vector.values[vector.indices[k]];
      int c = place[matrix.columnCount() + vector.indices[k]];
      if (c < 0) {
        sums[-1 - c] += weight;
        counter.add(0, 1);
      } else {
        for (int i = 0; i < height; i++) {
          sums[i] += weight * dictionary.data[i * width + c];
        }
        counter.add(height, height);
      }
    }
    System.arraycopy(sums, 0, vector.values, 0, height);
    vector.relist(IndexedVector.TINY);
  }

  @Override
  public void solveTransposed(IndexedVector vector) {
    for (int i = 0; i < height; i++) {
      int c = place[matrix.columnCount() + i];
      sums[i] = c < 0 ? vector.values[-1 - c] : 0;
      if (c >= 0) {
        for (int k = 0; k < vector.count; k++) {
          sums[i] +=
              vector.values[vector.indices[k]] * dictionary.data[vector.indices[k] * width + c];
        }
        counter.add(vector.count, vector.count);
      }
    }
    System.arraycopy(sums, 0, vector.values, 0, height);
    vector.relist(IndexedVector.TINY);
  }

  @Override
  public void column(int variable, IndexedVector into) {
    for (int i = 0; i < height; i++) {
      into.values[i] = entry(i, variable);
    }
    into.relist(IndexedVector.TINY);
  }

  @Override
  public void inverseRow(int position, IndexedVector into) {
    for (int i = 0; i < height; i++) {
      into.values[i] = entry(position, matrix.columnCount() + i);
    }
    into.relist(IndexedVector.TINY);
  }

  private double entry(int row, int variable) {
    int c = place[variable];
    if (c < 0) {
      return -1 - c == row ? 1 : 0;
    }
    return dictionary.data[row * width + c];
  }

  @Override
  public void pivotRow(int position, IndexedVector inverseRow, IndexedVector into) {
    listByVariable(dictionary.data, position * width, into);
  }

  @Override
  public void combineRows(IndexedVector weights, IndexedVector into) {
    Arrays.fill(sums, 0);
    for (int k = 0; k < weights.count; k++) {
      int i = weights.indices[k];
      for (int c = 0; c < width; c++) {
        sums[c] += weights.values[i] * dictionary.data[i * width + c];
      }
      counter.add(width, width);
    }
    listByVariable(sums, 0, into);
  }

  private void listByVariable(double[] row, int offset, IndexedVector into) {
    into.clear();
    for (int c = 0; c < width; c++) {
      if (Math.abs(row[offset + c]) > IndexedVector.TINY) {
        into.add(nonbasic[c], row[offset + c]);
      }
    }
  }

  @Override
  public boolean update(int position, int entering, int leaving, double element) {
    double[] data = dictionary.data;
    int column = place[entering];
    int pivotRow = position * width;
    data[pivotRow + column] = 1;
    for (int c = 0; c < width; c++) {
      data[pivotRow + c] /= element;
    }
    CommonOps_DDRM.extractRow(dictionary, position, pivotRowCopy);
    CommonOps_DDRM.extractColumn(dictionary, column, multiples);
    multiples.data[position] = 0;
    for (int i = 0; i < height; i++) {
      data[i * width + column] = i == position ? data[i * width + column] : 0;
    }
    CommonOps_DDRM.multAdd(-1, multiples, pivotRowCopy, dictionary);
    counter.add((long) height * width, (long) (height - 1) * width);
    nonbasic[column] = leaving;
    place[leaving] = column;
    place[entering] = -1 - position;
    return ++pivots >= PIVOTS_PER_REFRESH;
  }

  @Override
  public void distrust() {
    factor.raiseThreshold();
  }
}
