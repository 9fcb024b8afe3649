package org.pivotlab.core.simplex;

import java.util.function.IntPredicate;

/**
 * Views in which only some candidates have a merit. Which ones may change at any time, so
 * everything is listed as changed.
 */
final class RestrictedView {
  private RestrictedView() {}

  static final class Primal extends ForwardingView.Primal {
    private final IntPredicate allowed;

    Primal(PricingView whole, IntPredicate allowed) {
      super(whole);
      this.allowed = allowed;
    }

    @Override
    public double rate(int variable) {
      double merit = delegate.rate(variable);
      return merit > 0 && allowed.test(variable) ? merit : 0;
    }

    @Override
    public Changes changedRows() {
      return new Everything(rowCount());
    }

    @Override
    public Changes changedVariables() {
      return new Everything(variableCount());
    }
  }

  static final class Dual extends ForwardingView.Dual {
    private final IntPredicate allowed;

    Dual(DualPricingView whole, IntPredicate allowed) {
      super(whole);
      this.allowed = allowed;
    }

    @Override
    public double infeasibility(int row) {
      double merit = delegate.infeasibility(row);
      return merit > 0 && allowed.test(row) ? merit : 0;
    }

    @Override
    public Changes changedRows() {
      return new Everything(rowCount());
    }

    @Override
    public Changes changedVariables() {
      return new Everything(variableCount());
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
}
