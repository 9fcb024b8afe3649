package org.pivotlab.core.strategy;

import org.pivotlab.core.Status;

/** What pricing rules and ratio tests have in common. */
public interface Rule {
  /**
   * Called once when the simplex run has ended, with the status that then goes to the proof. An
   * incremental solver may use the rule again afterwards.
   */
  default void end(Status status) {}
}
