package org.pivotlab.core;

import org.pivotlab.core.internal.text.Labels;

/** How a solve ended. The first four are verdicts on the model. */
public enum Status {
  /** A best feasible point was found. */
  OPTIMAL,
  /** A feasible point was found, and only that was asked for. */
  FEASIBLE,
  /** No point satisfies all rows and bounds. */
  INFEASIBLE,
  /** Feasible points improve the objective without end. */
  UNBOUNDED,
  /**
   * No verdict could be established in reasonable time. The solution has the best point that was
   * found, and its violations.
   */
  IMPRECISE,
  /** The iteration limit was reached first. */
  ITERATION_LIMIT,
  /** The time limit was reached first. */
  TIME_LIMIT,
  /** The work limit was reached first. */
  WORK_LIMIT,
  /** No algorithm could go on within the memory limit. */
  MEMORY_LIMIT,
  /** No feasible point is as good as the objective cutoff. */
  CUTOFF,
  /** A basis repeated, and the solver was told to stop there. */
  CYCLING,
  /** The thread was interrupted, or the caller asked to stop. */
  CANCELLED,
  /** The arithmetic broke down before there was a point to show. */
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
