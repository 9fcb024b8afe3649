package org.pivotlab.core.simplex;

/**
 * The pivot about to be made. It and its vectors are valid only during the call. Not for users to
 * implement.
 */
public interface Pivot {
  /** The basis before the pivot, for extra solves. */
  SimplexView view();

  /** The variable that enters. */
  int entering();

  /** The variable that leaves. */
  int leaving();

  /** The row in which they change places. */
  int row();

  /** The dictionary entry in the pivot row and column. */
  double element();

  /** The entering variable's dictionary column, by row. */
  SparseVector column();

  /** The dictionary's pivot row, by nonbasic variable. */
  SparseVector pivotRow();

  /** The pivot row of the basis inverse. */
  SparseVector inverseRow();
}
