package org.pivotlab.proof.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.SolveSettings;
import org.pivotlab.engine.internal.context.Tolerances;

/**
 * Decides when an answer that holds within the tolerances is more useful than the true verdict, as
 * when rounded data make a model infeasible by 1e-9. Such an answer carries a caveat, unless the
 * last digit of the data alone explains the difference.
 */
final class TolerancePolicy {
  /**
   * A ray that gains less than this share of its terms comes from decimals that do not quite add
   * up.
   */
  private static final double NEGLIGIBLE_GAIN = 1e-9;

  private final LinearProgram model;
  private final Problem problem;
  private final SolveContext context;
  private final SolveSettings settings;
  private final PrecisionBoosting boosting;

  TolerancePolicy(LinearProgram model, SolveContext context, PrecisionBoosting boosting) {
    this.model = model;
    this.context = context;
    this.boosting = boosting;
    problem = Problem.of(model);
    settings = context.settings;
  }

  /** What to tell the user, given an algorithm's claim and the truth that was found about it. */
  Answer apply(Answer claim, Answer truth) {
    return switch (truth.status) {
      case INFEASIBLE -> infeasible(claim, truth);
      case UNBOUNDED -> unbounded(truth);
      case NUMERICAL_FAILURE -> unproved(truth);
      default -> truth;
    };
  }

  /** Under a loose optimality tolerance, a feasible vertex whose reduced costs are within it. */
  Optional<Answer> earlyOptimum(Answer claim) {
    double tolerance = Tolerances.looseOptimality(settings);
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

  private Answer infeasible(Answer claim, Answer truth) {
    boolean claimHolds = claim.status != Status.INFEASIBLE && passes(claim);
    FeasibilityRelaxation relaxation =
        new FeasibilityRelaxation(
            problem,
            settings.feasibilityTolerance(),
            claimHolds || !passes(truth),
            boosting::forProblem);
    Answer found = relaxation.solve(truth);
    if (found.status == Status.INFEASIBLE) {
      FarkasMargin margin = FarkasMargin.of(problem, found, found.margin);
      return found.withNearMiss(margin.isLittle() ? margin.perRow() : 0);
    }
    if (!found.status.isVerdict()) {
      return found;
    }
    if (relaxation.wasOnlyRounding()
        && RowViolation.at(problem, found.values).share() <= 10 * FarkasMargin.ROUNDING) {
      return found.status == Status.UNBOUNDED ? unbounded(found) : found;
    }
    if (settings.feasibilityTolerance().isPresent() || passes(found)) {
      return nearlyFeasible(found, truth);
    }
    return claimHolds ? nearlyFeasible(claim, truth) : truth.withNearMiss(leastViolation(truth));
  }

  private double leastViolation(Answer infeasible) {
    return FarkasMargin.of(problem, infeasible, infeasible.margin).perRow();
  }

  private Answer nearlyFeasible(Answer answer, Answer truth) {
    RowViolation worst = RowViolation.at(problem, answer.values);
    // The violation may be smaller than the point's own rounding. The Farkas vector then names a
    // row.
    double[] y = truth.multipliers;
    int row =
        worst.row() != NONE
            ? worst.row()
            : IntStream.range(0, y.length).filter(i -> y[i] != 0).findFirst().orElseThrow();
    return answer.withCaveat(
        Caveats.slightlyInfeasible(
            model.rowNames().get(row), Math.max(worst.amount(), leastViolation(truth))));
  }

  /**
   * An optimum that was met on the way stands, if the ray that refutes it gains next to nothing.
   */
  private Answer unbounded(Answer truth) {
    double[] ray = truth.ray;
    double terms =
        IntStream.range(0, ray.length).mapToDouble(j -> Math.abs(problem.cost[j] * ray[j])).sum();
    double length = Arrays.stream(ray).map(Math::abs).max().orElse(0);
    boolean rounding = truth.margin <= FarkasMargin.ROUNDING * terms && involvesRoundedNumber(ray);
    boolean negligible =
        settings.optimalityTolerance().isPresent()
            ? truth.margin <= settings.optimalityTolerance().getAsDouble() * length
            : truth.margin <= NEGLIGIBLE_GAIN * terms;
    Answer optimum =
        boosting.unproved.stream()
            .filter(
                answer ->
                    (rounding || negligible) && answer.status == Status.OPTIMAL && passes(answer))
            .findFirst()
            .orElse(null);
    if (optimum == null || rounding) {
      return optimum == null ? truth : optimum;
    }
    int column =
        IntStream.range(0, ray.length)
            .filter(j -> Math.abs(ray[j]) == length)
            .findFirst()
            .orElseThrow();
    return optimum.withCaveat(
        Caveats.slightlyUnbounded(model.columnNames().get(column), truth.margin / length));
  }

  private boolean involvesRoundedNumber(double[] ray) {
    DMatrixSparseCSC matrix = problem.matrix().columns();
    return IntStream.range(0, ray.length)
        .filter(j -> ray[j] != 0)
        .anyMatch(
            j ->
                Decimals.digits(problem.cost[j]) >= FarkasMargin.ROUNDED_DIGITS
                    || Arrays.stream(matrix.nz_values, matrix.col_idx[j], matrix.col_idx[j + 1])
                        .anyMatch(entry -> Decimals.digits(entry) >= FarkasMargin.ROUNDED_DIGITS));
  }

  private Answer unproved(Answer failure) {
    return boosting.unproved.stream()
        .filter(this::passes)
        .findFirst()
        .map(answer -> answer.withCaveat(Caveats.ILL_CONDITIONED))
        .orElse(failure);
  }

  /** Whether an answer passes the certificate check, with its tolerances. */
  private boolean passes(Answer answer) {
    return answer
        .certificate(model.sense())
        .map(certificate -> certificate.flaw(model).isEmpty())
        .orElse(false);
  }
}
