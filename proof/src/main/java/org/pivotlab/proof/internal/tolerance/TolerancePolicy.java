package org.pivotlab.proof.internal.tolerance;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.FarBounds;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.SolveSettings;
import org.pivotlab.engine.internal.context.Tolerances;
import org.pivotlab.proof.internal.DoubleDoubleVertex;
import org.pivotlab.proof.internal.PrecisionBoosting;

/**
 * Decides when an answer that holds within the tolerances is more useful than the true verdict, as
 * when rounded data make a model infeasible by 1e-9. Such an answer carries a caveat, unless the
 * last digit of the data alone explains the difference.
 */
public final class TolerancePolicy {

  /** One part in so many of the budget is a tenth of a second. */
  private static final int QUICK_SHARE = 30;

  /** With no answer to fall back on, exact pivots get so many budgets more: a minute or so. */
  private static final int LAST_RESORT = 15;

  private static final int FEW_ROWS = 30;

  /**
   * Widening moves an optimum by less than this share, unless rounding errors acted as a
   * constraint.
   */
  private static final double CLEARLY_APART = 1e-5;

  /**
   * With no tolerance set, the most by which an answer with a caveat may miss a row, in its own
   * units or as a share of its terms. Data of nine digits and values in the thousands stay within
   * it.
   */
  private static final double MOST_VIOLATION = 1e-4;

  private final LinearProgram model;
  private final Problem problem;
  private final SolveContext context;
  private final SolveSettings settings;
  private final PrecisionBoosting boosting;

  public TolerancePolicy(LinearProgram model, SolveContext context, PrecisionBoosting boosting) {
    this.model = model;
    this.context = context;
    this.boosting = boosting;
    problem = Problem.of(model);
    settings = context.settings;
  }

  /** What to tell the user, given an algorithm's claim and the truth that was found about it. */
  public Answer apply(Answer claim, Answer truth) {
    return switch (truth.status) {
      case INFEASIBLE -> infeasible(claim, truth);
      case UNBOUNDED -> unbounded(truth);
      case NUMERICAL_FAILURE -> failed(claim, truth);
      default -> truth;
    };
  }

