package org.pivotlab.engine.internal.state;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * Gives a state its basis: from statuses, which need not form one, from another state, or from a
 * repair.
 */
public final class StartingBasis {
  private StartingBasis() {}

  /** A state that is still to be factorised. A basic logical stands in its own row. */
  public static SimplexState of(WorkingModel model, BasisStatus[] statuses, SolveContext context) {
    SimplexState state = new SimplexState(model, context);
    fill(state, statuses);
    return state;
  }

  /** Gives a state other statuses. If the same variables are basic, it keeps its factor. */
  public static void replace(SimplexState state, BasisStatus[] statuses) {
    int n = state.model.matrix.columnCount();
    for (int j = 0; j < state.variables; j++) {
      if ((statuses[j] == BasisStatus.BASIC) != (state.rowOf[j] != NONE)) {
        state.basisEdited(false);
        state.basisVersion++;
        Arrays.fill(state.rowOf, NONE);
        fill(state, statuses);
        return;
      }
      if (statuses[j] != BasisStatus.BASIC) {
        state.rest(j, statuses[j] == (j < n ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER));
      }
    }
  }

  private static void fill(SimplexState state, BasisStatus[] statuses) {
    int n = state.model.matrix.columnCount();
    for (int i = 0; i < state.rows; i++) {
      if (statuses[n + i] == BasisStatus.BASIC) {
        state.makeBasic(n + i, i);
      } else {
        state.rest(n + i, statuses[n + i] == BasisStatus.AT_LOWER);
      }
    }
    int row = 0;
    int filler = NONE;
    for (int j = 0; j < n; j++) {
      while (row < state.rows && state.rowOf[n + row] != NONE) {
        row++;
      }
      if (statuses[j] == BasisStatus.BASIC && row < state.rows) {
        state.makeBasic(j, row++);
        filler = j;
      } else {
        state.rest(j, statuses[j] == BasisStatus.AT_UPPER);
      }
    }
    // A repeated column is dependent, so the factorisation replaces it by the logical that fits.
    for (; row < state.rows; row++) {
      if (state.rowOf[n + row] == NONE) {
        state.makeBasic(filler == NONE ? n + row : filler, row);
      }
    }
  }

  /**
   * Takes over the logicals that a factorisation put in place of dependent columns, which go to
   * their nearest bounds.
   */
  static void adoptRepair(SimplexState state, int[] repaired) {
    for (int i = 0; i < state.rows; i++) {
      int old = state.basic[i];
      if (repaired[i] == old) {
        continue;
      }
      state.rowOf[old] = NONE;
      state.rest(
          old, state.upper[old] - state.basicValue[i] < state.basicValue[i] - state.lower[old]);
      state.dropPenalty(i, old);
      state.context.counters.note(Intervention.BASIS_REPAIR);
    }
    for (int i = 0; i < state.rows; i++) {
      state.makeBasic(repaired[i], i);
    }
    state.basisVersion++;
  }

  /**
   * The same point in a model with other artificials. Columns and logicals keep their working
   * bounds.
   */
  public static SimplexState transfer(SimplexState from, WorkingModel model, int[] basic) {
    SimplexState state = new SimplexState(model, from.context);
    for (int j = 0; j < model.ownVariables(); j++) {
      if (from.lower[j] != model.lower[j] || from.upper[j] != model.upper[j]) {
        state.setBounds(j, from.lower[j], from.upper[j]);
      }
      int row = from.rowOf[j];
      state.rest(
          j,
          row == NONE
              ? from.freedom[j] == SimplexState.CAN_FALL
              : from.basicValue[row] > from.upper[j]);
    }
    for (int i = 0; i < basic.length; i++) {
      state.makeBasic(basic[i], i);
    }
    return state;
  }

  /** A state of its own at the same basis and point, under the same working costs and bounds. */
  public static SimplexState copy(SimplexState from, SolveContext context) {
    SimplexState state = new SimplexState(from.model, context);
    for (int j = 0; j < state.variables; j++) {
      state.setCost(j, from.cost[j]);
      state.lower[j] = from.lower[j];
      state.upper[j] = from.upper[j];
      if (from.rowOf[j] == NONE) {
        state.moveTo(j, from.value[j]);
      } else {
        state.makeBasic(j, from.rowOf[j]);
      }
    }
    state.boundsChanged = from.boundsChanged;
    System.arraycopy(from.penalty, 0, state.penalty, 0, state.rows);
    System.arraycopy(from.costWithoutPenalty, 0, state.costWithoutPenalty, 0, state.rows);
    if (from.hasSoundFactor()) {
      state.adoptFactor(from.algebra, from.basic);
    }
    return state;
  }
}
