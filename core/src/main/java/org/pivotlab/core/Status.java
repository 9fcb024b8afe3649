package org.pivotlab.core;

import org.pivotlab.core.internal.text.Labels;

/**
 * How a solve ended. The constants are fixed, so a switch over them stays complete. A {@link
 * StopReason} says more about a solve without a verdict.
 */
public enum Status {
  /** A best feasible point was found. */
  OPTIMAL,
  /** A feasible point was found, and only that was asked for. */
  FEASIBLE,
  /** No point satisfies all rows and bounds. */
  INFEASIBLE,
  /** Feasible points improve the objective without end. */
  UNBOUNDED,
  /** The iteration limit, or the work limit, was reached first. */
  ITERATION_LIMIT,
  /** The time limit was reached first. */
  TIME_LIMIT,
  /**
   * The thread was interrupted, the caller asked to stop, or the memory limit or the cutoff was
   * reached.
   */
  CANCELLED,
  /** No answer could be proved in reasonable time, and none holds within the tolerances. */
  NUMERICAL_FAILURE;

  /** Whether this is a statement about the model, which always comes with a checked certificate. */
  public boolean isVerdict() {
    return this == OPTIMAL || this == FEASIBLE || this == INFEASIBLE || this == UNBOUNDED;
  }

  /** The name used in JSON and CSV output, such as {@code time-limit}. */
  public String label() {
    return Labels.of(this);
  }
}
