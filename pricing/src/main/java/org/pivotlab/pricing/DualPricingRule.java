package org.pivotlab.pricing;

import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.strategy.Rule;

/** Chooses the row that leaves in a dual iteration, in any phase. A lambda is a valid rule. */
@FunctionalInterface
public interface DualPricingRule extends Rule {
  /**
   * A row whose {@link DualPricingView#infeasibility} is positive, or {@link SimplexView#NONE} if
   * there is none.
   */
  int select(DualPricingView view);

  /**
   * Called before the first {@link #select}, and whenever the rule's own data may be out of date.
   */
  default void reset(DualPricingView view, ResetReason reason) {}

  /** Called before every pivot, also one that the engine chose. */
  default void beforePivot(Pivot pivot) {}

  /**
   * Called, after {@link #beforePivot}, for each variable that the ratio test moves to its other
   * bound.
   */
  default void beforeFlip(DualPricingView view, int variable) {}

  /** As {@link PricingRule#score}, in proportion to the infeasibility. */
  default double score(DualPricingView view, int row) {
    return view.infeasibility(row);
  }

  /**
   * The weights by row that a re-solve from the last basis may start with; none by default. The
   * array is not changed again, by the rule or the engine.
   */
  default double[] saveWeights() {
    return new double[0];
  }

  /**
   * Called after the first {@link #reset} of a re-solve, with what a rule of this name saved. A new
   * row's weight is NaN.
   */
  default void restoreWeights(double[] weights) {}
}
