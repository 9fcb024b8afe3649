package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.StatsAccumulator;
import java.util.List;
import org.pivotlab.core.Status;
import org.pivotlab.engine.internal.context.SolveCounters;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.testing.RoundedModel;

/**
 * Solves {@link RoundedModel}s beside HiGHS, and gives the share of the work that the check and the
 * repair take. It needs no idle machine.
 */
final class RoundedBenchmark {
  private RoundedBenchmark() {}

  /** The arguments are the number of seeds for each family, and then the sizes. */
  static void run(List<String> arguments) {
    checkArgument(arguments.size() > 1, "name the number of seeds, and some sizes");
    Solver exact = Solver.builder().exact(true).build();
    Contender highs = new OrToolsContender("HIGHS_LP");
    Timing.print("size digits models  right  HiGHS  share of the check and the repair%n");
    for (String size : arguments.subList(1, arguments.size())) {
      for (int digits : new int[] {17, 12, 9}) {
        StatsAccumulator shares = new StatsAccumulator();
        int right = 0;
        int rightByPeer = 0;
        for (RoundedModel.Family family : RoundedModel.Family.values()) {
          for (int seed = 0; seed < Integer.parseInt(arguments.get(0)); seed++) {
            RoundedModel drawn = RoundedModel.of(family, seed, Integer.parseInt(size), digits);
            double optimum = drawn.optimum(plain -> exact.solve(plain).objective());
            Solution solution = Solver.create().solve(drawn.model());
            right +=
                solution.status() == Status.OPTIMAL && isClose(solution.objective(), optimum)
                    ? 1
                    : 0;
            rightByPeer += isClose(highs.solve(drawn.model()).objective(), optimum) ? 1 : 0;
            SolveCounters counters = (SolveCounters) solution.statistics();
            shares.add((double) counters.checkWork / counters.work());
          }
        }
        Timing.print(
            "%4s %6d %6d %6d %6d %6.3f%n",
            size, digits, shares.count(), right, rightByPeer, shares.mean());
      }
    }
  }

  private static boolean isClose(double objective, double optimum) {
    return Math.abs(objective - optimum) <= 1e-6 * Math.max(1, Math.abs(optimum));
  }
}
