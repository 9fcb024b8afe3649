package org.pivotlab.solver.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.CrashStart;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.interior.internal.InteriorStart;

/** Makes the simplex runs of one algorithm, under its own counters. */
final class SimplexDriver {
  final SolveContext context;
  private final Problem whole;
  private final Supplier<WorkingModel> scaledWhole;
  private final Options options;
  private final StrategySets strategySets;
  private final @Nullable IterationObserver observer;

  /** The strategies of the algorithm's first run. */
  private @Nullable StrategySet strategies;

  private @Nullable SimplexRun running;
  private @Nullable SimplexRun last;
  private @Nullable Answer answer;

  SimplexDriver(
      Problem whole,
      Options options,
      StrategySets strategySets,
      SolveContext context,
      @Nullable IterationObserver observer) {
    this(
        whole,
        Suppliers.memoize(() -> WorkingModel.of(whole, options.scaling)),
        options,
        strategySets,
        context,
        observer);
  }

  private SimplexDriver(
      Problem whole,
      Supplier<WorkingModel> scaledWhole,
      Options options,
      StrategySets strategySets,
      SolveContext context,
      @Nullable IterationObserver observer) {
    this.whole = whole;
    this.scaledWhole = scaledWhole;
    this.options = options;
    this.strategySets = strategySets;
    this.context = context;
    this.observer = observer;
  }

  /** The same for a rival algorithm, which nobody watches, under counters of its own. */
  SimplexDriver fork() {
    return new SimplexDriver(whole, scaledWhole, options, strategySets, context.fork(), null);
  }

  /** How the algorithm ended. */
  Answer answer() {
    return requireNonNull(answer);
  }

  /** The work on which it reached a verdict, and the most there is if it reached none. */
  long workToVerdict() {
    return answer().status.isVerdict() ? context.workLimit().work() : Long.MAX_VALUE;
  }

  /** Follows a algorithm under a callback, who is asked wherever the limits are. */
  SimplexDriver solve(Function<SimplexDriver, Answer> algorithm, Runnable callback) {
    context.workLimit().setCallback(callback);
    try {
      answer = algorithm.apply(this);
      return this;
    } finally {
      context.workLimit().setCallback(null);
      last = null;
    }
  }

  /** Scales a problem, starts it from a crash basis, and runs phase 1, phase 2 and the clean-up. */
  Answer cold(Problem problem, Side side) {
    WorkingModel model = scaled(problem);
    StrategySet chosen = strategySets.get(side, false);
    return finish(run(model, CrashStart.of(model, chosen, context), chosen).cold(), problem);
  }

  /** Cleans up the basis that an interior start leads to, if it leads to one. */
  Optional<Answer> through(InteriorStart start) {
    StrategySet chosen = strategySets.get(Side.DUAL, true).afterInteriorStart();
    return start
        .find(context)
        .map(
            basis -> {
              strategies = chosen;
              return run(start.model(), basis, chosen).cleaningUp().finish();
            });
  }

  private Answer finish(SimplexRun run, Problem problem) {
    running = problem == whole ? run : null;
    try {
      return run.finish();
    } finally {
      running = null;
    }
  }

  /** The whole problem is scaled only once. */
  WorkingModel scaled(Problem problem) {
    return problem == whole ? scaledWhole.get() : WorkingModel.of(problem, options.scaling);
  }

  /** Empty unless the whole problem is being solved, as a part says little of it. */
  Optional<SimplexRun> running() {
    return Optional.ofNullable(running);
  }

  /**
   * Goes on in another part from the basis of the last run, on whichever side it is feasible. The
   * way may be long, so edge weights are exact.
   *
   * @param numbers those that the last run's variables have now
   */
  Answer warm(Problem problem, BasisStatus[] start, int[] numbers) {
    WarmStartState earlier = requireNonNull(last).warmStart();
    return warm(scaled(problem), start, earlier == null ? null : earlier.renumbered(numbers), false)
        .finish();
  }

  /**
   * A run from any basis, on the side that the user fixed, or else on the one where the basis is
   * feasible.
   *
   * @param fewPivots whether the way is expected to be short, so that cheap edge weights will do
   */
  SimplexRun warm(
      WorkingModel model,
      BasisStatus[] start,
      @Nullable WarmStartState earlier,
      boolean fewPivots) {
    boolean first = strategies == null;
    SimplexRun run =
        run(model, start, strategySets.get(strategySets.side().orElse(Side.DUAL), true))
            .resuming(earlier);
    if (run.prepare()) {
      StrategySet chosen =
          strategySets.get(
              strategySets.side().orElseGet(() -> run.isDualFeasible() ? Side.DUAL : Side.PRIMAL),
              fewPivots);
      strategies = first ? chosen : strategies;
      run.restartWith(chosen);
    }
    return run;
  }

  private SimplexRun run(WorkingModel model, BasisStatus[] start, StrategySet chosen) {
    strategies = strategies == null ? chosen : strategies;
    last = new SimplexRun(model, start, chosen, context, observer);
    return last;
  }

  Optional<StrategySet> strategies() {
    return Optional.ofNullable(strategies);
  }
}
