package org.pivotlab.benchmarks.loops;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.benchmarks.loops.Draws.NO_ENTRY;
import static org.pivotlab.benchmarks.loops.Draws.NO_INDEX;
import static org.pivotlab.benchmarks.loops.Draws.distinct;
import static org.pivotlab.benchmarks.loops.Draws.ones;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The time of one trivial edit and re-solve, on a banded covering model with two columns and six
 * entries for each row. Only the edit "pivot" needs pivots, about four.
 */
public final class EditBenchmark {
  private static final ImmutableList<String> EDITS =
      ImmutableList.of("bound", "cost", "pivot", "row", "column");

  private record Result(double microseconds, double objective) {}

  private EditBenchmark() {}

  /** Prints a line for each size and kind of edit. */
  public static void run() {
    IntStream.range(0, 4).forEach(warmUp -> edit(new PivotlabLp(), 1000));
    System.out.println("   rows edit     microseconds: pivotlab, CLP   ratio");
    for (int rows : new int[] {1000, 10_000, 100_000}) {
      List<Result> own = edit(new PivotlabLp(), rows);
      List<Result> clp = edit(new PeerLp("CLP", true), rows);
      for (int k = 0; k < EDITS.size(); k++) {
        LoopBenchmark.checkAgreement(EDITS.get(k), own.get(k).objective, clp.get(k).objective);
        System.out.printf(
            Locale.ROOT,
            "%7d %-8s %12.1f %12.1f %9.4f%n",
            rows,
            EDITS.get(k),
            own.get(k).microseconds,
            clp.get(k).microseconds,
            own.get(k).microseconds / clp.get(k).microseconds);
      }
    }
  }

  private static List<Result> edit(EditedLp lp, int m) {
    Random random = new Random(8);
    for (int i = 0; i < m; i++) {
      lp.addRow(1 + random.nextDouble(), POSITIVE_INFINITY, NO_INDEX, NO_ENTRY);
    }
    for (int i = 0; i < m; i++) {
      lp.addColumn(1 + random.nextDouble(), 0, POSITIVE_INFINITY, new int[] {i}, ones(1));
    }
    for (int i = 0; i < m; i++) {
      int from = Math.min(i, m - 20);
      lp.addColumn(
          i % 10 == 0 ? 3 : 100,
          0,
          1000,
          distinct(random, 5, from, from + 20),
          random.doubles(5, 0.5, 1.5).toArray());
    }
    lp.solve();
    List<Result> results = new ArrayList<>();
    for (String kind : EDITS) {
      // The first pass of each kind is a warm-up, and loads the spare rows or columns.
      pass(lp, m, kind, random);
      results.add(pass(lp, m, kind, random));
    }
    lp.close();
    return results;
  }

  private static Result pass(EditedLp lp, int m, String kind, Random random) {
    int solves = Math.max(6, Math.min(100, 300_000 / m));
    double objective = 0;
    long start = System.nanoTime();
    for (int k = 0, dear = 0; k < solves; k++) {
      dear = k % 2 == 0 ? m + 10 * random.nextInt(m / 10) + 1 : dear;
      switch (kind) {
        case "bound" -> lp.columnBounds(dear, 0, 500 + k);
        case "cost" -> lp.cost(dear, 101 + k);
        case "pivot" -> lp.columnBounds(dear - 1, 0, k % 2 == 0 ? 0 : 1000);
        case "row" -> lp.addRow(NEGATIVE_INFINITY, 1e4, distinct(random, 3, 0, m), ones(3));
        default -> lp.addColumn(100, 0, POSITIVE_INFINITY, distinct(random, 3, 0, m), ones(3));
      }
      objective = lp.solve();
    }
    return new Result((System.nanoTime() - start) / 1e3 / solves, objective);
  }
}
