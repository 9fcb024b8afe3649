package org.pivotlab.core;

/**
 * The iteration just made. Valid only while the listener runs; not for users to implement.
 *
 * <p>Variables are numbered as in the user's model, whatever presolve removed: columns, then one
 * logical per row. The artificial that stands in for variable {@code v} is {@code columns + rows +
 * v}.
 */
public interface Iteration {
  /** The count of iterations so far, from 1. */
  long number();

  /** {@link Phase#PHASE1} or {@link Phase#PHASE2}: the part of the solve under way. */
  Phase phase();

  /** Whether the engine chose this iteration itself, so that it counts as clean-up. */
  boolean isCleanup();

  /** Whether Bland's rule chose this iteration in place of the pricing rule and ratio test. */
  boolean isAntiCycling();

  /** The variable that entered the basis, or that flipped. */
  int entering();

  /** The variable that left the basis; the entering one if it only flipped to its other bound. */
  int leaving();

  /** A column's name, a logical's row name, or {@code artificial NAME}. */
  String name(int variable);

  /** The basis after this iteration. Takes time in proportion to the model. */
  Basis basis();

  /** The user's objective at the current point. Takes time in proportion to the model. */
  double objective();
}
