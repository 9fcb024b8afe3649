package org.pivotlab.engine.internal;

import org.pivotlab.algebra.internal.Branchless;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.simplex.DualRatioView;

/**
 * Where the reduced costs reach zero as one variable leaves. The index of a breakpoint is its
 * variable.
 */
final class DualBreakpoints extends PackedBreakpoints implements DualRatioView {
  private IndexedVector pivotRow = new IndexedVector(0);
  private double side;
  private int leaving;

  DualBreakpoints(SimplexState state) {
    super(state, state.variables + 1);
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
    count = kept;
    double[] reducedCost = state.reducedCost;
    for (int k = 0; k < kept; k++) {
      int j = index[k];
      double entry = side * entries[j];
      speed[k] = Math.abs(entry);
      distance[k] = Math.copySign(1, entry) * reducedCost[j];
      if (distance[k] < -tolerance) {
        absorb(k, perturbation);
      }
    }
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
      state.context.tally.note(Intervention.SHIFT);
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
    return speed[k]
        * (rises(k) ? state.upper[j] - state.value[j] : state.value[j] - state.lower[j]);
  }

  @Override
  public int leaving() {
    return leaving;
  }
}
