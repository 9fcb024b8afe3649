package org.pivotlab.network.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * A problem with at most two entries in each column. A row that repeats a part of another, as a
 * limit on the flow through a node does, becomes a node of its own: its activity is made a column,
 * which takes that part's place in the other row. A column that only the inner row has does not
 * count.
 */
final class NestedRows {
  /** An arc may be limited at both its ends. */
  private static final int MOST_ENTRIES = 4;

  final Problem problem;
  private final Problem given;

  /**
   * By row, the row that repeats it or {@code NONE}, and with what factor. Empty if none is nested.
   */
  private final int[] outer;

  private final double[] factor;

  private NestedRows(Problem given, int[] outer, double[] factor) {
    this.given = given;
    this.outer = outer;
    this.factor = factor;
    problem = outer.length == 0 ? given : split();
  }

  /** Empty if some column that can move keeps more than two entries. */
  static Optional<NestedRows> of(Problem given, WorkLimit workLimit) {
    int longest = longestColumn(given);
    if (longest > MOST_ENTRIES) {
      return Optional.empty();
    }
    if (longest <= 2) {
      return Optional.of(new NestedRows(given, new int[0], new double[0]));
    }
    DMatrixSparseCSC rows = given.matrix().transposed();
    workLimit.spend(10L * rows.nz_length);
    int[] outer = new int[given.rowCount()];
    double[] factor = new double[outer.length];
    Arrays.fill(outer, NONE);
    BitSet isOuter = new BitSet();
    // A short row may lie in another by chance, so the long ones choose first.
    long[] order = new long[outer.length];
    Arrays.setAll(order, i -> (long) (rows.col_idx[i] - rows.col_idx[i + 1]) << 32 | i);
    Arrays.sort(order);
    int[] entries = new int[given.columnCount()];
    Arrays.setAll(entries, j -> length(given, j));
    for (long key : order) {
      int inner = (int) key;
      if (!isOuter.get(inner) && nest(given, rows, inner, entries, outer, factor)) {
        isOuter.set(outer[inner]);
      }
    }
    return Arrays.stream(entries).anyMatch(count -> count > 2)
        ? Optional.empty()
        : Optional.of(new NestedRows(given, outer, factor))
            .filter(nested -> longestColumn(nested.problem) <= 2);
  }

  /** Zero for a fixed column, which is only a constant. */
  private static int length(Problem problem, int column) {
    int[] starts = problem.matrix().columns().col_idx;
    return problem.columnLower[column] < problem.columnUpper[column]
        ? starts[column + 1] - starts[column]
        : 0;
  }

  private static int longestColumn(Problem problem) {
    int longest = 0;
    for (int j = 0; j < problem.columnCount() && longest <= MOST_ENTRIES; j++) {
      longest = Math.max(longest, length(problem, j));
    }
    return longest;
  }

  /**
   * Looks for a row that repeats this one among those of a column that is too long. Returns whether
   * there is one.
   */
  private static boolean nest(
      Problem given,
      DMatrixSparseCSC rows,
      int inner,
      int[] entries,
      int[] outer,
      double[] factor) {
    DMatrixSparseCSC columns = given.matrix().columns();
    int first = rows.col_idx[inner];
    int stop = rows.col_idx[inner + 1];
    int at = first;
    while (at < stop && entries[rows.nz_rows[at]] <= 2) {
      at++;
    }
    for (int p = at < stop ? columns.col_idx[rows.nz_rows[at]] : 0;
        at < stop && p < columns.col_idx[rows.nz_rows[at] + 1];
        p++) {
      int row = columns.nz_rows[p];
      double multiple = columns.nz_values[p] / rows.nz_values[at];
      boolean repeats = row != inner && outer[row] == NONE;
      for (int q = first; repeats && q < stop; q++) {
        repeats =
            length(given, rows.nz_rows[q]) < 2
                || columns.unsafe_get(row, rows.nz_rows[q]) == multiple * rows.nz_values[q];
      }
      if (repeats) {
        outer[inner] = row;
        factor[inner] = multiple;
        for (int q = first; q < stop; q++) {
          entries[rows.nz_rows[q]]--;
        }
        return true;
      }
    }
    return false;
  }

  private int[] innerRows() {
    return IntStream.range(0, outer.length).filter(i -> outer[i] != NONE).toArray();
  }

  /**
   * The new columns follow the given ones. Each outer row loses its inner ones, whose activities it
   * gains.
   */
  private Problem split() {
    int m = given.rowCount();
    int[] inner = innerRows();
    DMatrixSparseTriplet subtraction = new DMatrixSparseTriplet(m, m, m + inner.length);
    DMatrixSparseTriplet activities = new DMatrixSparseTriplet(m, inner.length, inner.length);
    double[] rowLower = given.rowLower.clone();
    double[] rowUpper = given.rowUpper.clone();
    IntStream.range(0, m).forEach(i -> subtraction.addItem(i, i, 1));
    for (int k = 0; k < inner.length; k++) {
      subtraction.addItem(outer[inner[k]], inner[k], -factor[inner[k]]);
      activities.addItem(inner[k], k, -1);
      rowLower[inner[k]] = 0;
      rowUpper[inner[k]] = 0;
    }
    DMatrixSparseCSC matrix =
        CommonOps_DSCC.mult(
            compressed(subtraction),
            CommonOps_DSCC.concatColumns(given.matrix().columns(), compressed(activities), null),
            null);
    CommonOps_DSCC.removeZeros(matrix, 0);
    return new Problem(
        new ConstraintMatrix(matrix),
        Arrays.copyOf(given.cost, matrix.numCols),
        Doubles.concat(
            given.columnLower, Arrays.stream(inner).mapToDouble(i -> given.rowLower[i]).toArray()),
        Doubles.concat(
            given.columnUpper, Arrays.stream(inner).mapToDouble(i -> given.rowUpper[i]).toArray()),
        rowLower,
        rowUpper);
  }

  private static DMatrixSparseCSC compressed(DMatrixSparseTriplet entries) {
    return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
  }

  /** If the logical of an inner row's equation is basic, the given problem has no such basis. */
  Answer restore(Answer answer) {
    if (outer.length == 0) {
      return answer;
    }
    int n = given.columnCount();
    int[] inner = innerRows();
    BasisStatus[] statuses = Arrays.copyOf(answer.statuses, given.variableCount());
    System.arraycopy(answer.statuses, n + inner.length, statuses, n, given.rowCount());
    double[] multipliers = answer.multipliers.clone();
    Status status = answer.status;
    for (int k = 0; k < inner.length; k++) {
      int i = inner[k];
      status = statuses[n + i] == BasisStatus.BASIC ? Status.NUMERICAL_FAILURE : status;
      statuses[n + i] =
          statuses[n + i] == BasisStatus.BASIC ? BasisStatus.BASIC : answer.statuses[n + k];
      multipliers[i] -= factor[i] * multipliers[outer[i]];
    }
    return new Answer(status, statuses, Arrays.copyOf(answer.values, n), multipliers, answer.ray);
  }
}
