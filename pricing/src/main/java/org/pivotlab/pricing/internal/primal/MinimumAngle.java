package org.pivotlab.pricing.internal.primal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.internal.ColumnNorms;

/**
 * The candidate whose column, signed by its direction of travel, has the largest cosine with {@code
 * b}; ties by rate.
 */
public final class MinimumAngle implements PricingRule {
  private double[] cosines = {};

  @Override
  public void reset(PricingView view, ResetReason reason) {
    if (cosines.length == view.variableCount()) {
      return;
    }
    WorkVector b = view.newVector();
    for (int i = 0; i < view.rowCount(); i++) {
      b.add(i, view.rightHandSide(i));
    }
    double length = Math.sqrt(b.squaredNorm());
    cosines = ColumnNorms.squared(view);
    for (int j = 0; j < cosines.length; j++) {
      cosines[j] = length < 1e-50 ? 0 : view.dot(j, b) / (length * Math.sqrt(cosines[j]));
    }
  }

  @Override
  public int select(PricingView view) {
    double tie = TIE_FACTOR - 1;
    int best = NONE;
    double bestCosine = NEGATIVE_INFINITY;
    for (int j = 0; j < cosines.length; j++) {
      if (view.rate(j) == 0) {
        continue;
      }
      double cosine = view.reducedCost(j) < 0 ? cosines[j] : -cosines[j];
      if (cosine > bestCosine + tie
          || (cosine >= bestCosine - tie && view.rate(j) > view.rate(best) * TIE_FACTOR)) {
        best = j;
        bestCosine = cosine;
      }
    }
    return best;
  }
}
