package org.pivotlab.solver.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlab.solver.internal.algorithm.Algorithms.finished;
import static org.pivotlab.solver.internal.algorithm.Algorithms.objective;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class SiftingTest {
  private static Problem covering(long seed, int rows, int columns) {
    Random random = new Random(seed);
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Variable> x =
        IntStream.range(0, columns).mapToObj(j -> lp.variable("x" + j).atLeast(0)).toList();
    List<Constraint> covers =
        IntStream.range(0, rows).mapToObj(i -> lp.constraint("r" + i).atLeast(1)).toList();
    x.forEach(column -> lp.objective().add(10 + random.nextInt(10), column));
    for (int k = 0; k < 8 * Math.max(rows, columns); k++) {
      covers.get(k % rows).add(1 + random.nextInt(3), x.get(random.nextInt(columns)));
    }
    return Problem.of(lp.build());
  }

  /** The dual of a covering problem, which is unbounded until every column has one of its rows. */
  static Problem packing(long seed, int rows, int columns) {
    return new DualLp(covering(seed, /* rows= */ columns, /* columns= */ rows)).problem;
  }

  /** Each column must be as large as the last, so a round finds only one row missing. */
  private static Problem chain(int length) {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable last = lp.variable("x0").atLeast(1);
    for (int k = 1; k <= length; k++) {
      Variable next = lp.variable("x" + k).atLeast(0);
      lp.constraint("r" + k).add(1, next).add(-1, last).atLeast(0);
      lp.objective().add(1, next);
      last = next;
    }
    return Problem.of(lp.build());
  }

  @ParameterizedTest
  @CsvSource({"ROW_SIFTING, 1500, 100", "COLUMN_SIFTING, 100, 1500"})
  void variablesComeAndGoOnTheWayToThePlainOptimum(Algorithm algorithm, int rows, int columns) {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = covering(seed, rows, columns);

      assertThat(objective(problem, finished(algorithm, problem)))
          .isCloseTo(objective(problem, finished(Algorithm.DUAL, problem)), within(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource({"500", "5000"})
  void shortRoundsDoNotGoOnForLong(int length) {
    Problem problem = chain(length);
    PausableAlgorithm sifting = finished(Algorithm.ROW_SIFTING, problem);

    assertThat(objective(problem, sifting)).isEqualTo(length);
    assertThat(sifting.context().statistics().refactorizations()).isLessThan(length / 10);
  }

  @Test
  void aRayBringsInTheRowsThatBlockItAndNotAll() {
    Problem problem = packing(0, 8000, 100);
    PausableAlgorithm sifting = finished(Algorithm.ROW_SIFTING, problem);
    PausableAlgorithm whole = finished(Algorithm.DUAL, problem);

    assertThat(objective(problem, sifting)).isCloseTo(objective(problem, whole), within(1e-7));
    assertThat(sifting.context().workLimit.work()).isLessThan(whole.context().workLimit.work() / 2);
  }

  @ParameterizedTest
  @CsvSource({"ROW_SIFTING", "COLUMN_SIFTING"})
  void everyKindOfClaimIsTrue(Algorithm algorithm) {
    for (int seed = 0; seed < 1000; seed++) {
      LinearProgram model = RandomModels.general(seed, 12);
      if (!Problem.of(model).hasCrossedBounds()) {
        assertThat(finished(algorithm, Problem.of(model)).answer().orElseThrow().status)
            .as("seed %s", seed)
            .isEqualTo(Oracle.solve(model).status());
      }
    }
  }
}
