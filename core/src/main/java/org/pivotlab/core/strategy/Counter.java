package org.pivotlab.core.strategy;

/** A count of a strategy's own, which is reported with the statistics of its solve. */
@FunctionalInterface
public interface Counter {
  /** Adds to the count. It allocates nothing, so it may be called in any loop. */
  void add(long amount);
}
