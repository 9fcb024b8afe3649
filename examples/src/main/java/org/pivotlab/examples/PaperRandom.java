package org.pivotlab.examples;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.experiments.Generators;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * The paper's tables 1 and 2: mean phase-1 iterations of SP1 and DP1 on the same random
 * dictionaries.
 */
final class PaperRandom {
  /**
   * Infeasible models are rare when there are many more columns than rows, so the draws are
   * bounded.
   */
  private static final int DRAWS_PER_MODEL = 20;

  private static final class Sample {
    int size;
    long sp1;
    long dp1;
    int differing;
  }

  private PaperRandom() {}

  static void print(int wanted) {
    checkArgument(wanted >= 1, "the sample needs a model");
    Map<List<String>, Map<Status, Sample>> bySize = new HashMap<>();
    Main.print(
        "%-10s %7s %6s %8s %8s %7s   %9s %9s%n",
        "models", "size", "sample", "sp1", "dp1", "differ", "paper sp1", "paper dp1");
    for (List<String> row : Paper.table("paper-random.tsv")) {
      Map<Status, Sample> samples =
          bySize.computeIfAbsent(
              row.subList(1, 3),
              size -> draw(Integer.parseInt(size.get(0)), Integer.parseInt(size.get(1)), wanted));
      Sample sample =
          requireNonNull(samples.get(Status.valueOf(row.get(0).toUpperCase(Locale.ROOT))));
      Main.print(
          "%-10s %7s %6d %8s %8s %7d   %9s %9s%n",
          row.get(0),
          row.get(1) + "x" + row.get(2),
          sample.size,
          mean(sample.sp1, sample.size),
          mean(sample.dp1, sample.size),
          sample.differing,
          row.get(3),
          row.get(4));
    }
    List<Sample> all =
        bySize.values().stream().flatMap(samples -> samples.values().stream()).toList();
    Main.print(
        "%nThe counts differ on %d of %d models. Iterations in all: sp1 %d, dp1 %d.%n",
        all.stream().mapToInt(sample -> sample.differing).sum(),
        all.stream().mapToInt(sample -> sample.size).sum(),
        all.stream().mapToLong(sample -> sample.sp1).sum(),
        all.stream().mapToLong(sample -> sample.dp1).sum());
  }

  private static String mean(long sum, int count) {
    return count == 0 ? "-" : String.format(Locale.ROOT, "%.2f", (double) sum / count);
  }

  private static Map<Status, Sample> draw(int rows, int columns, int wanted) {
    Solver dp1 = Paper.phase1("dp1").build();
    Solver sp1 = Paper.phase1("sp1").build();
    Map<Status, Sample> samples =
        Map.of(Status.FEASIBLE, new Sample(), Status.INFEASIBLE, new Sample());
    for (long seed = 0;
        seed < (long) DRAWS_PER_MODEL * wanted
            && samples.values().stream().anyMatch(sample -> sample.size < wanted);
        seed++) {
      LinearProgram model = Generators.randomDictionary(rows, columns, seed);
      Solution dynamic = dp1.solve(model);
      Sample sample = requireNonNull(samples.get(dynamic.status()), "a solve reached no verdict");
      if (sample.size == wanted) {
        continue;
      }
      long classical = sp1.solve(model).statistics().iterations(Phase.PHASE1);
      sample.size++;
      sample.sp1 += classical;
      sample.dp1 += dynamic.statistics().iterations(Phase.PHASE1);
      sample.differing += classical == dynamic.statistics().iterations(Phase.PHASE1) ? 0 : 1;
    }
    return samples;
  }
}
