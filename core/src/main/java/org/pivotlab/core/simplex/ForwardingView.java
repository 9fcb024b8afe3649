package org.pivotlab.core.simplex;

import static com.google.common.base.Preconditions.checkNotNull;

import org.pivotlab.core.Phase;

/**
 * A view that passes each call on to another. To show a rule a changed picture, extend {@link
 * Primal} or {@link Dual} and override what differs.
 *
 * @param <V> the kind of view
 */
public abstract class ForwardingView<V extends SimplexView> implements SimplexView {
  /** The view that calls are passed on to. */
  protected final V delegate;

  private ForwardingView(V delegate) {
    this.delegate = checkNotNull(delegate);
  }

  /** For a pricing rule. */
  public abstract static class Primal extends ForwardingView<PricingView> implements PricingView {
    /** Passes calls on to this view. */
    protected Primal(PricingView delegate) {
      super(delegate);
    }

    @Override
    public double rate(int variable) {
      return delegate.rate(variable);
    }

    @Override
    public double stepLength(int variable) {
      return delegate.stepLength(variable);
    }
  }

  /** For a dual pricing rule. */
  public abstract static class Dual extends ForwardingView<DualPricingView>
      implements DualPricingView {
    /** Passes calls on to this view. */
    protected Dual(DualPricingView delegate) {
      super(delegate);
    }

    @Override
    public double infeasibility(int row) {
      return delegate.infeasibility(row);
    }

    @Override
    public SparseVector inverseRow(int row) {
      return delegate.inverseRow(row);
    }
  }

  @Override
  public Changes changedRows() {
    return delegate.changedRows();
  }

  @Override
  public Changes changedVariables() {
    return delegate.changedVariables();
  }

  @Override
  public int rowCount() {
    return delegate.rowCount();
  }

  @Override
  public int columnCount() {
    return delegate.columnCount();
  }

  @Override
  public int variableCount() {
    return delegate.variableCount();
  }

  @Override
  public int basicVariable(int row) {
    return delegate.basicVariable(row);
  }

  @Override
  public int rowOf(int variable) {
    return delegate.rowOf(variable);
  }

  @Override
  public double value(int variable) {
    return delegate.value(variable);
  }

  @Override
  public double lower(int variable) {
    return delegate.lower(variable);
  }

  @Override
  public double upper(int variable) {
    return delegate.upper(variable);
  }

  @Override
  public double reducedCost(int variable) {
    return delegate.reducedCost(variable);
  }

  @Override
  public double rightHandSide(int row) {
    return delegate.rightHandSide(row);
  }

  @Override
  public double modelCost(int variable) {
    return delegate.modelCost(variable);
  }

  @Override
  public double primalTolerance() {
    return delegate.primalTolerance();
  }

  @Override
  public double dualTolerance() {
    return delegate.dualTolerance();
  }

  @Override
  public WorkVector newVector() {
    return delegate.newVector();
  }

  @Override
  public void loadColumn(int variable, WorkVector into) {
    delegate.loadColumn(variable, into);
  }

  @Override
  public double dot(int variable, SparseVector vector) {
    return delegate.dot(variable, vector);
  }

  @Override
  public void solve(WorkVector vector) {
    delegate.solve(vector);
  }

  @Override
  public void solveTransposed(WorkVector vector) {
    delegate.solveTransposed(vector);
  }

  @Override
  public Phase phase() {
    return delegate.phase();
  }

  @Override
  public int originalIndex(int variable) {
    return delegate.originalIndex(variable);
  }

  @Override
  public String name(int variable) {
    return delegate.name(variable);
  }

  @Override
  public void charge(long work) {
    delegate.charge(work);
  }

  @Override
  public Trial fork() {
    return delegate.fork();
  }
}
