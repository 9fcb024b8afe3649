package org.pivotlab.core.simplex;

import org.pivotlab.core.strategy.Side;

/**
 * A starting basis in the making, which begins as that of the logicals. The model is the one of a
 * {@link SimplexView}. Not for users to implement.
 */
public interface CrashBasis {
  /** The simplex that will start from it. */
  Side side();

  /** The number of rows. */
  int rowCount();

  /** The number of columns. The logical of row {@code i} is {@code columnCount() + i}. */
  int columnCount();

  /** A column's or logical's lower bound. */
  double lower(int variable);

  /** A column's or logical's upper bound. */
  double upper(int variable);

  /** A column's cost. */
  double modelCost(int column);

  /** The number of a column's entries. */
  int length(int column);

  /** The row of a column's {@code k}-th entry. */
  int row(int column, int k);

  /** A column's {@code k}-th entry. */
  double entry(int column, int k);

  /**
   * Makes a nonbasic column basic in place of a row's logical. The engine repairs a singular basis,
   * and counts that.
   */
  void swap(int column, int row);

  /** Puts a nonbasic column or logical on its upper bound, if it has one. */
  void restAtUpper(int variable);
}
