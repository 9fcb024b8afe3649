package org.pivotlab.proof.internal.tolerance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.proof.internal.PrecisionBoosting;

/** The case of a model that is unbounded, but perhaps along a ray that gains next to nothing. */
final class SlightUnboundedness {
  private final LinearProgram model;
  private final Problem problem;
  private final SolveContext context;
  private final PrecisionBoosting boosting;
  private final ToleranceChecks checks;

  SlightUnboundedness(LinearProgram model, SolveContext context, PrecisionBoosting boosting) {
    this.model = model;
    this.context = context;
    this.boosting = boosting;
    problem = Problem.of(model);
    checks = new ToleranceChecks(model, context, boosting);
  }

  /**
   * An optimum that was met on the way stands, if the ray that refutes it gains next to nothing.
   */
  Answer answer(Answer truth) {
    double[] ray = truth.ray;
    double terms = RayGain.terms(problem, truth);
    double length = Arrays.stream(ray).map(Math::abs).max().orElse(0);
    if (checks.isMeantExactly() && context.settings.optimalityTolerance().isEmpty()) {
      return truth;
    }
    boolean rounding =
        !checks.isMeantExactly()
            && truth.margin <= FarkasMargin.ROUNDING * terms
            && involvesRoundedNumber(ray);
    boolean negligible =
        context.settings.optimalityTolerance().isPresent()
            ? truth.margin <= context.settings.optimalityTolerance().getAsDouble() * length
            : RayGain.isNegligible(problem, truth);
    Answer optimum =
        boosting.unproved.stream()
            .filter(
                answer ->
                    (rounding || negligible)
                        && answer.status == Status.OPTIMAL
                        && checks.passes(answer))
            .findFirst()
            .orElse(null);
    if (optimum == null || rounding) {
      return optimum == null ? truth : optimum;
    }
    int column =
        IntStream.range(0, ray.length)
            .filter(j -> Math.abs(ray[j]) == length)
            .findFirst()
            .orElseThrow();
    return optimum.withCaveat(
        Caveats.slightlyUnbounded(model.columnNames().get(column), truth.margin / length));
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
}
