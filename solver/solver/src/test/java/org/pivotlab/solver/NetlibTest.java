package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1MethodFactory;

class NetlibTest {
  private static void solveAll(String sets, boolean slow, SolverBuilder builder) {
    TestData.entries(sets).stream()
        .filter(entry -> entry.isSlow() == slow)
        .forEach(entry -> entry.assertRight(builder.build().solve(entry.model())));
  }

  static Stream<Named<SolverBuilder>> methods() {
    return Stream.concat(
        Stream.of(Named.of("dp1 with devex", Solver.builder().phase1("dp1").pricing("devex"))),
        Registry.standard().all(Phase1MethodFactory.class).stream()
            .map(
                method -> {
                  SolverBuilder builder = Solver.builder().phase1(method);
                  return Named.of(
                      method.name(),
                      method.side() == Side.PRIMAL
                          ? builder.pricing("steepest-edge")
                          : builder.dualPricing("steepest-edge"));
                }));
  }

  @ParameterizedTest
  @MethodSource("methods")
  @Tag("full")
  void eachMethodSolvesNetlib(SolverBuilder builder) {
    solveAll("netlib|infeasible", false, builder);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("methods")
  void eachMethodSolvesTheSlowestToo(SolverBuilder builder) {
    solveAll("netlib|infeasible", true, builder);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theDefaultSolvesEverySet(boolean presolve) {
    solveAll("", false, Solver.builder().presolve(presolve));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theDefaultSolvesTheSlowestToo(boolean presolve) {
    solveAll("", true, Solver.builder().presolve(presolve));
  }

  @Test
  @Tag("full")
  void everyCombinationIsRight() {
    List<TestData.Entry> entries =
        TestData.entries(
            "/(afiro|kb2|boeing2|vtpbase|strategies|blend|itest6|galenet|bgprtr|forest6)\\.");
    List<LinearProgram> models = entries.stream().map(TestData.Entry::model).toList();
    List<SolverBuilder> combinations = TestData.combinations();
    assertThat(combinations).hasSizeGreaterThan(700);
    Random random = new Random(1);
    for (SolverBuilder builder : combinations) {
      for (boolean presolve : new boolean[] {true, false}) {
        int k = random.nextInt(models.size());
        entries.get(k).assertRight(builder.presolve(presolve).build().solve(models.get(k)));
      }
    }
  }

  @Test
  void aSeedRepeatsASolveOnAnyThread() {
    LinearProgram model = TestData.model("netlib/degen2.mps.gz");
    Solver solver = Solver.builder().seed(7).build();
    assertThat(
            IntStream.range(0, 6)
                .parallel()
                .mapToObj(unused -> solver.solve(model).basis())
                .distinct())
        .hasSize(1);
  }
}
