package org.pivotlab.engine.internal;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.Scaling;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/**
 * Lets no verdict out unchecked. An answer that fails is repaired from its basis under other
 * tolerances, or withdrawn.
 */
public final class Verifier {
  private record Attempt(boolean scaled, Tolerances tolerances, boolean afresh) {
    Attempt(boolean scaled, Tolerances tolerances) {
      this(scaled, tolerances, false);
    }
  }

  /**
   * Tighter first, since the check is made in the user's units and the engine's tolerances are not.
   * Then looser, for an infeasibility that is too slight to prove. Last from the slack basis, which
   * may avoid an ill-conditioned one.
   */
  private static final ImmutableList<Attempt> ATTEMPTS =
      ImmutableList.of(
          new Attempt(true, Tolerances.CLEANUP),
          new Attempt(true, new Tolerances(1e-10, 1e-11, 1e-11)),
          new Attempt(false, new Tolerances(1e-9, 1e-10, 1e-11)),
          new Attempt(true, new Tolerances(1e-13, 1e-13, 1e-13)),
          new Attempt(false, new Tolerances(5e-8, 1e-9, 1e-13)),
          new Attempt(true, new Tolerances(1e-6, 1e-9, 1e-13)),
          new Attempt(true, new Tolerances(1e-4, 1e-9, 1e-11)),
          new Attempt(false, new Tolerances(1e-2, 1e-9, 1e-11)),
          new Attempt(true, Tolerances.CLEANUP, true));

  private final LinearProgram model;
  private final Recipe recipe;
  private final SolveContext context;
  private final @Nullable Observer observer;

  public Verifier(
      LinearProgram model, Recipe recipe, SolveContext context, @Nullable Observer observer) {
    this.model = model;
    this.recipe = recipe;
    this.context = context;
    this.observer = observer;
  }

  public boolean isProved(Answer answer) {
    return answer
        .certificate(model.sense())
        .map(certificate -> certificate.flaw(model).isEmpty())
        .orElse(false);
  }

  /** Lets the engine alone, on the scaled model, take an answer's basis to a verdict. */
  public Answer cleanUp(Answer answer) {
    return repair(answer, ATTEMPTS.get(0));
  }

  /**
   * An answer that is proved, or that claims no verdict. Without scaling, a badly scaled model can
   * hide a ray below the tolerances, so it gets a second look.
   */
  public Answer settle(Answer first, boolean wasScaled) {
    boolean doubtful =
        !wasScaled
            && first.status == Status.OPTIMAL
            && Scaling.isBadlyScaled(Problem.of(model).matrix().columns());
    Answer answer = doubtful ? cleanUp(first) : first;
    for (int tried = 0; ; tried++) {
      if (answer.status.isVerdict()
          ? isProved(answer)
          : answer.status != Status.NUMERICAL_FAILURE) {
        return answer;
      }
      if (tried == ATTEMPTS.size()) {
        return answer.withStatus(Status.NUMERICAL_FAILURE);
      }
      context.tally.note(Intervention.ANSWER_REPAIR);
      answer = repair(answer, ATTEMPTS.get(tried));
    }
  }

  private Answer repair(Answer answer, Attempt attempt) {
    Problem problem = Problem.of(model);
    return new SimplexRun(
            WorkingModel.of(problem, attempt.scaled()),
            attempt.afresh() ? problem.slackBasis() : answer.statuses,
            recipe,
            context,
            observer)
        .repairing(attempt.tolerances())
        .finish();
  }
}
