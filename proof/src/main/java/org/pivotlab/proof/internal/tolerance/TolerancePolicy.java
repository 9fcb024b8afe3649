package org.pivotlab.proof.internal.tolerance;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.Tolerances;
import org.pivotlab.proof.internal.DoubleDoubleVertex;
import org.pivotlab.proof.internal.PrecisionBoosting;

/**
 * Decides when an answer that holds within the tolerances is more useful than the true verdict, as
 * when rounded data make a model infeasible by 1e-9. Such an answer carries a caveat, unless the
 * last digit of the data alone explains the difference.
 */
public final class TolerancePolicy {
  /** With no answer to fall back on, exact pivots get so many budgets more: a minute or so. */
  private static final int LAST_RESORT = 15;

  private final LinearProgram model;
  private final Problem problem;
  private final SolveContext context;
  private final PrecisionBoosting boosting;

  public TolerancePolicy(LinearProgram model, SolveContext context, PrecisionBoosting boosting) {
    this.model = model;
    this.context = context;
    this.boosting = boosting;
    problem = Problem.of(model);
  }

  /** What to tell the user, given an algorithm's claim and the truth that was found about it. */
  public Answer apply(Answer claim, Answer truth) {
    return switch (truth.status) {
      case INFEASIBLE -> new SlightInfeasibility(model, context, boosting).answer(claim, truth);
      case UNBOUNDED -> new SlightUnboundedness(model, context, boosting).answer(truth);
      case NUMERICAL_FAILURE -> failed(claim, truth);
      default -> truth;
    };
  }

  /** Under a loose optimality tolerance, a feasible vertex whose reduced costs are within it. */
  public Optional<Answer> earlyOptimum(Answer claim) {
    double tolerance = Tolerances.looseOptimality(context.settings);
    if (tolerance == 0 || claim.status != Status.OPTIMAL) {
      return Optional.empty();
    }
    try {
      return DoubleDoubleVertex.of(problem, claim.statuses, context.workLimit)
          .map(DoubleDoubleVertex::careful)
          .filter(
              vertex ->
                  vertex.solveValues() && vertex.solveDuals() && vertex.firstInfeasible() == NONE)
          .flatMap(vertex -> ifOptimalWithin(tolerance, vertex));
    } catch (SolveStopped stopped) {
      return Optional.of(claim.withStatus(stopped.status()));
    }
  }

  private Optional<Answer> ifOptimalWithin(double tolerance, DoubleDoubleVertex vertex) {
    return IntStream.range(0, problem.variableCount())
        .filter(vertex::improves)
        .boxed()
        .max(Comparator.comparingDouble(j -> Math.abs(vertex.reducedCost(j))))
        .filter(j -> Math.abs(vertex.reducedCost(j)) <= tolerance)
        .map(
            j ->
                vertex
                    .answer(Status.OPTIMAL)
                    .withCaveat(
                        Caveats.stillImproves(
                            Names.ofVariable(model, j), Math.abs(vertex.reducedCost(j)))));
  }

  private Answer failed(Answer claim, Answer failure) {
    UnprovedClaim unproved = new UnprovedClaim(model, context, boosting);
    Optional<Answer> tolerated = unproved.toleratedAnswer();
    if (ArrayModel.of(model).written().any()
        || (tolerated.isPresent() && !unproved.isDoubtful(tolerated.get(), claim))) {
      return tolerated.orElse(failure);
    }
    Answer last = lastResort(claim, tolerated.map(unproved::cleanedUp).orElse(failure));
    return last.status == Status.NUMERICAL_FAILURE ? tolerated.orElse(last) : last;
  }

  private Answer lastResort(Answer claim, Answer start) {
    Answer truth = boosting.exactly(start, LAST_RESORT * boosting.budget());
    return truth.status == Status.NUMERICAL_FAILURE ? truth : apply(claim, truth);
  }
}
