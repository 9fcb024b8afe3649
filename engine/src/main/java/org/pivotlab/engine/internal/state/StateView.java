package org.pivotlab.engine.internal.state;

import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.engine.internal.context.WorkingModel;

/** The read-only view of a state, which each kind of strategy's view extends. */
public abstract class StateView implements SimplexView {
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
    return state().basic[row];
  }

  @Override
  public final int rowOf(int variable) {
    return state().rowOf[variable];
  }

  @Override
  public double value(int variable) {
    return state().valueOf(variable);
  }

  @Override
  public final double lower(int variable) {
    return state().lower[variable];
  }

  @Override
  public final double upper(int variable) {
    return state().upper[variable];
  }

  @Override
  public double reducedCost(int variable) {
    return state().reducedCost[variable];
  }

  @Override
  public final double rightHandSide(int row) {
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
    state().context.workLimit.spend(3 + 3L * state().model.matrix.length(variable));
    state().model.matrix.loadColumn(variable, (IndexedVector) into);
  }

  @Override
  public final double dot(int variable, SparseVector vector) {
    state().context.workLimit.spend(3 + state().model.matrix.length(variable));
    return state().model.matrix.dot(variable, ((IndexedVector) vector).values);
  }

  @Override
  public final void solve(WorkVector vector) {
    state().context.workLimit.check();
    state().algebra.solve((IndexedVector) vector);
  }

  @Override
  public final void solveTransposed(WorkVector vector) {
    state().context.workLimit.check();
    state().algebra.solveTransposed((IndexedVector) vector);
  }

  @Override
  public final double modelCost(int variable) {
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
