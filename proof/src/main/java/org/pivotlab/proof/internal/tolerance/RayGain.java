package org.pivotlab.proof.internal.tolerance;

import java.util.stream.IntStream;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/** How much a ray {@code r} improves the objective, beside the terms of {@code c'r}. */
final class RayGain {
  /**
   * A ray that gains less than this share of its terms comes from decimals that do not quite add
   * up.
   */
  private static final double NEGLIGIBLE = 1e-9;

  private RayGain() {}

  static double terms(Problem problem, Answer unbounded) {
    double[] ray = unbounded.ray;
    return IntStream.range(0, ray.length)
        .mapToDouble(j -> Math.abs(problem.cost[j] * ray[j]))
        .sum();
  }

  static boolean isNegligible(Problem problem, Answer unbounded) {
    double gain = unbounded.margin > 0 ? unbounded.margin : -problem.objectiveAt(unbounded.ray);
    return gain <= NEGLIGIBLE * terms(problem, unbounded);
  }
}
