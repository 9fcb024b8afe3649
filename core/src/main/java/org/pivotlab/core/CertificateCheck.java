package org.pivotlab.core;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.check.Check;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.check.Finding;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/** Hands a certificate, which has no basis, to the {@link Check}. */
final class CertificateCheck {
  private CertificateCheck() {}

  /** What the status has no use for is null. */
  static Optional<String> flaw(
      LinearProgram model,
      Status status,
      @Nullable ImmutableDoubleArray values,
      @Nullable ImmutableDoubleArray multipliers,
      @Nullable ImmutableDoubleArray ray) {
    if (!isVector(values, model.columnCount()) || !isVector(ray, model.columnCount())) {
      return Optional.of("there is not one finite number per column");
    }
    if (!isVector(multipliers, model.rowCount())) {
      return Optional.of("there is not one finite number per row");
    }
    RoundingErrors errors = RoundingErrors.of(Problem.of(model));
    Problem problem = errors.problem;
    if (problem.hasCrossedBounds()) {
      return status == Status.INFEASIBLE ? Optional.empty() : Optional.of("two bounds cross");
    }
    int sign = status == Status.OPTIMAL ? model.sense().sign() : 1;
    Answer answer =
        new Answer(
            status,
            problem.slackBasis(),
            values == null ? nearestToZero(problem) : values.toArray(),
            multipliers == null
                ? new double[model.rowCount()]
                : multipliers.stream().map(y -> sign * y).toArray(),
            ray == null ? new double[0] : ray.toArray());
    Finding finding =
        new Check(errors, Check.LENIENT)
            .of(Evidence.inDoubles(problem, answer, Evidence.SOLVED_IN_DOUBLES));
    return finding.holds() ? Optional.empty() : Optional.of(finding.describe(model));
  }

  /** The point within the columns' bounds at which the allowances are least. */
  private static double[] nearestToZero(Problem problem) {
    return IntStream.range(0, problem.columnCount())
        .mapToDouble(j -> Math.max(problem.columnLower[j], Math.min(problem.columnUpper[j], 0)))
        .toArray();
  }

  private static boolean isVector(@Nullable ImmutableDoubleArray vector, int length) {
    return vector == null
        || (vector.length() == length && vector.stream().allMatch(Double::isFinite));
  }
}
