package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Progress;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.PlantedModel;
import org.pivotlab.testing.RandomModels;

/** Symmetric models, which are solved folded and then taken to a basis by the crossover. */
class FoldingTest {
  private static final LinearProgram LARGE =
      RandomModels.symmetric(PlantedModel.of(2, 200).model(), 3);

  private static boolean isFolded(Solution solution) {
    return "folding".equals(solution.strategies().get("start"));
  }

  @Test
  void theAnswerIsThatOfOneCopyAndEndsOnAnOptimalBasis() {
    int folded = 0;
    for (int seed = 0; seed < 600; seed++) {
      int copies = 2 + seed % 3;
      LinearProgram model = RandomModels.symmetric(RandomModels.general(seed, 12), copies);
      Oracle one = Oracle.solve(RandomModels.general(seed, 12));
      Solution solution =
          Solver.builder()
              .algorithm(seed % 4 == 0 ? Algorithm.INTERIOR : Algorithm.AUTO)
              .build()
              .solve(model);
      assertThat(solution.status()).as("seed %s", seed).isEqualTo(one.status());
      if (one.status() == Status.OPTIMAL) {
        assertThat(solution.objective())
            .isCloseTo(copies * one.objective().doubleValue(), within(1e-9));
        assertThat(Oracle.at(model, solution.basis()).isOptimal()).as("seed %s", seed).isTrue();
      }
      folded += isFolded(solution) ? 1 : 0;
    }
    assertThat(folded).isGreaterThan(50);
  }

  @Test
  void aSimplexAlgorithmOrNoPresolveLeavesTheModelWhole() {
    for (SolverBuilder builder :
        List.of(Solver.builder().algorithm(Algorithm.DUAL), Solver.builder().presolve(false))) {
      assertThat(isFolded(builder.build().solve(LARGE))).isFalse();
    }
  }

  @Test
  void limitsAndProgressCountBothParts() {
    List<Progress> heard = new ArrayList<>();
    Solution whole = Solver.builder().progressListener(heard::add).build().solve(LARGE);
    assertThat(isFolded(whole)).isTrue();
    long iterations = whole.statistics().iterations();
    assertThat(
            whole.statistics().algorithms().values().stream()
                .mapToLong(Statistics.Effort::iterations)
                .sum())
        .as("the proof's pivots belong to no algorithm")
        .isEqualTo(heard.get(heard.size() - 1).iterations());
    assertThat(heard.stream().map(Progress::work).toList()).isSorted();
    assertThat(heard.get(heard.size() - 1).objective()).isCloseTo(whole.objective(), within(1e-6));
    for (long limit : new long[] {0, iterations / 2, iterations - 1, iterations}) {
      Solution limited = Solver.builder().iterationLimit(limit).build().solve(LARGE);
      assertThat(limited.status())
          .isEqualTo(limit < iterations ? Status.ITERATION_LIMIT : Status.OPTIMAL);
      assertThat(limited.statistics().iterations()).isEqualTo(limit);
    }
  }
}
