package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.strategy.Counter;
import org.pivotlab.pricing.PricingRuleFactory;

class InstrumentsTest {
  private final LinearProgram furniture = TestData.sample("furniture.lp");

  @Test
  void aCounterStartsAtZeroInEachSolve() {
    Solver solver =
        Solver.builder()
            .textbook()
            .pricing(
                new PricingRuleFactory(
                    "counting",
                    "",
                    context -> {
                      Counter calls = context.counter("calls");
                      return view -> {
                        calls.add(1);
                        return IntStream.range(0, view.variableCount())
                            .filter(j -> view.rate(j) > 0)
                            .findFirst()
                            .orElse(NONE);
                      };
                    }))
            .build();

    Statistics first = solver.solve(furniture).statistics();

    assertThat(first.counters().get("calls")).isGreaterThan(first.iterations());
    assertThat(solver.solve(furniture).statistics().counters()).isEqualTo(first.counters());
  }

  /**
   * Maximise 30 t + 20 c with 4 t + 2 c <= 120 and 2 t + 3 c <= 100: t rises to 30, and then c to
   * 20.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anIterationIsMeasuredInTheUsersUnits(boolean scaled) {
    LinearProgram model =
        TestData.parse("max 30 t + 20 c\nst\n4 t + 2 c <= 120\n2 t + 3 c <= 100\nend");
    List<Double> seen = new ArrayList<>();
    Solver.builder()
        .textbook()
        .scaling(scaled)
        .pricing("bland")
        .listener(
            iteration ->
                seen.addAll(
                    List.of(
                        iteration.stepLength(),
                        iteration.primalInfeasibility(),
                        iteration.dualInfeasibility())))
        .build()
        .solve(model);
    assertThat(Doubles.toArray(seen))
        .containsExactly(new double[] {30, 0, 5, 20, 0, 0}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp1", "sp1", "dual-box"})
  void watchingChangesNothingAndEndsAtZero(String method) {
    LinearProgram model = TestData.model("netlib/boeing2.mps.gz");
    List<double[]> seen = new ArrayList<>();
    Statistics plain = Solver.builder().phase1(method).build().solve(model).statistics();
    Statistics watched =
        Solver.builder()
            .phase1(method)
            .listener(
                iteration ->
                    seen.add(
                        new double[] {
                          iteration.primalInfeasibility(),
                          iteration.dualInfeasibility(),
                          (double) iteration.work(),
                          iteration.isDegenerate() ? 1 : 0
                        }))
            .build()
            .solve(model)
            .statistics();

    assertThat(watched.iterations()).isEqualTo(plain.iterations());
    assertThat(watched.work()).isEqualTo(plain.work());
    assertThat(seen.get(0)[0]).isPositive();
    assertThat(Iterables.getLast(seen)[0] + Iterables.getLast(seen)[1]).isLessThan(1e-4);
    assertThat(seen.stream().map(each -> each[2]).toList()).isSorted();
    assertThat(seen.stream().filter(each -> each[3] == 1).count())
        .isEqualTo(watched.degeneratePivots());
  }
}
