package org.pivotlab.benchmarks.loops;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.benchmarks.loops.Draws.NO_ENTRY;
import static org.pivotlab.benchmarks.loops.Draws.NO_INDEX;
import static org.pivotlab.benchmarks.loops.Draws.distinct;
import static org.pivotlab.benchmarks.loops.Draws.ones;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;

/** Loops that change the numbers of a model of one size. */
final class EditingLoops {
  private EditingLoops() {}

  /**
   * Flux variability: the least and greatest flux of each of 900 reactions among 550 metabolites,
   * at 90% of the best growth.
   */
  static Script fva(Random random) {
    var lp = new Script("fva", false, false);
    int m = 550;
    int exchanges = 80;
    int n = 900;
    int hubs = 10;
    for (int i = 0; i < m; i++) {
      lp.addRow(0, 0, NO_INDEX, NO_ENTRY);
    }
    for (int j = 0; j < n - 1; j++) {
      if (j < exchanges) {
        lp.addColumn(
            0,
            -10,
            1000,
            new int[] {j < hubs ? j : hubs + (j - hubs) * (m - hubs) / (exchanges - hubs)},
            new double[] {-1});
        continue;
      }
      int a = hubs + (j - exchanges) % (m - hubs);
      int b =
          hubs + (a - hubs + 1 + (j - exchanges < m - hubs ? 0 : random.nextInt(40))) % (m - hubs);
      double lower = random.nextInt(3) == 0 ? -1000 : 0;
      double gain = random.nextInt(8) == 0 ? 2 : 1;
      int[] pair = distinct(random, 2, 0, hubs);
      if (random.nextBoolean()) {
        lp.addColumn(0, lower, 1000, new int[] {a, b}, new double[] {-1, gain});
      } else {
        lp.addColumn(
            0, lower, 1000, new int[] {a, b, pair[0], pair[1]}, new double[] {-1, gain, -1, 1});
      }
    }
    lp.addColumn(
        -1,
        0,
        1000,
        distinct(random, 40, 0, m),
        random.ints(40, 10, 300).mapToDouble(v -> -v / 100.0).toArray());
    double growth = -lp.solve();
    lp.columnBounds(n - 1, 0.9 * growth, 1000);
    lp.cost(n - 1, 0);
    for (int sign : new int[] {1, -1})
      for (int j = 0; j < n; j++) {
        lp.cost(j, sign);
        lp.solve();
        lp.cost(j, 0);
      }
    return lp;
  }

  /**
   * Data envelopment (BCC, by inputs): 1,500 units with 5 inputs and 3 outputs. One column and
   * three right-hand sides change.
   */
  static Script dea(Random random) {
    var lp = new Script("dea", true, true);
    int units = 1500;
    int in = 5;
    int out = 3;
    int[] all = distinct(random, in + out + 1, 0, in + out + 1);
    double[][] data = new double[units][in + out + 1];
    for (double[] unit : data) {
      double level = Math.exp(-0.4 * Math.abs(random.nextGaussian()));
      for (int i = 0; i < in; i++) {
        unit[i] = 10 + 90 * random.nextDouble();
        level *= Math.pow(unit[i], 0.18);
      }
      for (int i = in; i < in + out; i++) {
        unit[i] = level * (0.5 + random.nextDouble());
      }
      unit[in + out] = 1;
    }
    for (int i = 0; i < in + out; i++) {
      lp.addRow(i < in ? NEGATIVE_INFINITY : 0, i < in ? 0 : POSITIVE_INFINITY, NO_INDEX, NO_ENTRY);
    }
    lp.addRow(1, 1, NO_INDEX, NO_ENTRY);
    lp.addColumn(1, 0, POSITIVE_INFINITY, Arrays.copyOf(all, in), ones(in));
    for (double[] unit : data) {
      lp.addColumn(0, 0, POSITIVE_INFINITY, all, unit);
    }
    for (double[] unit : data) {
      for (int i = 0; i < in; i++) {
        lp.entry(i, 0, -unit[i]);
      }
      for (int i = in; i < in + out; i++) {
        lp.rowBounds(i, unit[i], POSITIVE_INFINITY);
      }
      lp.solve();
    }
    return lp;
  }

