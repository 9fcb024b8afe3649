package org.pivotlab.engine.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;

import java.util.function.Consumer;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.simplex.CrashBasis;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WorkingModel;

/** The statuses that a crash makes of a model's slack basis. */
public final class CrashStart implements CrashBasis {
  private final WorkingModel model;
  private final Side side;
  private final DMatrixSparseCSC columns;
  private final BasisStatus[] statuses;

  private CrashStart(WorkingModel model, Side side) {
    this.model = model;
    this.side = side;
    columns = model.matrix.columns();
    statuses = model.problem.slackBasis();
  }

  public static BasisStatus[] of(WorkingModel model, StrategySet strategies, SolveContext context) {
    CrashStart start = new CrashStart(model, strategies.side());
    Consumer<CrashBasis> crash = context.create(strategies.crash(), 7);
    try {
      crash.accept(start);
    } catch (RuntimeException | Error e) {
      throw strategies.crash().blame(e);
    }
    return start.statuses;
  }

  @Override
  public Side side() {
    return side;
  }

  @Override
  public int rowCount() {
    return columns.numRows;
  }

  @Override
  public int columnCount() {
    return model.matrix.columnCount();
  }

  @Override
  public double lower(int variable) {
    return model.lower[variable];
  }

  @Override
  public double upper(int variable) {
    return model.upper[variable];
  }

  @Override
  public double modelCost(int column) {
    return model.cost[column];
  }

  @Override
  public int length(int column) {
    return model.matrix.length(column);
  }

  @Override
  public int row(int column, int k) {
    return columns.nz_rows[columns.col_idx[column] + k];
  }

  @Override
  public double entry(int column, int k) {
    return columns.nz_values[columns.col_idx[column] + k];
  }

  @Override
  public void swap(int column, int row) {
    int logical = columnCount() + checkElementIndex(row, rowCount(), "row");
    checkArgument(
        statuses[checkElementIndex(column, columnCount(), "column")] != BasisStatus.BASIC,
        "column %s is basic already",
        column);
    checkArgument(statuses[logical] == BasisStatus.BASIC, "row %s has a column already", row);
    statuses[column] = BasisStatus.BASIC;
    statuses[logical] = BasisStatus.AT_UPPER;
  }

  /** A logical is minus its row's activity, whose status this is. */
  @Override
  public void restAtUpper(int variable) {
    checkArgument(statuses[variable] != BasisStatus.BASIC, "variable %s is basic", variable);
    statuses[variable] = variable < columnCount() ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
  }
}
