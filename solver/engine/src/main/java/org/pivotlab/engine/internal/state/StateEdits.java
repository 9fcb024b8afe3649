package org.pivotlab.engine.internal.state;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * Edits of the scaled model under a state that has no shifts. Each costs what it changes: the
 * values and reduced costs follow at their next {@code sync}.
 */
public final class StateEdits {
  private StateEdits() {}

  public static void setCost(SimplexState state, int variable, double cost) {
    state.model.cost[variable] = cost;
    state.setCost(variable, cost);
    state.costsChanged = false;
    state.changedVariables.add(variable);
  }

  public static void setBounds(SimplexState state, int variable, double lower, double upper) {
    state.model.lower[variable] = lower;
    state.model.upper[variable] = upper;
    state.setBounds(variable, lower, upper);
    state.boundsChanged = false;
  }

  /**
   * Follows a change {@code e} of the entry {@code a_ij}, which the matrix already has. Row {@code
   * i} gains {@code e x_j}, and {@code d_j} loses {@code e y_i}.
   */
  public static void followEntry(SimplexState state, int row, int column, double change) {
    int logical = state.model.matrix.columnCount() + row;
    int position = state.rowOf[column];
    int logicalPosition = state.rowOf[logical];
    state.matrixVersion++;
    state.changedVariables.add(column);
    state.changedVariables.add(logical);
    if (!state.hasSoundFactor()) {
      state.algebra.followEdit(row, column, change, NONE, NONE);
      state.basisVersion++;
      state.basisEdited(false);
      return;
    }
    if (state.valueOf(column) != 0) {
      state.values.pending.add(row, change * state.valueOf(column));
    }
    double minusDual =
        logicalPosition == NONE
            ? state.reducedCost[logical]
            : state.reducedCosts.pending.values[logicalPosition];
    if (minusDual != 0) {
      state.reducedCosts.noteCostChange(column, change * minusDual);
    }
    boolean followed = state.algebra.followEdit(row, column, change, position, logicalPosition);
    if (position != NONE || !followed) {
      state.basisEdited(followed);
    }
    if (position != NONE && logicalPosition == NONE) {
      state.basisVersion++;
    } else if (position != NONE) {
      state.rewrittenRows.set(logicalPosition);
    }
  }

  /** Gives the model's costs and bounds to the few variables that the engine has shifted. */
  public static void undoShifts(SimplexState state) {
    WorkingModel model = state.model;
    if (state.costsChanged) {
      forDifferences(state.cost, model.cost, j -> state.setCost(j, model.cost[j]));
    }
    if (state.boundsChanged) {
      IntConsumer restore = j -> state.setBounds(j, model.lower[j], model.upper[j]);
      forDifferences(state.lower, model.lower, restore);
      forDifferences(state.upper, model.upper, restore);
    }
    state.costsChanged = false;
    state.boundsChanged = false;
  }

  private static void forDifferences(double[] a, double[] b, IntConsumer action) {
    for (int from = 0; from < a.length; from++) {
      int same = Arrays.mismatch(a, from, a.length, b, from, a.length);
      if (same < 0) {
        return;
      }
      from += same;
      action.accept(from);
    }
  }
}
