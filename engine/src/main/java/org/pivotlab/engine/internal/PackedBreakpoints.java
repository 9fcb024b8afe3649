package org.pivotlab.engine.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.Breakpoints;
import org.pivotlab.ratiotests.Step;

/**
 * The breakpoints of one step in parallel arrays, and the checks on what a ratio test made of them.
 */
abstract class PackedBreakpoints implements Breakpoints {
  /**
   * A test may overshoot by this share of the feasibility tolerance, so that rounding cannot make
   * that a violation.
   */
  static final double OVERSHOOT = 0.5;

  final SimplexState state;
  final int[] index;
  final double[] distance;
  final double[] speed;
  int count;
  double slope;
  double tolerance;

  /** The step at which the moving variable meets its own other bound. A dual step has none. */
  double flipLength = POSITIVE_INFINITY;

  PackedBreakpoints(SimplexState state, int capacity) {
    this.state = state;
    index = new int[capacity];
    distance = new double[capacity];
    speed = new double[capacity];
  }

  @Override
  public final int count() {
    return count;
  }

  @Override
  public final int rank(int k) {
    return state.model.twin(variable(k));
  }

  @Override
  public final double distance(int k) {
    return distance[k];
  }

  @Override
  public final double speed(int k) {
    return speed[k];
  }

  @Override
  public final double slope() {
    return slope;
  }

  @Override
  public final double tolerance() {
    return tolerance;
  }

  /** Bland's choice: of the least ratios that are safe to pivot on, the variable of lowest rank. */
  final void chooseByBland(Step step) {
    double reach = POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      reach = Math.min(reach, ratio(k) + 1e-3 * tolerance / speed[k]);
    }
    if (flipLength <= reach && flipLength < POSITIVE_INFINITY) {
      step.flip();
      return;
    }
    double largest = 0;
    for (int k = 0; k < count; k++) {
      if (ratio(k) <= reach) {
        largest = Math.max(largest, speed[k]);
      }
    }
    step.unbounded();
    int lowest = Integer.MAX_VALUE;
    for (int k = 0; k < count; k++) {
      if (ratio(k) <= reach && speed[k] >= 1e-6 * largest && rank(k) < lowest) {
        lowest = rank(k);
        step.pivot(k);
      }
    }
  }

  /** The length of a pivot's step, once its breakpoint is known to exist. */
  final double lengthOf(Step step, Choice<?> test) {
    int k = step.breakpoint();
    if (k < 0 || k >= count) {
      throw test.illegal("chose breakpoint " + k + ", but there are " + count);
    }
    if (!Double.isFinite(step.minimumLength())) {
      throw test.illegal("asked for a step of length " + step.minimumLength());
    }
    double length = Math.max(ratio(k), step.minimumLength());
    if (length * (1 - 1e-6) > flipLength + state.primalTolerance) {
      throw test.illegal("stepped past the entering variable's other bound");
    }
    return length;
  }

  /** Refuses a step that runs clearly past a breakpoint that may not be passed. */
  final void requireNoOvershoot(double length, Choice<?> test) {
    double shortened = length * (1 - 1e-6);
    double allowed = 100 * tolerance + 1e-9;
    for (int k = 0; k < count; k++) {
      if (shortened * speed[k] - distance[k] > allowed && slopeLoss(k) == POSITIVE_INFINITY) {
        throw test.illegal("stepped past variable " + variable(k) + ", which blocks the step");
      }
    }
  }
}
