package org.pivotlab.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Basis;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.testing.IllConditionedModels;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RoundedModel;

/**
 * Models of computed numbers give the answer that was meant. The long run has {@code
 * -Dtrials=1000}.
 */
class RoundedNumbersTest {
  private static final Path FOLDER = Path.of("src/test/resources/rounded");
  private static final Solver USUAL = Solver.create();
  private static final Solver EXACT = Solver.builder().exact(true).build();

  private static List<Solution> solvedInEveryWay(LinearProgram model) {
    List<Solution> all = new ArrayList<>();
    for (Algorithm algorithm : Algorithm.values()) {
      all.add(Solver.builder().algorithm(algorithm).build().solve(model));
    }
    all.add(Solver.builder().presolve(false).build().solve(model));
    all.add(USUAL.solve(model, USUAL.solve(model).basis()));
    IncrementalSolver incremental = USUAL.incremental(model);
    incremental.setBasis(Basis.slack(model));
    Status status = incremental.solve();
    double objective = status == Status.OPTIMAL ? incremental.objective() : 0;
    all.add(incremental.solution());
    assertThat(status).isEqualTo(incremental.solution().status());
    if (status == Status.OPTIMAL) {
      assertOptimum(incremental.solution(), objective, "the quick check");
    }
    return all;
  }

  private static void assertOptimum(Solution solution, double optimum, Object what) {
    assertThat(solution.status()).as("%s", what).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective())
        .as("%s", what)
        .isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
    assertThat(solution.caveat()).isEmpty();
    assertThat(solution.primalViolation()).as("%s", what).isLessThan(1.001e-6);
    assertThat(solution.certificate().orElseThrow().flaw(solution.model()))
        .as("%s", what)
        .isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/rounded/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void eachKnownCaseIsRight(String file, String status, Double objective) {
    for (Solution solution : solvedInEveryWay(TestData.read(FOLDER.resolve(file)))) {
      assertThat(solution.status().label()).isEqualTo(status);
      if (objective != null) {
        assertOptimum(solution, objective, file);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(RoundedModel.Family.class)
  void eachFamilyGivesTheMeantOptimum(RoundedModel.Family family) {
    for (int seed = 0; seed < Integer.getInteger("trials", 100) / 10; seed++) {
      int size = seed % 10 == 9 ? 4 : 1;
      double optimum =
          RoundedModel.of(family, seed, size, 17).optimum(plain -> EXACT.solve(plain).objective());
      for (int digits : new int[] {17, 12}) {
        LinearProgram model = RoundedModel.of(family, seed, size, digits).model();
        String what = "seed " + seed + " at " + digits + " digits";
        solvedInEveryWay(model).forEach(solution -> assertOptimum(solution, optimum, what));
        if (size == 1) {
          // The basis that is right as written is the one that rests most on the rounding.
          assertOptimum(USUAL.solve(model, EXACT.solve(model).basis()), optimum, what);
        }
      }
    }
  }

  @Test
  void anOptimumThatRestsOnRoundingIsNoCertificate() {
    LinearProgram model = TestData.read(FOLDER.resolve("stationary.lp"));
    Solution asWritten = EXACT.solve(model);

    assertThat(asWritten.objective()).isEqualTo(1.375);
    assertThat(asWritten.certificate().orElseThrow().flaw(model).orElseThrow())
        .contains("rests on the rounding");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7, 8, 10})
  void anIllConditionedOptimumIsRightOrImprecise(int degree) {
    double optimum = USUAL.solve(IllConditionedModels.minimaxFit(degree, -0.5)).objective();
    Solution solution = USUAL.solve(IllConditionedModels.minimaxFit(degree, 10));

    if (degree <= 4 || solution.status() != Status.IMPRECISE) {
      assertOptimum(solution, optimum, degree);
    }
  }

  @Test
  void anImpreciseSolutionHasItsBestPointAndSaysWhy() {
    Solution solution = USUAL.solve(IllConditionedModels.minimaxFit(8, 10));

    assertThat(solution.status()).isEqualTo(Status.IMPRECISE);
    assertThat(solution.certificate()).isEmpty();
    assertThat(solution.value("distance"))
        .isCloseTo(solution.objective(), within(1e-12))
        .isBetween(0.01, 0.05);
    assertThat(solution.caveat().orElseThrow())
        .contains("ill-conditioned", Decimals.brief(solution.primalViolation()));
  }

  @Test
  void anUnrelatedRoundedRowExcusesNothing() {
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram exact = IllConditionedModels.spread(seed, 16);
      LinearProgramBuilder lp = exact.toBuilder();
      lp.constraint("other").add(Math.PI, lp.variable("other").atLeast(0)).equalTo(Math.E);
      TestData.assertAgrees(Oracle.solve(exact), USUAL.solve(lp.build()), seed);
    }
  }

  @Test
  void boundsThatCrossByTheirRoundingMeet() {
    LinearProgramBuilder lp = LinearProgram.builder();
    lp.maximize().add(1, lp.variable("x").between(0.1 + 0.2, 0.3));

    solvedInEveryWay(lp.build()).forEach(solution -> assertOptimum(solution, 0.3, "x"));
    assertThat(EXACT.solve(lp.build()).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aConflictHoldsNoMemberThatOnlyRoundingNeeds() {
    for (int seed = 0; seed < 20; seed++) {
      LinearProgram balanced =
          RoundedModel.of(RoundedModel.Family.CLOSED_ECONOMY, seed, 1, 12).model();
      LinearProgramBuilder lp = balanced.toBuilder();
      lp.constraint("large").add(1, lp.getVariable(0)).atLeast(1e5);
      Solution solution = USUAL.solve(lp.build());

      ConflictTest.assertIrreducible(solution, model -> USUAL.solve(model).status(), seed);
    }
  }

  /** The last row is the first but for its rounding, so its slack moves only by noise. */
  @Test
  void aRateThatRoundingMadeEndsNoRange() {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    Variable y = lp.variable("y").atLeast(0);
    lp.constraint("ratio").add(0.3, x).add(-1, y).equalTo(0);
    Constraint room = lp.constraint("room").add(1, x).atMost(10);
    lp.constraint("again").add(0.1 + 0.2, x).add(-1, y).equalTo(0);
    lp.maximize().add(1, x).add(1, y);

    assertThat(Ranging.of(USUAL.solve(lp.build())).rightHandSide(room))
        .isEqualTo(new Ranging.Interval(0, POSITIVE_INFINITY));
  }
}
