package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Variable;

/**
 * Models that are large and full enough for the dense copies in the matrix, the factors and the
 * normal equations.
 */
class DenseDataTest {
  /**
   * A fit in absolute values, with each coefficient as the difference of two parts if it has a
   * penalty.
   */
  private static LinearProgram fit(int rows, int columns, double penalty) {
    Random random = new Random(rows);
    var lp = LinearProgram.builder();
    List<Variable> up = lp.variables(columns, penalty > 0 ? 0 : -9, 9);
    List<Variable> down = lp.variables(penalty > 0 ? columns : 0, 0, 9);
    Iterables.concat(up, down).forEach(part -> lp.minimize().add(penalty, part));
    for (int i = 0; i < rows; i++) {
      double[] data = random.ints(columns, -9, 10).asDoubleStream().toArray();
      List<Variable> misses = lp.variables(2, 0, Double.POSITIVE_INFINITY);
      lp.minimize().add(new double[] {1, 2}, misses);
      lp.constraint()
          .add(data, up)
          .add(Arrays.stream(data).limit(down.size()).map(entry -> -entry).toArray(), down)
          .add(new double[] {1, -1}, misses)
          .equalTo(random.nextInt(99));
    }
    return lp.build();
  }

  @ParameterizedTest
  @CsvSource({"200, 60, 0", "200, 60, 3", "70, 150, 0", "70, 150, 3"})
  void eachAlgorithmReachesTheOptimumOfTheDictionaryWithNoRepair(
      int rows, int columns, double penalty) {
    LinearProgram model = fit(rows, columns, penalty);
    double optimum = Solver.builder().matrix(MatrixBackend.DENSE).build().solve(model).objective();
    for (Algorithm algorithm : List.of(Algorithm.DUAL, Algorithm.PRIMAL, Algorithm.INTERIOR)) {
      Solution solution =
          Solver.builder().presolve(false).algorithm(algorithm).build().solve(model);
      assertThat(solution.objective()).isCloseTo(optimum, within(1e-7));
      assertThat(solution.statistics().algorithm()).isEqualTo(algorithm);
      assertThat(
              solution.statistics().count(Intervention.ANSWER_REPAIR)
                  + solution.statistics().count(Intervention.BASIS_REPAIR))
          .isZero();
      assertThat(solution.statistics().iterations(Phase.CLEANUP)).isLessThan(10);
    }
  }
}
