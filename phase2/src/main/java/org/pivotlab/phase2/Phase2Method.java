package org.pivotlab.phase2;

/**
 * Leads from the basis that a phase 1 of its side found to the optimum. A lambda is a valid method.
 */
@FunctionalInterface
public interface Phase2Method {
  /** Called once before the first step. */
  default void start(Simplex simplex) {}

  /**
   * Makes at most one iteration. It is called until it returns something other than {@link
   * Outcome#CONTINUE}.
   */
  Outcome step(Simplex simplex);
}
