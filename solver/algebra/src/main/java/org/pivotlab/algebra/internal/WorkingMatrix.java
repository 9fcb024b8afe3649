package org.pivotlab.algebra.internal;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.pivotlab.algebra.internal.dense.DenseLoops;
import org.pivotlab.core.internal.model.ConstraintMatrix;

/**
 * The scaled matrix {@code [A I]}, perhaps widened by artificial columns. Only an incremental solve
 * edits one, and that one is its own.
 */
public final class WorkingMatrix {
  public final PackedLists byColumn;
  public final PackedLists byRow;
  private final DMatrixSparseCSC columns;
  private final DMatrixSparseCSC rows;
  private final Scaling scaling;
  private int entryCount;
  private boolean edited;
  private final Supplier<Optional<DenseBlock>> block =
      Suppliers.memoize(() -> DenseBlock.of(columns()));

  private WorkingMatrix(DMatrixSparseCSC columns, Scaling scaling) {
    this.columns = columns;
    this.scaling = scaling;
    rows = CommonOps_DSCC.transpose(columns, null, null);
    byColumn = new PackedLists(columns);
    byRow = new PackedLists(rows);
    entryCount = columns.nz_length;
  }

  public static WorkingMatrix of(DMatrixSparseCSC matrix, boolean scaled) {
    Scaling scaling = scaled ? Scaling.of(matrix) : Scaling.none(matrix);
    int m = matrix.numRows;
    int n = matrix.numCols;
    DMatrixSparseCSC all = new DMatrixSparseCSC(m, n + m, matrix.nz_length + m);
    System.arraycopy(matrix.col_idx, 0, all.col_idx, 0, n + 1);
    System.arraycopy(matrix.nz_rows, 0, all.nz_rows, 0, matrix.nz_length);
    System.arraycopy(matrix.nz_values, 0, all.nz_values, 0, matrix.nz_length);
    all.nz_length = matrix.nz_length;
    scaling.scale(all);
    for (int i = 0; i < m; i++) {
      all.nz_rows[all.nz_length] = i;
      all.nz_values[all.nz_length++] = 1;
      all.col_idx[n + i + 1] = all.nz_length;
    }
    return new WorkingMatrix(all, scaling);
  }

  /** The same, computed once for all models that have this matrix. Nobody may edit it. */
  public static WorkingMatrix shared(ConstraintMatrix matrix, boolean scaled) {
    return (WorkingMatrix) matrix.workingForm(scaled, () -> of(matrix.columns(), scaled));
  }

  /** This matrix with a signed copy of each given column appended. */
  public WorkingMatrix withCopies(int[] originals, int[] signs) {
    int own = variableCount();
    DMatrixSparseCSC all =
        new DMatrixSparseCSC(
            rowCount(),
            own + originals.length,
            entryCount + Arrays.stream(originals).map(this::length).sum());
    for (int j = 0; j < all.numCols; j++) {
      int source = j < own ? j : originals[j - own];
      for (int p = byColumn.start[source]; p < byColumn.end[source]; p++) {
        all.nz_rows[all.nz_length] = byColumn.index[p];
        all.nz_values[all.nz_length++] = (j < own ? 1 : signs[j - own]) * byColumn.value[p];
      }
      all.col_idx[j + 1] = all.nz_length;
    }
    return new WorkingMatrix(all, scaling);
  }

  /** This matrix with no entries in some columns. */
  public WorkingMatrix withEmpty(int[] emptied) {
    if (emptied.length == 0) {
      return this;
    }
    DMatrixSparseCSC rest = columns().copy();
    Arrays.stream(emptied)
        .forEach(j -> Arrays.fill(rest.nz_values, rest.col_idx[j], rest.col_idx[j + 1], 0));
    CommonOps_DSCC.removeZeros(rest, 0);
    return new WorkingMatrix(rest, scaling);
  }

  /** In compressed form, which only a matrix that was never edited has. */
  public DMatrixSparseCSC columns() {
    checkState(!edited);
    return columns;
  }

  /** The transpose of {@link #columns}. */
  public DMatrixSparseCSC rows() {
    checkState(!edited);
    return rows;
  }

  /** Its dense columns, if they hold most of it and it was never edited. */
  Optional<DenseBlock> denseBlock() {
    return edited ? Optional.empty() : block.get();
  }

  public Scaling scaling() {
    return scaling;
  }

  public int rowCount() {
    return columns.numRows;
  }

  public int columnCount() {
    return scaling.column.length;
  }

  public int variableCount() {
    return columns.numCols;
  }

  public int entryCount() {
    return entryCount;
  }

  public int length(int variable) {
    return byColumn.length(variable);
  }

  /** Replaces a scaled entry, and returns the old one. */
  public double set(int row, int column, double entry) {
    int p = byColumn.find(column, row);
    double old = p < 0 ? 0 : byColumn.value[p];
    if (entry == old) {
      return old;
    }
    if (p < 0) {
      insert(row, column, entry);
    } else if (entry == 0) {
      byColumn.removeAt(column, p);
      byRow.remove(row, column);
      entryCount--;
    } else {
      byColumn.value[p] = entry;
      byRow.value[byRow.find(row, column)] = entry;
    }
    edited = true;
    return old;
  }

  /** Adds a nonzero scaled entry where there is none. */
  public void insert(int row, int column, double entry) {
    byColumn.add(column, row, entry);
    byRow.add(row, column, entry);
    entryCount++;
    edited = true;
  }

  public double dot(int variable, double[] vector) {
    return DenseLoops.gatheredDot(
        byColumn.index, byColumn.value, byColumn.start[variable], byColumn.end[variable], vector);
  }

  public void addColumn(int variable, double factor, IndexedVector into) {
    for (int p = byColumn.start[variable], stop = byColumn.end[variable]; p < stop; p++) {
      into.add(byColumn.index[p], factor * byColumn.value[p]);
    }
  }

  public void loadColumn(int variable, IndexedVector into) {
    into.clear();
    addColumn(variable, 1, into);
  }
}
