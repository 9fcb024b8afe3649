package org.pivotlab.pricing.internal;

import org.pivotlab.core.simplex.Changes;

/**
 * What has changed since one rule last looked. That is everything if the rule has missed a round,
 * as it does inside a rule that asks it only now and then.
 */
public final class ChangeTracker {
  private long lastRound = -2;

  /** Whether the list holds all that the rule has not seen, and is not everything. */
  public boolean isEnough(Changes changes) {
    long missed = changes.round() - lastRound - 1;
    lastRound = changes.round();
    return missed <= 0 && !changes.isEverything();
  }
}
