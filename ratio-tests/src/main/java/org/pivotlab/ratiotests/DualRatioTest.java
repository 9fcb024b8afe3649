package org.pivotlab.ratiotests;

import org.pivotlab.core.simplex.DualRatioView;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.strategy.Rule;

/** Decides where a dual step ends, in any phase. It changes nothing itself. */
@FunctionalInterface
public interface DualRatioTest extends Rule {
  /**
   * Records one decision in {@code step}, with a {@link Step#pass} for each breakpoint that it
   * walks past.
   */
  void choose(DualRatioView view, Step step);

  /**
   * Called before the first {@link #choose} of each phase, and whenever the test's own data may be
   * out of date.
   */
  default void reset(DualRatioView view, ResetReason reason) {}

  /** Called before every pivot, also one that the engine chose. */
  default void beforePivot(DualRatioView view, Pivot pivot) {}

  /**
   * Override this for a test that never passes a breakpoint once the slope is spent. The engine may
   * then leave out the breakpoints that lie beyond that, which saves much time on long rows.
   */
  default boolean needsOnlyNearBreakpoints() {
    return false;
  }
}
