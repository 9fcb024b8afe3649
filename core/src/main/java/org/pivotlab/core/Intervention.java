package org.pivotlab.core;

import org.pivotlab.core.internal.text.Labels;

/** Something the engine did over the head of the chosen strategies. */
public enum Intervention {
  /** Costs or bounds were perturbed against degeneracy. */
  PERTURBATION,
  /** One bound or cost was moved to absorb an infeasibility. */
  SHIFT,
  /** Bland's rule chose an iteration, because the solve was cycling or stalled. */
  BLAND_PIVOT,
  /** A candidate was set aside because its pivot was unsafe. */
  REJECTED_PIVOT,
  /** The pricing rule reported no candidate though one existed, so the engine chose. */
  MISSED_CANDIDATE,
  /** A dependent basic column was replaced by a logical. */
  BASIS_REPAIR,
  /** An answer could not be proved as it stood, and the solve went on in higher precision. */
  ANSWER_REPAIR,
  /**
   * Presolve saw that there is no optimum, and left the rest undone for the simplex to prove it.
   */
  PRESOLVE_UNDONE;

  /** The name used in JSON and CSV output, such as {@code bland-pivot}. */
  public String label() {
    return Labels.of(this);
  }
}
