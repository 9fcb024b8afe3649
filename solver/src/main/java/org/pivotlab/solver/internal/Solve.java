package org.pivotlab.solver.internal;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Halt;
import org.pivotlab.core.internal.solve.Presolver;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.Recipe;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.SolveContext;
import org.pivotlab.engine.internal.Verdict;
import org.pivotlab.engine.internal.Verifier;
import org.pivotlab.engine.internal.WorkingModel;

/** One solve, from the model in memory to the checked answer. */
public final class Solve {
  private final LinearProgram model;
  private final Problem problem;
  private final Options options;
  private final Recipes recipes;
  private final SolveContext context;
  private final Presolver.Reduction whole;
  private Recipe recipe;

  public Solve(LinearProgram model, Options options, Recipes recipes) {
    this.model = model;
    this.options = options;
    this.recipes = recipes;
    context = options.newContext();
    problem = Problem.of(model);
    whole = new Presolver.Unchanged(problem);
    recipe = recipes.get(recipes.side().orElse(Side.DUAL), false);
  }

  /** Solves from a basis, or from scratch. */
  public Verdict run(@Nullable Basis start) {
    if (problem.hasCrossedBounds()) {
      return settle(Answer.crossedBounds(problem));
    }
    context.requireRoom(problem.rowCount(), problem.columnCount());
    try {
      context.deadline().check();
      return start == null ? cold() : warm(start);
    } catch (Halt halt) {
      return Verdict.plain(
          Answer.stopped(
              halt.status(), problem, start == null ? problem.slackBasis() : statuses(start)));
    }
  }

  /** A model's whole route: presolve, scale, start, the phases and clean-up, map back, check. */
  private Verdict cold() {
    Presolver.Reduction reduction = presolve();
    Problem reduced = reduction.problem();
    WorkingModel scaled = WorkingModel.of(reduced, options.scaling);
    recipe = recipes.get(recipes.side().orElseGet(() -> SideChooser.forModel(reduced)), false);
    BasisStatus[] start = options.crash ? scaled.crashBasis(recipe.side()) : reduced.slackBasis();
    Answer found =
        new SimplexRun(scaled, start, recipe, context, observer(reduction)).cold().finish();
    return settle(mapBack(reduction, found));
  }

  private Presolver.Reduction presolve() {
    if (recipes.presolver().isEmpty()) {
      return whole;
    }
    Optional<Presolver.Reduction> reduction =
        recipes.presolver().get().reduce(problem, context.deadline());
    if (reduction.isEmpty()) {
      context.note(Intervention.PRESOLVE_UNDONE);
    }
    return reduction.orElse(whole);
  }

  private Answer mapBack(Presolver.Reduction reduction, Answer found) {
    Answer answer = reduction.restore(found);
    if (reduction.equals(whole)
        || (answer.status != Status.INFEASIBLE && answer.status != Status.UNBOUNDED)) {
      return answer;
    }
    // Postsolve maps no ray back, but its basis is a few pivots from one.
    context.note(Intervention.PRESOLVE_UNDONE);
    return verifier().cleanUp(answer);
  }

  private Verdict warm(Basis start) {
    recipe = recipes.get(recipe.side(), true);
    SimplexRun run = runFrom(start, options.scaling);
    if (!run.prepare()) {
      return Verdict.plain(run.finish());
    }
    recipe =
        recipes.get(
            recipes.side().orElseGet(() -> run.isDualFeasible() ? Side.DUAL : Side.PRIMAL), true);
    run.restartWith(recipe);
    return settle(run.finish());
  }

  /** A run on the whole model. */
  public SimplexRun runFrom(Basis start, boolean scaled) {
    return new SimplexRun(
        WorkingModel.shared(problem, scaled), statuses(start), recipe, context, observer(whole));
  }

  /** What may be said of a claim. */
  public Verdict settle(Answer claim) {
    return verifier().settle(claim);
  }

  public Statistics statistics() {
    return context.statistics();
  }

  /** The strategies that were used, under their JSON keys. */
  public ImmutableMap<String, String> strategies() {
    return recipe.describe(context.backend());
  }

  public Duration elapsed() {
    return context.deadline().elapsed();
  }

  private BasisStatus[] statuses(Basis start) {
    return Statuses.of(start.carriedTo(model));
  }

  private Verifier verifier() {
    return new Verifier(model, recipe, context, observer(whole));
  }

  private @Nullable ListenerAdapter observer(Presolver.Reduction reduction) {
    return options.listener == null
        ? null
        : new ListenerAdapter(model, reduction, options.listener);
  }
}
