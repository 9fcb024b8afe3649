package org.pivotlab.ratiotests;

import org.pivotlab.core.simplex.DualRatioView;

/** Decides where a dual step ends, in any phase. It changes nothing itself. */
@FunctionalInterface
public interface DualRatioTest {
  /**
   * Records one decision in {@code step}, with a {@link Step#pass} for each breakpoint that it
   * walks past.
   */
  void choose(DualRatioView view, Step step);
}
