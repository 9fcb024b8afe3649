package org.pivotlab.interior.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.testing.Oracle;

class CrossoverTest {
  /**
   * Minimise {@code -x0 - x1 - x2} with {@code x0 + x1 + x2 <= 3}, {@code x0 - x1 <= 1} and each
   * column in [0, 2]. The optimal face is a polygon, on which the first row's dual is -1.
   */
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "0.1, 1.9, 1", "1.2, 0.3, 1.5", "0.6, 0.5, 1.9"})
  void aPointInsideTheOptimalFaceIsPushedToOneOfItsVertices(double x0, double x1, double x2) {
    LinearProgram model =
        LinearProgram.of(
            Sense.MINIMIZE,
            new double[] {-1, -1, -1},
            new DMatrixRMaj(new double[][] {{1, 1, 1}, {1, -1, 0}}),
            new double[] {NEGATIVE_INFINITY, NEGATIVE_INFINITY},
            new double[] {3, 1},
            new double[3],
            new double[] {2, 2, 2});
    InteriorSolution point = new InteriorSolution(5, 2);
    System.arraycopy(new double[] {x0, x1, x2, -3, x1 - x0}, 0, point.x, 0, 5);
    Arrays.fill(point.inside, true);
    point.inside[3] = false;
    point.y[0] = -1;

    Crossover crossover =
        new Crossover(WorkingModel.of(Problem.of(model), false), SolveContext.strict(), point);
    while (crossover.step()) {}

    Oracle vertex = Oracle.at(model, Statuses.toBasis(model, crossover.statuses()));
    assertThat(vertex.isOptimal()).isTrue();
    assertThat(vertex.objective().doubleValue()).isEqualTo(-3);
  }
}
