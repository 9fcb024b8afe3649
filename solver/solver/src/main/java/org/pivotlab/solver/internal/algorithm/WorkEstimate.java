package org.pivotlab.solver.internal.algorithm;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.SolveCounters;

/**
 * A guess at the work that a simplex run has left: the iterations to come, times what the last ones
 * cost. A run that has made {@code k} iterations and has {@code c} candidates is taken to need a
 * few times {@code cbrt(c c k)} more, which is between one iteration for each candidate and as many
 * again as it has made. That is scaled by the root of how its infeasibility has fallen in the
 * second half of its work. The three rates of iterations below are fitted to test models.
 */
public final class WorkEstimate {
  /** Each infeasible row must be mended, and the pivot that does so mostly spoils others. */
  private static final double ITERATIONS_PER_ROW = 8;

  /** Improving variables compete for the same gain, so most of them never have to enter. */
  private static final double ITERATIONS_PER_VARIABLE = 3;

  /** The cost of an iteration is taken over so many samples, as not each has a factorisation. */
  private static final int RECENT_SAMPLES = 3;

  /** On either side, with the phase 2 that is to follow. */
  private static final double ITERATIONS_IN_PHASE1 = 32;

  /**
   * A guess takes a pass over the variables, so it waits until the work has grown by this share.
   */
  private static final double LEAST_GROWTH = 1.0 / 9;

  private record Sample(long work, long iterations, double infeasibility) {}

  private final List<Sample> samples = new ArrayList<>();
  private final List<Long> guesses = new ArrayList<>();

  /**
   * What a simplex run is taken to need at the least, whatever it guesses. Its first iterations on
   * dense data are cheap, but those that follow read all the full columns.
   */
  public static long onFullColumns(Problem problem) {
    int[] start = problem.matrix().columns().col_idx;
    long count = 0;
    long entries = 0;
    for (int j = 0; j < problem.columnCount(); j++) {
      if (2L * (start[j + 1] - start[j]) > problem.rowCount()) {
        count++;
        entries += start[j + 1] - start[j];
      }
    }
    return (long)
        (ITERATIONS_PER_VARIABLE * (double) (Math.min(problem.rowCount(), count) * entries));
  }

  /**
   * The least of the recent guesses. A paused run makes no new ones, so a few dear iterations would
   * keep it paused.
   */
  long workLeft() {
    return guesses.stream()
        .skip(Math.max(0, guesses.size() - RECENT_SAMPLES))
        .min(Long::compare)
        .orElse(0L);
  }

  /** Call after each turn. */
  void update(SimplexRun run, SolveCounters counters) {
    long lastWork = samples.isEmpty() ? 0 : samples.get(samples.size() - 1).work;
    if (counters.work() < (1 + LEAST_GROWTH) * lastWork) {
      return;
    }
    Sample now = new Sample(counters.work(), counters.iterations(), run.infeasibility());
    samples.add(now);
    if (now.iterations == 0) {
      return;
    }
    Sample recent = samples.get(Math.max(0, samples.size() - 1 - RECENT_SAMPLES));
    Sample halfway =
        samples.stream().filter(each -> 2 * each.work >= now.work).findFirst().orElseThrow();
    double perIteration =
        (double) (now.work - recent.work) / Math.max(1, now.iterations - recent.iterations);
    double candidates = 1 + run.candidateCount();
    double trend =
        Doubles.constrainToRange(
            (1e-9 + now.infeasibility) / (1e-9 + halfway.infeasibility), 0.05, 3);
    double perCandidate =
        counters.iterations(Phase.PHASE1) == now.iterations
            ? ITERATIONS_IN_PHASE1
            : run.isDual() ? ITERATIONS_PER_ROW : ITERATIONS_PER_VARIABLE;
    guesses.add(
        (long)
            (perCandidate
                * StrictMath.cbrt(candidates * candidates * now.iterations)
                * Math.sqrt(trend)
                * perIteration));
  }
}
