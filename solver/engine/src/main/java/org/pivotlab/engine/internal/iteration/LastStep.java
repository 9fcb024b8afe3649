package org.pivotlab.engine.internal.iteration;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.BasisStatus;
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
    BasisStatus[] statuses = StateReader.statuses(state);
    double[] none = {};
    if (status == Status.INFEASIBLE) {
      double[] farkas =
          infeasibleRow != NONE
              ? StateReader.farkas(state, infeasibleRow)
              : StateReader.duals(state, true, 1);
      return new Answer(
          status, statuses, new double[state.model.matrix.columnCount()], farkas, none);
    }
    return new Answer(
        status,
        statuses,
        StateReader.values(state, refine),
        StateReader.duals(state, refine, state.model.costScale),
        status == Status.UNBOUNDED && standsAtRay() ? StateReader.ray(state, rayVariable) : none);
  }
}
