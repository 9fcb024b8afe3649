package org.pivotlab.pricing.internal.primal;

import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.pricing.PricingRule;

/** The largest rate; of rates that differ only by rounding, the first. */
public final class Dantzig implements PricingRule {
  @Override
  public int select(PricingView view) {
    int best = PricingView.NONE;
    double toBeat = 0;
    for (int j = 0; j < view.variableCount(); j++) {
      if (view.rate(j) > toBeat) {
        best = j;
        toBeat = view.rate(j) * TIE_FACTOR;
      }
    }
    return best;
  }
}
