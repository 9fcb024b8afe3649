package org.pivotlab.core.simplex;

/**
 * A strategy's own vector over the rows, from {@link SimplexView#newVector}. Not for users to
 * implement.
 */
public interface WorkVector extends SparseVector {
  /** Makes every entry zero, in time proportional to the nonzeros. */
  void clear();

  /** Adds to one entry. */
  void add(int index, double amount);

  /** Becomes a copy of another vector over the rows. */
  void copyFrom(SparseVector other);
}
