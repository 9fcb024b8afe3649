package org.pivotlab.core.simplex;

/** Why a pricing rule is told to reset. */
public enum ResetReason {
  /**
   * The rule has not seen the way to this basis, or the number of variables changed. Its first call
   * has this reason.
   */
  NEW_BASIS,
  /**
   * The objective or the bounds changed, but the rule has seen every pivot, so edge weights still
   * hold. Between two incremental solves, the lists of changes go on through it.
   */
  NEW_PHASE
}
