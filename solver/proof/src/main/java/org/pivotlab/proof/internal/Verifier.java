package org.pivotlab.proof.internal;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Allowances;
import org.pivotlab.core.internal.check.Check;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.check.Finding;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.check.Violations;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.WrittenNumbers;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.ExactNumbers;
import org.pivotlab.core.internal.solve.FarBounds;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.proof.internal.vertex.DoubleDoubleVertex;
import org.pivotlab.proof.internal.vertex.ExactExpansion;
import org.pivotlab.proof.internal.vertex.RationalSolution;

/**
 * Turns an algorithm's claim about a model into the answer that the user gets, by way of the {@link
 * Repair}. An exact solve takes every number as exact.
 */
public final class Verifier {
  private final ArrayModel model;
  private final SolveContext context;
  private final RoundingErrors errors;

  private final Pivoting pivoting;

  /**
   * @param errors what {@link #errorsOf} gives for the model
   */
  public Verifier(
      LinearProgram model,
      RoundingErrors errors,
      StrategySet strategies,
      SolveContext context,
      @Nullable IterationObserver observer) {
    this.model = ArrayModel.of(model);
    this.context = context;
    this.errors = errors;
    pivoting = new Pivoting(errors.problem, strategies, context, observer);
  }

  /** Its {@link RoundingErrors#problem} is the one to make a claim about. */
  public static RoundingErrors errorsOf(Problem problem, SolverOptions options) {
    return options.get(SolverOption.EXACT)
        ? RoundingErrors.none(problem)
        : RoundingErrors.of(problem);
  }

  /**
   * What may be said of a claim.
   *
   * @param run what the run that made the claim left behind, if it worked on the model itself. Its
   *     factor spares the check one of its own.
   */
  public Answer verify(Answer claim, @Nullable WarmStartState run) {
    boolean exact = context.options.get(SolverOption.EXACT);
    Problem problem = errors.problem;
    context.workLimit.spend(Repair.isOpen(claim) ? errors.workOfCheck() : 0);
    if (problem.hasCrossedBounds()) {
      return Answer.crossedBounds(problem)
          .withExact(
              Optional.<ExactNumbers>of(RationalSolution.zero(problem.variableCount()))
                  .filter(unused -> exact));
    }

    WrittenNumbers written = exact ? model.written() : model.written().withoutDecimals();
    Answer answer =
        written.any() && Repair.isOpen(claim)
            ? asWritten(claim, new ExactExpansion(model, written))
            : settle(claim, run);
    return exact ? answer : explained(answer.withExact(Optional.empty()));
  }

  /**
   * Beside a value as large as a {@linkplain FarBounds far bound}, the errors of rounded entries
   * pass any allowance. An answer without those bounds that does not break them is one with them
   * too.
   */
  private Answer settle(Answer claim, @Nullable WarmStartState run) {
    FarBounds far = new FarBounds(errors.problem);
    if (errors.anyEntry() && far.any() && Repair.isOpen(claim) && !far.holdBack(claim)) {
      Problem open = far.leftOut();
      Answer found =
          new Repair(RoundingErrors.of(open), pivoting)
              .settle(claim.withStatuses(open.restingStatuses(claim.statuses)), run);
      if (!far.areBrokenBy(found)) {
        return found.withStatuses(errors.problem.restingStatuses(found.statuses));
      }
    }
    return new Repair(errors, pivoting).settle(claim, run);
  }

  /** The algorithms saw only the nearest doubles, so their claim is no more than a start. */
  private Answer asWritten(Answer claim, ExactExpansion expansion) {
    RoundingErrors expanded = errorsOf(Problem.of(expansion.model), context.options);
    Answer start =
        Answer.stopped(pivoting.goal(), expanded.problem, expansion.expand(claim.statuses));
    return expansion.restore(
        new Repair(expanded, pivoting.unobserved(expanded.problem)).settle(start, null));
  }

  /** With a caveat if it is imprecise, or if it holds only by a tolerance of the user's. */
  private Answer explained(Answer answer) {
    if (answer.status == Status.IMPRECISE) {
      return answer.withCaveat(Caveats.imprecise(Violations.of(errors.problem, answer)));
    }
    SolverOptions options = context.options;
    if (!answer.status.isVerdict()
        || answer.status == Status.INFEASIBLE
        || options.get(SolverOption.FEASIBILITY_TOLERANCE)
                + options.get(SolverOption.OPTIMALITY_TOLERANCE)
            == 0) {
      return answer;
    }
    Evidence evidence = Evidence.inDoubles(errors.problem, answer, Evidence.SOLVED_IN_DOUBLES);
    if (new Check(errors, Check.LENIENT).of(evidence).kind() != Finding.Kind.WRONG) {
      return answer;
    }
    boolean isFeasible =
        new Check(errors, Check.LENIENT).passes(evidence.with(answer.withStatus(Status.FEASIBLE)));
    return Caveats.tolerated(model, Violations.of(errors.problem, answer), isFeasible)
        .map(caveat -> answer.withMinimum(Double.NaN).withCaveat(caveat))
        .orElse(answer);
  }

  /**
   * What a basis proves about the minimum: the least of {@code d'x} within the bounds, for its
   * reduced costs {@code d}, less what the allowances could gain. It is minus infinity unless flips
   * can make the basis dual feasible.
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
    if (ArrayModel.of(model).written().withoutDecimals().any()
        || vertex == null
        || !vertex.solveDuals()) {
      return NEGATIVE_INFINITY;
    }
    double[] d = vertex.byVariable(vertex::reducedCost);
    BasisStatus[] flipped = statuses.clone();
    for (int j = 0; j < d.length; j++) {
      int side = d[j] < 0 ? 1 : -1;
      if (d[j] != 0 && Double.isInfinite(problem.bound(j, side))) {
        return NEGATIVE_INFINITY;
      }
      flipped[j] = d[j] == 0 ? flipped[j] : problem.restingStatus(j, side);
    }
    DoubleDoubleVertex least = vertex.in(problem, flipped);
    if (!least.solveValues()) {
      return NEGATIVE_INFINITY;
    }
    Allowances allowed =
        new Allowances(
            RoundingErrors.of(problem),
            least.point(),
            Arrays.copyOfRange(d, problem.columnCount(), d.length),
            true,
            1);
    return least.minimum()
        - IntStream.range(0, d.length)
            .mapToDouble(j -> Math.abs(d[j]) * allowed.ofBound(j, d[j] < 0 ? 1 : -1))
            .sum();
  }
}
