package org.pivotlab.engine.internal;

import java.util.function.BooleanSupplier;
import org.pivotlab.engine.internal.state.SimplexState;

/**
 * Watches a dual simplex run for the moment at which its objective, a lower bound, passes a cutoff.
 */
final class Cutoff {
  private final double cutoff;
  private final BooleanSupplier proof;

  /** The dual steps must have gained so much before the objective is worth computing again. */
  private double due;

  /**
   * @param proof whether the current basis proves a bound above the cutoff under the model's own
   *     costs
   */
  Cutoff(double cutoff, BooleanSupplier proof) {
    this.cutoff = cutoff;
    this.proof = proof;
  }

  /** A proof that fails is tried again when the objective is twice as far past the cutoff. */
  boolean isPassed(SimplexState state) {
    if (state.dualGain < due) {
      return false;
    }
    double gap = cutoff - state.objective();
    due = Math.nextUp(state.dualGain + Math.abs(gap));
    return gap < 0 && proof.getAsBoolean();
  }
}
