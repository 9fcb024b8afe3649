package org.pivotlab.ratiotests;

import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.RatioView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.strategy.Rule;

/** Decides where a primal step ends, in any phase. It changes nothing itself. */
@FunctionalInterface
public interface RatioTest extends Rule {
  /**
   * Records one decision in {@code step}. The step may overshoot only breakpoints that may be
   * passed.
   */
  void choose(RatioView view, Step step);

  /**
   * Called before the first {@link #choose} of each phase, and whenever the test's own data may be
   * out of date.
   */
  default void reset(RatioView view, ResetReason reason) {}

  /** Called before every pivot, also one that the engine chose. */
  default void beforePivot(RatioView view, Pivot pivot) {}
}
