package org.pivotlab.pricing;

import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.strategy.Rule;

/**
 * Chooses the variable that enters in a primal iteration, in any phase. A lambda is a valid rule.
 */
@FunctionalInterface
public interface PricingRule extends Rule {
  /**
   * A score beats another only if it is this many times as large; closer ones differ by rounding
   * and are ties.
   */
  double TIE_FACTOR = 1 + 1e-9;

  /**
   * A variable whose {@link PricingView#rate} is positive, or {@link SimplexView#NONE} if there is
   * none.
   */
  int select(PricingView view);

  /**
   * Called before the first {@link #select}, and whenever the rule's own data may be out of date.
   */
  default void reset(PricingView view, ResetReason reason) {}

  /** Called before every pivot, also one that the engine chose. */
  default void beforePivot(Pivot pivot) {}

  /** Called before a variable moves to its other bound in place of a pivot. */
  default void beforeFlip(PricingView view, int variable) {}

  /**
   * What the last {@link #select} thought of a candidate, for a rule that builds on this one: the
   * larger the better, and in proportion to the rate. It is the rate unless a rule says otherwise.
   */
  default double score(PricingView view, int variable) {
    return view.rate(variable);
  }
}
