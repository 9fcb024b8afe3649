package org.pivotlab.algebra.internal.precise;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.BasisAlgebra;
import org.pivotlab.algebra.internal.BasisKernel;
import org.pivotlab.algebra.internal.Scaling;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * The solves with a basis of the unscaled model, in twice the working precision and with its
 * numbers read as decimals. Variables are the columns {@code x}, then the activities {@code Ax}.
 */
public final class DoubleDoubleBasis {

  private final DMatrixSparseCSC matrix;
  private final int n;
  private final BasisKernel kernel;
  private final IterativeRefinement solver;
  private final DoubleDoubleVector rightHandSide;
  private final DoubleDoubleVector unknowns;

  private final WorkLimit workLimit;
  private @Nullable DMatrixSparseCSC byRow;

  private DoubleDoubleBasis(
      DMatrixSparseCSC matrix,
      BasisKernel kernel,
      IterativeRefinement solver,
      WorkLimit workLimit) {
    this.matrix = matrix;
    this.kernel = kernel;
    this.workLimit = workLimit;
    n = matrix.numCols;
    this.solver = solver;
    workLimit.spend(2L * matrix.nz_length + 15L * kernel.place.length);
    rightHandSide = new DoubleDoubleVector(kernel.rows.length);
    unknowns = new DoubleDoubleVector(kernel.rows.length);
  }

  /** Empty if the basis is singular in floating point. */
  public static Optional<DoubleDoubleBasis> of(
      DMatrixSparseCSC matrix, BasisStatus[] statuses, WorkLimit workLimit) {
    BasisKernel kernel = new BasisKernel(matrix, statuses);
    if (kernel.rows.length != kernel.columns.length) {
      return Optional.empty();
    }
    DMatrixSparseCSC square = kernel.cutFrom(matrix);
    holdFor(square, statuses, workLimit);
    return KernelSolver.of(square, workLimit)
        .map(
            factor ->
                new DoubleDoubleBasis(
                    matrix, kernel, new IterativeRefinement(square, factor, workLimit), workLimit));
  }

  /** Borrows a factor of the same basis in a scaled form of the matrix. */
  public static DoubleDoubleBasis through(
      BasisAlgebra algebra,
      int[] basic,
      Scaling scaling,
      DMatrixSparseCSC matrix,
      BasisStatus[] statuses,
      WorkLimit workLimit) {
    BasisKernel kernel = new BasisKernel(matrix, statuses);
    DMatrixSparseCSC square = kernel.cutFrom(matrix);
    holdFor(square, statuses, workLimit);
    return new DoubleDoubleBasis(
        matrix,
        kernel,
        new IterativeRefinement(
            square, KernelSolver.through(algebra, basic, scaling, kernel), workLimit),
        workLimit);
  }

  /** The kernel both ways with its residues, and the vectors of a vertex and of its check. */
  private static void holdFor(
      DMatrixSparseCSC square, BasisStatus[] statuses, WorkLimit workLimit) {
    workLimit.hold(
        WorkLimit.Use.PROOF, 40L * square.nz_length + 100L * (statuses.length + square.numRows));
  }

  /**
   * Adds the basic variables' values to the nonbasic ones'. Returns whether the precision was
   * reached.
   *
   * @param careful whether what counts as noise should allow for the condition of the basis
   */
  public boolean completeValues(DoubleDoubleVector values, boolean careful) {
    rightHandSide.clear();
    unknowns.clear();
    for (int k = 0, given = values.count(); k < given; k++) {
      int j = values.index(k);
      if (j >= n) {
        rightHandSide.addProduct(kernel.place[j], 1, values, j);
      } else {
        spread(j, values, true);
      }
    }
    if (!solver.solve(rightHandSide, unknowns, false, careful)) {
      return false;
    }
    for (int k = 0; k < unknowns.count(); k++) {
      int at = unknowns.index(k);
      values.addProduct(kernel.columns[at], 1, unknowns, at);
      spread(kernel.columns[at], values, false);
    }
    return true;
  }

  /**
   * Adds a column's terms to the basic activities and, if asked, takes them from the kernel's
   * equations.
   */
  private void spread(int column, DoubleDoubleVector values, boolean toKernel) {
    for (int p = matrix.col_idx[column], stop = matrix.col_idx[column + 1]; p < stop; p++) {
      int activity = n + matrix.nz_rows[p];
      if (kernel.place[activity] < 0) {
        values.addProduct(activity, matrix.nz_values[p], values, column);
      } else if (toKernel) {
        rightHandSide.addProduct(kernel.place[activity], -matrix.nz_values[p], values, column);
      }
    }
    workLimit.spend(4L * (matrix.col_idx[column + 1] - matrix.col_idx[column]));
  }

  /**
   * Finds the multipliers, by row, under which no basic variable has a reduced cost. Returns
   * whether the precision was reached.
   *
   * @param costs by variable; only the basic ones' count
   */
  public boolean solveMultipliers(DoubleDoubleVector costs, DoubleDoubleVector y, boolean careful) {
    rightHandSide.clear();
    unknowns.clear();
    y.clear();
    for (int k = 0; k < costs.count(); k++) {
      int j = costs.index(k);
      if (j < n && kernel.place[j] >= 0) {
        rightHandSide.addProduct(kernel.place[j], 1, costs, j);
      } else if (j >= n && kernel.place[j] < 0) {
        y.addProduct(j - n, -1, costs, j);
        DMatrixSparseCSC rows = byRow();
        for (int p = rows.col_idx[j - n]; p < rows.col_idx[j - n + 1]; p++) {
          if (kernel.place[rows.nz_rows[p]] >= 0) {
            rightHandSide.addProduct(kernel.place[rows.nz_rows[p]], rows.nz_values[p], costs, j);
          }
        }
      }
    }
    if (!solver.solve(rightHandSide, unknowns, true, careful)) {
      return false;
    }
    for (int k = 0; k < unknowns.count(); k++) {
      y.addProduct(kernel.rows[unknowns.index(k)], 1, unknowns, unknowns.index(k));
    }
    return true;
  }

  /**
   * The multiplied rows summed, by variable. Its product with any values that fit together is zero.
   */
  public void combineRows(DoubleDoubleVector y, DoubleDoubleVector into) {
    DMatrixSparseCSC rows = byRow();
    into.clear();
    for (int k = 0; k < y.count(); k++) {
      int i = y.index(k);
      into.addProduct(n + i, -1, y, i);
      for (int p = rows.col_idx[i]; p < rows.col_idx[i + 1]; p++) {
        into.addProduct(rows.nz_rows[p], rows.nz_values[p], y, i);
      }
      workLimit.spend(4L * (rows.col_idx[i + 1] - rows.col_idx[i]));
    }
  }

  private DMatrixSparseCSC byRow() {
    if (byRow == null) {
      byRow = CommonOps_DSCC.transpose(matrix, null, null);
    }
    return byRow;
  }
}
