package org.pivotlab.phase1.internal;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.algebra.WorkingMatrix;
import org.pivotlab.core.internal.engine.Answer;
import org.pivotlab.core.internal.engine.SolveContext;
import org.pivotlab.core.internal.engine.StartingBasis;
import org.pivotlab.core.internal.engine.Tolerances;
import org.pivotlab.core.internal.engine.WorkingModel;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.phase2.internal.Engine;
import org.pivotlab.phase2.internal.Observer;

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

  private Verifier() {}

  public static boolean isProved(LinearProgram model, Answer answer) {
    return answer
        .certificate(model.sense())
        .map(certificate -> certificate.flaw(model).isEmpty())
        .orElse(false);
  }

  /** The answer for crossed bounds, which need no solve. */
  public static Answer crossedBounds(Problem problem) {
    return Answer.stopped(Status.INFEASIBLE, problem, StartingBasis.slack(problem));
  }

  /** An answer that is proved, or that claims no verdict. */
  public static Answer settle(
      ArrayModel model,
      Answer first,
      Recipe recipe,
      SolveContext context,
      @Nullable Observer observer) {
    Answer answer = first;
    for (int tried = 0; ; tried++) {
      if (answer.status.isVerdict()
          ? isProved(model, answer)
          : answer.status != Status.NUMERICAL_FAILURE) {
        return answer;
      }

      if (tried == ATTEMPTS.size()) {
        return answer.withStatus(Status.NUMERICAL_FAILURE);
      }
      context.tally().note(Intervention.ANSWER_REPAIR);
      Attempt attempt = ATTEMPTS.get(tried);
      WorkingModel working =
          new WorkingModel(
              model.problem(),
              WorkingMatrix.of(model.problem().matrix().columns(), attempt.scaled()));
      BasisStatus[] start =
          attempt.afresh() ? StartingBasis.slack(model.problem()) : answer.statuses;
      answer =
          new SimplexRun(
                  new Engine(working, start, recipe.cleanupRules(), context, observer), recipe)
              .repairing(attempt.tolerances())
              .finish();
    }
  }
}
