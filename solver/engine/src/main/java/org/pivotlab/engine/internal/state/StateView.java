package org.pivotlab.engine.internal.state;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;

import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.engine.internal.context.WorkingModel;

/** The read-only view of a state, which each kind of strategy's view extends. */
public abstract class StateView implements SimplexView {
  /** Those of the strategies, which the engine adds to the work when it has the floor again. */
  protected long reads;

  /** The state now; SP1 replaces it by a wider one. */
  public abstract SimplexState state();

  @Override
  public final int rowCount() {
    return state().rows;
  }

  @Override
  public final int columnCount() {
    return state().model.matrix.columnCount();
  }

  @Override
  public final int variableCount() {
    return state().variables;
  }

  @Override
  public final int basicVariable(int row) {
    reads++;
    return state().basic[row];
  }

  @Override
  public final int rowOf(int variable) {
    reads++;
    return state().rowOf[variable];
  }

  @Override
  public double value(int variable) {
    reads++;
    return state().valueOf(variable);
  }

  @Override
  public final double lower(int variable) {
    reads++;
    return state().lower[variable];
  }

  @Override
  public final double upper(int variable) {
    reads++;
    return state().upper[variable];
  }

  @Override
  public double reducedCost(int variable) {
    reads++;
    return state().reducedCost[variable];
  }

  @Override
  public final double rightHandSide(int row) {
    reads++;
    WorkingModel model = state().model;
    return Problem.rightHandSide(
        -model.upper[columnCount() + row], -model.lower[columnCount() + row]);
  }

  @Override
  public Changes changedRows() {
    return state().changedRows.current();
  }

  @Override
  public Changes changedVariables() {
    return state().changedVariables.current();
  }

  @Override
  public final WorkVector newVector() {
    return new IndexedVector(rowCount());
  }

  @Override
  public final void loadColumn(int variable, WorkVector into) {
    reads += 3 + 3L * state().model.matrix.length(variable) + ((IndexedVector) into).takeReads();
    state().model.matrix.loadColumn(variable, (IndexedVector) into);
  }

  @Override
  public final double dot(int variable, SparseVector vector) {
    reads += 3 + state().model.matrix.length(variable);
    return state().model.matrix.dot(variable, ((IndexedVector) vector).values);
  }

  @Override
  public final void solve(WorkVector vector) {
    solve((IndexedVector) vector, false);
  }

  @Override
  public final void solveTransposed(WorkVector vector) {
    solve((IndexedVector) vector, true);
  }

  private void solve(IndexedVector vector, boolean transposed) {
    reads += vector.takeReads();
    chargeReads();
    state().context.workLimit.check();
    state().algebra.solveAside(vector, transposed, true);
  }

  public final void chargeReads() {
    state().context.workLimit.spend(reads);
    reads = 0;
  }

  @Override
  public final void charge(long work) {
    checkArgument(work >= 0, "work cannot be negative");
    reads += Math.min(work, Long.MAX_VALUE >> 20);
  }

  @Override
  public final int originalIndex(int variable) {
    int own = state().model.originalOf(checkElementIndex(variable, variableCount()));
    return state().context.numbering.originalIndex(own, own != variable);
  }

  @Override
  public final String name(int variable) {
    return state().context.numbering.name(originalIndex(variable));
  }

  /** As {@link org.pivotlab.core.simplex.PricingView#stepLength}, with a vector to work in. */
  protected final double stepLength(int variable, IndexedVector column) {
    SimplexState state = state();
    loadColumn(variable, column);
    solve(column);
    reads += 3L * column.count;
    double way = state.reducedCost[variable] < 0 ? 1 : -1;
    double length =
        Math.abs((way > 0 ? state.upper[variable] : state.lower[variable]) - state.value[variable]);
    for (int k = 0; k < column.count; k++) {
      int row = column.indices[k];
      double fall = way * column.values[row];
      int penalty = state.penalty[row];
      // A penalised variable blocks only at the bound that it misses.
      if (Math.abs(fall) > state.entryTolerance && penalty * fall >= 0) {
        double bound = (fall > 0) == (penalty == 0) ? state.basicLower[row] : state.basicUpper[row];
        length = Math.min(length, Math.max(0, (state.basicValue[row] - bound) / fall));
      }
    }
    return length;
  }

  @Override
  public final double modelCost(int variable) {
    reads++;
    return state().model.cost[variable];
  }

  @Override
  public final double primalTolerance() {
    return state().primalTolerance;
  }

  @Override
  public final double dualTolerance() {
    return state().dualTolerance;
  }
}
