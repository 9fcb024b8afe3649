package org.pivotlab.engine.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Decimals;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;

/**
 * Lets no verdict out unproved. It finds the truth about a claim, and then decides what to say: the
 * truth, or with a caveat the answer that the tolerances allow.
 */
public final class Verifier {
  /**
   * A ray that gains less than this share of its terms comes from decimals that do not quite add
   * up.
   */
  private static final double NEGLIGIBLE_GAIN = 1e-9;

  private final LinearProgram model;
  private final Problem problem;
  private final SolveSettings settings;
  private final Function<Problem, PrecisionBoosting> boostingOf;
  private final PrecisionBoosting boosting;
  private final SolveContext context;

  public Verifier(
      LinearProgram model,
      StrategySet strategies,
      SolveContext context,
      @Nullable IterationObserver observer) {
    this.model = model;
    this.context = context;
    problem = Problem.of(model);
    settings = context.settings;
    boostingOf = target -> new PrecisionBoosting(target, strategies, context, observer);
    boosting = boostingOf.apply(problem);
  }

  /** Finishes a run on the model itself, whose factor then serves the proof and later re-solves. */
  public Verdict settle(SimplexRun run) {
    Answer claim = run.finish();
    WarmStartState warmStart = run.warmStart();
    return settle(claim, warmStart).leaving(warmStart);
  }

  public Verdict settle(Answer claim) {
    return settle(claim, null);
  }

  private Verdict settle(Answer claim, @Nullable WarmStartState run) {
    if (problem.hasCrossedBounds()) {
      return new Verdict(
          Answer.crossedBounds(problem),
          Optional.empty(),
          Optional.of(ExactAnswer.zero(problem.variableCount())).filter(zero -> settings.exact()),
          0);
    }
    Optional<Verdict> early = stoppedEarly(claim);
    if (early.isPresent()) {
      return early.get();
    }
    Finding truth =
        Optional.ofNullable(run)
            .flatMap(warmStart -> boosting.proveAtOnce(claim, warmStart))
            .orElseGet(() -> boosting.prove(claim));
    if (settings.exact()
        && (truth.status().isVerdict() || truth.status() == Status.NUMERICAL_FAILURE)) {
      Finding exact =
          truth.exact() != null ? truth : boosting.exactly(truth.answer(), Long.MAX_VALUE);
      if (exact.exact() != null) {
        return new Verdict(exact.answer(), Optional.empty(), Optional.of(exact.exact()), 0);
      }
      return Verdict.plain(truth.status().isVerdict() ? truth.answer() : exact.answer());
    }
    return switch (truth.status()) {
      case INFEASIBLE -> infeasible(claim, truth);
      case UNBOUNDED -> unbounded(truth);
      case NUMERICAL_FAILURE -> unsettled(truth.answer());
      default -> Verdict.plain(truth.answer());
    };
  }

