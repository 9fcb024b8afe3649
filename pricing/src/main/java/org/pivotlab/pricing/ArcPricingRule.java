package org.pivotlab.pricing;

import org.pivotlab.core.simplex.ArcView;
import org.pivotlab.core.simplex.SimplexView;

/** Chooses the arc that enters in an iteration of the network simplex. A lambda is a valid rule. */
@FunctionalInterface
public interface ArcPricingRule {
  /**
   * An arc whose {@link ArcView#rate} is positive, or {@link SimplexView#NONE} if there is none.
   */
  int select(ArcView view);
}
