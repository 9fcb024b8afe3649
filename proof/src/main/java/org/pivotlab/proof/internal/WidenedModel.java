package org.pivotlab.proof.internal;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Optional;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * The answer of a model whose rows are all a little wider. Equations that were dependent until they
 * were rounded then count as dependent again. As written, they let the rounding errors act as one
 * more constraint, which misleads the simplex method and is not what their author meant.
 */
final class WidenedModel {
  /** A share of each row's numbers that covers data of nine digits. */
  private static final double WIDTH = 2e-8;

  private WidenedModel() {}

  /**
   * Empty unless that is soon proved. An optimal basis is solved again under the model's own
   * bounds.
   */
  static Optional<Answer> solve(
      Problem problem, PrecisionBoosting boosting, long budget, WorkLimit workLimit) {
    double[] ones = new double[problem.columnCount()];
    Arrays.fill(ones, 1);
    double[] sizes = problem.matrix().termsOfRows(ones);
    double[] lower = problem.rowLower.clone();
    double[] upper = problem.rowUpper.clone();
    for (int i = 0; i < sizes.length; i++) {
      double width = WIDTH * (sizes[i] + Math.abs(Problem.rightHandSide(lower[i], upper[i])));
      lower[i] -= width;
      upper[i] += width;
    }
    PrecisionBoosting wider = boosting.forProblem(problem.withRowBounds(lower, upper));
    Answer found = wider.prove(wider.cleanUp(problem.slackBasis()), budget);
    if (found.status != Status.OPTIMAL) {
      return Optional.of(found.withoutExact()).filter(answer -> answer.status.isVerdict());
    }
    BasisStatus[] statuses = found.statuses.clone();
    Arrays.setAll(
        statuses,
        j ->
            statuses[j] == BasisStatus.BASIC
                ? statuses[j]
                : problem.restingStatus(j, statuses[j] == BasisStatus.AT_UPPER ? 1 : -1));
    return DoubleDoubleVertex.of(problem, statuses, workLimit)
        .filter(vertex -> vertex.solveValues() && vertex.solveDuals())
        .map(vertex -> withinColumnBounds(vertex.answer(Status.OPTIMAL), problem))
        .filter(
            answer ->
                RowViolation.at(problem, answer.values).amount()
                    <= RowViolation.at(problem, found.values).amount())
        .or(() -> Optional.of(found.withoutExact()));
  }

  private static Answer withinColumnBounds(Answer answer, Problem problem) {
    Arrays.setAll(
        answer.values,
        j ->
            Doubles.constrainToRange(
                answer.values[j], problem.columnLower[j], problem.columnUpper[j]));
    return answer;
  }
}
