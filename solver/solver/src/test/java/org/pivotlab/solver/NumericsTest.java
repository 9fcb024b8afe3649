package org.pivotlab.solver;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Status;
import org.pivotlab.testing.IllConditionedModels;
import org.pivotlab.testing.Oracle;

/**
 * Models on which plain doubles go wrong, against exact arithmetic. The long run has {@code
 * -Dtrials=10000}.
 */
class NumericsTest {
  private static final Path FOLDER = Path.of("src/test/resources/numerics");
  private static final int TRIALS = Integer.getInteger("trials", 500);
  private static final Solver EXACT = Solver.builder().exact(true).build();
  private static final Solver USUAL = Solver.create();
  private static final ImmutableList<Solver> NAMED =
      TestData.combinations().stream().map(SolverBuilder::build).collect(toImmutableList());

  private static LinearProgram draw(int orders, int seed) {
    return orders == 0
        ? IllConditionedModels.trend(seed)
        : IllConditionedModels.spread(seed, orders);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/numerics/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void eachKnownCaseIsRight(String file, String status, Double objective) {
    LinearProgram model = TestData.read(FOLDER.resolve(file));
    Solution usual = Solver.create().solve(model);
    assertThat(usual.status().label()).isEqualTo(status);
    assertThat(usual.caveat()).isEmpty();
    for (Solver solver :
        Iterables.concat(
            List.of(Solver.create(), EXACT, Solver.builder().textbook().build()), NAMED)) {
      Solution solution = solver.solve(model);
      assertThat(solution.status().label()).as("%s", solution.strategies()).isEqualTo(status);
      if (objective != null) {
        assertThat(solution.objective()).isCloseTo(objective, withinPercentage(1e-10));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 12, 16, 0})
  void noAnswerIsWrong(int orders) {
    for (int seed = 0; seed < TRIALS; seed++) {
      LinearProgram model = draw(orders, seed);
      Oracle oracle = Oracle.solve(model);
      Solution usual = Solver.create().solve(model);
      assertRight(oracle, usual, seed);
      assertRight(oracle, NAMED.get(seed % NAMED.size()).solve(model), seed);
      Solution exact = EXACT.solve(model);
      assertRight(oracle, exact, seed);
      assertThat(exact.exact()).isPresent();
      if (oracle.status() == Status.OPTIMAL) {
        Rational optimum = exact.exact().orElseThrow().objective();
        assertThat(
                BigFraction.of(optimum.numerator(), optimum.denominator())
                    .subtract(oracle.objective())
                    .signum())
            .as("seed %s", seed)
            .isZero();
      }
    }
  }

  /**
   * Beside a large, easy block the same models are too large for an exact proof as a matter of
   * course.
   */
  @ParameterizedTest
  @ValueSource(ints = {16, 0})
  void norInALargeModel(int orders) {
    for (int seed = 0; seed < TRIALS / 2; seed++) {
      LinearProgram model = draw(orders, seed);
      LinearProgramBuilder padded = model.toBuilder();
      IntStream.range(0, 1000).forEach(k -> padded.variable("idle" + k).between(0, 1));
      assertRight(Oracle.solve(model), USUAL.solve(padded.build()), seed);
    }
  }

  private static void assertRight(Oracle oracle, Solution solution, int seed) {
    assertThat(solution.status())
        .as("seed %s with %s", seed, solution.strategies())
        .isEqualTo(oracle.status());
    if (oracle.status() == Status.OPTIMAL) {
      assertClose(solution.objective(), oracle.objective().doubleValue(), 0, seed);
    }
  }

  private static void assertClose(double actual, double expected, double scale, int seed) {
    if (actual != expected) {
      assertThat(actual)
          .as("seed %s", seed)
          .isCloseTo(
              expected,
              within(
                  1e-6 * Math.abs(Double.isFinite(expected) ? expected : 0)
                      + 1e-9 * Math.abs(scale)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 12, 16, 0})
  void rangesAreThoseOfExactArithmetic(int orders) {
    int compared = 0;
    // At 16 orders the further seed has a room that twice the working precision takes for zero.
    for (int seed : IntStream.concat(IntStream.range(0, TRIALS), IntStream.of(3302)).toArray()) {
      LinearProgram model = draw(orders, seed);
      Solution solution = USUAL.solve(model);
      if (solution.status() != Status.OPTIMAL) {
        continue;
      }
      Oracle oracle = Oracle.at(model, solution.basis());
      assertThat(oracle.isOptimal()).as("seed %s", seed).isTrue();
      Ranging ranging = Ranging.of(solution);
      for (int j = 0; j < model.columnCount(); j++) {
        assertRange(ranging.cost(j), model.cost(j), oracle.costChanges(j), seed);
        compared++;
      }
      for (int i = 0; i < model.rowCount(); i++) {
        if (solution.basis().rows().get(i) != BasisStatus.BASIC) {
          assertRange(
              ranging.rightHandSide(i),
              Double.isFinite(model.rowLower(i)) ? model.rowLower(i) : model.rowUpper(i),
              oracle.activityChanges(i),
              seed);
        }
      }
    }
    assertThat(compared).isGreaterThan(TRIALS);
  }

  private static void assertRange(
      Ranging.Interval range, double number, double[] changes, int seed) {
    assertClose(range.lower(), number + changes[0], number, seed);
    assertClose(range.upper(), number + changes[1], number, seed);
  }

  @Test
  void aSmallRateEndsARangeAndBreaksACurve() {
    LinearProgram model = TestData.read(FOLDER.resolve("ranging-small-rate.lp"));
    assertThat(Ranging.of(Solver.create().solve(model)).rightHandSide(1).upper())
        .isCloseTo(229439.393939, within(1e-5));
    assertThat(
            Parametric.ofRightHandSides(Solver.create(), model, new double[] {0, 1, 0}, 0, 300_000)
                .breakpoints())
        .singleElement()
        .satisfies(t -> assertThat(68 + t).isCloseTo(229439.393939, within(1.0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16})
  void conflictsAreIrreducibleInExactArithmetic(int orders) {
    int found = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      Solution solution = Solver.create().solve(draw(orders, seed));
      if (solution.status() == Status.INFEASIBLE) {
        ConflictTest.assertIrreducible(solution, model -> Oracle.solve(model).status(), seed);
        found++;
      }
    }
    assertThat(found).isGreaterThan(TRIALS / 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 12})
  void aCurveIsWhatExactSolvesFind(int orders) {
    int compared = 0;
    for (int seed = 0; seed < TRIALS / 2; seed++) {
      LinearProgram model = draw(orders, seed);
      double reach = 10 * Math.abs(model.cost(0)) + 1;
      double[] direction = new double[model.columnCount()];
      direction[0] = 1;
      for (Parametric.Segment piece :
          Parametric.ofCosts(Solver.create(), model, direction, -reach, reach).segments()) {
        double t = (piece.from() + piece.to()) / 2;
        LinearProgramBuilder moved = model.toBuilder();
        moved.objective().add(t, moved.getVariable(0));
        Oracle oracle = Oracle.solve(moved.build());
        if (piece.to() - piece.from() > 1e-9 * reach) {
          assertThat(oracle.status()).as("seed %s", seed).isEqualTo(Status.OPTIMAL);
          assertClose(
              piece.objectiveAt(t), oracle.objective().doubleValue(), piece.objective(), seed);
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(TRIALS / 10);
  }

  @Test
  void pivotsInHigherPrecisionAreCleanUpAndHonourTheLimit() {
    LinearProgram model = TestData.read(FOLDER.resolve("trend-quartic-years.lp"));
    List<Boolean> cleanUp = new ArrayList<>();
    Solution whole =
        Solver.builder()
            .listener(iteration -> cleanUp.add(iteration.isCleanup()))
            .build()
            .solve(model);
    assertThat(cleanUp).hasSize((int) whole.statistics().iterations()).endsWith(true);
    assertThat(whole.statistics().count(Intervention.ANSWER_REPAIR)).isPositive();
    assertThat(Solver.builder().iterationLimit(cleanUp.size() - 1).build().solve(model).status())
        .isEqualTo(Status.ITERATION_LIMIT);
  }

  /** As written its optimum is 0, at values near 1e10 that rest on a near dependency. */
  @Test
  void aNearDependencyOfRoundedColumnsDoesNotCount() {
    Solution solution =
        Solver.builder().workLimit(5_000_000_000L).build().solve(TestData.model("hard/l30.mps.gz"));

    assertThat(solution.objective()).isCloseTo(0.95266, withinPercentage(1e-3));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.certificate().orElseThrow().flaw(solution.model())).isEmpty();
  }

  @Test
  void aPublicModelWithNumbersOverTwentyOrdersIsRight() {
    LinearProgram model = TestData.model("hard/de063157.mps.gz");
    for (SolverBuilder builder :
        List.of(
            Solver.builder(),
            Solver.builder().phase1("dp1"),
            Solver.builder().phase1("dual-dp1"),
            Solver.builder().presolve(false))) {
      Solution solution = builder.build().solve(model);
      assertThat(solution.objective()).isCloseTo(20502502.65852102, withinPercentage(1e-10));
      assertThat(solution.caveat()).isEmpty();
    }
  }
}
