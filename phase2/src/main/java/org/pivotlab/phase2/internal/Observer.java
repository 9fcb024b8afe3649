package org.pivotlab.phase2.internal;

/** Told of each iteration, in the engine's own numbering. */
@FunctionalInterface
public interface Observer {
  /** Returns whether to go on. */
  boolean afterIteration(Engine engine, boolean cleanup, boolean antiCycling);
}
