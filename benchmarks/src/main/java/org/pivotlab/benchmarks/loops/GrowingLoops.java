package org.pivotlab.benchmarks.loops;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.benchmarks.loops.Draws.NO_ENTRY;
import static org.pivotlab.benchmarks.loops.Draws.NO_INDEX;
import static org.pivotlab.benchmarks.loops.Draws.distinct;
import static org.pivotlab.benchmarks.loops.Draws.ones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.TreeMap;

/** Loops that add columns or rows. */
final class GrowingLoops {
  private GrowingLoops() {}

  /** Cutting stock: 300 widths, one pattern a round from an exact knapsack. */
  static Script stock(Random random) {
    var lp = new Script("stock", false, false);
    int m = 300;
    int roll = 2500;
    int[] width = distinct(random, m, 200, 1300);
    for (int i = 0; i < m; i++) {
      lp.addRow(10 + random.nextInt(990), POSITIVE_INFINITY, NO_INDEX, NO_ENTRY);
    }
    for (int i = 0; i < m; i++) {
      lp.addColumn(
          1, 0, POSITIVE_INFINITY, new int[] {i}, new double[] {Math.floorDiv(roll, width[i])});
    }
    lp.solve();
    for (int round = 0; round < 1000; round++) {
      double[] y = lp.duals();
      double[] best = new double[roll + 1];
      int[] last = new int[roll + 1];
      Arrays.fill(last, -1);
      for (int i = 0; i < m; i++)
        for (int w = width[i]; w <= roll; w++)
          if (best[w - width[i]] + y[i] > best[w] + 1e-12) {
            best[w] = best[w - width[i]] + y[i];
            last[w] = i;
          }
      if (best[roll] < 1 + 1e-6) {
        break;
      }
      var pieces = new TreeMap<Integer, Double>();
      for (int w = roll; last[w] >= 0; w -= width[last[w]]) {
        pieces.merge(last[w], 1.0, Double::sum);
      }
      lp.addColumn(
          1,
          0,
          POSITIVE_INFINITY,
          pieces.keySet().stream().mapToInt(i -> i).toArray(),
          pieces.values().stream().mapToDouble(v -> v).toArray());
      lp.solve();
    }
    return lp;
  }

  /**
   * Set partitioning: 150 tasks; each round adds the best 5 of 200 random duties, so the master
   * grows to 5,000 columns.
   */
  static Script crew(Random random) {
    var lp = new Script("crew", false, false);
    int m = 150;
    for (int i = 0; i < m; i++) {
      lp.addRow(1, 1, NO_INDEX, NO_ENTRY);
    }
    for (int i = 0; i < m; i++) {
      lp.addColumn(50 + random.nextDouble(), 0, POSITIVE_INFINITY, new int[] {i}, ones(1));
    }
    lp.solve();
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Duty(int[] tasks, double cost, double reduced) {}
    for (int round = 0; round < 1000; round++) {
      double[] y = lp.duals();
      var duties = new ArrayList<Duty>();
      for (int k = 0; k < 200; k++) {
        int from = random.nextInt(m + 20) - 25;
        int[] tasks =
            distinct(random, 3 + random.nextInt(3), Math.max(0, from), Math.min(m, from + 30));
        double cost = 10 + tasks.length * (3 + 4 * random.nextDouble());
        double reduced = cost;
        for (int i : tasks) {
          reduced -= y[i];
        }
        duties.add(new Duty(tasks, cost, reduced));
      }
      duties.sort(Comparator.comparingDouble(Duty::reduced));
      for (Duty duty : duties.subList(0, 5)) {
        lp.addColumn(duty.cost, 0, POSITIVE_INFINITY, duty.tasks, ones(duty.tasks.length));
      }
      lp.solve();
    }
    return lp;
  }

  /**
   * Kelley's cutting planes for 800 balls over 400 variables: 3 cuts a round, and a cut that is
   * slack for 10 rounds is dropped.
   */
  static Script cuts(Random random) {
    var lp = new Script("cuts", true, true);
    int n = 400;
    int balls = 800;
    int size = 6;
    for (int j = 0; j < n; j++) {
      lp.addColumn(-1 - random.nextDouble(), -2, 2, NO_INDEX, NO_ENTRY);
    }
    lp.addRow(NEGATIVE_INFINITY, n, distinct(random, n, 0, n), ones(n));
    int[][] ball = new int[balls][];
    double[] radius = new double[balls];
    for (int b = 0; b < balls; b++) {
      int from = random.nextInt(n - 29);
      ball[b] = distinct(random, size, from, from + 30);
      radius[b] = 1 + random.nextDouble();
    }
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Cut(int ball, double[] normal, int[] idle) {}
    var pool = new ArrayList<Cut>();
    lp.solve();
    for (int round = 0; round < 1000; round++) {
      double[] x = lp.values();
      double[] norm = new double[balls];
      var drop = new ArrayList<Integer>();
      for (int k = 0; k < pool.size(); k++) {
        Cut cut = pool.get(k);
        double slack = radius[cut.ball];
        for (int p = 0; p < size; p++) {
          slack -= cut.normal[p] * x[ball[cut.ball][p]];
        }
        cut.idle[0] = slack > 1e-6 ? cut.idle[0] + 1 : 0;
        if (cut.idle[0] >= 10) {
          drop.add(k + 1);
        }
      }
      pool.removeIf(cut -> cut.idle[0] >= 10);
      lp.dropRows(drop.stream().mapToInt(i -> i).toArray());
      var order = new ArrayList<Integer>();
      for (int b = 0; b < balls; b++) {
        for (int j : ball[b]) {
          norm[b] += x[j] * x[j];
        }
        norm[b] = Math.sqrt(norm[b]);
        if (norm[b] > radius[b] + 1e-4) {
          order.add(b);
        }
      }
      if (order.isEmpty()) {
        break;
      }
      order.sort(Comparator.comparingDouble(b -> radius[b] - norm[b]));
      for (int b : order.subList(0, Math.min(3, order.size()))) {
        double[] normal =
            Arrays.stream(ball[b])
                .mapToDouble(j -> Math.abs(x[j]) < 1e-9 ? 0 : x[j] / norm[b])
                .toArray();
        pool.add(new Cut(b, normal, new int[1]));
        lp.addRow(NEGATIVE_INFINITY, radius[b], ball[b], normal);
      }
      lp.solve();
    }
    return lp;
  }
}
