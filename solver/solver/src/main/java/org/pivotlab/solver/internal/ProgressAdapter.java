package org.pivotlab.solver.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Progress;
import org.pivotlab.core.ProgressListener;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Reduction;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.solver.internal.algorithm.PausableAlgorithm;
import org.pivotlab.solver.internal.schedule.Scheduler;

/** Shows a user's listener each turn, with the objective in the user's terms. */
final class ProgressAdapter implements Scheduler.Watcher {
  private final int sign;
  private final double offset;
  private final double constant;
  private final @Nullable PausableAlgorithm warm;
  private final ProgressListener listener;

  /**
   * @param warm an algorithm that works on the model itself, and not on the reduced problem
   */
  ProgressAdapter(
      LinearProgram model,
      Reduction reduction,
      @Nullable PausableAlgorithm warm,
      ProgressListener listener) {
    this.warm = warm;
    constant = model.objectiveConstant();
    this.listener = listener;
    sign = model.sense().sign();
    // Presolve changes the objective by a constant, which any point shows. At the slack basis no
    // row is taken for tight.
    Problem reduced = reduction.problem();
    Answer point = Answer.stopped(Status.CANCELLED, reduced, reduced.slackBasis());
    Arrays.setAll(point.values, j -> reduced.restingValue(j, point.statuses[j]));
    offset = reduction.restore(point).objective(model) - sign * reduced.objectiveAt(point.values);
  }

  @Override
  public void afterTurn(
      PausableAlgorithm algorithm, long iterations, long work, Residuals residuals) {
    // An algorithm that has no point yet has nothing to show.
    if (Double.isNaN(residuals.objective())) {
      return;
    }
    listener.onProgress(
        new Progress(
            algorithm.name(),
            iterations,
            work,
            sign * residuals.objective() + (algorithm.equals(warm) ? constant : offset),
            residuals.primal(),
            residuals.dual()));
  }
}
