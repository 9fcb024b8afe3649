package org.pivotlab.core.simplex;

/** A read-only vector with a list of where its nonzeros are. Not for users to implement. */
public interface SparseVector {
  /** How many entries are listed. Every other entry is zero. */
  int count();

  /** The index of the {@code k}-th listed entry, in no particular order. */
  int index(int k);

  /** The entry at an index. */
  double get(int index);

  /** The sum of the squares of the entries. */
  double squaredNorm();
}
