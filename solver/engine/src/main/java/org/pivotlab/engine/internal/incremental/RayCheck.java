package org.pivotlab.engine.internal.incremental;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.PackedLists;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.internal.check.Allowances;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.engine.internal.state.SimplexState;

/**
 * Checks a Farkas vector or a ray in doubles. What it cannot vouch for is left to the full check.
 */
final class RayCheck {
  private final SimplexState state;
  private final WorkingModel model;
  private final SumCheck sum;
  private final int n;

  RayCheck(SimplexState state) {
    this.state = state;
    model = state.model;
    sum = new SumCheck(model);
    n = model.matrix.columnCount();
  }

  /**
   * Whether multipliers of the unscaled rows prove infeasibility, by more than any allowance and
   * tolerance.
   */
  boolean isClearlyInfeasible(double[] farkas) {
    IndexedVector scaled = new IndexedVector(farkas.length);
    for (int i = 0; i < farkas.length; i++) {
      if (farkas[i] != 0) {
        scaled.add(i, farkas[i] * model.unit(n + i));
      }
    }
    return isClearlyInfeasible(scaled);
  }

  /** The same for those of the scaled rows. */
  boolean isClearlyInfeasible(IndexedVector multipliers) {
    BitSet reached = new BitSet();
    PackedLists byRow = model.matrix.byRow;
    for (int k = 0; k < multipliers.count; k++) {
      int i = multipliers.indices[k];
      reached.set(n + i);
      for (int p = byRow.start[i]; p < byRow.end[i]; p++) {
        reached.set(byRow.index[p]);
      }
    }
    double tolerance = state.context.options.get(SolverOption.FEASIBILITY_TOLERANCE);
    double margin = 0;
    for (int j = reached.nextSetBit(0); j >= 0; j = reached.nextSetBit(j + 1)) {
      sum.sum(0, model.matrix.byColumn, j, 1, multipliers.values);
      double bound = (sum.value > 0 ? model.upper : model.lower)[j];
      if (Double.isFinite(bound)) {
        double allowance = Allowances.capped(POSITIVE_INFINITY, 0) + (j < n ? 0 : tolerance);
        margin -= sum.value * bound + SumCheck.CLEAR * sum.terms * Math.abs(bound);
        margin -= Math.abs(sum.value) * allowance / model.unit(j);
      } else if (!sum.isZero(0)) {
        return false;
      }
    }
    return margin > 0 && state.algebra.leastPivot() >= ResidualCheck.LEAST_PIVOT;
  }

  /**
   * Whether no bound blocks a direction of the unscaled columns, and it gains more than any
   * allowance and tolerance.
   */
  boolean isClearRay(double[] ray) {
    double[] scaled = new double[state.variables];
    double allowance =
        Allowances.capped(POSITIVE_INFINITY, 0)
            + state.context.options.get(SolverOption.OPTIMALITY_TOLERANCE);
    double gain = 0;
    for (int j = 0; j < n; j++) {
      scaled[j] = ray[j] / model.unit(j);
      if (ray[j] != 0 && isBlocked(j, ray[j])) {
        return false;
      }
      double rate = model.cost[j] * scaled[j] / model.costScale;
      gain -= rate + SumCheck.CLEAR * Math.abs(rate) + allowance * Math.abs(ray[j]);
    }
    for (int i = 0; i < state.rows; i++) {
      sum.sum(0, model.matrix.byRow, i, -1, scaled);
      boolean isFree = !isBlocked(n + i, 1) && !isBlocked(n + i, -1);
      if (!isFree && !sum.isZero(0) && (!sum.isClear() || isBlocked(n + i, sum.value))) {
        return false;
      }
    }
    return gain > 0 && state.algebra.leastPivot() >= ResidualCheck.LEAST_PIVOT;
  }

  private boolean isBlocked(int variable, double direction) {
    return Double.isFinite((direction > 0 ? model.upper : model.lower)[variable]);
  }
}
