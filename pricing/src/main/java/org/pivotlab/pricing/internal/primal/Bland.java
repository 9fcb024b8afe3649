package org.pivotlab.pricing.internal.primal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.pricing.PricingRule;

/** The improving variable of lowest index. */
public final class Bland implements PricingRule {
  @Override
  public int select(PricingView view) {
    for (int j = 0; j < view.variableCount(); j++) {
      if (view.rate(j) > 0) {
        return j;
      }
    }
    return NONE;
  }
}
