package org.pivotlab.examples;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;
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

  static Solution solve() {
    LinearProgramBuilder master = LinearProgram.builder();
    for (int i = 0; i < WIDTHS.length; i++) {
      master.constraint("width " + WIDTHS[i]).atLeast(DEMANDS[i]);
      int[] single = new int[WIDTHS.length];
      single[i] = 1;
      addPattern(master, single);
    }
    Solver solver = Solver.create();
    Solution solution = solver.solve(master.build());
    for (int[] pattern = bestPattern(solution);
        worth(pattern, solution) > 1 + 1e-6;
        pattern = bestPattern(solution)) {
      addPattern(master, pattern);
      solution = solver.solve(master.build(), solution.basis());
    }
    return solution;
  }

  static void addPattern(LinearProgramBuilder master, int[] pieces) {
    Variable rolls = master.variable(Arrays.toString(pieces)).atLeast(0);
    master.minimize().add(1, rolls);
    for (int i = 0; i < pieces.length; i++) {
      if (pieces[i] > 0) {
        master.getConstraint(i).add(pieces[i], rolls);
      }
    }
  }

  /** A knapsack by dynamic programming: the pattern worth most within each width in turn. */
  private static int[] bestPattern(Solution prices) {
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

  private static double worth(int[] pattern, Solution prices) {
    return IntStream.range(0, pattern.length).mapToDouble(i -> pattern[i] * prices.dual(i)).sum();
  }

  static void print() {
    Solution solution = solve();
    Main.print(
        "%.2f rolls, from %d generated patterns of the widths %s:%n",
        solution.objective(), solution.model().columnCount(), Arrays.toString(WIDTHS));
    for (String pattern : solution.model().columnNames()) {
      if (solution.value(pattern) > 0) {
        Main.print("%8.2f x %s%n", solution.value(pattern), pattern);
      }
    }
  }
}
