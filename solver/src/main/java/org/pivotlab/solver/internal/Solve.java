package org.pivotlab.solver.internal;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.algebra.DenseAlgebra;
import org.pivotlab.core.internal.algebra.Scaling;
import org.pivotlab.core.internal.algebra.WorkingMatrix;
import org.pivotlab.core.internal.engine.Answer;
import org.pivotlab.core.internal.engine.Crash;
import org.pivotlab.core.internal.engine.Halt;
import org.pivotlab.core.internal.engine.Presolver;
import org.pivotlab.core.internal.engine.SimplexState;
import org.pivotlab.core.internal.engine.SolveContext;
import org.pivotlab.core.internal.engine.StartingBasis;
import org.pivotlab.core.internal.engine.Tolerances;
import org.pivotlab.core.internal.engine.WorkingModel;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.internal.ListenerFailure;
import org.pivotlab.phase1.internal.Recipe;
import org.pivotlab.phase1.internal.SimplexRun;
import org.pivotlab.phase1.internal.Verifier;
import org.pivotlab.phase2.internal.Engine;
import org.pivotlab.phase2.internal.Observer;

/** One solve, from the model in memory to the checked answer. */
public final class Solve {
  /** A basis that is this near to optimal is shown to the certificate check before any pivot. */
  private static final double NEARLY_OPTIMAL = 1e-4;

  private final ArrayModel model;
  private final Problem problem;
  private final Options options;
  private final Recipes recipes;
  public final SolveContext context;
  private final @Nullable Observer observer;
  private Recipe recipe;

  public Solve(LinearProgram model, Options options, Recipes recipes) {
    this.model = ArrayModel.of(model);
    this.options = options;
    this.recipes = recipes;
    context = options.newContext();
    problem = this.model.problem();
    observer = ListenerAdapter.of(this.model, null, options.listener);
    recipe = recipes.get(recipes.side().orElse(Side.DUAL), false);
  }

  /** The strategies that were used. */
  public Recipe recipe() {
    return recipe;
  }

  /** Solves from the given statuses, or from scratch. */
  public Answer run(BasisStatus @Nullable [] start) {
    if (problem.hasCrossedBounds()) {
      return Verifier.crossedBounds(problem);
    }
    if (options.matrix == MatrixBackend.DENSE) {
      DenseAlgebra.requireRoom(problem.rowCount(), problem.columnCount());
    }
    try {
      context.deadline().check();
      return start == null ? cold() : warm(start);
    } catch (Halt halt) {
      return Answer.stopped(
          halt.status(), problem, start == null ? StartingBasis.slack(problem) : start);
    } catch (ListenerFailure failure) {
      throw failure.unwrapped();
    }
  }

  private Answer cold() {
    Presolver.Reduction reduction =
        recipes
            .presolver()
            .flatMap(presolver -> presolver.reduce(problem, context.deadline()))
            .orElse(null);
    if (reduction == null) {
      if (recipes.presolver().isPresent()) {
        context.tally().note(Intervention.PRESOLVE_UNDONE);
      }
      return settle(fromScratch(problem, observer));
    }

    Answer answer =
        reduction.restore(
            fromScratch(
                reduction.problem(), ListenerAdapter.of(model, reduction, options.listener)));
    if (answer.status == Status.INFEASIBLE || answer.status == Status.UNBOUNDED) {
      // Postsolve maps no ray back, but its basis is a few pivots from one.
      context.tally().note(Intervention.PRESOLVE_UNDONE);
      answer = cleanUp(answer);
    }
    return settle(answer);
  }

  private Answer fromScratch(Problem target, @Nullable Observer watching) {
    WorkingModel working =
        new WorkingModel(target, WorkingMatrix.of(target.matrix().columns(), options.scaling));
    recipe = recipes.get(recipes.side().orElseGet(() -> SideChooser.forModel(target)), false);
    BasisStatus[] start =
        options.crash ? Crash.of(working, recipe.side() == Side.DUAL) : StartingBasis.slack(target);
    return new SimplexRun(new Engine(working, start, recipe.rules(), context, watching), recipe)
        .cold()
        .finish();
  }

  private Answer warm(BasisStatus[] start) {
    recipe = recipes.get(recipe.side(), true);
    Engine engine = newEngine(problem.matrix().shared(options.scaling), start);
    SimplexState state = engine.state();
    state.refactorizeIfDue();
    state.syncValues();
    state.syncReducedCosts();
    recipe = recipes.get(recipes.side().orElseGet(() -> SideChooser.forBasis(state)), true);
    if (!options.phase1Only && isNearlyOptimal(state)) {
      for (boolean refine : new boolean[] {false, true}) {
        Answer answer = engine.answer(Status.OPTIMAL, refine);
        if (Verifier.isProved(model, answer)) {
          return answer;
        }
      }
    }
    return settle(new SimplexRun(engine, recipe).finish());
  }

  private static boolean isNearlyOptimal(SimplexState state) {
    for (double infeasibility : state.infeasibility) {
      if (infeasibility > NEARLY_OPTIMAL) {
        return false;
      }
    }
    for (int j = 0; j < state.variables; j++) {
      if (state.rate(j) > NEARLY_OPTIMAL) {
        return false;
      }
    }
    return true;
  }

  private Engine newEngine(WorkingMatrix matrix, BasisStatus[] start) {
    return new Engine(new WorkingModel(problem, matrix), start, recipe.rules(), context, observer);
  }

  /** Lets the engine alone, on the scaled model, take an answer's basis to a verdict. */
  private Answer cleanUp(Answer answer) {
    return new SimplexRun(
            newEngine(WorkingMatrix.of(problem.matrix().columns(), true), answer.statuses), recipe)
        .repairing(Tolerances.CLEANUP)
        .finish();
  }

  /** An engine on the unscaled model, for a caller that makes the steps itself. */
  public Engine unscaledEngine(BasisStatus[] start) {
    return newEngine(problem.matrix().shared(false), start);
  }

  /**
   * The answer once it is proved. Without scaling, a badly scaled model can hide a ray below the
   * tolerances, so it gets a second look.
   */
  public Answer settle(Answer answer) {
    boolean doubtful =
        !options.scaling
            && answer.status == Status.OPTIMAL
            && Scaling.isBadlyScaled(problem.matrix().columns());
    return Verifier.settle(model, doubtful ? cleanUp(answer) : answer, recipe, context, observer);
  }
}
