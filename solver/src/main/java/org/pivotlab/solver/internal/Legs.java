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
import org.pivotlab.engine.internal.InteriorStart;
import org.pivotlab.engine.internal.Observer;
import org.pivotlab.engine.internal.Recipe;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.SolveContext;
import org.pivotlab.engine.internal.WorkingModel;

/** Makes the simplex runs of one route, under its own counters. */
final class Legs {
  final SolveContext context;
  private final Problem whole;
  private final Supplier<WorkingModel> scaledWhole;
  private final Options options;
  private final Recipes recipes;
  private final @Nullable Observer observer;

  /** The strategies of the route's first run. */
  private @Nullable Recipe recipe;

  private @Nullable SimplexRun running;
  private @Nullable SimplexRun last;

  Legs(
      Problem whole,
      Options options,
      Recipes recipes,
      SolveContext context,
      @Nullable Observer observer) {
    this(
        whole,
        Suppliers.memoize(() -> WorkingModel.of(whole, options.scaling)),
        options,
        recipes,
        context,
        observer);
  }

  private Legs(
      Problem whole,
      Supplier<WorkingModel> scaledWhole,
      Options options,
      Recipes recipes,
      SolveContext context,
      @Nullable Observer observer) {
    this.whole = whole;
    this.scaledWhole = scaledWhole;
    this.options = options;
    this.recipes = recipes;
    this.context = context;
    this.observer = observer;
  }

  /** The same for a rival route, which nobody watches, under counters of its own. */
  Legs fork() {
    return new Legs(whole, scaledWhole, options, recipes, context.fork(), null);
  }

  /** How a route ended, and with which counters. */
  record Finish(Legs legs, Answer answer) {
    /** The work on which it reached a verdict, and the most there is if it reached none. */
    long work() {
      return answer.status.isVerdict() ? legs.context.deadline().work() : Long.MAX_VALUE;
    }
  }

  /** Follows a route under a referee, who is asked wherever the limits are. */
  Finish travel(Function<Legs, Answer> route, Runnable referee) {
    context.deadline().setReferee(referee);
    try {
      return new Finish(this, route.apply(this));
    } finally {
      context.deadline().setReferee(null);
      last = null;
    }
  }

  /** Scales a problem, starts it from a crash basis, and runs phase 1, phase 2 and the clean-up. */
  Answer cold(Problem problem, Side side) {
    WorkingModel model = scaled(problem);
    Recipe chosen = recipes.get(side, false);
    return finish(run(model, CrashStart.of(model, chosen, context), chosen).cold(), problem);
  }

  /** Cleans up the basis that an interior start leads to, if it leads to one. */
  Optional<Answer> through(InteriorStart start) {
    Recipe chosen = recipes.get(Side.DUAL, true).afterInteriorStart();
    return start
        .find(context)
        .map(
            basis -> {
              recipe = chosen;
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
    SimplexRun earlier = requireNonNull(last);
    SimplexRun run =
        run(scaled(problem), start, recipes.get(Side.DUAL, true)).resuming(earlier, numbers);
    if (run.prepare()) {
      run.restartWith(recipes.get(run.isDualFeasible() ? Side.DUAL : Side.PRIMAL, false));
    }
    return run.finish();
  }

  private SimplexRun run(WorkingModel model, BasisStatus[] start, Recipe chosen) {
    recipe = recipe == null ? chosen : recipe;
    last = new SimplexRun(model, start, chosen, context, observer);
    return last;
  }

  Optional<Recipe> recipe() {
    return Optional.ofNullable(recipe);
  }
}
