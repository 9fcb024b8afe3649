package org.pivotlab.pricing.internal.dual;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.pricing.DualPricingRule;

/** The infeasible basic variable of lowest index. */
public final class DualBland implements DualPricingRule {
  @Override
  public int select(DualPricingView view) {
    int best = NONE;
    for (int i = 0; i < view.rowCount(); i++) {
      if (view.infeasibility(i) > 0
          && (best == NONE || view.basicVariable(i) < view.basicVariable(best))) {
        best = i;
      }
    }
    return best;
  }
}
