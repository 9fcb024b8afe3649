package org.pivotlab.pricing.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.spy;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.solver.RandomModels;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;

/** The weights that the recurrences keep, against norms computed afresh in real solves. */
class EdgeWeightsTest {
  private int compared;

  private void compare(double kept, double exact) {
    if (!Double.isNaN(kept)) {
      assertThat(kept).isCloseTo(exact, withinPercentage(1e-4));
      compared++;
    }
  }

  /** A spy that checks the rule's weights after each of its choices. */
  private static <R> R watched(R rule, Consumer<R> stub) {
    R spied = spy(rule);
    stub.accept(spied);
    return spied;
  }

  private void solveAll(SolverBuilder builder) {
    for (int seed = 0; seed < 60; seed++) {
      builder.presolve(false).crash(seed % 2 == 0).build().solve(RandomModels.general(seed, 30));
    }
    assertThat(compared).isGreaterThan(3000);
  }

  @Test
  void primalWeightsAreTheEdgesSquaredLengths() {
    solveAll(
        Solver.builder()
            .pricing(
                new PricingRuleFactory(
                    "watched",
                    "",
                    context ->
                        watched(
                            new SteepestEdge(),
                            rule ->
                                org.mockito.Mockito.doAnswer(
                                        call -> {
                                          Object chosen = call.callRealMethod();
                                          PricingView view = call.getArgument(0);
                                          WorkVector column = view.newVector();
                                          for (int j = 0; j < view.variableCount(); j++) {
                                            view.loadColumn(j, column);
                                            view.solve(column);
                                            assertThat(
                                                    view.rate(j) > 0
                                                        && Double.isNaN(rule.weight(j)))
                                                .isFalse();
                                            if (view.rowOf(j) == NONE) {
                                              compare(rule.weight(j), 1 + column.squaredNorm());
                                            }
                                          }
                                          return chosen;
                                        })
                                    .when(rule)
                                    .select(any())))));
  }

  @Test
  void dualWeightsAreTheInverseRowsSquaredLengths() {
    solveAll(
        Solver.builder()
            .dualPricing(
                new DualPricingRuleFactory(
                    "watched",
                    "",
                    context ->
                        watched(
                            new DualSteepestEdge(),
                            rule ->
                                org.mockito.Mockito.doAnswer(
                                        call -> {
                                          DualPricingView view = call.getArgument(0);
                                          for (int i = 0; i < view.rowCount(); i++) {
                                            compare(
                                                rule.weight(i), view.inverseRow(i).squaredNorm());
                                          }
                                          return call.callRealMethod();
                                        })
                                    .when(rule)
                                    .select(any())))));
  }
}
