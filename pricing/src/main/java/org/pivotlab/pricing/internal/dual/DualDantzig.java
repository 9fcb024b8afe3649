package org.pivotlab.pricing.internal.dual;

import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.WeightedChoice;

/** The largest infeasibility; ties to the first row. */
public final class DualDantzig implements DualPricingRule {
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
