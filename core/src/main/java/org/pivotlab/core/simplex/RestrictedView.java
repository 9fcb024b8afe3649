package org.pivotlab.core.simplex;

import java.util.function.IntPredicate;
import org.pivotlab.core.Phase;

/**
 * A view in which only some candidates have a merit. Which ones may change at any time, so
 * everything is listed as changed.
 */
abstract class RestrictedView<V extends SimplexView> implements SimplexView {
  final V whole;
  final IntPredicate allowed;

  RestrictedView(V whole, IntPredicate allowed) {
    this.whole = whole;
    this.allowed = allowed;
  }

  static final class Primal extends RestrictedView<PricingView> implements PricingView {
    Primal(PricingView whole, IntPredicate allowed) {
      super(whole, allowed);
    }

    @Override
    public double rate(int variable) {
      double rate = whole.rate(variable);
      return rate > 0 && allowed.test(variable) ? rate : 0;
    }

    @Override
    public double stepLength(int variable) {
      return whole.stepLength(variable);
    }
  }

  static final class Dual extends RestrictedView<DualPricingView> implements DualPricingView {
    Dual(DualPricingView whole, IntPredicate allowed) {
      super(whole, allowed);
    }

    @Override
    public double infeasibility(int row) {
      double infeasibility = whole.infeasibility(row);
      return infeasibility > 0 && allowed.test(row) ? infeasibility : 0;
    }

    @Override
    public SparseVector inverseRow(int row) {
      return whole.inverseRow(row);
    }
  }

  private record Everything(int count) implements Changes {
    @Override
    public boolean isEverything() {
      return true;
    }

    @Override
    public int index(int k) {
      return k;
    }
  }

  @Override
  public Changes changedRows() {
    return new Everything(rowCount());
  }

  @Override
  public Changes changedVariables() {
    return new Everything(variableCount());
  }

  @Override
  public int rowCount() {
    return whole.rowCount();
  }

  @Override
  public int columnCount() {
    return whole.columnCount();
  }

  @Override
  public int variableCount() {
    return whole.variableCount();
  }

  @Override
  public int basicVariable(int row) {
    return whole.basicVariable(row);
  }

  @Override
  public int rowOf(int variable) {
    return whole.rowOf(variable);
  }

  @Override
  public double value(int variable) {
    return whole.value(variable);
  }

  @Override
  public double lower(int variable) {
    return whole.lower(variable);
  }

  @Override
  public double upper(int variable) {
    return whole.upper(variable);
  }

  @Override
  public double reducedCost(int variable) {
    return whole.reducedCost(variable);
  }

  @Override
  public double rightHandSide(int row) {
    return whole.rightHandSide(row);
  }

  @Override
  public double modelCost(int variable) {
    return whole.modelCost(variable);
  }

  @Override
  public double primalTolerance() {
    return whole.primalTolerance();
  }

  @Override
  public double dualTolerance() {
    return whole.dualTolerance();
  }

  @Override
  public WorkVector newVector() {
    return whole.newVector();
  }

  @Override
  public void loadColumn(int variable, WorkVector into) {
    whole.loadColumn(variable, into);
  }

  @Override
  public double dot(int variable, SparseVector vector) {
    return whole.dot(variable, vector);
  }

  @Override
  public void solve(WorkVector vector) {
    whole.solve(vector);
  }

  @Override
  public void solveTransposed(WorkVector vector) {
    whole.solveTransposed(vector);
  }

  @Override
  public Phase phase() {
    return whole.phase();
  }

  @Override
  public int originalIndex(int variable) {
    return whole.originalIndex(variable);
  }

  @Override
  public String name(int variable) {
    return whole.name(variable);
  }

  @Override
  public void charge(long work) {
    whole.charge(work);
  }

  @Override
  public Trial fork() {
    return whole.fork();
  }
}
