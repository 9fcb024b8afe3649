package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.util.List;
import org.pivotlab.core.Status;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.testing.PlantedModel;

/**
 * Solves {@link PlantedModel}s, and counts how often the answer is the planted one, beside HiGHS at
 * nine digits. It also counts stalls. It needs no idle machine.
 */
final class PlantedBenchmark {
  private static final int MOST_ROWS = 2000;

  /** A solve that takes so many times CLP's pivots has stalled. */
  private static final int STALL = 20;

  private PlantedBenchmark() {}

  /** The arguments are the first seed and the number of models. */
  static void run(List<String> arguments) {
    checkArgument(arguments.size() == 2, "name the first seed and the number of models");
    Multiset<String> outcomes = TreeMultiset.create();
    OrToolsContender clp = new OrToolsContender("CLP");
    OrToolsContender highs = new OrToolsContender("HIGHS_LP");
    double worst = 0;
    for (int k = 0; k < Integer.parseInt(arguments.get(1)); k++) {
      long seed = Long.parseLong(arguments.get(0)) + k;
      PlantedModel planted = PlantedModel.of(seed, MOST_ROWS);
      Solution solution = Solver.create().solve(planted.model());
      double ratio;
      try (OrToolsContender.Loaded loaded = clp.load(planted.model())) {
        loaded.solve();
        // Presolve alone may find CLP's verdict, and a proof needs some pivots.
        ratio =
            (double) solution.statistics().iterations()
                / Math.max(planted.model().rowCount() / 2, loaded.solver().iterations());
      }
      worst = Math.max(worst, ratio);
      String rounding = planted.digits() == 0 ? "exact, " : planted.digits() + " digits, ";
      boolean agrees = planted.agreesWith(solution.status(), solution::objective);
      outcomes.add(
          rounding + (agrees ? "as planted" : solution.status().label() + " and not as planted"));
      if (!agrees || ratio > STALL) {
        Timing.print(
            "seed %d, %s%s: %s in %d ms%n",
            seed, rounding, planted.troubles(), solution, solution.time().toMillis());
      }
      if (planted.digits() == 9 && isRight(highs, planted)) {
        outcomes.add(rounding + "as planted by HiGHS");
      }
    }
    outcomes.forEachEntry((outcome, count) -> Timing.print("%6d %s%n", count, outcome));
    Timing.print("at most %.1f times CLP's pivots%n", worst);
  }

  /** A peer's result does not tell unbounded from unsolved, so either is taken for unbounded. */
  private static boolean isRight(Contender peer, PlantedModel planted) {
    Contender.Result result = peer.solve(planted.model());
    Status status =
        result.infeasible()
            ? Status.INFEASIBLE
            : Double.isNaN(result.objective()) ? Status.UNBOUNDED : Status.OPTIMAL;
    return planted.agreesWith(status, result::objective);
  }
}
