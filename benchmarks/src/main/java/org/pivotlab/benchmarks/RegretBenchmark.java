package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Comparator.comparing;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Statistics;
import org.pivotlab.experiments.internal.report.Means;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/** Compares the default's work with that of the best single algorithm. It needs no idle machine. */
final class RegretBenchmark {
  /** Below this, a solve takes a tenth of a second whatever the choice. */
  private static final long LEAST_WORK = 50_000_000;

  private static final long MOST_WORK = 30_000_000_000L;

  private RegretBenchmark() {}

  static void run(List<Instance> instances) {
    List<Double> regrets = new ArrayList<>();
    Timing.print(
        "%-24s %10s %-16s %10s %-10s %6s%n", "work, millions", "default", "", "best", "", "regret");
    for (Instance instance : instances) {
      Statistics chosen = solve(instance, Algorithm.AUTO, MOST_WORK).statistics();
      if (chosen.work() <= LEAST_WORK) {
        continue;
      }
      long least = MOST_WORK;
      Algorithm best = Algorithm.AUTO;
      // The winner goes first, so that the others can be stopped once they have lost.
      for (Algorithm algorithm :
          Stream.of(Algorithm.INTERIOR, Algorithm.DUAL, Algorithm.PRIMAL)
              .sorted(comparing(each -> each != chosen.algorithm()))
              .toList()) {
        Solution alone = solve(instance, algorithm, least);
        if (alone.status().isVerdict() && alone.statistics().work() < least) {
          least = alone.statistics().work();
          best = algorithm;
        }
      }
      regrets.add((double) chosen.work() / least);
      Timing.print(
          "%-24.24s %10.0f %-16s %10.0f %-10s %6.2f%n",
          instance.name(),
          chosen.work() / 1e6,
          chosen.algorithm().label(),
          least / 1e6,
          best.label(),
          (double) chosen.work() / least);
    }
    checkArgument(!regrets.isEmpty(), "no model takes over %s of work", LEAST_WORK);
    Timing.print(
        "%nregret over %d models: geometric mean %.2f, worst %.2f%n",
        regrets.size(),
        Means.shiftedGeometric(Doubles.toArray(regrets), 0),
        Collections.max(regrets));
  }

  private static Solution solve(Instance instance, Algorithm algorithm, long work) {
    return Solver.builder().algorithm(algorithm).workLimit(work).build().solve(instance.model());
  }
}
