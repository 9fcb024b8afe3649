package org.pivotlab.core.simplex;

import java.util.function.IntPredicate;

/** What a primal pricing rule reads. Not for users to implement. */
public interface PricingView extends SimplexView {
  /**
   * How fast the objective improves per unit that a variable moves off its bound: the size of its
   * reduced cost if it may enter, and zero if it may not.
   */
  double rate(int variable);

  /**
   * How far a variable that may enter can move before it or a basic variable meets a bound; perhaps
   * infinite. Each call costs a solve.
   */
  double stepLength(int variable);

  /**
   * This view with a rate of zero for all but the allowed variables, to show to another rule. It
   * lists every variable as changed.
   */
  default PricingView restrictedTo(IntPredicate allowed) {
    return new RestrictedView.Primal(this, allowed);
  }
}
