package org.pivotlab.proof.internal.tolerance;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.proof.internal.PrecisionBoosting;

/** The case of a claim that the proof could neither confirm nor refute within its budget. */
final class UnprovedClaim {
  private final Problem problem;
  private final SolveContext context;
  private final PrecisionBoosting boosting;
  private final ToleranceChecks checks;

  UnprovedClaim(LinearProgram model, SolveContext context, PrecisionBoosting boosting) {
    this.context = context;
    this.boosting = boosting;
    problem = Problem.of(model);
    checks = new ToleranceChecks(model, context, boosting);
  }

  /** The first claim is tried first, as corrections that did not converge may have strayed far. */
  Optional<Answer> toleratedAnswer() {
    Optional<Answer> passing =
        Lists.reverse(List.copyOf(boosting.unproved)).stream().filter(checks::passes).findFirst();
    if (passing.isPresent() && passing.get().status != Status.INFEASIBLE) {
      return passing.map(answer -> answer.withCaveat(Caveats.ILL_CONDITIONED));
    }
    Optional<Answer> nearly =
        Optional.ofNullable(boosting.unproved.peekLast()).flatMap(checks::ifNearlyOptimal);
    if (nearly.isPresent()) {
      return nearly;
    }
    return checks
        .widened(problem.slackBasis())
        .map(
            answer ->
                answer.status == Status.INFEASIBLE
                    ? answer
                    : answer.withCaveat(
                        Caveats.illConditioned(RowViolation.at(problem, answer.values).amount())))
        .filter(answer -> answer.status == Status.INFEASIBLE || checks.isTolerated(answer))
        .or(() -> passing.map(answer -> answer.withCaveat(Caveats.ILL_CONDITIONED)));
  }

  /**
   * Whether exact pivots should come before an answer with a caveat. A ray that fails the
   * certificate check may be blocked far away, unless rounding errors are known to be at work. An
   * optimum with huge values is too weak to overturn a claim of infeasibility.
   */
  boolean isDoubtful(Answer tolerated, Answer claim) {
    return switch (tolerated.status) {
      case UNBOUNDED -> !context.hasRoundedDependency && !checks.passes(tolerated);
      case OPTIMAL -> claim.status == Status.INFEASIBLE && checks.needsHugeValues(tolerated);
      default -> false;
    };
  }

  /** The basis of an answer that nearly holds is often few pivots from the truth. */
  Answer cleanedUp(Answer tolerated) {
    return context.workLimit.within(boosting.budget(), () -> boosting.cleanUp(tolerated.statuses));
  }
}
