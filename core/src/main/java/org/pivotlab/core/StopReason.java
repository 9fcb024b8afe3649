package org.pivotlab.core;

import org.pivotlab.core.internal.text.Labels;

/**
 * Why a solve ended without a verdict. Later releases may add constants, so give a switch a
 * default.
 */
public enum StopReason {
  ITERATION_LIMIT(Status.ITERATION_LIMIT),
  TIME_LIMIT(Status.TIME_LIMIT),
  /** By an interrupt, a listener or the caller's condition. */
  CANCELLED(Status.CANCELLED),
  NUMERICAL_FAILURE(Status.NUMERICAL_FAILURE),
  WORK_LIMIT(Status.ITERATION_LIMIT),
  /** No algorithm could go on within the memory limit. */
  MEMORY_LIMIT(Status.CANCELLED),
  /** No feasible point is as good as the objective cutoff. */
  CUTOFF(Status.CANCELLED),
  /** A basis repeated, and the solver was told to stop there. */
  CYCLING(Status.ITERATION_LIMIT);

  private final Status status;

  StopReason(Status status) {
    this.status = status;
  }

  /** The status of a solve that ended for this reason. */
  public Status status() {
    return status;
  }

  /** The status that JSON and CSV output give, such as {@code work-limit}. */
  public String label() {
    return Labels.of(this);
  }
}
