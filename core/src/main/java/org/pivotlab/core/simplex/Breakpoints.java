package org.pivotlab.core.simplex;

/**
 * The places where a step meets a bound, numbered from 0 in no particular order. In the primal
 * these are basic variables reaching a bound; in the dual, reduced costs reaching zero. Entries too
 * small to be told from zero are left out. Not for users to implement.
 */
public interface Breakpoints {
  /** How many there are. */
  int count();

  /** The variable that would leave (primal) or enter (dual) here. */
  int variable(int k);

  /**
   * The variable's place in ties: its index, or for an artificial that of the variable it stands in
   * for.
   */
  int rank(int k);

  /**
   * The way to go. It is negative, by at most {@link #tolerance}, where the bound is already
   * passed.
   */
  double distance(int k);

  /** The size of the pivot element, by which the distance shrinks per unit of step. Positive. */
  double pivotSize(int k);

  /** The step length at which the breakpoint is met, never negative. */
  default double ratio(int k) {
    return Math.max(0, distance(k)) / pivotSize(k);
  }

  /** How fast the objective improves at the start of the step. Positive. */
  double slope();

  /**
   * How much of the slope is lost by walking past a breakpoint; infinite if it may not be passed.
   */
  double slopeLoss(int k);

  /** How far any breakpoint may be overshot without counting as passed. */
  double tolerance();

  /** The basis that the step starts from. */
  SimplexView simplex();

  /**
   * 1 if the breakpoint's variable rises and -1 if it falls: to its bound in the primal, and on
   * entering in the dual.
   */
  int direction(int k);
}
