package org.pivotlab.core;

/**
 * Sees every iteration of a solve, on the solving thread. A solve that has one is a single simplex
 * run, without sifting, the interior point or threads, which can be many times slower. A {@link
 * ProgressListener} has no such cost.
 */
@FunctionalInterface
public interface IterationListener {
  /** Returns true to go on, or false to end the solve as {@link Status#CANCELLED}. */
  boolean afterIteration(Iteration iteration);
}
