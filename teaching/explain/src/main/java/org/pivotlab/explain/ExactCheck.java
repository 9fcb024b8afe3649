package org.pivotlab.explain;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.core.Status;
import org.pivotlab.solver.ExactOptimality;
import org.pivotlab.solver.Solution;

/**
 * An optimal basis checked in rational arithmetic, with the model's numbers read as decimals: 0.1
 * is 1/10. An {@linkplain org.pivotlab.solver.SolverBuilder#exact exact solve} also goes on from a
 * basis that fails.
 *
 * @param result what the check found
 * @param objective the optimum, if the basis is exactly optimal
 * @param reason why there is no objective; empty if there is one
 */
public record ExactCheck(Result result, Optional<BigFraction> objective, String reason) {
  /** What a check can find. */
  public enum Result {
    /** The basis is primal and dual feasible, exactly. */
    OPTIMAL,
    /** The basis is optimal only within the solver's tolerances. */
    WITHIN_TOLERANCE,
    /** The time limit, or an interrupt, came first. */
    UNFINISHED
  }

  /** Checks an optimal solution, however long that takes. */
  public static ExactCheck of(Solution solution) {
    return of(solution, java.time.temporal.ChronoUnit.FOREVER.getDuration());
  }

  /**
   * Checks a solution within a time limit.
   *
   * @throws IllegalArgumentException if the solution is not optimal
   */
  public static ExactCheck of(Solution solution, Duration limit) {
    checkArgument(
        solution.status() == Status.OPTIMAL,
        "an exact check needs an optimal solution, and this one is %s",
        solution.status().label());
    ExactOptimality found = ExactOptimality.of(solution.model(), solution.basis(), limit);
    return new ExactCheck(
        found.objective().isPresent()
            ? Result.OPTIMAL
            : found.finished() ? Result.WITHIN_TOLERANCE : Result.UNFINISHED,
        found.objective().map(value -> BigFraction.of(value.numerator(), value.denominator())),
        found.reason());
  }
}
