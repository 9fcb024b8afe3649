package org.pivotlab.proof.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Finding;
import org.pivotlab.core.internal.check.Violations;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/**
 * The best of the points that were not proved: the first optimum that was only too sensitive, or
 * else the one with the least violations, or else any point.
 */
final class BestPoint {
  private final Problem problem;
  private @Nullable Answer best;
  private double least = POSITIVE_INFINITY;

  BestPoint(Problem problem) {
    this.problem = problem;
  }

  void offer(Finding finding) {
    Answer unproved = finding.answer();
    if (unproved.status != Status.OPTIMAL && best != null) {
      return;
    }
    Violations violations = Violations.of(problem, unproved);
    double larger = Math.max(violations.primal(), violations.dual());
    double rank =
        unproved.status != Status.OPTIMAL
            ? Double.MAX_VALUE
            : finding.kind() == Finding.Kind.WRONG ? larger : -1;
    if (Double.isFinite(larger) && rank < least) {
      least = rank;
      best = unproved;
    }
  }

  /** A numerical failure at the last basis if there was no point. */
  Answer asImprecise(Answer last) {
    if (best == null) {
      return last.withStatus(Status.NUMERICAL_FAILURE);
    }
    double[] duals =
        best.status == Status.INFEASIBLE ? new double[problem.rowCount()] : best.multipliers;
    return new Answer(Status.IMPRECISE, best.statuses, best.values, duals, new double[0]);
  }
}
