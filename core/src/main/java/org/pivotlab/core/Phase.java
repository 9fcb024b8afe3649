package org.pivotlab.core;

import org.pivotlab.core.internal.text.Labels;

/** The part of a solve that an iteration is counted under. */
public enum Phase {
  /** The search for a primal or a dual feasible basis. */
  PHASE1,
  /** The way from there to the optimum. */
  PHASE2,
  /** Iterations that the engine chose itself, to tidy up or to repair an answer. */
  CLEANUP;

  /** The name used in JSON and CSV output, such as {@code phase1}. */
  public String label() {
    return Labels.of(this);
  }
}
