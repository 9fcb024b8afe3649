package org.pivotlab.engine.internal.state;

/** How a vector that pivots keep up to date came by its numbers. */
enum Freshness {
  /** It must be computed afresh before it is read. */
  STALE,

  /** It carries the rounding of updates. */
  UPDATED,

  FRESH
}
