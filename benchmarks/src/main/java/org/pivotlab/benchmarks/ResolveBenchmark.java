package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.experiments.internal.report.Means;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * Cuts off each optimum with one bound, as a branch would, and re-solves from the old basis and
 * from scratch.
 */
final class ResolveBenchmark {
  private static final int CUTS_PER_MODEL = 2;

  private ResolveBenchmark() {}

  static void run(List<Instance> instances) {
    Solver solver = Solver.builder().timeLimit(Timing.LIMIT).build();
    Random random = new Random(1);
    Timing.warmUp(
        instances,
        model -> {
          Solution first = solver.solve(model);
          cut(first, random).ifPresent(changed -> solver.solve(changed, first.basis()));
        });
    List<Double> pivotRatios = new ArrayList<>();
    List<Double> timeRatios = new ArrayList<>();
    random.setSeed(2);
    Timing.print(
        "%-12s %-10s %12s %12s %10s %10s%n",
        "model", "status", "warm pivots", "cold pivots", "warm ms", "cold ms");
    for (Instance instance : instances) {
      Solution first = solver.solve(instance.model());
      for (int k = 0; k < CUTS_PER_MODEL; k++) {
        LinearProgram changed = cut(first, random).orElse(null);
        if (changed == null) {
          continue;
        }
        Solution warm = solver.solve(changed, first.basis());
        Solution cold = solver.solve(changed);
        // A solve that meets the limit counts with what it had done by then.
        checkState(
            warm.status() == cold.status()
                || !warm.status().isVerdict()
                || !cold.status().isVerdict(),
            "%s: warm %s, cold %s",
            instance.name(),
            warm,
            cold);
        double warmSeconds = best(warm, () -> solver.solve(changed, first.basis()));
        double coldSeconds = best(cold, () -> solver.solve(changed));
        // A solve with no pivot counts as one, or it would make the mean zero.
        pivotRatios.add(
            (double) Math.max(1, warm.statistics().iterations())
                / Math.max(1, cold.statistics().iterations()));
        timeRatios.add(warmSeconds / coldSeconds);
        Timing.print(
            "%-12s %-10s %12d %12d %10.2f %10.2f%n",
            instance.name(),
            warm.status().label(),
            warm.statistics().iterations(),
            cold.statistics().iterations(),
            1e3 * warmSeconds,
            1e3 * coldSeconds);
      }
    }
    Timing.print(
        "%nwarm / cold over %d cuts, geometric mean: pivots %.3f, time %.3f%n",
        timeRatios.size(),
        Means.shiftedGeometric(Doubles.toArray(pivotRatios), 0),
        Means.shiftedGeometric(Doubles.toArray(timeRatios), 0));
  }

  /** The time of a solve that was just made, repeating it only if it was short. */
  private static double best(Solution made, Runnable again) {
    return made.time().toSeconds() >= 1
        ? made.time().toNanos() / 1e9
        : Timing.best(() -> Timing.seconds(again));
  }

  /**
   * The model with a random basic column held halfway between its lower bound and its optimal
   * value.
   */
  private static Optional<LinearProgram> cut(Solution solution, Random random) {
    LinearProgram model = solution.model();
    if (solution.status() != Status.OPTIMAL) {
      return Optional.empty();
    }
    int[] candidates =
        IntStream.range(0, model.columnCount())
            .filter(
                j ->
                    solution.basis().columns().get(j) == BasisStatus.BASIC
                        && Double.isFinite(model.columnLower(j))
                        && solution.value(j) > model.columnLower(j) + 1e-4)
            .toArray();
    if (candidates.length == 0) {
      return Optional.empty();
    }
    int column = candidates[random.nextInt(candidates.length)];
    LinearProgramBuilder builder = model.toBuilder();
    builder.getVariable(column).atMost((model.columnLower(column) + solution.value(column)) / 2);
    return Optional.of(builder.build());
  }
}
