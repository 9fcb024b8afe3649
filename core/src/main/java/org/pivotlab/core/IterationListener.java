package org.pivotlab.core;

/** Sees every iteration of a solve, on the solving thread. */
@FunctionalInterface
public interface IterationListener {
  /** Returns true to go on, or false to end the solve as {@link Status#CANCELLED}. */
  boolean afterIteration(Iteration iteration);
}
