package org.pivotlab.engine.internal;

/**
 * What the engine takes for zero, in the scaled model.
 *
 * @param primal how far a value may pass a bound
 * @param dual how far a reduced cost may have the wrong sign
 * @param entry the size up to which a dictionary entry is taken for rounding error
 */
record Tolerances(double primal, double dual, double entry) {
  /** Loose enough to give a ratio test a choice of pivots. */
  static final Tolerances ITERATION = new Tolerances(1e-7, 1e-7, 1e-9);

  /**
   * For the last pivots: what is left of either infeasibility must not show in the objective's
   * eighth digit.
   */
  static final Tolerances CLEANUP = new Tolerances(1e-8, 1e-9, 1e-9);
}
