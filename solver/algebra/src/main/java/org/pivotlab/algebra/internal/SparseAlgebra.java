package org.pivotlab.algebra.internal;

import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.lu.LuFactor;
import org.pivotlab.algebra.internal.lu.PivotSequence;
import org.pivotlab.core.internal.solve.WorkLimit;

/** The sparse back end: an LU factor, and a row-wise copy of the matrix for pivot rows. */
public final class SparseAlgebra implements BasisAlgebra {
  /** An update whose pivot is less accurate than this is followed by a factorisation. */
  private static final double UPDATE_ERROR = 1e-8;

  /**
   * An edit that multiplies the determinant by less than this, or by more than its inverse, gets a
   * fresh factor.
   */
  private static final double SAFE_EDIT = 1e-3;

  private final WorkingMatrix matrix;
  private final LuFactor factor;
  private final WorkLimit workLimit;
  private final NonbasicRows nonbasic;
  private @Nullable IndexedVector edited;

  public SparseAlgebra(WorkingMatrix matrix, WorkLimit workLimit) {
    this.matrix = matrix;
    this.workLimit = workLimit;
    factor = new LuFactor(matrix.rowCount(), workLimit);
    nonbasic = new NonbasicRows(matrix);
  }

  @Override
  public int factorize(int[] basic) {
    return factorize(basic, PivotSequence.SINGULAR);
  }

  /** Takes a column for dependent unless it has a pivot above the given one. */
  public int factorize(int[] basic, double leastPivot) {
    int replaced = factor.factorize(matrix.byColumn, basic, matrix.columnCount(), leastPivot);
    nonbasic.follow(basic);
    return replaced;
  }

  @Override
  public boolean adopt(BasisAlgebra other, int[] basic) {
    if (!(other instanceof SparseAlgebra sparse) || sparse.matrix.scaling() != matrix.scaling()) {
      return false;
    }
    factor.copyFrom(sparse.factor);
    nonbasic.follow(basic);
    return true;
  }

  @Override
  public void solve(IndexedVector vector) {
    factor.solve(vector, false);
  }

  @Override
  public void solveTransposed(IndexedVector vector) {
    factor.solveTransposed(vector, false);
  }

  @Override
  public void solveAside(IndexedVector vector, boolean transposed, boolean forStrategy) {
    factor.solveAside(vector, transposed, forStrategy);
  }

  @Override
  public void column(int variable, IndexedVector into) {
    matrix.loadColumn(variable, into);
    factor.solve(into, true);
  }

  @Override
  public void inverseRow(int position, IndexedVector into) {
    into.clear();
    into.add(position, 1);
    factor.solveTransposed(into, true);
  }

  /** In place of {@link #column}, where only the update needs it. The vector is left zero. */
  public void columnForUpdate(int variable, IndexedVector scratch) {
    matrix.loadColumn(variable, scratch);
    factor.solveForUpdate(scratch, false);
  }

  /** Likewise in place of {@link #inverseRow}. */
  public void inverseRowForUpdate(int position, IndexedVector scratch) {
    scratch.clear();
    scratch.add(position, 1);
    factor.solveForUpdate(scratch, true);
  }

  @Override
  public void pivotRow(int position, IndexedVector inverseRow, IndexedVector into) {
    workLimit.spend(nonbasic.multiply(inverseRow, into));
  }

  @Override
  public void combineRows(IndexedVector weights, IndexedVector into) {
    solveTransposed(weights);
    workLimit.spend(nonbasic.multiply(weights, into));
  }

  @Override
  public boolean update(int position, int entering, int leaving, double element) {
    nonbasic.exchange(entering, leaving);
    return updateFactor(position, element);
  }

  private boolean updateFactor(int position, double element) {
    double error = factor.update(position, element);
    // A factorisation is followed by recomputing all values and reduced costs.
    return !(error < UPDATE_ERROR)
        || factor.isDue(2.0 * matrix.entryCount() + 6.0 * matrix.variableCount());
  }

  @Override
  public void distrust() {
    factor.raiseThreshold();
  }

  /** An edited basic column replaces its old self, as in a pivot. */
  @Override
  public boolean followEdit(int row, int column, double change, int position, int logicalPosition) {
    nonbasic.dropCopy();
    if (position < 0
        || (logicalPosition >= 0
            && factor.addToRowOfLogical(row, logicalPosition, position, change))) {
      return true;
    }
    edited = edited == null ? new IndexedVector(matrix.rowCount()) : edited;
    inverseRow(position, edited);
    column(column, edited);
    double element = edited.values[position];
    return Math.abs(element) > SAFE_EDIT
        && Math.abs(element) < 1 / SAFE_EDIT
        && !updateFactor(position, element);
  }

  @Override
  public double leastPivot() {
    return factor.leastPivot();
  }
}
