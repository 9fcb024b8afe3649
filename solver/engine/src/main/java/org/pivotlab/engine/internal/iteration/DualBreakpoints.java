package org.pivotlab.engine.internal.iteration;

import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.algebra.internal.Branchless;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.DualRatioView;
import org.pivotlab.engine.internal.state.Perturbation;
import org.pivotlab.engine.internal.state.StateView;
import org.pivotlab.ratiotests.Step;

/**
 * The steps {@code d_j / alpha_j} at which the reduced costs reach zero as one variable leaves. The
 * index of a breakpoint is its variable.
 */
final class DualBreakpoints extends PackedBreakpoints implements DualRatioView {
  // By freedom: the way that a variable can move, and what keeps one that cannot from looking near.
  private static final double[] MOVE = {0, 1, -1, 0, 0, 0, 0, 0};
  private static final double[] FAR = {1, 0, 0, 0, 1, 1, 1, 1};

  private final boolean nearOnly;
  private IndexedVector pivotRow = new IndexedVector(0);
  private double side;
  private int leaving;

  /** With {@code nearOnly}, breakpoints that no useful step reaches are left out. */
  DualBreakpoints(StateView view, boolean nearOnly) {
    super(view, view.variableCount() + 1);
    this.nearOnly = nearOnly;
  }

  /**
   * Lists the breakpoints for a row whose variable is above its bounds (side 1) or below them (side
   * -1).
   */
  void collect(int row, double side, IndexedVector pivotRow, Perturbation perturbation) {
    this.pivotRow = pivotRow;
    this.side = side;
    leaving = state.basic[row];
    slope = state.infeasibility[row];
    tolerance = OVERSHOOT * state.dualTolerance;
    int kept = nearOnly ? listNear() : listAll();
    count = kept;
    double[] entries = pivotRow.values;
    double[] reducedCost = state.reducedCost;
    for (int k = 0; k < kept; k++) {
      int j = index[k];
      double entry = side * entries[j];
      pivotSize[k] = Math.abs(entry);
      distance[k] = Math.copySign(1, entry) * reducedCost[j];
      if (distance[k] < -tolerance) {
        absorb(k, perturbation);
      }
    }
  }

  private int listAll() {
    int[] listed = pivotRow.indices;
    double[] entries = pivotRow.values;
    byte[] freedom = state.freedom;
    double least = state.entryTolerance;
    int kept = 0;
    for (int k = 0, length = pivotRow.count; k < length; k++) {
      int j = listed[k];
      double entry = side * entries[j];
      index[kept] = j;
      // A positive entry helps if its variable can rise, a negative one if it can fall.
      kept += (freedom[j] >> Branchless.signBit(entry)) & Branchless.exceeds(entry, least);
    }
    return kept;
  }

  /**
   * No step passes a breakpoint that would use up the whole slope, so each such one brings the
   * horizon nearer. Soon almost every variable fails the one test of the loop, which is then well
   * predicted.
   */
  private int listNear() {
    int[] listed = pivotRow.indices;
    double[] entries = pivotRow.values;
    double[] reducedCost = state.reducedCost;
    byte[] freedom = state.freedom;
    double horizon = side * 1e100;
    int kept = 0;
    for (int k = 0, length = pivotRow.count; k < length; k++) {
      int j = listed[k];
      int bits = freedom[j] & 7;
      if (MOVE[bits] * (reducedCost[j] - horizon * entries[j]) + FAR[bits] <= 0) {
        double entry = side * entries[j];
        if (((bits >> Branchless.signBit(entry)) & Branchless.exceeds(entry, state.entryTolerance))
            != 0) {
          index[kept++] = j;
          if (Math.abs(entry) * (state.upper[j] - state.lower[j]) >= slope && bits != 3) {
            horizon =
                side
                    * Math.min(
                        side * horizon,
                        (Math.max(0, MOVE[bits] * reducedCost[j]) + 4 * tolerance)
                            / Math.abs(entry));
          }
        }
      }
    }
    return kept;
  }

  private void absorb(int k, Perturbation perturbation) {
    if (distance[k] < -state.dualTolerance) {
      shift(k, perturbation.margin(tolerance));
    } else {
      distance[k] = -tolerance;
    }
  }

  boolean rises(int k) {
    return side * pivotRow.values[index[k]] > 0;
  }

  /** Moves a variable's cost so that its breakpoint lies at the given distance. */
  void shift(int k, double newDistance) {
    int j = index[k];
    double target = rises(k) ? newDistance : -newDistance;
    double change = target - state.reducedCost[j];
    if (Math.abs(change) > Engine.ROUNDING) {
      state.setCost(j, state.cost[j] + change);
      state.context.counters.note(Intervention.SHIFT);
    }
    state.reducedCost[j] = target;
    distance[k] = newDistance;
  }

  @Override
  public int variable(int k) {
    return index[k];
  }

  @Override
  public double slopeLoss(int k) {
    int j = index[k];
    return pivotSize[k]
        * (rises(k) ? state.upper[j] - state.value[j] : state.value[j] - state.lower[j]);
  }

  @Override
  public int leaving() {
    return leaving;
  }

  @Override
  void requireWellFormed(Step step, Choice<?> test) {
    super.requireWellFormed(step, test);
    if (step.kind() == Step.Kind.FLIP) {
      throw test.illegal("called flip, which is for primal ratio tests");
    }
    for (int p = 0; step.kind() == Step.Kind.PIVOT && p < step.passedCount(); p++) {
      int k = step.passed(p);
      if (k < 0 || k >= count || k == step.breakpoint() || slopeLoss(k) == POSITIVE_INFINITY) {
        throw test.illegal("passed breakpoint " + k + ", which cannot flip");
      }
    }
  }

  @Override
  int mostOvershot(Step step) {
    return step.passedCount();
  }

  @Override
  public int direction(int k) {
    return rises(k) ? 1 : -1;
  }
}
