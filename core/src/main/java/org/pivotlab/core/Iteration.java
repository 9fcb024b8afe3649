package org.pivotlab.core;

import com.google.common.collect.ImmutableSortedMap;

/**
 * The iteration just made. Valid only while the listener runs; not for users to implement.
 *
 * <p>Variables are numbered as in the user's model, whatever presolve removed: columns, then one
 * logical per row. The artificial that stands in for variable {@code v} is {@code columns + rows +
 * v}.
 */
public interface Iteration {
  /** The count of iterations so far, from 1. */
  long number();

  /** {@link Phase#PHASE1} or {@link Phase#PHASE2}: the part of the solve under way. */
  Phase phase();

  /** Whether the engine chose this iteration itself, so that it counts as clean-up. */
  boolean isCleanup();

  /** Whether Bland's rule chose this iteration in place of the pricing rule and ratio test. */
  boolean isAntiCycling();

  /** The variable that entered the basis, or that flipped. */
  int entering();

  /** The variable that left the basis; the entering one if it only flipped to its other bound. */
  int leaving();

  /** A column's name, a logical's row name, or {@code artificial NAME}. */
  String name(int variable);

  /** The basis after this iteration. Takes time in proportion to the model. */
  Basis basis();

  /** The user's objective at the current point. Takes time in proportion to the model. */
  double objective();

  /**
   * How far the entering variable moved in a primal iteration, or how far the leaving variable's
   * reduced cost moved in a dual one. It is in the units of the unscaled model, and never negative.
   */
  double stepLength();

  /**
   * Whether this was a pivot that went nowhere: in the primal the leaving variable moved, and in
   * the dual the entering variable's reduced cost changed, by at most 1e-11 in the scaled model. A
   * flip is never degenerate. A perturbation turns such steps into short ones, so turn it off to
   * count them.
   */
  boolean isDegenerate();

  /**
   * The sum of the amounts by which the columns and rows of the presolved, unscaled model miss
   * their bounds. Takes time in proportion to the model.
   */
  double primalInfeasibility();

  /**
   * The sum of the rates at which the nonbasic variables of that model could improve its objective,
   * whatever the phase minimises. Takes time in proportion to the model.
   */
  double dualInfeasibility();

  /** The {@linkplain Statistics#work work} so far. What a listener asks for does not count. */
  long work();

  /** Whether this was an iteration of the dual simplex. */
  boolean isDual();

  /** Whether the method chose the pivot itself, with no pricing rule or ratio test. */
  boolean isForced();

  /**
   * 1 if a primal iteration raised the entering variable, and -1 if it lowered it. A logical counts
   * as minus its row's activity.
   */
  int direction();

  /**
   * By variable, the nonzero costs under which this iteration was priced, in the scaled model. In
   * DP1 they are -1 below a bound and 1 above one. Takes time in proportion to the model.
   */
  ImmutableSortedMap<Integer, Double> workingCosts();

  /**
   * Whether a multiple of the model's costs was added to the {@link #workingCosts}, as in big-M.
   */
  boolean includesModelCosts();
}
