package org.pivotlab.engine.internal.state;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The variables whose working costs or bounds a method has set, as against those that the engine
 * has shifted.
 */
public final class MethodChanges {
  public final BitSet bounds = new BitSet();
  public final BitSet costs = new BitSet();

  public boolean any() {
    return !bounds.isEmpty() || !costs.isEmpty();
  }

  /** Gives them the model's again. The engine's shifts of the others stay. */
  public void undo(SimplexState state) {
    if (bounds.nextClearBit(0) >= state.variables) {
      state.restoreBounds();
    } else {
      bounds.stream().forEach(j -> state.setBounds(j, state.model.lower[j], state.model.upper[j]));
    }
    if (costs.nextClearBit(0) >= state.variables) {
      state.resetCosts(false);
    } else if (!costs.isEmpty()) {
      state.reducedCosts.invalidate();
      Arrays.fill(state.penalty, (byte) 0);
      costs.stream()
          .filter(j -> j < state.variables)
          .forEach(j -> state.setCost(j, state.model.cost[j]));
    }
    forget();
  }

  public void forget() {
    bounds.clear();
    costs.clear();
  }

  /** The reverse: gives the model's bounds to the variables that the engine shifted. */
  public void removeBoundShifts(SimplexState state) {
    for (int j = bounds.nextClearBit(0);
        j < state.model.ownVariables();
        j = bounds.nextClearBit(j + 1)) {
      if (state.lower[j] != state.model.lower[j] || state.upper[j] != state.model.upper[j]) {
        state.setBounds(j, state.model.lower[j], state.model.upper[j]);
      }
    }
  }

  public void removeCostShifts(SimplexState state) {
    state.reducedCosts.invalidate();
    for (int j = costs.nextClearBit(0); j < state.variables; j = costs.nextClearBit(j + 1)) {
      state.setCost(j, state.model.cost[j]);
    }
  }
}
