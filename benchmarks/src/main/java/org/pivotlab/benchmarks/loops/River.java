package org.pivotlab.benchmarks.loops;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.benchmarks.loops.Draws.NO_ENTRY;
import static org.pivotlab.benchmarks.loops.Draws.NO_INDEX;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Stochastic dual dynamic programming for a river of four reservoirs. Each of twelve stages is a
 * small model of its own, which gets new levels and inflows for each solve and one cut a round.
 */
final class River {
  private static final int STAGES = 12;
  private static final int LAKES = 4;
  private static final int OUTCOMES = 3;
  private static final int ROUNDS = 200;

  /** Of water. At 100,000, one of the peers does not end. */
  private static final double UNIT = 50;

  /** The first columns of each kind. The levels at the stage's end come first. */
  private static final int START = LAKES;

  private static final int TURBINE = 2 * LAKES;
  private static final int SPILL = 3 * LAKES;
  private static final int FUTURE = 4 * LAKES;

  private final List<Script> stages = new ArrayList<>();
  private final double[] capacity;
  private final double[][][] inflow = new double[STAGES][OUTCOMES][];

  static List<Script> sddp(Random random) {
    return new River(random).train(random);
  }

  private River(Random random) {
    capacity = random.doubles(LAKES, UNIT, 4 * UNIT).toArray();
    double[] power = random.doubles(LAKES, 0.3, 1.3).toArray();
    for (int t = 0; t < STAGES; t++) {
      Script lp = new Script("sddp", true, true);
      BiConsumer<Double, Double> column =
          (cost, upper) -> lp.addColumn(cost, 0, upper, NO_INDEX, NO_ENTRY);
      Arrays.stream(capacity).forEach(size -> column.accept(0.0, size));
      Arrays.stream(capacity).forEach(size -> column.accept(0.0, 0.0));
      Arrays.stream(capacity).forEach(size -> column.accept(0.0, size / 3));
      Arrays.stream(capacity).forEach(size -> column.accept(1e-3, POSITIVE_INFINITY));
      column.accept(1.0, POSITIVE_INFINITY);
      // Two thermal plants, and demand that is not met.
      column.accept(20.5, 0.4 * UNIT);
      column.accept(87.3, 0.4 * UNIT);
      column.accept(1e5, POSITIVE_INFINITY);
      for (int k = 0; k < LAKES; k++) {
        int[] flows = {k, START + k, TURBINE + k, SPILL + k, TURBINE + k - 1, SPILL + k - 1};
        int count = k == 0 ? 4 : flows.length;
        lp.addRow(
            0,
            0,
            Arrays.copyOf(flows, count),
            Arrays.copyOf(new double[] {1, -1, 1, 1, -1, -1}, count));
      }
      double demand = UNIT * (2 + Math.sin(t / 2.0));
      lp.addRow(
          demand,
          demand,
          IntStream.concat(
                  IntStream.range(TURBINE, SPILL), IntStream.rangeClosed(FUTURE + 1, FUTURE + 3))
              .toArray(),
          Doubles.concat(power, Draws.ones(3)));
      Arrays.setAll(inflow[t], outcome -> random.doubles(LAKES, 0, UNIT / 4).toArray());
      stages.add(lp);
    }
  }

  private List<Script> train(Random random) {
    for (int round = 0; round < ROUNDS; round++) {
      double[][] level = new double[STAGES + 1][];
      level[0] = Arrays.stream(capacity).map(size -> size / 2).toArray();
      for (int t = 0; t < STAGES; t++) {
        solve(t, level[t], random.nextInt(OUTCOMES));
        level[t + 1] = stages.get(t).values();
      }
      for (int t = STAGES - 1; t > 0; t--) {
        addCut(t, level[t]);
      }
    }
    return stages;
  }

  private double solve(int stage, double[] level, int outcome) {
    Script lp = stages.get(stage);
    for (int k = 0; k < LAKES; k++) {
      lp.columnBounds(START + k, level[k], level[k]);
      lp.rowBounds(k, inflow[stage][outcome][k], inflow[stage][outcome][k]);
    }
    return lp.solve();
  }

  /** A unit of water at the start is worth the dual of its lake's balance. */
  private void addCut(int stage, double[] level) {
    double least = 0;
    double[] entries = new double[LAKES + 1];
    entries[LAKES] = 1;
    for (int outcome = 0; outcome < OUTCOMES; outcome++) {
      least += solve(stage, level, outcome) / OUTCOMES;
      double[] duals = stages.get(stage).duals();
      for (int k = 0; k < LAKES; k++) {
        entries[k] -= duals[k] / OUTCOMES;
        least -= duals[k] * level[k] / OUTCOMES;
      }
    }
    stages.get(stage - 1).addRow(least, POSITIVE_INFINITY, new int[] {0, 1, 2, 3, FUTURE}, entries);
  }
}
