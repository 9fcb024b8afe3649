package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.phase1.CrashFactory;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

/** What each published method is known for. */
class PublishedMethodsTest {
  private static LinearProgram kleeMinty(int dimension) {
    LinearProgramBuilder lp = LinearProgram.builder();
    for (int i = 0; i < dimension; i++) {
      Variable last = lp.variable("x" + i).atLeast(0);
      lp.maximize().add(Math.pow(2, dimension - 1 - i), last);
      Constraint row = lp.constraint("r" + i).add(1, last).atMost(Math.pow(5, i + 1));
      for (int j = 0; j < i; j++) {
        row.add(Math.pow(2, i - j + 1), lp.getVariable(j));
      }
    }
    return lp.build();
  }

  private static long pivotsOnACube(String rule) {
    Solution solution = Solver.builder().textbook().pricing(rule).build().solve(kleeMinty(10));
    assertThat(solution.objective()).isEqualTo(Math.pow(5, 10));
    return solution.statistics().iterations();
  }

  @Test
  void theCubeThatTrapsDantzigsRuleDoesNotTrapTheOthers() {
    assertThat(pivotsOnACube("dantzig")).isEqualTo(1023);
    assertThat(pivotsOnACube("greatest-improvement")).isOne();
    for (String rule : List.of("least-entered", "random-edge")) {
      assertThat(pivotsOnACube(rule)).as("%s", rule).isLessThan(100);
    }
  }

  @Test
  void randomEdgeTakesEachImprovingVariableAboutEquallyOften() {
    LinearProgram model = TestData.parse("max 100 a + 10 b + c - d\nst\na + b + c + d <= 1\nend");
    Multiset<Integer> first = HashMultiset.create();
    for (int seed = 0; seed < 600; seed++) {
      Solver.builder()
          .textbook()
          .pricing("random-edge")
          .seed(seed)
          .listener(iteration -> iteration.number() > 1 || first.add(iteration.entering()))
          .build()
          .solve(model);
    }
    assertThat(first.elementSet())
        .containsExactlyInAnyOrder(0, 1, 2)
        .allMatch(j -> Math.abs(first.count(j) - 200) < 50);
  }

  static Stream<Named<SolverBuilder>> finiteMethods() {
    return Stream.of(
        Named.of("lexicographic", Solver.builder().ratioTest("lexicographic")),
        Named.of("criss-cross", Solver.builder().phase2("criss-cross")),
        Named.of("self-dual", Solver.builder().phase2("self-dual")));
  }

  @ParameterizedTest
  @MethodSource("finiteMethods")
  void aFiniteMethodNeedsNoHelpOnDegenerateModels(SolverBuilder builder) {
    List<LinearProgram> models = new ArrayList<>(TestData.cycling().keySet());
    IntStream.range(0, 400).forEach(seed -> models.add(RandomModels.dictionary(seed, 9, 2)));
    for (LinearProgram model : models) {
      Solution solution = builder.textbook().build().solve(model);

      TestData.assertAgrees(Oracle.solve(model), solution, model.name());
      assertThat(solution.refutation()).isEmpty();
      assertThat(solution.statistics().count(Intervention.BLAND_PIVOT)).isZero();
      // A ray that was seen before the basis was feasible is found again for the certificate.
      if (solution.status() != Status.UNBOUNDED) {
        assertThat(solution.statistics().iterations(Phase.CLEANUP)).isZero();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"criss-cross", "self-dual"})
  void aMethodThatStartsAnywhereHasNoPhase1(String method) {
    Solution solution =
        Solver.builder().textbook().phase2(method).build().solve(TestData.sample("furniture.lp"));

    assertThat(solution.objective()).isCloseTo(1000, within(1e-9));
    assertThat(solution.statistics().iterations(Phase.PHASE2))
        .isPositive()
        .isEqualTo(solution.statistics().iterations());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.builder().phase2(method).pricing("devex").build())
        .withMessageContaining("would be idle");
  }

  private static long total(SolverBuilder builder, ToLongFunction<Statistics> measure) {
    return TestData.entries(
            "netlib/(degen2|scsd6|scsd1|sctap1|bandm|ship04s|scrs8|boeing1|degen3|wood1p|woodw|cycle|tuff)\\.")
        .stream()
        .mapToLong(
            entry -> {
              Solution solution = builder.build().solve(entry.model());
              entry.assertRight(solution);
              return measure.applyAsLong(solution.statistics());
            })
        .sum();
  }

  @Test
  void positiveEdgeMakesFewerDegeneratePivotsThanItsRule() {
    for (BiFunction<SolverBuilder, String, SolverBuilder> side :
        List.<BiFunction<SolverBuilder, String, SolverBuilder>>of(
            SolverBuilder::pricing, SolverBuilder::dualPricing)) {
      ToLongFunction<String> degenerate =
          rule -> total(side.apply(Solver.builder(), rule), Statistics::degeneratePivots);
      assertThat(degenerate.applyAsLong("positive-edge"))
          .isLessThan(degenerate.applyAsLong("devex"));
    }
  }

  @Test
  void everyStepOfExpandHasALength() {
    for (LinearProgram model : TestData.cycling().keySet()) {
      List<Double> lengths = new ArrayList<>();
      Solver.builder()
          .textbook()
          .ratioTest("expand")
          .listener(
              iteration ->
                  iteration.isCleanup()
                      || iteration.isAntiCycling()
                      || lengths.add(iteration.stepLength()))
          .build()
          .solve(model);
      assertThat(lengths).isNotEmpty().allMatch(length -> length > 0);
    }
  }

  /** Either variable repairs the row, and DP1 takes the dear one, which does so faster. */
  @ParameterizedTest
  @CsvSource({"dp1, 1", "big-m:m=100, 0", "composite, 0"})
  void aPhase1ThatSeesTheCostsLeavesLessForPhase2(String method, long left) {
    Solution solution =
        Solver.builder()
            .textbook()
            .phase1(method)
            .build()
            .solve(TestData.parse("min 150 dear + cheap\nst\n2 dear + cheap >= 4\nend"));

    assertThat(solution.objective()).isEqualTo(4);
    assertThat(solution.statistics().iterations(Phase.PHASE2)).isEqualTo(left);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bixby", "triangular"})
  void aCrashShortensPhase1(String crash) {
    ToLongFunction<Statistics> phase1 = statistics -> statistics.iterations(Phase.PHASE1);
    assertThat(total(Solver.builder().phase1("dp1").crash(crash), phase1))
        .isLessThan(total(Solver.builder().phase1("dp1").crash("slack"), phase1));
  }

  @Test
  void aUsersCrashIsWhereTheSolveStarts() {
    CrashFactory optimal =
        new CrashFactory(
            "optimal",
            "",
            context ->
                basis -> {
                  basis.swap(0, 0);
                  basis.swap(1, 1);
                });

    Solution solution =
        Solver.builder()
            .presolve(false)
            .crash(optimal)
            .build()
            .solve(TestData.parse("max 30 t + 20 c\nst\n4 t + 2 c <= 120\n2 t + 3 c <= 100\nend"));

    assertThat(solution.objective()).isCloseTo(1000, within(1e-9));
    assertThat(solution.statistics().iterations()).isZero();
  }
}
