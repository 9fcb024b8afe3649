package org.pivotlab.engine.internal.state;

import java.util.Arrays;
import org.pivotlab.algebra.internal.Branchless;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.PackedLists;

/**
 * Keeps a state's basic values {@code x_B = -inverse(B) N x_N}, and their infeasibilities. A move
 * of a nonbasic variable is only noted. {@link #sync} applies all the noted moves in one solve, and
 * must be called before the values are read.
 */
public final class BasicValues {
  /** A solve drops entries as small as a residual is, unless they are multiplied by this. */
  private static final double MAGNIFIED = 0x1p20;

  /** Whether values that are computed afresh are also refined, as in the repair of an answer. */
  public boolean areRefined;

  /** What {@code Ax + s} has gained. */
  final IndexedVector pending;

  private final SimplexState state;
  private final double[] basicValue;
  private final double[] basicLower;
  private final double[] basicUpper;
  private final double[] infeasibility;
  private Freshness freshness = Freshness.STALE;

  BasicValues(SimplexState state) {
    this.state = state;
    basicValue = state.basicValue;
    basicLower = state.basicLower;
    basicUpper = state.basicUpper;
    infeasibility = state.infeasibility;
    pending = new IndexedVector(state.rows);
  }

  void noteMove(int variable, double distance) {
    if (freshness != Freshness.STALE && distance != 0) {
      state.model.matrix.addColumn(variable, distance, pending);
    }
  }

  /** Follows a move of the nonbasic variable that has this column in the dictionary. */
  void moveAlong(IndexedVector column, double step) {
    state.context.workLimit.spend(5L * column.count);
    state.changedRows.addAll(column);
    freshness = Freshness.UPDATED;
    if (step == 0) {
      return;
    }
    int[] indices = column.indices;
    double[] entries = column.values;
    for (int k = 0, count = column.count; k < count; k++) {
      int i = indices[k];
      basicValue[i] -= step * entries[i];
      measure(i);
    }
  }

  void measure(int row) {
    double excess = Math.max(basicLower[row] - basicValue[row], basicValue[row] - basicUpper[row]);
    infeasibility[row] =
        Branchless.keepIf(excess, Branchless.signBit(state.primalTolerance - excess));
  }

  public void measureAll() {
    for (int i = 0; i < infeasibility.length; i++) {
      measure(i);
    }
    state.changedRows.addEverything();
  }

  public void sync() {
    if (freshness == Freshness.STALE) {
      recompute();
    } else if (pending.count > 0) {
      state.algebra.solve(pending);
      moveAlong(pending, 1);
      pending.clear();
    }
  }

  /**
   * One step of iterative refinement from the residuals of some rows, at the cost of what they
   * reach. Call it after {@link #sync}.
   */
  public void refine(IndexedVector someRows) {
    PackedLists byRow = state.model.matrix.byRow;
    for (int k = 0; k < someRows.count; k++) {
      int i = someRows.indices[k];
      double residual = 0;
      for (int p = byRow.start[i]; p < byRow.end[i]; p++) {
        residual += byRow.value[p] * state.valueOf(byRow.index[p]);
      }
      pending.add(i, MAGNIFIED * residual);
    }
    state.algebra.solve(pending);
    moveAlong(pending, 1 / MAGNIFIED);
    pending.clear();
  }

  private void recompute() {
    state.context.workLimit.spend(3L * state.variables);
    pending.clear();
    for (int j = 0; j < state.variables; j++) {
      if (state.value[j] != 0 && state.freedom[j] != SimplexState.BASIC) {
        state.model.matrix.addColumn(j, -state.value[j], pending);
      }
    }
    state.algebra.solve(pending);
    System.arraycopy(pending.values, 0, basicValue, 0, state.rows);
    if (areRefined) {
      double[] x = StateReader.storedValues(state);
      StateReader.refineValues(state, x);
      Arrays.setAll(basicValue, i -> x[state.basic[i]]);
    }
    measureAll();
    state.changedRows.recomputed();
    pending.clear();
    freshness = Freshness.FRESH;
  }

  void invalidate() {
    freshness = Freshness.STALE;
  }

  /** Has the values recomputed if they carry the rounding of updates. Returns whether they did. */
  public boolean refresh() {
    boolean updated = freshness != Freshness.FRESH && !state.trustsUpdates;
    if (updated) {
      invalidate();
    }
    return updated;
  }
}
