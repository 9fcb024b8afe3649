package org.pivotlab.algebra.internal;

/** Everything the simplex method asks of a basis {@code B}. A matrix back end is one of these. */
public interface BasisAlgebra {
  /**
   * Starts afresh from a basis. Dependent columns are replaced in the array by logicals; returns
   * how many.
   */
  int factorize(int[] basic);

  /**
   * Takes over a copy of another's factor, in place of factorising its basis. Returns false if the
   * two are of different kinds or matrices.
   */
  default boolean adopt(BasisAlgebra other, int[] basic) {
    return false;
  }

  /** {@code v := inverse(B) v}. */
  void solve(IndexedVector vector);

  /** {@code v := inverse(B)' v}. */
  void solveTransposed(IndexedVector vector);

  /**
   * Either solve, for a strategy or else a listener. It has no bearing on the engine's own solves,
   * or on when the basis is factorised again.
   */
  default void solveAside(IndexedVector vector, boolean transposed, boolean forStrategy) {
    if (transposed) {
      solveTransposed(vector);
    } else {
      solve(vector);
    }
  }

  /** The dictionary column of a variable that may enter next. */
  void column(int variable, IndexedVector into);

  /** The row of {@code inverse(B)} at a position that may leave next. */
  void inverseRow(int position, IndexedVector into);

  /**
   * The dictionary row at a position, over the nonbasic variables, given its {@link #inverseRow}.
   */
  void pivotRow(int position, IndexedVector inverseRow, IndexedVector into);

  /** The dictionary's rows summed with the given weights, which are destroyed. */
  void combineRows(IndexedVector weights, IndexedVector into);

  /**
   * Makes a pivot. The last {@link #column} and {@link #inverseRow} must have been its own.
   *
   * @return whether to factorise now, because of cost or of measured error
   */
  boolean update(int position, int entering, int leaving, double element);

  /** Reports that two ways to compute a pivot disagreed. */
  void distrust();

  /**
   * Follows an edit of one entry of the matrix. Returns false if the basis must be factorised
   * again.
   *
   * @param position that of the entry's column, or -1 if it is nonbasic
   * @param logicalPosition likewise for the logical of the entry's row
   */
  default boolean followEdit(
      int row, int column, double change, int position, int logicalPosition) {
    return false;
  }

  /** The size of the factor's smallest pivot, as far as it is known. */
  default double leastPivot() {
    return 1;
  }
}
