package org.pivotlab.ratiotests;

import org.pivotlab.core.simplex.RatioView;

/** Decides where a primal step ends, in any phase. It changes nothing itself. */
@FunctionalInterface
public interface RatioTest {
  /**
   * Records one decision in {@code step}. The step may overshoot only breakpoints that may be
   * passed.
   */
  void choose(RatioView view, Step step);
}
