package org.pivotlab.core.simplex;

/** What a primal pricing rule reads. Not for users to implement. */
public interface PricingView extends SimplexView {
  /**
   * How fast the objective improves per unit that a variable moves off its bound: the size of its
   * reduced cost if it may enter, and zero if it may not.
   */
  double rate(int variable);
}
