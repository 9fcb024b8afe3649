package org.pivotlab.pricing.internal;

import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.pricing.DualPricingRule;

/** The largest infeasibility; ties to the first row. */
final class DualDantzig implements DualPricingRule {
  private WeightedChoice choice = new WeightedChoice(0);

  @Override
  public void reset(DualPricingView view, ResetReason reason) {
    choice = new WeightedChoice(view.rowCount());
  }

  @Override
  public int select(DualPricingView view) {
    return choice.bestRow(view);
  }
}
