package org.pivotlab.pricing.internal.primal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.internal.ColumnNorms;

/**
 * Pan's nested pricing: only the last iteration's candidates are looked at, until none of them
 * improves.
 */
public final class Nested implements PricingRule {
  private final boolean byDistance;
  private double[] squaredNorms = {};
  private int[] candidates = {};
  private int count;

  public Nested(boolean byDistance) {
    this.byDistance = byDistance;
  }

  @Override
  public void reset(PricingView view, ResetReason reason) {
    count = 0;
    if (candidates.length != view.variableCount()) {
      candidates = new int[view.variableCount()];
      if (byDistance) {
        squaredNorms = ColumnNorms.squared(view);
      }
    }
  }

  @Override
  public int select(PricingView view) {
    int best = narrow(view);
    if (best != NONE) {
      return best;
    }
    for (count = 0; count < candidates.length; count++) {
      candidates[count] = count;
    }
    return narrow(view);
  }

  /** Keeps the candidates that still improve, and returns the best of them. */
  private int narrow(PricingView view) {
    int best = NONE;
    double toBeat = 0;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int j = candidates[k];
      double rate = view.rate(j);
      if (rate == 0) {
        continue;
      }
      candidates[kept++] = j;
      double score = byDistance ? rate * rate / squaredNorms[j] : rate;
      if (score > toBeat) {
        best = j;
        toBeat = score * TIE_FACTOR;
      }
    }
    count = kept;
    return best;
  }

  @Override
  public double score(PricingView view, int variable) {
    return view.rate(variable) / (byDistance ? Math.sqrt(squaredNorms[variable]) : 1);
  }
}
