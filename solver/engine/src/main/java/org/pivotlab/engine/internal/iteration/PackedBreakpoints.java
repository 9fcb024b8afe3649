package org.pivotlab.engine.internal.iteration;

import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.Breakpoints;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.engine.internal.state.SimplexState;
import org.pivotlab.engine.internal.state.StateView;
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
  private final StateView view;
  final int[] index;
  final double[] distance;
  final double[] pivotSize;
  int count;

  /** Those of the ratio test, for the count of work. */
  long reads;

  double slope;
  double tolerance;

  /** The step at which the moving variable meets its own other bound. A dual step has none. */
  double flipLength = POSITIVE_INFINITY;

  PackedBreakpoints(StateView view, int capacity) {
    this.view = view;
    state = view.state();
    index = new int[capacity];
    distance = new double[capacity];
    pivotSize = new double[capacity];
  }

  @Override
  public final SimplexView simplex() {
    return view;
  }

  @Override
  public final int count() {
    return count;
  }

  @Override
  public final int rank(int k) {
    return state.model.originalOf(variable(k));
  }

  @Override
  public final double distance(int k) {
    reads++;
    return distance[k];
  }

  @Override
  public final double pivotSize(int k) {
    reads++;
    return pivotSize[k];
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
      reach = Math.min(reach, ratio(k) + 1e-3 * tolerance / pivotSize[k]);
    }
    if (flipLength <= reach && flipLength < POSITIVE_INFINITY) {
      step.flip();
      return;
    }
    double largest = 0;
    for (int k = 0; k < count; k++) {
      if (ratio(k) <= reach) {
        largest = Math.max(largest, pivotSize[k]);
      }
    }
    step.unbounded();
    int lowest = Integer.MAX_VALUE;
    for (int k = 0; k < count; k++) {
      if (ratio(k) <= reach && pivotSize[k] >= 1e-6 * largest && rank(k) < lowest) {
        lowest = rank(k);
        step.pivot(k);
      }
    }
  }

  /** Refuses a decision that means nothing. */
  void requireWellFormed(Step step, Choice<?> test) {
    if (step.kind() != Step.Kind.PIVOT) {
      return;
    }
    if (step.breakpoint() < 0 || step.breakpoint() >= count) {
      throw test.illegal("chose breakpoint " + step.breakpoint() + ", but there are " + count);
    }
    if (!Double.isFinite(step.minimumLength())) {
      throw test.illegal("asked for a step of length " + step.minimumLength());
    }
  }

  final double lengthOf(Step step) {
    return switch (step.kind()) {
      case PIVOT -> Math.max(ratio(step.breakpoint()), step.minimumLength());
      case FLIP -> flipLength;
      case UNBOUNDED -> POSITIVE_INFINITY;
      case REJECT, UNDECIDED -> 0;
    };
  }

  /**
   * Why a step may not be made, or null if it may. It must not run clearly past a breakpoint that
   * blocks it, nor so far past the others that the objective ends up worse.
   */
  final @Nullable String flawOf(Step step) {
    double length = lengthOf(step) * (1 - 1e-6);
    if (length > flipLength + state.primalTolerance) {
      return "the step runs past the entering variable's other bound";
    }
    double allowed = ClaimChecker.CLEARLY * tolerance + 1e-9;
    double meanSlope = slope * (1 + 1e-6) + allowed;
    int overshot = 0;
    for (int k = 0; k < count; k++) {
      if (length * pivotSize[k] - distance[k] > allowed) {
        if (slopeLoss(k) == POSITIVE_INFINITY) {
          return "the step runs past variable " + variable(k) + ", which blocks it";
        }
        meanSlope -= slopeLoss(k) * (1 - (distance[k] + allowed) / pivotSize[k] / length);
        overshot++;
      }
    }
    if (meanSlope < 0) {
      return "the step runs so far past its breakpoints that the objective gets worse";
    }
    return step.kind() == Step.Kind.PIVOT && overshot > mostOvershot(step)
        ? "the step runs past a breakpoint that it does not pass"
        : null;
  }

  /** How many breakpoints a pivot may leave behind. */
  abstract int mostOvershot(Step step);
}
