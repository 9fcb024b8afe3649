package org.pivotlab.examples;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.experiments.internal.plan.ModelCatalog;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Solution;

/**
 * The paper's table 3: phase-1 iterations on 22 Netlib models, with equalities split and ties to
 * the first row.
 */
final class PaperNetlib {
  private PaperNetlib() {}

  static void print(Path folder) throws IOException {
    Map<String, Path> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    files.putAll(ModelCatalog.of(List.of(folder)));
    DoubleSummaryStatistics ours = new DoubleSummaryStatistics();
    DoubleSummaryStatistics theirs = new DoubleSummaryStatistics();
    Main.print(
        "%-10s %6s %6s %7s   %9s %9s %7s   %s%n",
        "model",
        "sp1",
        "dp1",
        "saved",
        "paper sp1",
        "paper dp1",
        "saved",
        "pivots by Bland's rule");
    for (List<String> row : Paper.table("paper-netlib.tsv")) {
      Path file = files.get(row.get(0));
      if (file == null) {
        Main.print("%-10s is not in %s%n", row.get(0), folder);
        continue;
      }
      LinearProgram model = ModelFiles.read(file).withEqualitiesSplit();
      Statistics sp1 = run("sp1", model);
      Statistics dp1 = run("dp1", model);
      double saved = 100 - 100.0 * dp1.iterations(Phase.PHASE1) / sp1.iterations(Phase.PHASE1);
      double paperSaved =
          100 - 100 * Double.parseDouble(row.get(2)) / Double.parseDouble(row.get(1));
      ours.accept(saved);
      theirs.accept(paperSaved);
      Main.print(
          "%-10s %6d %6d %6.1f%%   %9s %9s %6.1f%%   %d, %d%n",
          row.get(0),
          sp1.iterations(Phase.PHASE1),
          dp1.iterations(Phase.PHASE1),
          saved,
          row.get(1),
          row.get(2),
          paperSaved,
          sp1.count(Intervention.BLAND_PIVOT),
          dp1.count(Intervention.BLAND_PIVOT));
    }
    Main.print(
        "%nMean saving over %d models: %.1f%%, and in the paper %.1f%%.%n",
        ours.getCount(), ours.getAverage(), theirs.getAverage());
  }

  private static Statistics run(String method, LinearProgram model) {
    Solution solution = Paper.phase1(method).ratioTest("textbook:ties=row").build().solve(model);
    checkState(
        solution.status() == Status.FEASIBLE, "%s ended as %s", model.name(), solution.status());
    return solution.statistics();
  }
}
