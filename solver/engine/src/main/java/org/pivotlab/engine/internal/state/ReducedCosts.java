package org.pivotlab.engine.internal.state;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.dense.DenseLoops;

/**
 * Keeps a state's reduced costs {@code d = c - M' inverse(B') c_B}. A change of a basic variable's
 * cost is only noted. {@link #sync} applies all the noted changes in one solve, and must be called
 * before the reduced costs are read.
 */
public final class ReducedCosts {
  /** Rises whenever they are computed afresh. */
  public long version;

  /** By row of the basis, what its variable's cost has gained. */
  final IndexedVector pending;

  private final SimplexState state;
  private final double[] reducedCost;
  private final IndexedVector combinedRow;
  private Freshness freshness = Freshness.STALE;

  ReducedCosts(SimplexState state) {
    this.state = state;
    reducedCost = state.reducedCost;
    pending = new IndexedVector(state.rows);
    combinedRow = new IndexedVector(state.variables);
  }

  void noteCostChange(int variable, double change) {
    if (freshness == Freshness.STALE) {
      return;
    }
    if (state.rowOf[variable] == NONE) {
      reducedCost[variable] += change;
      state.changedVariables.add(variable);
    } else {
      pending.add(state.rowOf[variable], change);
    }
  }

  /** Subtracts a multiple of a row of the dictionary. */
  void subtract(IndexedVector row, double factor) {
    state.context.workLimit.spend(4L * row.count);
    state.changedVariables.addAll(row);
    freshness = Freshness.UPDATED;
    if (factor == 0) {
      return;
    }
    int[] indices = row.indices;
    double[] entries = row.values;
    if (row.count > reducedCost.length / 4) {
      // The vectorised loop takes four entries at once, and the row is zero where it is not listed.
      DenseLoops.subtract(reducedCost, 0, reducedCost.length, factor, entries);
      return;
    }
    for (int k = 0, count = row.count; k < count; k++) {
      int j = indices[k];
      reducedCost[j] -= factor * entries[j];
    }
  }

  public void sync() {
    if (freshness == Freshness.STALE) {
      recompute();
    } else {
      applyPending();
    }
  }

  private void applyPending() {
    if (pending.count > 0) {
      state.algebra.combineRows(pending, combinedRow);
      subtract(combinedRow, 1);
      pending.clear();
    }
  }

  private void recompute() {
    pending.clear();
    System.arraycopy(state.cost, 0, reducedCost, 0, state.variables);
    for (int i = 0; i < state.rows; i++) {
      int variable = state.basic[i];
      reducedCost[variable] = 0;
      if (state.cost[variable] != 0) {
        pending.add(i, state.cost[variable]);
      }
    }
    state.changedVariables.recomputed();
    version++;
    state.context.workLimit.spend(3L * state.variables);
    applyPending();
    freshness = Freshness.FRESH;
  }

  /** Call before changing many costs, to spare the updates. */
  public void invalidate() {
    freshness = Freshness.STALE;
  }

  /** Has them recomputed if they carry the rounding of updates. Returns whether they did. */
  public boolean refresh() {
    boolean updated = freshness != Freshness.FRESH && !state.trustsUpdates;
    if (updated) {
      invalidate();
    }
    return updated;
  }
}
