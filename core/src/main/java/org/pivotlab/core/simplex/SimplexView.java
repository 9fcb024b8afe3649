package org.pivotlab.core.simplex;

import org.pivotlab.core.Phase;

/**
 * The current basis of the working model, read-only. Not for users to implement.
 *
 * <p>The working model is the user's after presolve and scaling, as a minimisation over {@code Ax +
 * s = 0}. Variables are the columns, then one logical {@code s} per row, whose column is a unit
 * vector, then any artificials. A "row" is a place in the basis: it changes hands only by a pivot
 * or a repair.
 */
public interface SimplexView {
  /** Stands for no variable or no row. */
  int NONE = -1;

  /** The number of rows, which is the size of the basis. */
  int rowCount();

  /**
   * The number of the model's own columns. The logical of row {@code i} is {@code columnCount() +
   * i}.
   */
  int columnCount();

  /** The number of variables: columns, logicals and artificials. */
  int variableCount();

  /** The variable that is basic in a row. */
  int basicVariable(int row);

  /** The row in which a variable is basic, or {@link #NONE}. */
  int rowOf(int variable);

  /** A variable's current value. */
  double value(int variable);

  /** A variable's working lower bound. */
  double lower(int variable);

  /** A variable's working upper bound. */
  double upper(int variable);

  /** A variable's reduced cost under the current phase's objective. */
  double reducedCost(int variable);

  /**
   * The {@code b} of the textbook form {@code Ax + s = b}: the row's upper bound, else its lower,
   * else 0.
   */
  double rightHandSide(int row);

  /** The rows whose basic variable, value or bounds may have changed. */
  Changes changedRows();

  /** The variables whose reduced cost or status may have changed. */
  Changes changedVariables();

  /** A zero vector over the rows. Make it in {@code reset} and reuse it. */
  WorkVector newVector();

  /** Overwrites a vector with a variable's column of the constraint matrix. */
  void loadColumn(int variable, WorkVector into);

  /** The product of a variable's column with a vector over the rows. */
  double dot(int variable, SparseVector vector);

  /** Replaces {@code v} by the solution of {@code Bx = v} (FTRAN). */
  void solve(WorkVector vector);

  /** Replaces {@code v} by the solution of {@code B'y = v} (BTRAN). */
  void solveTransposed(WorkVector vector);

  /** A variable's cost in the working model, whatever the phase minimises. */
  double modelCost(int variable);

  /**
   * The {@linkplain #modelCost model's costs} times the values. Takes time in proportion to the
   * columns.
   */
  default double objective() {
    double sum = 0;
    for (int j = 0; j < columnCount(); j++) {
      sum += modelCost(j) * value(j);
    }
    return sum;
  }

  /** How far a value may pass a bound and still count as feasible. */
  double primalTolerance();

  /** Up to this size a reduced cost counts as zero. */
  double dualTolerance();

  /** {@link Phase#PHASE1} or {@link Phase#PHASE2}. */
  Phase phase();

  /**
   * A variable's number in the user's model, as {@link org.pivotlab.core.Iteration} counts them. It
   * is {@link #NONE} for a spare one of an incremental solver.
   */
  int originalIndex(int variable);

  /** A column's name, a logical's row name, or {@code artificial NAME}. */
  String name(int variable);

  /**
   * Adds a strategy's own arithmetic to the work of the solve, at about one unit for each
   * multiplication. Each read of a view or a vector is counted already.
   */
  void charge(long work);

  /** A copy of this basis to try iterations on. It costs about as much as a few iterations. */
  Trial fork();
}
