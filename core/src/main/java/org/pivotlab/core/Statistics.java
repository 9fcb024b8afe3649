package org.pivotlab.core;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import java.time.Duration;

/** What a solve did. Immutable; not for users to implement. */
public interface Statistics {
  /**
   * What one algorithm did.
   *
   * @param iterations its iterations
   * @param work its work
   */
  record Effort(long iterations, long work) {}

  /**
   * The algorithm whose basis the solve ended on. It is {@link Algorithm#AUTO} only if none was
   * begun.
   */
  Algorithm algorithm();

  /**
   * Each algorithm that took part. Presolve and the proof belong to none, so the solve's totals are
   * larger.
   */
  ImmutableMap<Algorithm, Effort> algorithms();

  /** Pivots, primal bound flips and interior-point steps, over all phases and algorithms. */
  long iterations();

  /**
   * The iterations of one phase. Those of the interior point and its crossover belong to phase 2.
   */
  long iterations(Phase phase);

  /**
   * The iterations that each method, pricing rule and ratio test made, over all algorithms, under
   * keys such as {@code dualPricing=devex}. One that made none is left out.
   */
  ImmutableSortedMap<String, Long> iterationsByStrategy();

  /** Time spent iterating in one phase; presolve, set-up and the check belong to none. */
  Duration time(Phase phase);

  /** The iterations that were {@linkplain Iteration#isDegenerate degenerate}. */
  long degeneratePivots();

  /** Moves of a nonbasic variable to its other bound that a ratio test asked for. */
  long boundFlips();

  /** Factorisations of the basis, the first included. */
  long refactorizations();

  /** How often the engine intervened in the given way. */
  long count(Intervention intervention);

  /**
   * The entries that the solve touched, weighted so that a unit is a nanosecond or two of a warm
   * JVM. Unlike a time, it is the same in every run. It includes each read that a strategy makes of
   * a view, and what the strategy {@linkplain org.pivotlab.core.simplex.SimplexView#charge
   * charges}.
   */
  long work();

  /**
   * The strategies' own {@linkplain org.pivotlab.core.strategy.StrategyContext#counter counters},
   * by name.
   */
  ImmutableSortedMap<String, Long> counters();

  /** Multiplications and divisions on the dense dictionary; zero on the sparse back end. */
  long multiplications(Phase phase);

  /** Additions and subtractions on the dense dictionary; zero on the sparse back end. */
  long additions(Phase phase);

  /**
   * How often a basis repeated, so that the engine stepped in with a perturbation or Bland's rule.
   */
  long cycles();

  /**
   * The iterations that rules made on {@linkplain org.pivotlab.core.simplex.Trial forks} of the
   * basis. They are not among the {@link #iterations}.
   */
  long trialPivots();
}