  /** Under a loose optimality tolerance, a feasible vertex whose reduced costs are within it. */
  public Optional<Answer> earlyOptimum(Answer claim) {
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
            problem, settings.feasibilityTolerance(), claimHolds || !passes(truth));
    if (!relaxation.accepts(FarkasMargin.of(problem, truth, truth.margin))
        || (isMeantExactly() && settings.feasibilityTolerance().isEmpty())) {
      return withNearMiss(truth);
    }
    // Where equations are all but dependent, only noise decides the optimum of the least
    // relaxation.
    // An answer that takes them for dependent is worth more, so that can only spare it the caveat.
    Optional<Answer> wide =
        claimHolds || isNearlyTrue(claim)
            ? Optional.of(
                widened(claim.statuses).filter(other -> overrules(other, claim)).orElse(claim))
            : widened(problem.slackBasis());
    if (settings.feasibilityTolerance().isEmpty()
        && wide.filter(this::needsHugeValues).isPresent()) {
      return truth;
    }
    Optional<Answer> natural = wide.filter(this::isTolerated);
    Answer found =
        natural.isPresent()
            ? relaxation.solve(
                truth,
                boosting.withSharedAllowance(),
                boosting.budget() / QUICK_SHARE,
                context.workLimit)
            : relaxation.solve(truth, boosting::forProblem, boosting.budget(), context.workLimit);
    if (found.status == Status.INFEASIBLE) {
      return withNearMiss(found);
    }
    if (found.status == Status.NUMERICAL_FAILURE
        || (found.status.isVerdict()
            && natural.isPresent()
            && !agree(natural.get(), found, 1e-7))) {
      return natural
          .map(answer -> nearlyFeasible(answer, truth))
          .orElseGet(() -> withNearMiss(truth));
    }
    if (!found.status.isVerdict()) {
      return found;
    }
    if (relaxation.wasOnlyRounding()
        && !isMeantExactly()
        && RowViolation.at(problem, found.values).share() <= 10 * FarkasMargin.ROUNDING) {
      return found.status == Status.UNBOUNDED ? unbounded(found) : found;
    }
    if (settings.feasibilityTolerance().isPresent() || passes(found)) {
      return nearlyFeasible(found, truth);
    }
    return natural
        .map(answer -> nearlyFeasible(answer, truth))
        .orElseGet(() -> truth.withNearMiss(leastViolation(truth)));
  }

  /** Whether the widened model's answer shows that rounding errors acted as a constraint. */
  private boolean overrules(Answer wide, Answer claim) {
    return wide.status != Status.INFEASIBLE
        && !(wide.status == Status.UNBOUNDED && RayGain.isNegligible(problem, wide))
        && !agree(claim, wide, CLEARLY_APART);
  }

  /** Values that large come near to being feasible only by magnifying the rounding errors. */
  private boolean needsHugeValues(Answer wide) {
    return wide.status == Status.INFEASIBLE
        ? wide.caveat.isPresent()
        : wide.status == Status.OPTIMAL && new FarBounds(problem).isAnyFar(wide.values);
  }

  /** A small model can be relaxed by no more than it needs, in exact arithmetic if it must. */
  private Optional<Answer> widened(BasisStatus[] start) {
    return problem.rowCount() < FEW_ROWS
        ? Optional.empty()
        : context.workLimit.within(
            // It is one more solve, so it may cost what the first did, beside the usual budget.
            boosting.budget() + context.workLimit.work(),
            () ->
                new WidenedModel(
                        problem, boosting, boosting.budget() / QUICK_SHARE, context.workLimit)
                    .solve(start));
  }

  /** Whether an answer has a point that misses no row by more than the user allows. */
  private boolean isTolerated(Answer answer) {
    if (answer.status == Status.INFEASIBLE) {
      return false;
    }
    RowViolation worst = RowViolation.at(problem, answer.values);
    return settings.feasibilityTolerance().isPresent()
        ? worst.amount() <= settings.feasibilityTolerance().getAsDouble()
        : Math.min(worst.amount(), worst.share()) <= MOST_VIOLATION;
  }

  private boolean agree(Answer one, Answer other, double share) {
    return one.status == other.status
        && (one.status != Status.OPTIMAL
            || Math.abs(one.objective(model) - other.objective(model))
                <= share * Math.max(1, Math.abs(one.objective(model))));
  }

  private Answer withNearMiss(Answer infeasible) {
    FarkasMargin margin = FarkasMargin.of(problem, infeasible, infeasible.margin);
    return infeasible.withNearMiss(margin.isLittle() ? margin.perRow() : 0);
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
            : IntStream.range(0, y.length).filter(i -> y[i] != 0).findFirst().orElse(NONE);
    return row == NONE
        ? truth
        : answer.withCaveat(
            Caveats.slightlyInfeasible(
                model.rowNames().get(row), Math.max(worst.amount(), leastViolation(truth))));
  }

  /**
   * An optimum that was met on the way stands, if the ray that refutes it gains next to nothing.
   */
  private Answer unbounded(Answer truth) {
    double[] ray = truth.ray;
    double terms = RayGain.terms(problem, truth);
    double length = Arrays.stream(ray).map(Math::abs).max().orElse(0);
    if (isMeantExactly() && settings.optimalityTolerance().isEmpty()) {
      return truth;
    }
    boolean rounding =
        !isMeantExactly()
            && truth.margin <= FarkasMargin.ROUNDING * terms
            && involvesRoundedNumber(ray);
    boolean negligible =
        settings.optimalityTolerance().isPresent()
            ? truth.margin <= settings.optimalityTolerance().getAsDouble() * length
            : RayGain.isNegligible(problem, truth);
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

  /** The first claim is tried first, as corrections that did not converge may have strayed far. */
  private Optional<Answer> unproved() {
    Optional<Answer> passing =
        Lists.reverse(List.copyOf(boosting.unproved)).stream().filter(this::passes).findFirst();
    if (passing.isPresent() && passing.get().status != Status.INFEASIBLE) {
      return passing.map(answer -> answer.withCaveat(Caveats.ILL_CONDITIONED));
    }
    Optional<Answer> nearly =
        Optional.ofNullable(boosting.unproved.peekLast()).flatMap(this::ifNearlyOptimal);
    if (nearly.isPresent()) {
      return nearly;
    }
    return widened(problem.slackBasis())
        .map(
            answer ->
                answer.status == Status.INFEASIBLE
                    ? answer
                    : answer.withCaveat(
                        Caveats.illConditioned(RowViolation.at(problem, answer.values).amount())))
        .filter(answer -> answer.status == Status.INFEASIBLE || isTolerated(answer))
        .or(() -> passing.map(answer -> answer.withCaveat(Caveats.ILL_CONDITIONED)));
  }

  private boolean isNearlyTrue(Answer claim) {
    return claim.status == Status.UNBOUNDED
        ? claim.ray.length > 0 && isTolerated(claim)
        : ifNearlyOptimal(claim).isPresent();
  }

  private Optional<Answer> ifNearlyOptimal(Answer claim) {
    double error =
        claim.status == Status.OPTIMAL ? OptimalityError.of(problem, claim) : POSITIVE_INFINITY;
    return error <= MOST_VIOLATION
        ? Optional.of(claim.withCaveat(Caveats.holdsWithin(Decimals.brief(error))))
        : Optional.empty();
  }

  private Answer failed(Answer claim, Answer failure) {
    Optional<Answer> tolerated = unproved();
    if (ArrayModel.of(model).written().any()
        || (tolerated.isPresent() && !isDoubtful(tolerated.get(), claim))) {
      return tolerated.orElse(failure);
    }
    Answer last = lastResort(claim, tolerated.map(this::cleanedUp).orElse(failure));
    return last.status == Status.NUMERICAL_FAILURE ? tolerated.orElse(last) : last;
  }

  /**
   * Whether exact pivots should come before an answer with a caveat. A ray that fails the
   * certificate check may be blocked far away, unless rounding errors are known to be at work. An
   * optimum with huge values is too weak to overturn a claim of infeasibility.
   */
  private boolean isDoubtful(Answer tolerated, Answer claim) {
    return switch (tolerated.status) {
      case UNBOUNDED -> !context.hasRoundedDependency && !passes(tolerated);
      case OPTIMAL -> claim.status == Status.INFEASIBLE && needsHugeValues(tolerated);
      default -> false;
    };
  }

  /** The basis of an answer that nearly holds is often few pivots from the truth. */
  private Answer cleanedUp(Answer tolerated) {
    return context.workLimit.within(boosting.budget(), () -> boosting.cleanUp(tolerated.statuses));
  }

  private Answer lastResort(Answer claim, Answer start) {
    Answer truth = boosting.exactly(start, LAST_RESORT * boosting.budget());
    return truth.status == Status.NUMERICAL_FAILURE ? truth : apply(claim, truth);
  }

  /** Whether an answer passes the certificate check, with its tolerances. */
  private boolean passes(Answer answer) {
    return answer
        .certificate(model.sense())
        .map(certificate -> certificate.flaw(model).isEmpty())
        .orElse(false);
  }

  /** A long integer or a fraction is no rounded number, though its double looks like one. */
  private boolean isMeantExactly() {
    return ArrayModel.of(model).written().anyIntegerOrFraction();
  }
}
