package org.pivotlab.solver;

import java.time.Duration;
import java.util.Optional;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.text.Refusals;
import org.pivotlab.proof.internal.vertex.ExactOptimalityCheck;

/**
 * Whether a basis is optimal in rational arithmetic, with the model's numbers read as decimals. It
 * makes no pivot; an {@linkplain SolverBuilder#exact exact solve} goes on from a basis that fails.
 *
 * @param finished false if the time limit or an interrupt came first
 * @param objective the optimum, if the basis is optimal
 * @param reason why there is no objective; empty if there is one
 */
public record ExactOptimality(boolean finished, Optional<Rational> objective, String reason) {
  /**
   * Checks a basis within a time limit.
   *
   * @throws IllegalArgumentException unless the basis has one basic variable for each row
   */
  public static ExactOptimality of(LinearProgram model, Basis basis, Duration limit) {
    try {
      ExactOptimalityCheck check =
          ExactOptimalityCheck.of(Refusals.requireLinear(model), basis.carriedTo(model), limit);
      return new ExactOptimality(true, check.objective(), check.flaw());
    } catch (SolveStopped stopped) {
      return new ExactOptimality(
          false,
          Optional.empty(),
          stopped.status() == Status.TIME_LIMIT
              ? "the time limit was reached"
              : "the thread was interrupted");
    }
  }
}
