package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.experiments.internal.report.Means;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * Moves every cost, or every right-hand side, by up to 1% and 10%, and counts the work of a solve
 * from the old basis and from scratch. It needs no idle machine.
 */
final class ResolveBenchmark {
  private ResolveBenchmark() {}

  static void run(List<Instance> instances) {
    Solver solver = Solver.builder().timeLimit(Timing.LIMIT).build();
    List<Double> ratios = new ArrayList<>();
    Timing.print(
        "%-24s %10s   warm work over cold: costs 1%%, 10%%, right-hand sides 1%%, 10%%%n",
        "model", "cold work");
    for (Instance instance : instances) {
      Solution first = solver.solve(instance.model());
      Timing.print("%-24s %10.1fM", instance.name(), first.statistics().work() / 1e6);
      for (int kind = 0; kind < 4 && first.status().isVerdict(); kind++) {
        LinearProgram moved = moved(instance.model(), kind < 2, kind % 2 == 0 ? 0.01 : 0.1);
        Solution cold = solver.solve(moved);
        Solution warm = solver.solve(moved, first.basis());
        checkState(
            warm.status() == cold.status()
                || !warm.status().isVerdict()
                || !cold.status().isVerdict(),
            "%s: warm %s, cold %s",
            instance.name(),
            warm,
            cold);
        ratios.add((double) warm.statistics().work() / cold.statistics().work());
        Timing.print(
            " %7.2f%s",
            ratios.get(ratios.size() - 1),
            warm.status().isVerdict() && cold.status().isVerdict() ? " " : "?");
      }
      Timing.print("%n");
    }
    Timing.print(
        "%n%d solves (? marks a limit): geometric mean %.3f, at most %.2f%n",
        ratios.size(), Means.shiftedGeometric(Doubles.toArray(ratios), 0), Collections.max(ratios));
  }

  private static LinearProgram moved(LinearProgram model, boolean costs, double share) {
    Random random = new Random(1);
    LinearProgramBuilder builder = model.toBuilder();
    for (int k = 0; k < (costs ? model.columnCount() : model.rowCount()); k++) {
      double factor = 1 + share * (2 * random.nextDouble() - 1);
      if (costs) {
        builder.objective().set(factor * model.cost(k), builder.getVariable(k));
      } else {
        builder.getConstraint(k).between(factor * model.rowLower(k), factor * model.rowUpper(k));
      }
    }
    return builder.build();
  }
}
