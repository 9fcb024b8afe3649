package org.pivotlab.pricing.internal.primal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.pricing.PricingRule;

/** The largest rate times step length. Ties, as at a degenerate vertex, go to the largest rate. */
public final class GreatestImprovement implements PricingRule {
  /** A shorter step is one of length zero. */
  private static final double ROUNDING = 1e-11;

  @Override
  public int select(PricingView view) {
    int best = NONE;
    double most = 0;
    for (int j = 0; j < view.variableCount(); j++) {
      if (view.rate(j) == 0) {
        continue;
      }
      double gain = score(view, j);
      if (best == NONE
          || gain > most * TIE_FACTOR
          || (gain * TIE_FACTOR >= most && view.rate(j) > view.rate(best) * TIE_FACTOR)) {
        best = j;
        most = gain;
      }
    }
    return best;
  }

  @Override
  public double score(PricingView view, int variable) {
    double length = view.stepLength(variable);
    return length > ROUNDING ? view.rate(variable) * length : 0;
  }
}
