package org.pivotlab.interior.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
        new Crossover(WorkingModel.of(Problem.of(model), false), SolveContext.standard(), point);
    while (crossover.steps()) {}

    Oracle vertex = Oracle.at(model, Statuses.toBasis(model, crossover.basis.statuses()));
    assertThat(vertex.isOptimal()).isTrue();
    assertThat(vertex.objective().doubleValue()).isEqualTo(-3);
  }

  /**
   * Without costs every doubly stochastic matrix is optimal, and the vertices are the permutations.
   * A mean of random ones has far more entries inside their bounds than a basis has room for.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 8, 20, 40})
  void manyValuesArePushedTogetherToAVertex(int size) {
    int n = size * size;
    DMatrixRMaj sums = new DMatrixRMaj(2 * size, n);
    for (int j = 0; j < n; j++) {
      sums.set(j / size, j, 1);
      sums.set(size + j % size, j, 1);
    }
    double[] ones = DoubleStream.generate(() -> 1).limit(2L * size).toArray();
    double[] upper = DoubleStream.generate(() -> 1).limit(n).toArray();
    LinearProgram model =
        LinearProgram.of(Sense.MINIMIZE, new double[n], sums, ones, ones, new double[n], upper);
    InteriorSolution point = new InteriorSolution(n + 2 * size, 2 * size);
    Arrays.fill(point.x, n, n + 2 * size, -1);
    List<Integer> permutation = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Random random = new Random(size);
    for (int k = 0; k < 64; k++) {
      Collections.shuffle(permutation, random);
      for (int i = 0; i < size; i++) {
        point.x[i * size + permutation.get(i)] += 1.0 / 64;
        point.inside[i * size + permutation.get(i)] = true;
      }
    }

    Crossover crossover =
        new Crossover(WorkingModel.of(Problem.of(model), false), SolveContext.standard(), point);
    while (crossover.steps()) {}

    assertThat(Oracle.at(model, Statuses.toBasis(model, crossover.basis.statuses())).isOptimal())
        .isTrue();
    assertThat(Arrays.stream(crossover.basis.x, 0, n).filter(x -> x > 1e-9).boxed())
        .hasSize(size)
        .allMatch(x -> Math.abs(x - 1) < 1e-9);
  }
}
