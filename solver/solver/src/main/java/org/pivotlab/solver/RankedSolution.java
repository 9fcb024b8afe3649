package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableList;
import java.util.List;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Sense;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Decimals;

/**
 * Objectives in order of priority, each optimised over the optimal points of those before.
 *
 * @param stages the solve for each goal, up to the first that has no optimum
 */
public record RankedSolution(ImmutableList<Solution> stages) {
  /**
   * Solves a model for some goals in place of its objective. The solver's time limit holds for them
   * all together.
   */
  public static RankedSolution of(Solver solver, LinearProgram model, List<Goal> goals) {
    checkArgument(!goals.isEmpty(), "there must be a goal");
    Stopwatch clock = Stopwatch.createStarted();
    ImmutableList.Builder<Solution> stages = ImmutableList.builder();
    LinearProgramBuilder next = model.toBuilder();
    Basis start = null;
    for (Goal goal : goals) {
      (goal.sense() == Sense.MINIMIZE ? next.minimize() : next.maximize())
          .clear()
          .add(goal.objective());
      Solver stage = solver.forAnalysisAfter(clock.elapsed());
      Solution solution =
          start == null ? stage.solve(next.build()) : stage.solve(next.build(), start);
      stages.add(solution);
      if (solution.status() != Status.OPTIMAL) {
        break;
      }
      start = solution.basis();
      next = goal.slack() == 0 ? OptimalFace.of(solution) : within(solution, goal);
    }
    return new RankedSolution(stages.build());
  }

  private static LinearProgramBuilder within(Solution optimum, Goal goal) {
    LinearProgramBuilder next = optimum.model().toBuilder();
    next.constraint()
        .add(goal.objective().times(goal.sense().sign()))
        .atMost(Decimals.sum(goal.sense().sign() * optimum.objective(), goal.slack()));
    return next;
  }

  /** The last stage, whose point is best for all the goals if its status is optimal. */
  public Solution solution() {
    return stages.get(stages.size() - 1);
  }
}
