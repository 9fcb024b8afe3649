package org.pivotlab.experiments.internal.check;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.strategy.StrategyException;
import org.pivotlab.experiments.Generators;
import org.pivotlab.experiments.StrategyCheck;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;

/** Tries one configuration of a strategy on a model, for each way in which it can fail. */
public final class Probe {
  /** Far more than any method needs on a dozen rows. */
  private static final int MOST_ITERATIONS = 20_000;

  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Solver EXACT = Solver.builder().exact(true).build();

  /** Solved in the middle of another solve, to upset whatever the two share. */
  private static final LinearProgram INTRUDER = Generators.transport(3, 4, 2);

  private static final int INTRUSIONS = 3;

  private final Solver solver;
  private final boolean isWatched;

  /** What went wrong. */
  public record Finding(StrategyCheck.Fault fault, String message) {}

  /**
   * @param isWatched whether its pivots can be shown to a listener, which those of the network
   *     simplex cannot
   */
  public Probe(SolverBuilder configured, boolean isWatched) {
    this.isWatched = isWatched;
    solver = configured.iterationLimit(MOST_ITERATIONS).timeLimit(PATIENCE).build();
  }

  /** On a thread of its own, which is left behind if the strategy never returns. */
  public Optional<Finding> run(LinearProgram model) throws InterruptedException {
    FutureTask<Optional<Finding>> task = new FutureTask<>(() -> judge(model));
    Thread thread = new Thread(task, "pivotlab-check");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(PATIENCE.toSeconds() + 2, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      return found(StrategyCheck.Fault.UNFINISHED, "the solve did not return");
    } catch (ExecutionException e) {
      return found(
          StrategyCheck.Fault.ERROR, String.valueOf(requireNonNull(e.getCause()).getMessage()));
    } finally {
      task.cancel(true);
    }
  }

  /**
   * Drops rows and columns for as long as the fault stays. One that takes long to show is left as
   * it is.
   */
  public LinearProgram shrink(LinearProgram failing, StrategyCheck.Fault fault)
      throws InterruptedException {
    LinearProgram model = failing;
    for (int k = model.rowCount() + model.columnCount() - 1;
        k >= 0 && fault != StrategyCheck.Fault.UNFINISHED;
        k--) {
      LinearProgramBuilder smaller = model.toBuilder();
      if (k >= model.columnCount()) {
        smaller.getConstraint(k - model.columnCount()).remove();
      } else if (model.columnCount() > 1) {
        smaller.getVariable(k).remove();
      } else {
        continue;
      }
      if (run(smaller.build()).filter(finding -> finding.fault == fault).isPresent()) {
        model = smaller.build();
        k = model.rowCount() + model.columnCount();
      }
    }
    return model;
  }

  private Optional<Finding> judge(LinearProgram model) {
    List<Integer> path = new ArrayList<>();
    Solution solution = solve(model, path, 0);
    if (solution.refutation().isPresent()) {
      return found(StrategyCheck.Fault.REFUTED, solution.refutation().get().message());
    }
    if (!solution.status().isVerdict()) {
      return found(
          StrategyCheck.Fault.UNFINISHED,
          "the solve ended as "
              + solution.status().label()
              + " after "
              + solution.statistics().iterations()
              + " iterations");
    }
    Solution exact = EXACT.solve(model);
    if (solution.status() != exact.status()
        || (exact.status() == Status.OPTIMAL
            && Math.abs(solution.objective() - exact.objective())
                > 1e-7 * (1 + Math.abs(exact.objective())))) {
      return found(
          StrategyCheck.Fault.WRONG_ANSWER,
          "the answer is " + solution + ", and the exact one " + exact);
    }
    if (!repeats(model, path, 0)) {
      return found(
          StrategyCheck.Fault.NOT_REPEATABLE,
          "a second solve made other pivots; look for state shared between solves, a clock, or random numbers other than context.random()");
    }
    return repeats(model, path, INTRUSIONS)
        ? Optional.empty()
        : found(
            StrategyCheck.Fault.SHARED_STATE,
            "state is shared between solves: another that ran meanwhile changed this one; look for a static field, or a factory that does not make a fresh strategy");
  }

  private boolean repeats(LinearProgram model, List<Integer> path, int intrusions) {
    List<Integer> again = new ArrayList<>();
    try {
      return solve(model, again, intrusions).refutation().isEmpty() && again.equals(path);
    } catch (StrategyException e) {
      // An intruder that fails by itself shows a fault of its own.
      solver.solve(INTRUDER);
      return false;
    }
  }

  private Solution solve(LinearProgram model, List<Integer> path, int intrusions) {
    if (!isWatched) {
      Solution solution = solver.solve(model);
      path.addAll(List.of((int) solution.statistics().work(), solution.basis().hashCode()));
      return solution;
    }
    return solver.toBuilder()
        .listener(
            iteration -> {
              path.addAll(List.of(iteration.entering(), iteration.leaving()));
              if (iteration.number() <= intrusions) {
                solver.solve(INTRUDER);
              }
              return true;
            })
        .build()
        .solve(model);
  }

  private static Optional<Finding> found(StrategyCheck.Fault fault, String message) {
    return Optional.of(new Finding(fault, message));
  }
}