  /**
   * Best-first branch and bound on a 15 x 100 knapsack: 10,000 nodes, each from its parent's basis
   * where the solver can.
   */
  static Script bnb(Random random) {
    var lp = new Script("bnb", true, true);
    int m = 15;
    int n = 100;
    for (int i = 0; i < m; i++) {
      lp.addRow(NEGATIVE_INFINITY, 125 * n, NO_INDEX, NO_ENTRY);
    }
    for (int j = 0; j < n; j++) {
      double[] weights = random.ints(m, 1, 1000).asDoubleStream().toArray();
      lp.addColumn(
          -Arrays.stream(weights).sum() / m - 500 * random.nextDouble(),
          0,
          1,
          distinct(random, m, 0, m),
          weights);
    }
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Node(double bound, int parent, byte[] fixed) {} // 0 is free, 1 is at zero, 2 is at one
    var open = new PriorityQueue<Node>(Comparator.comparingDouble(Node::bound));
    byte[] now = new byte[n];
    open.add(new Node(NEGATIVE_INFINITY, -1, now));
    double incumbent = POSITIVE_INFINITY;
    for (int id = 0; id <= 10_000 && !open.isEmpty() && open.peek().bound < incumbent; id++) {
      Node node = open.poll();
      for (int j = 0; j < n; j++) {
        if (node.fixed[j] != now[j]) {
          lp.columnBounds(j, node.fixed[j] == 2 ? 1 : 0, node.fixed[j] == 1 ? 0 : 1);
        }
      }
      now = node.fixed;
      if (node.parent >= 0) {
        lp.restore(node.parent);
      }
      double bound = lp.solve();
      if (bound >= incumbent) {
        continue;
      }
      double[] x = lp.values();
      int branch = 0;
      for (int j = 0; j < n; j++) {
        if (Math.abs(x[j] - 0.5) < Math.abs(x[branch] - 0.5)) {
          branch = j;
        }
      }
      if (Math.abs(x[branch] - 0.5) > 0.5 - 1e-6) {
        incumbent = bound;
        continue;
      }
      lp.save(id);
      for (byte side = 1; side <= 2; side++) {
        byte[] fixed = now.clone();
        fixed[branch] = side;
        open.add(new Node(bound, id, fixed));
      }
    }
    return lp;
  }

  /**
   * 100,000 dense 5 x 8 models (2,000 different ones in turn), data entry included. One model
   * object is overwritten.
   */
  static Script tiny(Random random) {
    var lp = new Script("tiny", true, false);
    int m = 5;
    int n = 8;
    int different = 2000;
    for (int i = 0; i < m; i++) {
      lp.addRow(NEGATIVE_INFINITY, 1, NO_INDEX, NO_ENTRY);
    }
    for (int j = 0; j < n; j++) {
      lp.addColumn(-1, 0, POSITIVE_INFINITY, distinct(random, m, 0, m), ones(m));
    }
    lp.solve();
    for (int k = 0; k < different; k++) {
      double[] a = random.doubles(m * n + m + n, 1, 10).toArray();
      lp.values();
      lp.step(
          to -> {
            to.forget();
            for (int i = 0; i < m; i++) {
              for (int j = 0; j < n; j++) {
                to.entry(i, j, a[i * n + j]);
              }
              to.rowBounds(i, NEGATIVE_INFINITY, 10 * a[m * n + i]);
            }
            for (int j = 0; j < n; j++) {
              to.cost(j, -a[m * n + m + j]);
            }
          });
      lp.solve();
    }
    for (int k = different; k < 100_000; k++) {
      lp.rounds.add(lp.rounds.get(1 + k % different));
      lp.optima.add(lp.optima.get(1 + k % different));
    }
    return lp;
  }
}
