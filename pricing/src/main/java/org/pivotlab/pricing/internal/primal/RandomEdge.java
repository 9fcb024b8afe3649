package org.pivotlab.pricing.internal.primal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.random.RandomGenerator;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.pricing.PricingRule;

/** Any improving variable, each as likely as another. */
public record RandomEdge(RandomGenerator random) implements PricingRule {
  @Override
  public int select(PricingView view) {
    int chosen = NONE;
    int seen = 0;
    for (int j = 0; j < view.variableCount(); j++) {
      if (view.rate(j) > 0 && random.nextInt(++seen) == 0) {
        chosen = j;
      }
    }
    return chosen;
  }
}
