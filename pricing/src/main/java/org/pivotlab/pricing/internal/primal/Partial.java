package org.pivotlab.pricing.internal.primal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.pricing.PricingRule;

/** Dantzig's choice within the next segment that has a candidate. */
public final class Partial implements PricingRule {
  private final int segments;
  private int next;

  public Partial(int segments) {
    this.segments = segments;
  }

  @Override
  public int select(PricingView view) {
    int variables = view.variableCount();
    int count = Math.min(segments, variables);
    int best = NONE;
    double toBeat = 0;
    for (int tried = 0; tried < count && best == NONE; tried++) {
      long segment = next % count;
      next = (int) segment + 1;
      int stop = (int) ((segment + 1) * variables / count);
      for (int j = (int) (segment * variables / count); j < stop; j++) {
        if (view.rate(j) > toBeat) {
          best = j;
          toBeat = view.rate(j) * PricingRule.TIE_FACTOR;
        }
      }
    }
    return best;
  }
}
