package org.pivotlab.examples;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.solver.IncrementalSolver;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * Column generation: cut pieces from as few rolls as possible, adding a pattern whenever the duals
 * make it pay.
 */
final class CuttingStock {
  static final int ROLL = 100;
  static final int[] WIDTHS = {45, 36, 31, 14};
  static final int[] DEMANDS = {97, 610, 395, 211};

  private CuttingStock() {}

  /** Solves the master problem, and lists its patterns in the order of its columns. */
  static Solution solve(List<int[]> patterns) {
    IncrementalSolver master = Solver.create().incremental(LinearProgram.builder().build());
    int[] rows =
        Arrays.stream(DEMANDS)
            .map(demand -> master.addRow(demand, POSITIVE_INFINITY, new int[0], new double[0]))
            .toArray();
    Consumer<int[]> addPattern =
        pieces -> {
          patterns.add(pieces);
          master.addColumn(
              1, 0, POSITIVE_INFINITY, rows, Arrays.stream(pieces).asDoubleStream().toArray());
        };
    for (int single : rows) {
      addPattern.accept(Arrays.stream(rows).map(i -> i == single ? 1 : 0).toArray());
    }
    while (master.solve() == Status.OPTIMAL) {
      double[] prices = master.duals();
      int[] pattern = bestPattern(prices);
      if (worth(pattern, prices) <= 1 + 1e-6) {
        break;
      }
      addPattern.accept(pattern);
    }
    return master.solution();
  }

  /** A knapsack by dynamic programming: the pattern worth most within each width in turn. */
  private static int[] bestPattern(double[] prices) {
    int[][] best = new int[ROLL + 1][WIDTHS.length];
    for (int width = 1; width <= ROLL; width++) {
      for (int i = 0; i < WIDTHS.length; i++) {
        if (WIDTHS[i] > width) {
          continue;
        }
        int[] candidate = best[width - WIDTHS[i]].clone();
        candidate[i]++;
        if (worth(candidate, prices) > worth(best[width], prices)) {
          best[width] = candidate;
        }
      }
    }
    return best[ROLL];
  }

  private static double worth(int[] pattern, double[] prices) {
    return IntStream.range(0, pattern.length).mapToDouble(i -> pattern[i] * prices[i]).sum();
  }

  static void print() {
    List<int[]> patterns = new ArrayList<>();
    Solution solution = solve(patterns);
    Main.print(
        "%.2f rolls, from %d generated patterns of the widths %s:%n",
        solution.objective(), solution.model().columnCount(), Arrays.toString(WIDTHS));
    for (int j = 0; j < patterns.size(); j++) {
      if (solution.value(j) > 0) {
        Main.print("%8.2f x %s%n", solution.value(j), Arrays.toString(patterns.get(j)));
      }
    }
  }
}
