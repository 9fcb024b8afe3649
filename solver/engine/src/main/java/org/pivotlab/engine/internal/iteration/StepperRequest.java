package org.pivotlab.engine.internal.iteration;

import static org.pivotlab.core.simplex.SimplexView.NONE;

/** What a caller who drives a run from outside wants of the next iteration. */
public final class StepperRequest {
  /** The run is to go as far as the next choice, and stop short of it. */
  public boolean looking;

  /** The variable that is to enter in place of the rule's, or {@code NONE}. */
  public int entering = NONE;

  /** The run has stopped short of a choice. */
  public boolean paused;

  boolean isActive() {
    return looking || entering != NONE;
  }

  public void release() {
    looking = false;
    entering = NONE;
    paused = false;
  }
}
