package org.pivotlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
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

  @ParameterizedTest
  @EnumSource(Application.class)
  void eachApplicationRepeatsAndHasTheStatedSize(Application kind) {
    LinearProgram model = kind.model(1, 3);
    assertThat(model.nonzeroCount()).isBetween(20_000, 400_000);
    assertThat(kind.model(1, 3).matrix().nz_values).isEqualTo(model.matrix().nz_values);
  }

  @ParameterizedTest
  @EnumSource(names = {"OPTIMAL_TRANSPORT", "MIN_COST_FLOW", "IMAGE_DENOISING", "PROJECT_CRASHING"})
  void theNetworkSimplexAloneSolvesTheNetworks(Application kind) {
    Solution solution = Solver.create().solve(kind.model(1, 1));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.statistics().algorithm()).isEqualTo(Algorithm.NETWORK);
    assertThat(solution.statistics().count(Intervention.ANSWER_REPAIR)).isZero();
  }

  @Tag("full")
  @ParameterizedTest
  @EnumSource(Application.class)
  void eachApplicationHasAnOptimum(Application kind) {
    assertThat(Solver.create().solve(kind.model(1, 2)).status()).isEqualTo(Status.OPTIMAL);
  }
}
