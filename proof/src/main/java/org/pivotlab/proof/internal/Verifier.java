package org.pivotlab.proof.internal;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.proof.internal.tolerance.TolerancePolicy;

/**
 * Turns an algorithm's claim into the answer that the user gets. {@link PrecisionBoosting} finds
 * the true verdict, and the {@link TolerancePolicy} decides whether to give that or, with a caveat,
 * an answer that holds within the tolerances. An exact solve has no tolerances, and ends in
 * rational arithmetic.
 */
public final class Verifier {
  private final LinearProgram model;
  private final Problem problem;
  private final SolveContext context;
  private final PrecisionBoosting boosting;
  private final TolerancePolicy policy;

  public Verifier(
      LinearProgram model,
      StrategySet strategies,
      SolveContext context,
      @Nullable IterationObserver observer) {
    this.context = context;
    this.model = model;
    problem = Problem.of(model);
    boosting = new PrecisionBoosting(problem, strategies, context, observer);
    policy = new TolerancePolicy(model, context, boosting);
  }

  /**
   * What may be said of a claim.
   *
   * @param run what the run that made the claim left behind, if it worked on the model itself. Its
   *     factor spares the proof one of its own.
   */
  public Answer verify(Answer claim, @Nullable WarmStartState run) {
    return verify(claim, run, () -> claim);
  }

  /** The same, with a way to another claim if one of infeasibility is not proved at once. */
  public Answer verify(Answer claim, @Nullable WarmStartState run, Supplier<Answer> secondOpinion) {
    boolean exact = context.settings.exact();
    if (problem.hasCrossedBounds()) {
      Answer crossed = Answer.crossedBounds(problem);
      return exact ? crossed.withExact(RationalSolution.zero(problem.variableCount())) : crossed;
    }
    Optional<Answer> early = policy.earlyOptimum(claim);
    if (early.isPresent() || ArrayModel.of(model).written().any()) {
      return early.orElseGet(() -> asWritten(claim, exact));
    }
    boolean infeasible = claim.status == Status.INFEASIBLE;
    Optional<Answer> atOnce =
        run != null || infeasible ? boosting.proveAtOnce(claim, run) : Optional.empty();
    Answer best = infeasible && atOnce.isEmpty() ? secondOpinion.get() : claim;
    Answer truth = atOnce.orElseGet(() -> boosting.prove(best, boosting.budget()));
    return exact ? inFractions(truth, boosting) : policy.apply(best, truth).withoutExact();
  }

  /** The algorithms saw only the nearest doubles, so their claim is no more than a start. */
  private Answer asWritten(Answer claim, boolean exact) {
    if (!claim.status.isVerdict() && claim.status != Status.NUMERICAL_FAILURE) {
      return claim;
    }
    ExactExpansion expansion = new ExactExpansion(model);
    PrecisionBoosting expanded = boosting.unobserved(Problem.of(expansion.model));
    BasisStatus[] start = expansion.expand(claim.statuses);
    Answer first =
        claim.status == Status.INFEASIBLE || claim.status == Status.UNBOUNDED
            ? expanded.cleanUp(start)
            : Answer.stopped(claim.status, Problem.of(expansion.model), start);
    Answer truth = expanded.prove(first, expanded.budget());
    if (exact) {
      return expansion.restore(inFractions(truth, expanded));
    }
    boosting.unproved.push(claim);
    return policy.apply(claim, expansion.restore(truth)).withoutExact();
  }

  /** If a limit ends the exact proof, a verdict that was proved before it still stands. */
  private static Answer inFractions(Answer truth, PrecisionBoosting boosting) {
    if (truth.exact.isPresent()
        || !(truth.status.isVerdict() || truth.status == Status.NUMERICAL_FAILURE)) {
      return truth;
    }
    Answer exact = boosting.exactly(truth, Long.MAX_VALUE);
    return exact.exact.isEmpty() && truth.status.isVerdict() ? truth : exact;
  }

  /**
   * What a basis proves about the minimum: the least of {@code d'x} within the bounds, for its
   * reduced costs {@code d}. It is minus infinity unless flips can make the basis dual feasible.
   *
   * @param run what a run that stands at this basis can lend, if anything
   */
  public static double lowerBound(
      LinearProgram model,
      BasisStatus[] statuses,
      @Nullable WarmStartState run,
      WorkLimit workLimit) {
    Problem problem = Problem.of(model);
    DoubleDoubleVertex vertex =
        DoubleDoubleVertex.of(problem, statuses, run, workLimit).orElse(null);
    if (ArrayModel.of(model).written().any()
        || vertex == null
        || !vertex.solveValues()
        || !vertex.solveDuals()) {
      return NEGATIVE_INFINITY;
    }
    double bound = vertex.minimum();
    for (int j = 0; j < statuses.length; j++) {
      if (vertex.improves(j)) {
        double d = vertex.reducedCost(j);
        bound += d * (problem.bound(j, d < 0 ? 1 : -1) - problem.restingValue(j, statuses[j]));
      }
    }
    return bound;
  }
}
