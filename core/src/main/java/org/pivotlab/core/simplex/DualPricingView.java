package org.pivotlab.core.simplex;

import java.util.function.IntPredicate;

/** What a dual pricing rule reads. Not for users to implement. */
public interface DualPricingView extends SimplexView {
  /**
   * How far a row's basic variable lies outside its bounds if it may leave, and zero if it may not.
   */
  double infeasibility(int row);

  /**
   * A row of the basis inverse, valid until the next call. The engine needs the leaving row's
   * anyway, so asking for it last costs nothing.
   */
  SparseVector inverseRow(int row);

  /**
   * This view with an infeasibility of zero in all but the allowed rows, to show to another rule.
   * It lists every row as changed.
   */
  default DualPricingView restrictedToRows(IntPredicate allowed) {
    return new RestrictedView.Dual(this, allowed);
  }
}
