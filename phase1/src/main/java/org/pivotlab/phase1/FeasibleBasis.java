package org.pivotlab.phase1;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.pivotlab.core.Basis;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.engine.Answer;
import org.pivotlab.core.internal.engine.Choice;
import org.pivotlab.core.internal.engine.Deadline;
import org.pivotlab.core.internal.engine.SolveContext;
import org.pivotlab.core.internal.engine.Tally;
import org.pivotlab.core.internal.engine.WorkingModel;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.internal.Recipe;
import org.pivotlab.phase1.internal.SimplexRun;
import org.pivotlab.phase1.internal.Verifier;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.phase2.internal.Engine;
import org.pivotlab.phase2.internal.Rules;
import org.pivotlab.ratiotests.RatioTestFactory;

/**
 * The result of a phase 1 run by itself, for programs that need a feasible basis and no optimum.
 *
 * @param status {@link Status#FEASIBLE}, {@link Status#INFEASIBLE}, or why the search stopped
 * @param basis the basis reached
 * @param certificate the feasible point or the Farkas vector, already checked; empty without a
 *     verdict
 * @param statistics what the search did
 */
public record FeasibleBasis(
    Status status, Basis basis, Optional<Certificate> certificate, Statistics statistics) {
  /** Runs DP1 from the slack basis. */
  public static FeasibleBasis find(LinearProgram model) {
    return find(model, Basis.slack(model), "dp1");
  }

  /**
   * Runs the named primal phase 1 from any basis, with Devex pricing and the long-step ratio test.
   * An interrupt cancels it. For other rules and for limits, use the solver module's {@code
   * phase1Only}.
   */
  public static FeasibleBasis find(LinearProgram model, Basis start, String method) {
    Registry registry = Registry.standard();
    Choice<Phase1Method> phase1 = Choice.parse(registry, Phase1MethodFactory.class, method);
    checkArgument(
        ((Phase1MethodFactory) phase1.factory()).side() == Side.PRIMAL,
        "phase 1 method '%s' finds a dual feasible basis, not a feasible one",
        method);
    Rules own = Rules.forCleanup(registry);
    Rules rules =
        new Rules(
            own.pricing(),
            Choice.parse(registry, RatioTestFactory.class, "long-step"),
            own.dualPricing(),
            own.dualRatioTest());
    Recipe recipe =
        new Recipe(
            Side.PRIMAL,
            phase1,
            Choice.parse(registry, Phase2MethodFactory.class, "primal"),
            rules,
            own,
            true);
    SolveContext context =
        new SolveContext(
            new Tally(), new Deadline(null), Long.MAX_VALUE, 0, MatrixBackend.SPARSE, true);
    Problem problem = ArrayModel.of(model).problem();
    Answer answer = Verifier.crossedBounds(problem);
    if (!problem.hasCrossedBounds()) {
      Engine engine =
          new Engine(
              new WorkingModel(problem, problem.matrix().shared(true)),
              Statuses.of(start.carriedTo(model)),
              rules,
              context,
              null);
      answer =
          Verifier.settle(
              ArrayModel.of(model), new SimplexRun(engine, recipe).finish(), recipe, context, null);
    }
    return new FeasibleBasis(
        answer.status,
        Statuses.toBasis(model, answer.statuses),
        answer.certificate(model.sense()),
        context.tally());
  }
}
