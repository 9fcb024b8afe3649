package org.pivotlab.pricing.internal.primal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.pricing.PricingRule;

/**
 * Zadeh's rule: the improving variable that has entered least often, ties to the largest rate. A
 * flip counts as entering.
 */
public final class LeastEntered implements PricingRule {
  private int[] entered = {};

  @Override
  public void reset(PricingView view, ResetReason reason) {
    entered = Arrays.copyOf(entered, view.variableCount());
  }

  @Override
  public int select(PricingView view) {
    int best = NONE;
    for (int j = 0; j < entered.length; j++) {
      if (view.rate(j) > 0
          && (best == NONE
              || entered[j] < entered[best]
              || (entered[j] == entered[best] && view.rate(j) > view.rate(best) * TIE_FACTOR))) {
        best = j;
      }
    }
    return best;
  }

  @Override
  public void beforePivot(Pivot pivot) {
    entered[pivot.entering()]++;
  }

  @Override
  public void beforeFlip(PricingView view, int variable) {
    entered[variable]++;
  }
}
