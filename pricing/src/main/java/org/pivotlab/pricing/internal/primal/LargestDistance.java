package org.pivotlab.pricing.internal.primal;

import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.WeightedChoice;
import org.pivotlab.pricing.internal.ColumnNorms;

/**
 * Pan's rule: the largest {@code |d_j| / |a_j|}, which is the distance to the dual constraint that
 * is most violated.
 */
public final class LargestDistance implements PricingRule {
  private WeightedChoice choice = new WeightedChoice(0);

  @Override
  public void reset(PricingView view, ResetReason reason) {
    if (choice.weights.length != view.variableCount()) {
      choice = new WeightedChoice(ColumnNorms.squared(view));
    }
  }

  @Override
  public int select(PricingView view) {
    return choice.bestVariable(view);
  }

  @Override
  public double score(PricingView view, int variable) {
    return choice.perLength(view.rate(variable), variable);
  }
}
