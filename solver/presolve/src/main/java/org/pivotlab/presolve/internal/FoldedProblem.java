package org.pivotlab.presolve.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Subproblem;

/**
 * A problem folded along its symmetry (Grohe, Kersting, Mladenov and Selman, 2014). Averaging a
 * point over each class of an {@link EquitablePartition} keeps it feasible and keeps its objective.
 * So one column can stand for the common value of its class, and one row for all of its class.
 *
 * <p>The restored point is optimal if the folded one is, but it is seldom a vertex: its statuses
 * call every member of a basic class basic.
 */
final class FoldedProblem extends Subproblem {
  private final int[] classOfRow;
  private final int[] classOfColumn;
  private final int[] rowsInClass;
  private final Problem folded;

  FoldedProblem(Problem original, EquitablePartition partition) {
    super(
        original,
        Arrays.copyOf(partition.rows.first, partition.rows.count),
        Arrays.copyOf(partition.columns.first, partition.columns.count));
    classOfRow = partition.rows.classOf;
    classOfColumn = partition.columns.classOf;
    rowsInClass = partition.rows.sizes();
    int[] columnsInClass = partition.columns.sizes();
    double[] cost = new double[original.columnCount()];
    Arrays.setAll(cost, j -> original.cost[j] * columnsInClass[classOfColumn[j]]);
    folded =
        keptPart(
            new ConstraintMatrix(summedMatrix(columnsInClass)),
            cost,
            original.columnLower,
            original.columnUpper,
            original.rowLower,
            original.rowUpper);
  }

  /**
   * A row's entries in a class of columns, summed. All the entries of that block sum to the same by
   * rows and by columns, so one column of the class is enough to tell.
   */
  private DMatrixSparseCSC summedMatrix(int[] columnsInClass) {
    DMatrixSparseCSC whole = original.matrix().columns();
    DMatrixSparseCSC matrix = ConstraintMatrix.cut(whole, classOfRow, 0, rows.length, columns);
    double[] sums = new double[rows.length];
    int count = 0;
    for (int k = 0, from = 0; k < columns.length; k++) {
      int stop = matrix.col_idx[k + 1];
      for (int p = from; p < stop; p++) {
        sums[matrix.nz_rows[p]] = Workspace.minus(sums[matrix.nz_rows[p]], -matrix.nz_values[p]);
      }
      for (int p = from; p < stop; p++) {
        int row = matrix.nz_rows[p];
        if (sums[row] != 0) {
          matrix.nz_rows[count] = row;
          matrix.nz_values[count++] = sums[row] * ((double) columnsInClass[k] / rowsInClass[row]);
          sums[row] = 0;
        }
      }
      matrix.col_idx[k + 1] = count;
      from = stop;
    }
    matrix.nz_length = count;
    return matrix;
  }

  @Override
  public Problem problem() {
    return folded;
  }

  /** The rows of a class share its dual evenly. */
  @Override
  public Answer restore(Answer answer) {
    int n = classOfColumn.length;
    BasisStatus[] statuses = new BasisStatus[original.variableCount()];
    double[] values = new double[n];
    double[] ray = new double[answer.ray.length == 0 ? 0 : n];
    double[] multipliers = new double[classOfRow.length];
    Arrays.setAll(
        statuses,
        j -> answer.statuses[j < n ? classOfColumn[j] : columns.length + classOfRow[j - n]]);
    Arrays.setAll(values, j -> answer.values[classOfColumn[j]]);
    Arrays.setAll(ray, j -> answer.ray[classOfColumn[j]]);
    Arrays.setAll(multipliers, i -> answer.multipliers[classOfRow[i]] / rowsInClass[classOfRow[i]]);
    return new Answer(answer.status, statuses, values, multipliers, ray);
  }
}
