package org.pivotlab.core.simplex;

/**
 * A private copy of a basis, on which a rule can try iterations before it chooses. Drop it when you
 * are done. Its work counts for the solve, and its pivots count as {@linkplain
 * org.pivotlab.core.Statistics#trialPivots trial pivots}. Not for users to implement.
 */
public interface Trial extends PricingView, DualPricingView {
  /**
   * Makes the primal iteration in which a variable with a positive {@link #rate} enters, with the
   * solve's ratio test. Returns false if none was made, because the pivot is unsafe or nothing
   * blocks the variable.
   */
  boolean enter(int variable);

  /**
   * Makes the dual iteration in which a row with a positive {@link #infeasibility} leaves,
   * likewise.
   */
  boolean leave(int row);

  /**
   * Makes a pivot of your own, whatever it does to feasibility. Returns false if it was unsafe.
   *
   * @param toUpper whether the row's variable goes to its upper bound, if it has two
   */
  boolean pivot(int entering, int row, boolean toUpper);

  /**
   * How far the iterations since the fork have lowered the phase's objective in the primal, and
   * raised it in the dual. It is infinite once nothing has blocked a step.
   */
  double gain();
}
