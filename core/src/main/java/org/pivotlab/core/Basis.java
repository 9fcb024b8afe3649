package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Statuses;

/**
 * An immutable status for each row and column. It remembers their names, so it can start a solve of
 * a derived model. It need not be feasible, complete or regular: the solver repairs it.
 */
public final class Basis {
  private final Names columnNames;
  private final Names rowNames;
  private final ImmutableList<BasisStatus> columns;
  private final ImmutableList<BasisStatus> rows;

  private Basis(ArrayModel model, List<BasisStatus> columns, List<BasisStatus> rows) {
    checkArgument(
        columns.size() == model.columnCount() && rows.size() == model.rowCount(),
        "a basis needs one status for each column and row");
    this.columnNames = model.columns();
    this.rowNames = model.rows();
    this.columns = ImmutableList.copyOf(columns);
    this.rows = ImmutableList.copyOf(rows);
  }

  /** A basis of the model with the given statuses. */
  public static Basis of(LinearProgram model, List<BasisStatus> columns, List<BasisStatus> rows) {
    return new Basis(ArrayModel.of(model), columns, rows);
  }

  /** The basis of all logicals, with each column at its lower bound, else its upper, else zero. */
  public static Basis slack(LinearProgram model) {
    return of(
        model,
        IntStream.range(0, model.columnCount()).mapToObj(j -> resting(model, j)).toList(),
        Collections.nCopies(model.rowCount(), BasisStatus.BASIC));
  }

  /** The columns' statuses, in order. */
  public ImmutableList<BasisStatus> columns() {
    return columns;
  }

  /** The rows' statuses, in order. They speak of the row's activity. */
  public ImmutableList<BasisStatus> rows() {
    return rows;
  }

  /**
   * The basis matrix {@code B} of a model: the basic columns of {@code [A I]}, in their order
   * there.
   */
  public DMatrixSparseCSC matrix(LinearProgram model) {
    Basis own = carriedTo(model);
    List<BasisStatus> statuses = ImmutableList.copyOf(Iterables.concat(own.columns, own.rows));
    DMatrixSparseCSC all =
        CommonOps_DSCC.concatColumns(
            model.matrix(), CommonOps_DSCC.identity(model.rowCount()), null);
    return new ConstraintMatrix(all)
        .part(
            IntStream.range(0, all.numRows).toArray(),
            IntStream.range(0, all.numCols)
                .filter(j -> statuses.get(j) == BasisStatus.BASIC)
                .toArray())
        .columns();
  }

  /**
   * This basis carried over by name to another model. New columns are nonbasic and new rows basic.
   */
  public Basis carriedTo(LinearProgram model) {
    ArrayModel target = ArrayModel.of(model);
    return new Basis(
        target,
        carry(columns, columnNames, target.columns(), j -> resting(model, j)),
        carry(rows, rowNames, target.rows(), i -> BasisStatus.BASIC));
  }

  private static List<BasisStatus> carry(
      List<BasisStatus> statuses, Names from, Names to, IntFunction<BasisStatus> whenNew) {
    if (from.list().equals(to.list())) {
      return statuses;
    }
    List<BasisStatus> carried = new ArrayList<>();
    for (int i = 0; i < to.list().size(); i++) {
      String name = to.list().get(i);
      int old = i < statuses.size() && name.equals(from.list().get(i)) ? i : from.find(name);
      carried.add(old < 0 ? whenNew.apply(i) : statuses.get(old));
    }
    return carried;
  }

  private static BasisStatus resting(LinearProgram model, int column) {
    return Statuses.nonbasic(false, model.columnLower(column), model.columnUpper(column));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Basis that
        && columns.equals(that.columns)
        && rows.equals(that.rows)
        && columnNames.list().equals(that.columnNames.list())
        && rowNames.list().equals(that.rowNames.list());
  }

  @Override
  public int hashCode() {
    return Objects.hash(columns, rows);
  }

  @Override
  public String toString() {
    return "Basis[columns=" + columns + ", rows=" + rows + "]";
  }
}
