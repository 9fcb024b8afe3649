package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * The limits of one {@linkplain IncrementalSolver#solve(SolveLimits) incremental solve}, such as
 * {@code SolveLimits.none().withIterations(10)}. Each that is set takes the place of the solver's
 * own, which {@link SolverBuilder} describes. Immutable.
 */
public final class SolveLimits {
  private static final SolveLimits NONE =
      new SolveLimits(
          Optional.empty(), OptionalLong.empty(), OptionalLong.empty(), OptionalDouble.empty());

  private final Optional<Duration> time;
  private final OptionalLong iterations;
  private final OptionalLong work;
  private final OptionalDouble cutoff;

  private SolveLimits(
      Optional<Duration> time, OptionalLong iterations, OptionalLong work, OptionalDouble cutoff) {
    this.time = time;
    this.iterations = iterations;
    this.work = work;
    this.cutoff = cutoff;
  }

  /** No limit but the solver's own. */
  public static SolveLimits none() {
    return NONE;
  }

  /** These limits with a time limit. */
  public SolveLimits withTime(Duration limit) {
    checkArgument(!limit.isNegative(), "the time limit cannot be negative");
    return new SolveLimits(Optional.of(limit), iterations, work, cutoff);
  }

  /** These limits with an iteration limit. */
  public SolveLimits withIterations(long limit) {
    checkArgument(limit >= 0, "the iteration limit cannot be negative");
    return new SolveLimits(time, OptionalLong.of(limit), work, cutoff);
  }

  /** These limits with a work limit. */
  public SolveLimits withWork(long limit) {
    checkArgument(limit >= 0, "the work limit cannot be negative");
    return new SolveLimits(time, iterations, OptionalLong.of(limit), cutoff);
  }

  /** These limits with an {@linkplain SolverBuilder#objectiveCutoff objective cutoff}. */
  public SolveLimits withCutoff(double objective) {
    checkArgument(!Double.isNaN(objective), "the cutoff must be a number");
    return new SolveLimits(time, iterations, work, OptionalDouble.of(objective));
  }

  /** The time limit, if it is set. */
  public Optional<Duration> time() {
    return time;
  }

  /** The iteration limit, if it is set. */
  public OptionalLong iterations() {
    return iterations;
  }

  /** The work limit, if it is set. */
  public OptionalLong work() {
    return work;
  }

  /** The cutoff, if it is set. */
  public OptionalDouble cutoff() {
    return cutoff;
  }
}
