package org.pivotlab.proof.internal.tolerance;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.FarBounds;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.proof.internal.PrecisionBoosting;

/** The tests of an answer against the tolerances, which the cases of the policy share. */
final class ToleranceChecks {
  /** One part in so many of the budget is a tenth of a second. */
  static final int QUICK_SHARE = 30;

  private static final int FEW_ROWS = 30;

  /**
   * With no tolerance set, the most by which an answer with a caveat may miss a row, in its own
   * units or as a share of its terms. Data of nine digits and values in the thousands stay within
   * it.
   */
  private static final double MOST_VIOLATION = 1e-4;

  private final LinearProgram model;
  private final Problem problem;
  private final SolveContext context;
  private final PrecisionBoosting boosting;

  ToleranceChecks(LinearProgram model, SolveContext context, PrecisionBoosting boosting) {
    this.model = model;
    this.context = context;
    this.boosting = boosting;
    problem = Problem.of(model);
  }

  /** Whether an answer passes the certificate check, with its tolerances. */
  boolean passes(Answer answer) {
    return answer
        .certificate(model.sense())
        .map(certificate -> certificate.flaw(model).isEmpty())
        .orElse(false);
  }

  /** Whether an answer has a point that misses no row by more than the user allows. */
  boolean isTolerated(Answer answer) {
    if (answer.status == Status.INFEASIBLE) {
      return false;
    }
    RowViolation worst = RowViolation.at(problem, answer.values);
    return context.settings.feasibilityTolerance().isPresent()
        ? worst.amount() <= context.settings.feasibilityTolerance().getAsDouble()
        : Math.min(worst.amount(), worst.share()) <= MOST_VIOLATION;
  }

  Optional<Answer> ifNearlyOptimal(Answer claim) {
    double error =
        claim.status == Status.OPTIMAL ? OptimalityError.of(problem, claim) : POSITIVE_INFINITY;
    return error <= MOST_VIOLATION
        ? Optional.of(claim.withCaveat(Caveats.holdsWithin(Decimals.brief(error))))
        : Optional.empty();
  }

  /** Values that large come near to being feasible only by magnifying the rounding errors. */
  boolean needsHugeValues(Answer wide) {
    return wide.status == Status.INFEASIBLE
        ? wide.caveat.isPresent()
        : wide.status == Status.OPTIMAL && new FarBounds(problem).isAnyFar(wide.values);
  }

  /** A long integer or a fraction is no rounded number, though its double looks like one. */
  boolean isMeantExactly() {
    return ArrayModel.of(model).written().anyIntegerOrFraction();
  }

  /** A small model can be relaxed by no more than it needs, in exact arithmetic if it must. */
  Optional<Answer> widened(BasisStatus[] start) {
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
}
