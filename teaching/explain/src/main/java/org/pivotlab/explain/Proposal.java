package org.pivotlab.explain;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;

/**
 * Draws models that are likely to have some features. Each is built around a point with whole
 * coordinates, which keeps the fractions small.
 */
record Proposal(int rows, int columns, Set<Feature> features, boolean isDual, Random random) {
  LinearProgram draw(String name) {

    boolean ties = features.contains(Feature.DEGENERATE) || features.contains(Feature.DP1_SHORTER);
    int[] point =
        IntStream.range(0, columns)
            .map(j -> random.nextInt(columns + 1) < 3 ? 1 + random.nextInt(5) : 0)
            .toArray();
    int[] corner = new int[columns];
    corner[random.nextInt(columns)] = 1 + random.nextInt(4);
    int[] costs =
        IntStream.range(0, columns)
            .map(j -> random.nextInt(8) == 0 ? -1 - random.nextInt(3) : 1 + random.nextInt(6))
            .toArray();
    LinearProgramBuilder model = LinearProgram.builder().name(name);
    List<Variable> variables = model.variables(columns, 0, POSITIVE_INFINITY);
    for (int i = 0; i < rows; i++) {
      int[] entries = IntStream.range(0, columns).map(j -> entry()).toArray();
      int side = startsInfeasible() && random.nextInt(rows + 1) < (isDual ? rows : 2) ? 1 : -1;
      int slack =
          features.contains(Feature.INFEASIBLE)
              ? random.nextInt(9) - 6
              : random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 0;
      // Rows through one point of an axis tie in the first ratio test.
      int bound =
          ties && random.nextInt(3) > 0 ? dot(entries, corner) : dot(entries, point) - side * slack;
      Constraint row =
          model
              .constraint("x" + (columns + i + 1))
              .add(Arrays.stream(entries).asDoubleStream().toArray(), variables);
      row.between(side > 0 ? bound : NEGATIVE_INFINITY, side < 0 ? bound : POSITIVE_INFINITY);
      if (features.contains(Feature.MULTIPLE_OPTIMA) && random.nextInt(i + 1) == 0) {
        int factor = (isDual ? side : -side) * (1 + random.nextInt(2));
        Arrays.setAll(costs, j -> factor * entries[j]);
      }
    }
    // Costs that are minimised and not negative make the first dictionary dual feasible.
    (isDual ? model.minimize() : model.maximize())
        .add(Arrays.stream(costs).asDoubleStream().toArray(), variables);
    return model.build();
  }

  boolean startsInfeasible() {
    return isDual
        || features.contains(Feature.PHASE1)
        || features.contains(Feature.INFEASIBLE)
        || features.contains(Feature.DP1_SHORTER);
  }

  /** A larger model needs more zeros to keep its fractions small. */
  private int entry() {
    if (random.nextInt(Math.max(rows, columns) + 4) >= 6) {
      return 0;
    }
    int size = 1 + random.nextInt(3) * random.nextInt(2);
    return random.nextInt(features.contains(Feature.UNBOUNDED) ? 5 : 9) < 2 ? -size : size;
  }

  private static int dot(int[] a, int[] b) {
    return IntStream.range(0, a.length).map(j -> a[j] * b[j]).sum();
  }
}
