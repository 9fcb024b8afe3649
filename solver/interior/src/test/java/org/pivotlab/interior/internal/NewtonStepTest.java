package org.pivotlab.interior.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.algebra.internal.cholesky.NewtonGraph;
import org.pivotlab.algebra.internal.cholesky.NewtonPattern;
import org.pivotlab.algebra.internal.cholesky.NewtonSystem;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.solve.Workers;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.testing.RandomModels;

class NewtonStepTest {
  /**
   * The equations of {@link InteriorPoint} are linear, so a step cuts each residual by its length.
   */
  @Test
  void aStepSatisfiesTheNewtonSystem() {
    for (int seed = 0; seed < 200; seed++) {
      WorkingModel model = WorkingModel.of(Problem.of(RandomModels.dictionary(seed, 12, 5)), true);
      WorkLimit limit = new WorkLimit(null);
      NewtonPattern pattern = new NewtonPattern(new NewtonGraph(model.matrix), limit);
      while (pattern.step()) {}
      NewtonSystem system = new NewtonSystem(model.matrix, limit, Workers.none());
      system.useFactor(pattern);
      InteriorPoint point = new InteriorPoint(model, system, limit);
      point.start();
      point.measure();
      system.prepare(Arrays.stream(point.inverseTheta).map(entry -> 1 / entry).toArray(), 0, 0);
      NewtonStep step = new NewtonStep(point);
      double target = point.mu / 10;

      step.solve(
          (from, stop) ->
              IntStream.range(from, stop)
                  .forEach(k -> step.productChange[k] = target - point.t[k] * point.z[k]));

      for (int k = 0; k < point.boundCount; k++) {
        assertThat(point.t[k] * point.z[k] + point.z[k] * step.dt[k] + point.t[k] * step.dz[k])
            .isCloseTo(target, withinPercentage(1e-6));
      }
      double[] t = point.t.clone();
      double[] z = point.z.clone();
      double[] rows = point.rowResidual.clone();
      double[] bounds = point.boundResidual.clone();
      double[] costs = point.costResidual.clone();
      step.take();
      point.measure();
      assertCutBy(lengthOf(t, point.t, step.dt), rows, point.rowResidual);
      assertCutBy(lengthOf(t, point.t, step.dt), bounds, point.boundResidual);
      assertCutBy(lengthOf(z, point.z, step.dz), costs, point.costResidual);
      assertThat(Doubles.min(Doubles.concat(point.t, point.z))).isPositive();
    }
  }

  private static double lengthOf(double[] before, double[] after, double[] direction) {
    double length =
        IntStream.range(0, before.length)
                .mapToDouble(k -> (after[k] - before[k]) * direction[k])
                .sum()
            / Arrays.stream(direction).map(entry -> entry * entry).sum();
    assertThat(length).isBetween(1e-3, 1 + 1e-9);
    return length;
  }

  private static void assertCutBy(double length, double[] before, double[] after) {
    assertThat(after)
        .containsExactly(
            Arrays.stream(before).map(entry -> (1 - length) * entry).toArray(), within(1e-7));
  }
}
