package org.pivotlab.solver;

import java.time.Duration;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;

/**
 * The limits of one {@linkplain IncrementalSolver#solve(SolveLimits) incremental solve}, such as
 * {@code SolveLimits.none().withIterations(10)}. Each that is set takes the place of the solver's
 * own, which {@link SolverBuilder} describes. Immutable.
 */
public final class SolveLimits {
  private static final SolveLimits NONE = new SolveLimits(SolverOptions.DEFAULTS);

  final SolverOptions options;

  private SolveLimits(SolverOptions options) {
    this.options = options;
  }

  /** No limit but the solver's own. */
  public static SolveLimits none() {
    return NONE;
  }

  /** These limits with a time limit. */
  public SolveLimits withTime(Duration limit) {
    return new SolveLimits(options.with(SolverOption.TIME_LIMIT, limit));
  }

  /** These limits with an iteration limit. */
  public SolveLimits withIterations(long limit) {
    return new SolveLimits(options.with(SolverOption.ITERATION_LIMIT, limit));
  }

  /** These limits with a work limit. */
  public SolveLimits withWork(long limit) {
    return new SolveLimits(options.with(SolverOption.WORK_LIMIT, limit));
  }

  /** These limits with an {@linkplain SolverBuilder#objectiveCutoff objective cutoff}. */
  public SolveLimits withCutoff(double objective) {
    return new SolveLimits(options.with(SolverOption.OBJECTIVE_CUTOFF, objective));
  }
}
