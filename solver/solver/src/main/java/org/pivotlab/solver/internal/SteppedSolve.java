package org.pivotlab.solver.internal;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Reduction;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.solver.internal.algorithm.SimplexDriver;

/** The solve behind a stepper: one simplex run on a reduction of the model. */
public final class SteppedSolve {
  private final SolveState solve;
  private final Reduction reduction;
  private final WorkingModel working;

  private SteppedSolve(SolveState solve, Reduction reduction, WorkingModel working) {
    this.solve = solve;
    this.reduction = reduction;
    this.working = working;
  }

  /** On the model as it is given. */
  public static SteppedSolve asGiven(SolveState solve) {
    return new SteppedSolve(solve, solve.whole, WorkingModel.shared(solve.whole.problem(), false));
  }

  /** On the model as a solve from scratch would see it. */
  public static SteppedSolve prepared(SolveState solve) {
    Reduction reduction = solve.whole;
    try {
      if (!reduction.problem().hasCrossedBounds()) {
        reduction = solve.presolve(solve.withoutNoise());
      }
    } catch (SolveStopped stopped) {
      // The stepper meets the same limit in its first step.
    }
    return new SteppedSolve(
        solve,
        reduction,
        WorkingModel.of(reduction.problem(), solve.setup.get(SolverOption.SCALING)));
  }

  /** A solve of the same model that begins now, and that nobody listens to. */
  public SteppedSolve another() {

    return new SteppedSolve(
        new SolveState(solve.model, solve.setup.withoutListeners(), solve.strategySets),
        reduction,
        working);
  }

  public LinearProgram model() {
    return solve.model;
  }

  /** Such a model is infeasible before the first step. */
  public boolean hasCrossedBounds() {
    return solve.whole.problem().hasCrossedBounds();
  }

  /** A run from the given statuses, or else as in a solve from scratch. */
  public SimplexRun begin(BasisStatus @Nullable [] start) {
    SimplexDriver driver = solve.driver(reduction);
    return start == null
        ? driver.cold(working, solve.strategies.side())
        : new SimplexRun(working, start, solve.strategies, solve.context, driver.observer());
  }

  /** An answer of the run, in terms of the user's model. */
  public Answer restore(Answer answer) {
    return reduction.restore(answer);
  }

  public Result settle(Answer claim) {
    return solve.settle(restore(claim), null);
  }

  public Statistics statisticsSoFar() {
    return solve.context.counters.copy();
  }
}
