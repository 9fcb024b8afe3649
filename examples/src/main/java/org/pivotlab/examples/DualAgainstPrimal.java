package org.pivotlab.examples;

import java.util.List;
import java.util.function.ToLongFunction;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.solver.Solver;

/**
 * Tests the paper's remark that dual DP1 should be the better one when columns far outnumber rows.
 */
final class DualAgainstPrimal {
  private static final int ROWS = 30;

  private DualAgainstPrimal() {}

  static void print(int sample) {
    Main.print(
        "Mean iterations on %d random dictionaries a size.%n%7s %6s %14s %14s %14s %14s%n",
        sample,
        "size",
        "n - m",
        "dp1 phase 1",
        "dual phase 1",
        "dp1 to verdict",
        "dual to verdict");
    for (int columns : new int[] {10, 20, 30, 45, 60, 90, 150}) {
      Main.print("%7s %6d", ROWS + "x" + columns, columns - ROWS);
      for (ToLongFunction<Statistics> count :
          List.<ToLongFunction<Statistics>>of(
              statistics -> statistics.iterations(Phase.PHASE1), Statistics::iterations)) {
        for (String method : List.of("dp1", "dual-dp1")) {
          Main.print(
              " %14.1f",
              Paper.mean(Solver.builder().textbook().phase1(method), ROWS, columns, sample, count));
        }
      }
      Main.print("%n");
    }
    Main.print("The paper gives no figures here. It expects the dual to win as n - m grows.%n");
  }
}
