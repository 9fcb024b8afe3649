package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.experiments.internal.report.Means;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * Dives as branch and bound would, fixing one fractional integer column after another, and times
 * the re-solves beside CLP's. Both get the same bounds, chosen from Pivotlab's solutions.
 */
final class DiveBenchmark {
  private static final int DEPTH = 40;
  private static final double WHOLE = 1e-6;

  private final Solver solver = Solver.builder().timeLimit(Timing.LIMIT).build();
  private double own;
  private double peer;
  private long pivots;
  private long peerPivots;
  private int nodes;

  private DiveBenchmark() {}

  static void run(List<Instance> all) {
    List<Instance> instances =
        all.stream()
            .filter(
                instance ->
                    IntStream.range(0, instance.model().columnCount())
                        .anyMatch(instance.model()::isInteger))
            .toList();
    checkArgument(!instances.isEmpty(), "none of the models has an integer column");
    Timing.warmUp(instances, model -> new DiveBenchmark().dive(model, null));
    OrToolsContender clp = new OrToolsContender("CLP");
    List<Double> ratios = new ArrayList<>();
    Timing.print(
        "%-24s %6s %8s %8s %12s %10s %6s%n",
        "model", "nodes", "pivots", "clp's", "pivotlab ms", "clp ms", "ratio");
    for (Instance instance : instances) {
      DiveBenchmark dive = new DiveBenchmark();
      try (OrToolsContender.Loaded loaded = clp.load(instance.model())) {
        dive.dive(instance.model(), loaded);
      }
      if (dive.nodes > 0) {
        ratios.add(dive.own / dive.peer);
        Timing.print(
            "%-24s %6d %8d %8d %12.1f %10.1f %6.2f%n",
            instance.name(),
            dive.nodes,
            dive.pivots,
            dive.peerPivots,
            1e3 * dive.own,
            1e3 * dive.peer,
            dive.own / dive.peer);
      }
    }
    Timing.print(
        "%npivotlab / clp over %d dives, geometric mean: %.2f%n",
        ratios.size(), Means.shiftedGeometric(Doubles.toArray(ratios), 0));
  }

  /** The root is not timed. A dive ends at a leaf, or once either solver has used the limit. */
  private void dive(LinearProgram model, OrToolsContender.@Nullable Loaded clp) {
    Solution node = solver.solve(model);
    if (clp != null && Double.isNaN(clp.solve().objective())) {
      return;
    }
    while (nodes < DEPTH
        && node.status() == Status.OPTIMAL
        && Math.max(own, peer) < Timing.LIMIT.toSeconds()) {
      int column = mostNearlyUp(node);
      if (column < 0) {
        return;
      }
      double lower = Math.ceil(node.value(column));
      long start = System.nanoTime();
      LinearProgramBuilder child = node.model().toBuilder();
      child.getVariable(column).atLeast(lower);
      node = solver.solve(child.build(), node.basis());
      own += (System.nanoTime() - start) / 1e9;
      pivots += node.statistics().iterations();
      nodes++;
      if (clp != null) {
        peer += clp.raiseLowerBound(column, lower).resolve().seconds();
        peerPivots += clp.solver().iterations();
      }
    }
  }

  private static int mostNearlyUp(Solution node) {
    IntToDoubleFunction fraction = j -> node.value(j) - Math.floor(node.value(j));
    return IntStream.range(0, node.model().columnCount())
        .filter(
            j ->
                node.model().isInteger(j)
                    && Math.abs(fraction.applyAsDouble(j) - 0.5) < 0.5 - WHOLE)
        .boxed()
        .max(Comparator.comparingDouble(fraction::applyAsDouble))
        .orElse(-1);
  }
}
