package org.pivotlab.engine.internal.iteration;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.engine.internal.state.SimplexState;
import org.pivotlab.engine.internal.state.StateReader;
import org.pivotlab.phase2.Outcome;

/** What an engine's last step did or came to, and the answer that this supports. */
public final class LastStep {
  public Outcome outcome = Outcome.CONTINUE;
  public boolean isDegenerate;

  /** In the scaled model; negative if a primal step lowered the entering variable. */
  public double length;

  int entering = NONE;
  int leaving = NONE;

  /** The variable that nothing blocks, if the step came to one. */
  int rayVariable = NONE;

  /** Likewise the row that cannot be repaired. */
  int infeasibleRow = NONE;

  void forget() {
    entering = NONE;
    leaving = NONE;
    rayVariable = NONE;
    infeasibleRow = NONE;
    outcome = Outcome.CONTINUE;
  }

  /** Whether the answer can be given a ray. */
  public boolean standsAtRay() {
    return rayVariable != NONE;
  }

  /** The answer for the outcome that this step, or the method, came to. */
  public Answer answer(SimplexState state, Status status, boolean refine) {
    if (status == Status.INFEASIBLE) {
      return infeasible(
          state,
          infeasibleRow != NONE
              ? StateReader.farkas(state, infeasibleRow)
              : StateReader.duals(state, true, 1));
    }
    return new Answer(
        status,
        StateReader.statuses(state),
        StateReader.values(state, refine),
        StateReader.duals(state, refine, state.model.costScale),
        status == Status.UNBOUNDED && standsAtRay()
            ? StateReader.ray(state, rayVariable)
            : new double[0]);
  }

  /** The answer that a Farkas vector of the unscaled rows gives. */
  public static Answer infeasible(SimplexState state, double[] farkas) {
    return new Answer(
        Status.INFEASIBLE,
        StateReader.statuses(state),
        new double[state.model.matrix.columnCount()],
        farkas,
        new double[0]);
  }

  /**
   * Puts the scaled Farkas vector of the row that cannot be repaired into a zero vector. Returns
   * whether there is such a row.
   */
  public boolean loadFarkas(SimplexState state, IndexedVector into) {
    if (infeasibleRow != NONE) {
      into.add(infeasibleRow, StateReader.sideOfViolation(state, infeasibleRow));
      state.algebra.solveTransposed(into);
    }
    return infeasibleRow != NONE;
  }
}