  /** Under a loose optimality tolerance, a feasible vertex whose reduced costs are within it. */
  private Optional<Verdict> stoppedEarly(Answer claim) {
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
          .flatMap(
              vertex ->
                  IntStream.range(0, problem.variableCount())
                      .filter(vertex::improves)
                      .boxed()
                      .max(Comparator.comparingDouble(j -> Math.abs(vertex.reducedCost(j))))
                      .filter(j -> Math.abs(vertex.reducedCost(j)) <= tolerance)
                      .map(
                          j ->
                              Verdict.withCaveat(
                                  vertex.answer(Status.OPTIMAL),
                                  "'"
                                      + Names.ofVariable(model, j)
                                      + "' still improves the objective by "
                                      + Decimals.brief(Math.abs(vertex.reducedCost(j)))
                                      + " per unit, which the optimality tolerance allows; tighten that for the true optimum")));
    } catch (SolveStopped stopped) {
      return Optional.of(Verdict.plain(claim.withStatus(stopped.status())));
    }
  }

  private Verdict infeasible(Answer claim, Finding truth) {
    boolean claimHolds = claim.status != Status.INFEASIBLE && passes(claim);
    FeasibilityRelaxation relaxation =
        new FeasibilityRelaxation(
            problem,
            settings.feasibilityTolerance(),
            claimHolds || !passes(truth.answer()),
            boostingOf);
    Finding found = relaxation.solve(truth);
    if (found.status() == Status.INFEASIBLE) {
      FarkasMargin miss = FarkasMargin.of(problem, found.answer(), found.margin());
      return new Verdict(
          found.answer(), Optional.empty(), Optional.empty(), miss.isLittle() ? miss.perRow() : 0);
    }
    if (!found.status().isVerdict()) {
      return Verdict.plain(found.answer());
    }
    if (relaxation.wasOnlyRounding()
        && RowViolation.at(problem, found.answer().values).share() <= 10 * FarkasMargin.ROUNDING) {
      return found.status() == Status.UNBOUNDED ? unbounded(found) : Verdict.plain(found.answer());
    }
    if (settings.feasibilityTolerance().isPresent() || passes(found.answer())) {
      return byAHair(found.answer(), truth);
    }
    return claimHolds
        ? byAHair(claim, truth)
        : new Verdict(
            truth.answer(),
            Optional.empty(),
            Optional.empty(),
            FarkasMargin.of(problem, truth.answer(), truth.margin()).perRow());
  }

  private Verdict byAHair(Answer answer, Finding truth) {
    RowViolation missed = RowViolation.at(problem, answer.values);
    // The point may miss by less than its own rounding, and then the proof says where.
    double[] y = truth.answer().multipliers;
    int row =
        missed.row() != NONE
            ? missed.row()
            : IntStream.range(0, y.length).filter(i -> y[i] != 0).findFirst().orElseThrow();
    return Verdict.withCaveat(
        answer,
        "the model is infeasible by a hair: row '"
            + model.rowNames().get(row)
            + "' is missed by "
            + Decimals.brief(
                Math.max(
                    missed.amount(),
                    FarkasMargin.of(problem, truth.answer(), truth.margin()).perRow()))
            + "; check its numbers, or set the feasibility tolerance to 0 for the strict verdict");
  }

  /**
   * An optimum that was met on the way stands, if the ray that refutes it gains next to nothing.
   */
  private Verdict unbounded(Finding truth) {
    double[] ray = truth.answer().ray;
    double terms =
        IntStream.range(0, ray.length).mapToDouble(j -> Math.abs(problem.cost[j] * ray[j])).sum();
    double length = Arrays.stream(ray).map(Math::abs).max().orElse(0);
    boolean rounding =
        truth.margin() <= FarkasMargin.ROUNDING * terms && involvesRoundedNumber(ray);
    boolean hair =
        settings.optimalityTolerance().isPresent()
            ? truth.margin() <= settings.optimalityTolerance().getAsDouble() * length
            : truth.margin() <= NEGLIGIBLE_GAIN * terms;
    return boosting.unproved.stream()
        .filter(answer -> (rounding || hair) && answer.status == Status.OPTIMAL && passes(answer))
        .findFirst()
        .map(
            answer ->
                rounding
                    ? Verdict.plain(answer)
                    : Verdict.withCaveat(
                        answer,
                        "the model is unbounded by a hair: a ray improves the objective by "
                            + Decimals.brief(truth.margin() / length)
                            + " per unit of column '"
                            + model
                                .columnNames()
                                .get(
                                    IntStream.range(0, ray.length)
                                        .filter(j -> Math.abs(ray[j]) == length)
                                        .findFirst()
                                        .orElseThrow())
                            + "'; check its numbers, or set the optimality tolerance to 0 for the strict verdict"))
        .orElse(Verdict.plain(truth.answer()));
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

  private Verdict unsettled(Answer failure) {
    return boosting.unproved.stream()
        .filter(this::passes)
        .findFirst()
        .map(
            answer ->
                Verdict.withCaveat(
                    answer,
                    "the verdict holds within 1e-7 in each row and reduced cost, but the model is too ill-conditioned to prove it in reasonable time; an exact solve will settle it"))
        .orElse(Verdict.plain(failure));
  }

  /** Whether an answer passes the certificate check, with its tolerances. */
  private boolean passes(Answer answer) {
    return answer
        .certificate(model.sense())
        .map(certificate -> certificate.flaw(model).isEmpty())
        .orElse(false);
  }
}
