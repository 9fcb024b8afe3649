package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.time.Duration;
import java.util.List;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.testing.PlantedModel;

/**
 * Solves {@link PlantedModel}s, and counts the wrong verdicts, the failures and the stalls. It
 * needs no idle machine.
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
      String outcome = ratio > STALL ? "STALLED" : outcome(planted, solution);
      outcomes.add(outcome);
      if (Ascii.isUpperCase(outcome.charAt(0))) {
        Timing.print(
            "%s: seed %d, %s, %s in %d ms%n",
            outcome, seed, planted.troubles(), solution, solution.time().toMillis());
      }
    }
    outcomes.forEachEntry((outcome, count) -> Timing.print("%6d %s%n", count, outcome));
    Timing.print("at most %.1f times CLP's pivots%n", worst);
  }

  private static String outcome(PlantedModel planted, Solution solution) {
    if (!solution.status().isVerdict()) {
      return "FAILED";
    }
    String caveat = solution.caveat().isPresent() ? ", with a caveat" : "";
    if (planted.agreesWith(solution.status(), solution::objective)) {
      return "as planted" + caveat;
    }
    if (planted.isAnswerCertain()) {
      return "WRONG" + caveat;
    }
    // An answer with a caveat speaks of the model within the tolerances, which is the planted one.
    if (solution.caveat().isPresent()) {
      return solution.status() == planted.status()
          ? "as planted but for the objective, with a caveat"
          : "OTHER STATUS, with a caveat";
    }
    if (solution.certificate().orElseThrow().flaw(planted.model()).isEmpty()) {
      return "changed by rounding, with a certificate that passes the check";
    }
    Solution exact =
        Solver.builder()
            .exact(true)
            .timeLimit(Duration.ofMinutes(1))
            .build()
            .solve(planted.model(), solution.basis());
    return exact.exact().isPresent() && exact.status() == solution.status()
        ? "changed by rounding, as an exact solve confirms"
        : "UNCONFIRMED";
  }
}
