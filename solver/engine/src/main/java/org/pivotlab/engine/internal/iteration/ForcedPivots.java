package org.pivotlab.engine.internal.iteration;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.state.PivotVectors;
import org.pivotlab.engine.internal.state.SimplexState;

/**
 * Iterations that no pricing rule or ratio test chose: a method's own, a caller's, and the
 * engine's.
 */
public final class ForcedPivots {
  /** An entry this small does not speak against a ray, since a method may well take it for zero. */
  private static final double NEGLIGIBLE = 1e-6;

  final SimplexState state;
  private final Engine engine;
  private final PivotVectors pivot;

  /** It only counts cycles here, and ends the run after many. */
  private final AntiCycling antiCycling = new AntiCycling();

  ForcedPivots(Engine engine) {
    this.engine = engine;
    state = engine.state();
    pivot = new PivotVectors(state, engine);
  }

  /** The leaving variable goes to its nearest bound. */
  public void pivotToNearest(int variable, int row, boolean isCleanup) {
    load(variable, row);
    double value = state.basicValue[row];
    make(state.basicUpper[row] - value < value - state.basicLower[row], isCleanup);
  }

  /** Returns false if the pivot's two values disagreed, and the factor was renewed instead. */
  boolean pivotIfSound(int variable, int row, boolean toUpper) {
    checkArgument(state.rowOf[variable] == NONE, "variable %s cannot enter: it is basic", variable);
    load(variable, checkElementIndex(row, state.rows));
    checkArgument(
        pivot.element() != 0 || pivot.pivotRow.values[variable] != 0 || !state.isFactorFresh(),
        "the entry of variable %s in row %s is zero",
        variable,
        row);
    PivotVectors.Safety safety =
        pivot.element() == 0 && state.refactorize() ? PivotVectors.Safety.RETRY : pivot.judge(true);
    if (safety == PivotVectors.Safety.NOISE) {
      throw new SolveStopped(Status.NUMERICAL_FAILURE);
    }
    if (safety == PivotVectors.Safety.TAKE) {
      make(toUpper, false);
      antiCycling.record(engine, false, false);
    }
    return safety == PivotVectors.Safety.TAKE;
  }

  private void load(int variable, int row) {
    state.values.sync();
    state.reducedCosts.sync();
    pivot.loadColumn(variable);
    pivot.forgetRow();
    pivot.loadRow(row);
  }

  private void make(boolean toUpper, boolean isCleanup) {
    state.context.requireIterationLeft();
    int row = pivot.row();
    int leaving = pivot.leaving();
    double rest = Statuses.restingValue(toUpper, state.lower[leaving], state.upper[leaving]);
    double way = state.basicValue[row] - rest;
    double move = way / pivot.element();
    state.pivot(row, pivot.entering(), rest, move, pivot.column, pivot.pivotRow);
    engine.record(
        pivot.entering(), leaving, move, Math.abs(way) <= Engine.ROUNDING, isCleanup, false);
    state.refactorizeIfDue();
  }

  void flip(int variable) {
    double from = state.value[variable];
    double to = from == state.lower[variable] ? state.upper[variable] : state.lower[variable];
    checkArgument(
        state.rowOf[variable] == NONE && Double.isFinite(to),
        "variable %s has no other bound to flip to",
        variable);
    state.context.requireIterationLeft();
    state.moveTo(variable, to);
    state.context.counters.flips(1);
    engine.record(variable, variable, to - from, false, false, false);
    antiCycling.record(engine, false, false);
  }

  /** Whether a variable improves the objective, and no bound ever stops it. */
  boolean isRay(int variable) {
    state.reducedCosts.sync();
    double direction = -Math.signum(state.reducedCost[variable]);
    pivot.loadColumn(variable);
    for (int k = 0; k < pivot.column.count; k++) {
      int row = pivot.column.indices[k];
      double fall = direction * pivot.column.values[row];
      if (Math.abs(fall) > NEGLIGIBLE
          && Double.isFinite(fall > 0 ? state.basicLower[row] : state.basicUpper[row])) {
        return false;
      }
    }
    return state.rate(variable) > 0
        && Double.isInfinite(direction > 0 ? state.upper[variable] : state.lower[variable]);
  }
}
