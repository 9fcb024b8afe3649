package org.pivotlab.ratiotests.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.core.simplex.RatioView;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.Step;

/**
 * The EXPAND procedure of Gill, Murray, Saunders and Wright: Harris's two passes within a tolerance
 * that grows in each iteration. The growth leaves room for a step of positive length, and a
 * periodic reset takes it back.
 */
final class Expand implements RatioTest {
  /** The tolerance grows between these shares of the engine's. */
  private static final double FIRST = 0.5;

  private static final double LAST = 0.99;

  private final int period;
  private int sinceReset;

  Expand(int period) {
    this.period = period;
  }

  @Override
  public void choose(RatioView view, Step step) {
    double growth = (LAST - FIRST) * view.tolerance() / period;
    double tolerance = FIRST * view.tolerance() + ++sinceReset * growth;
    if (sinceReset == period) {
      sinceReset = 0;
      step.removeShifts();
    }
    double reach = POSITIVE_INFINITY;
    for (int k = 0; k < view.count(); k++) {
      reach =
          Math.min(
              reach,
              Harris.widened(Math.max(growth, view.distance(k) + tolerance) / view.pivotSize(k)));
    }
    if (view.flipLength() <= reach && view.flipLength() < POSITIVE_INFINITY) {
      step.flip();
      return;
    }
    step.unbounded();
    double largest = 0;
    for (int k = 0; k < view.count(); k++) {
      if (view.ratio(k) <= reach && view.pivotSize(k) > largest) {
        largest = view.pivotSize(k);
        step.pivot(k, growth / largest);
      }
    }
  }
}
