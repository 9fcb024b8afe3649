package org.pivotlab.core.simplex;

/** What a primal ratio test reads. Not for users to implement. */
public interface RatioView extends Breakpoints {
  /** The variable that enters. */
  int entering();

  /** The step at which the entering variable meets its own other bound; may be infinite. */
  double flipLength();

  /** The row of a breakpoint's variable. */
  int row(int k);
}
