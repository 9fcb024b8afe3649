package org.pivotlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

class GeneratorsTest {
  @Test
  void dantzigVisitsEveryVertexOfTheCube() {
    Solution solution = Solver.builder().textbook().build().solve(Generators.kleeMinty(9));
    assertThat(solution.statistics().iterations()).isEqualTo(511);
    assertThat(solution.objective()).isCloseTo(1_953_125, within(1e-6));
  }

  @Test
  void aRandomDictionaryRepeatsAndFillsItsRange() {
    DMatrixSparseCSC matrix = Generators.randomDictionary(40, 50, 3).matrix();
    assertThat(matrix.nz_values)
        .isEqualTo(Generators.randomDictionary(40, 50, 3).matrix().nz_values)
        .isNotEqualTo(Generators.randomDictionary(40, 50, 4).matrix().nz_values);
    assertThat(Arrays.stream(matrix.nz_values).distinct().sorted())
        .containsExactlyElementsOf(
            IntStream.rangeClosed(-50, 50)
                .filter(value -> value != 0)
                .asDoubleStream()
                .boxed()
                .toList());
  }

  @Test
  void networksAreFeasibleSparseAndDegenerateAndShufflingKeepsTheirOptimum() {
    for (LinearProgram model :
        List.of(
            Generators.transport(30, 70, 1),
            Generators.transport(70, 30, 2),
            Generators.assignment(200, 3))) {
      Solution solution = Solver.builder().phase1("dp1").build().solve(model);
      LinearProgram shuffled = Generators.shuffled(model, 1);
      assertThat(model.columnCount()).isLessThan(5 * model.rowCount());
      assertThat(solution.statistics().degeneratePivots()).isPositive();
      assertThat(shuffled.rowNames())
          .isNotEqualTo(model.rowNames())
          .containsExactlyInAnyOrderElementsOf(model.rowNames());
      assertThat(Solver.create().solve(shuffled).objective())
          .isCloseTo(solution.objective(), within(1e-7));
    }
  }

  @Test
  void aSizePastTheLimitIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.randomDictionary(100_000, 100_000, 1))
        .withMessageContaining("limit");
  }
}
