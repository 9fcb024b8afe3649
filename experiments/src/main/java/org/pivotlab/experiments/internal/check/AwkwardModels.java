package org.pivotlab.experiments.internal.check;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Objective;
import org.pivotlab.core.Sense;
import org.pivotlab.experiments.Generators;

/** Small models of every kind that trips a strategy, the simplest first. */
public final class AwkwardModels {
  private static final int DRAWN = 120;

  private AwkwardModels() {}

  /** Each is named for its kind. */
  public static ImmutableList<LinearProgram> all() {
    ImmutableList.Builder<LinearProgram> models = ImmutableList.builder();
    for (int seed = 0; seed < DRAWN; seed++) {
      models.add(drawn(new Random(seed * 0x9E3779B97F4A7C15L), 2 + seed / 15, seed % 4));
    }
    return models
        .add(
            dictionary(
                "cycling",
                new double[] {-0.75, 150, -0.02, 6},
                new double[][] {{0.25, -60, -0.04, 9}, {0.5, -90, -0.02, 3}, {0, 0, 1, 0}},
                0,
                0,
                1))
        .add(
            dictionary(
                "cycling",
                new double[] {-2, -3, 1, 12},
                new double[][] {{-2, -9, 1, 9}, {1, 3, -1, -6}, {2, 3, -1, -12}},
                0,
                0,
                2))
        .add(Generators.kleeMinty(5))
        .add(Generators.assignment(6, 1))
        .add(Generators.transport(7, 9, 1))
        .add(Generators.randomDictionary(12, 16, 1))
        .build();
  }

  /** Degenerate ones, for the network simplex. */
  public static ImmutableList<LinearProgram> networks() {
    return IntStream.range(0, DRAWN / 2)
        .mapToObj(
            seed ->
                seed % 2 == 0
                    ? Generators.assignment(2 + seed / 6, seed)
                    : Generators.transport(2 + seed / 8, 3 + seed / 6, seed))
        .collect(ImmutableList.toImmutableList());
  }

  private static LinearProgram dictionary(
      String name, double[] costs, double[][] rows, double... limits) {
    double[] unlimited =
        DoubleStream.generate(() -> POSITIVE_INFINITY).limit(costs.length).toArray();
    double[] noFloor = DoubleStream.generate(() -> NEGATIVE_INFINITY).limit(rows.length).toArray();
    return LinearProgram.of(
            Sense.MINIMIZE,
            costs,
            new DMatrixRMaj(rows),
            noFloor,
            limits,
            new double[costs.length],
            unlimited)
        .toBuilder()
        .name(name)
        .build();
  }

  /**
   * Small whole numbers make ties. The first three kinds have a feasible point, the second on all
   * its rows at once; any may be unbounded, and the last is often infeasible.
   */
  private static LinearProgram drawn(Random random, int size, int kind) {
    LinearProgramBuilder lp =
        LinearProgram.builder()
            .name(List.of("boxed", "degenerate", "free-and-ranged", "mixed").get(kind));
    Objective objective = random.nextBoolean() ? lp.minimize() : lp.maximize();
    int[] point = random.ints(size, 0, 4).toArray();
    for (int j = 0; j < size; j++) {
      double[] bounds = around(point[j], kind == 0 ? 3 : random.nextInt(6), 2, random);
      objective.add(
          random.nextInt(11) - 5, lp.variable("x" + (j + 1)).between(bounds[0], bounds[1]));
    }
    for (int i = 0; i < size; i++) {
      Constraint row = lp.constraint("r" + (i + 1));
      int activity = 0;
      for (int j = 0; j < size; j++) {
        int entry = random.nextInt(size) < 4 ? random.nextInt(9) - 4 : 0;
        row.add(entry, lp.getVariable(j));
        activity += entry * point[j];
      }
      double[] bounds =
          around(
              kind == 3 ? random.nextInt(13) - 6 : activity,
              1 + random.nextInt(4),
              kind == 1 ? 0 : 4,
              random);
      row.between(bounds[0], bounds[1]);
    }
    return lp.build();
  }

  /** By shape: free, a lower bound, an upper bound, both, fixed, and non-negative. */
  private static double[] around(int inside, int shape, int room, Random random) {
    double lower = (double) inside - random.nextInt(room + 1);
    double upper = (double) inside + random.nextInt(room + 1);
    return switch (shape) {
      case 0 -> new double[] {NEGATIVE_INFINITY, POSITIVE_INFINITY};
      case 1 -> new double[] {lower, POSITIVE_INFINITY};
      case 2 -> new double[] {NEGATIVE_INFINITY, upper};
      case 3 -> new double[] {lower, upper};
      case 4 -> new double[] {inside, inside};
      default -> new double[] {0, POSITIVE_INFINITY};
    };
  }
}
