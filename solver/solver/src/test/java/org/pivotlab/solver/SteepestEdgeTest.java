package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.testing.RandomModels;

/** The choices that the recurrences lead to, against norms computed afresh in real solves. */
class SteepestEdgeTest {
  private int compared;

  private int check(int chosen, int candidates, IntToDoubleFunction score) {
    double best = IntStream.range(0, candidates).mapToDouble(score).max().orElse(0);
    assertThat(chosen == NONE ? 0 : score.applyAsDouble(chosen))
        .isCloseTo(best, withinPercentage(1e-4));
    compared++;
    return chosen;
  }

  private void solveAll(SolverBuilder builder) {
    for (int seed = 0; seed < 200; seed++) {
      builder.presolve(false).crash(seed % 2 == 0).build().solve(RandomModels.general(seed, 30));
    }
    assertThat(compared).isGreaterThan(1000);
  }

  @Test
  void thePrimalRuleTakesTheSteepestEdge() {
    solveAll(
        Solver.builder()
            .pricing(
                new PricingRuleFactory(
                    "watched",
                    "",
                    context -> {
                      PricingRule real =
                          Registry.standard()
                              .find(PricingRuleFactory.class, "steepest-edge")
                              .create(context);
                      PricingRule watched = mock(PricingRule.class, delegatesTo(real));
                      doAnswer(
                              call -> {
                                PricingView view = call.getArgument(0);
                                WorkVector column = view.newVector();
                                return check(
                                    real.select(view),
                                    view.variableCount(),
                                    j -> {
                                      view.loadColumn(j, column);
                                      view.solve(column);
                                      return view.rate(j)
                                          * view.rate(j)
                                          / (1 + column.squaredNorm());
                                    });
                              })
                          .when(watched)
                          .select(any());
                      return watched;
                    })));
  }

  @Test
  void soDoesTheDualRule() {
    solveAll(
        Solver.builder()
            .dualPricing(
                new DualPricingRuleFactory(
                    "watched",
                    "",
                    context -> {
                      DualPricingRule real =
                          Registry.standard()
                              .find(DualPricingRuleFactory.class, "steepest-edge")
                              .create(context);
                      DualPricingRule watched = mock(DualPricingRule.class, delegatesTo(real));
                      doAnswer(
                              call -> {
                                DualPricingView view = call.getArgument(0);
                                return check(
                                    real.select(view),
                                    view.rowCount(),
                                    i ->
                                        view.infeasibility(i)
                                            * view.infeasibility(i)
                                            / view.inverseRow(i).squaredNorm());
                              })
                          .when(watched)
                          .select(any());
                      return watched;
                    })));
  }

  /** The basis is a chain, so its inverse is a full triangle, and every row is infeasible. */
  @Test
  void theFirstDualIterationOnALargeBasisComputesFewWeights() {
    int size = 3000;
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable last = lp.variable("x").between(-1, -1);
    for (int i = 0; i < size; i++) {
      Variable next = lp.variable("x" + i).atLeast(0);
      lp.constraint("r" + i).add(1, next).add(-1, last).equalTo(0);
      last = next;
    }
    LinearProgram model = lp.build();
    BasisStatus[] statuses = new BasisStatus[2 * size + 1];
    Arrays.setAll(statuses, j -> j > 0 && j <= size ? BasisStatus.BASIC : BasisStatus.AT_LOWER);

    Solution solution =
        Solver.builder().phase2("dual").build().solve(model, Statuses.toBasis(model, statuses));

    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solution.statistics().work()).isLessThan(1L * size * size);
  }
}
