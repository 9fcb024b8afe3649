package org.pivotlab.engine.internal.context;

/** Told of each iteration, in the engine's own numbering. */
@FunctionalInterface
public interface IterationObserver {
  /** Returns whether to go on. Whatever it throws comes out of the run as it is. */
  boolean afterIteration(IterationReport progress, boolean cleanup, boolean antiCycling);
}
