package org.pivotlab.proof.internal.tolerance;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.proof.internal.PrecisionBoosting;

/**
 * The case of a model that is infeasible, but perhaps by no more than its rounding or a tolerance.
 * Besides the truth there may be two answers: that of the {@link WidenedModel}, in which every row
 * gives way a little, and that of the least {@link FeasibilityRelaxation}.
 */
final class SlightInfeasibility {
  /**
   * Widening moves an optimum by less than this share, unless rounding errors acted as a
   * constraint.
   */
  private static final double CLEARLY_APART = 1e-5;

  private final LinearProgram model;
  private final Problem problem;
  private final SolveContext context;
  private final PrecisionBoosting boosting;
  private final ToleranceChecks checks;
  private final SlightUnboundedness unboundedness;

  SlightInfeasibility(LinearProgram model, SolveContext context, PrecisionBoosting boosting) {
    this.model = model;
    this.context = context;
    this.boosting = boosting;
    problem = Problem.of(model);
    checks = new ToleranceChecks(model, context, boosting);
    unboundedness = new SlightUnboundedness(model, context, boosting);
  }

  /** What to say of a model that is truly infeasible, given what an algorithm claimed. */
  Answer answer(Answer claim, Answer truth) {
    boolean claimHolds = claim.status != Status.INFEASIBLE && checks.passes(claim);
    FeasibilityRelaxation relaxation =
        new FeasibilityRelaxation(
            problem, context.settings.feasibilityTolerance(), claimHolds || !checks.passes(truth));
    if (!relaxation.accepts(FarkasMargin.of(problem, truth, truth.margin))
        || (checks.isMeantExactly() && context.settings.feasibilityTolerance().isEmpty())) {
      return withNearMiss(truth);
    }
    // Where equations are all but dependent, only noise decides the optimum of the least
    // relaxation. An answer that takes them for dependent is worth more, so that can only spare it
    // the caveat.
    Optional<Answer> wide =
        claimHolds || isNearlyTrue(claim)
            ? Optional.of(
                checks
                    .widened(claim.statuses)
                    .filter(other -> overrules(other, claim))
                    .orElse(claim))
            : checks.widened(problem.slackBasis());
    if (context.settings.feasibilityTolerance().isEmpty()
        && wide.filter(checks::needsHugeValues).isPresent()) {
      return truth;
    }
    Optional<Answer> natural = wide.filter(checks::isTolerated);
    Answer found =
        natural.isPresent()
            ? relaxation.solve(
                truth,
                boosting.withSharedAllowance(),
                boosting.budget() / ToleranceChecks.QUICK_SHARE,
                context.workLimit)
            : relaxation.solve(truth, boosting::forProblem, boosting.budget(), context.workLimit);
    return choose(truth, natural, found, relaxation.wasOnlyRounding());
  }

  /**
   * Chooses among the three answers.
   *
   * @param natural the claim or the answer to the widened model, if it is within the tolerances
   * @param found the answer to the least relaxation
   */
  private Answer choose(
      Answer truth, Optional<Answer> natural, Answer found, boolean wasOnlyRounding) {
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
    if (wasOnlyRounding
        && !checks.isMeantExactly()
        && RowViolation.at(problem, found.values).share() <= 10 * FarkasMargin.ROUNDING) {
      return found.status == Status.UNBOUNDED ? unboundedness.answer(found) : found;
    }
    if (context.settings.feasibilityTolerance().isPresent() || checks.passes(found)) {
      return nearlyFeasible(found, truth);
    }
    return natural
        .map(answer -> nearlyFeasible(answer, truth))
        .orElseGet(() -> truth.withNearMiss(leastViolation(truth)));
  }

  private boolean isNearlyTrue(Answer claim) {
    return claim.status == Status.UNBOUNDED
        ? claim.ray.length > 0 && checks.isTolerated(claim)
        : checks.ifNearlyOptimal(claim).isPresent();
  }

  /** Whether the widened model's answer shows that rounding errors acted as a constraint. */
  private boolean overrules(Answer wide, Answer claim) {
    return wide.status != Status.INFEASIBLE
        && !(wide.status == Status.UNBOUNDED && RayGain.isNegligible(problem, wide))
        && !agree(claim, wide, CLEARLY_APART);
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
}
