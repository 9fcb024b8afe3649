package org.pivotlab.phase1;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Map;
import java.util.Optional;
import org.pivotlab.core.Basis;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.text.Refusals;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.phase1.internal.StrategyResolver;
import org.pivotlab.proof.internal.Verifier;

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
    StrategyResolver resolver =
        new StrategyResolver(Registry.standard(), Map.of(Phase1MethodFactory.class, method));
    checkArgument(
        resolver.demands().containsKey(Side.PRIMAL),
        "phase 1 method '%s' finds a dual feasible basis, not a feasible one",
        method);
    StrategySet strategies = resolver.strategies(Side.PRIMAL, false, true, true, false);
    SolveContext context = SolveContext.standard();
    RoundingErrors errors =
        Verifier.errorsOf(Problem.of(Refusals.requireLinear(model)), context.settings);
    Problem problem = errors.problem;
    Answer claim =
        problem.hasCrossedBounds()
            ? Answer.crossedBounds(problem)
            : new SimplexRun(
                    WorkingModel.shared(problem, true),
                    Statuses.of(start.carriedTo(model)),
                    strategies,
                    context,
                    null)
                .finish();
    Answer answer = new Verifier(model, errors, strategies, context, null).verify(claim, null);
    return new FeasibleBasis(
        answer.status,
        Statuses.toBasis(model, answer.statuses),
        answer.certificate(model.sense()),
        context.statistics());
  }
}
