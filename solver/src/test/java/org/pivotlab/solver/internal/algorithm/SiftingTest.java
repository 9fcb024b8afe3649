package org.pivotlab.solver.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.solver.internal.Options;
import org.pivotlab.solver.internal.StrategySets;

/** The claims themselves, as the proof would mend one that is wrong and so hide it. */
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

  private static PausableAlgorithm finished(Algorithm name, Problem problem) {
    Options options = new Options();
    SimplexDriver driver =
        new SimplexDriver(new StrategySets(options), true, options.newContext(), null);
    PausableAlgorithm algorithm =
        name == Algorithm.DUAL
            ? new SimplexAlgorithm(
                name,
                driver.context(),
                () -> driver.cold(WorkingModel.of(problem, true), Side.DUAL, false))
            : new Sifting(name, problem, driver);
    while (algorithm.answer().isEmpty()) {
      algorithm.advance(10_000);
    }
    return algorithm;
  }

  private static double objective(Problem problem, PausableAlgorithm algorithm) {
    Answer answer = algorithm.answer().orElseThrow();
    assertThat(answer.status).isEqualTo(Status.OPTIMAL);
    return IntStream.range(0, problem.columnCount())
        .mapToDouble(j -> problem.cost[j] * answer.values[j])
        .sum();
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
}
