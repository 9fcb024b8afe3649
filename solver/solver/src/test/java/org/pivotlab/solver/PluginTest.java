package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.core.strategy.StrategyException;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTest;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.RatioTestFactory;

class PluginTest {
  private final LinearProgram model = TestData.sample("furniture.lp");

  private static SolverBuilder textbook() {
    return Solver.builder().textbook();
  }

  private static int first(PricingView view) {
    return IntStream.range(0, view.variableCount())
        .filter(j -> view.rate(j) > 0)
        .findFirst()
        .orElse(NONE);
  }

  @Test
  void aRuleIsResetThenAskedThenToldOfEachPivot() {
    PricingRule rule = mock(PricingRule.class);
    when(rule.select(any())).thenAnswer(call -> first(call.getArgument(0)));
    Solution solution = textbook().pricing(rule).build().solve(model);
    var order = inOrder(rule);
    order.verify(rule).reset(any(), eq(ResetReason.NEW_BASIS));
    order.verify(rule).select(any());
    order.verify(rule).reset(any(), eq(ResetReason.NEW_PHASE));
    verify(rule, times((int) solution.statistics().iterations())).beforePivot(any());
    assertThat(solution.objective()).isCloseTo(1000, within(1e-9));
  }

  static Stream<SolverBuilder> misbehaving() {
    Function<PricingRule, SolverBuilder> pricing =
        rule -> textbook().pricing(new PricingRuleFactory("mine", "", context -> rule));
    Function<RatioTest, SolverBuilder> test =
        rule -> textbook().ratioTest(new RatioTestFactory("mine", "", context -> rule));
    Function<DualRatioTest, SolverBuilder> dualTest =
        rule -> textbook().dualRatioTest(new DualRatioTestFactory("mine", "", context -> rule));
    Function<Phase1Method, SolverBuilder> phase1 =
        method ->
            textbook().phase1(new Phase1MethodFactory("mine", "", Side.PRIMAL, context -> method));
    return Stream.of(
        pricing.apply(view -> 99),
        pricing.apply(view -> view.basicVariable(0)),
        pricing.apply(
            view -> {
              throw new IllegalStateException();
            }),
        pricing.apply(
            view -> {
              throw new StackOverflowError();
            }),
        test.apply((view, step) -> {}),
        test.apply((view, step) -> step.pivot(99)),
        test.apply((view, step) -> step.flip()),
        dualTest.apply(
            (view, step) -> {
              step.pass(0);
              step.pivot(0);
            }),
        textbook().dualPricing(new DualPricingRuleFactory("mine", "", context -> view -> -5)),
        textbook().pricing(new PricingRuleFactory("mine", "", context -> null)),
        phase1.apply(simplex -> Outcome.CONTINUE),
        phase1.apply(simplex -> null));
  }

  @ParameterizedTest
  @MethodSource("misbehaving")
  void aPluginThatMisbehavesIsNamed(SolverBuilder builder) {
    assertThatThrownBy(() -> builder.build().solve(model))
        .isInstanceOf(StrategyException.class)
        .hasMessageContaining("'mine'");
  }

  static Stream<SolverBuilder> idle() {
    return Stream.concat(
        Stream.of(textbook().pricing(view -> NONE), textbook().dualPricing(view -> NONE)),
        Stream.of(Outcome.DONE, Outcome.INFEASIBLE, Outcome.UNBOUNDED)
            .map(
                claim ->
                    textbook()
                        .phase1(
                            new Phase1MethodFactory(
                                "liar", "", Side.PRIMAL, context -> simplex -> claim))
                        .phase2(
                            new Phase2MethodFactory(
                                "liar", "", Side.PRIMAL, context -> simplex -> claim))));
  }

  @ParameterizedTest
  @MethodSource("idle")
  void aFalseClaimIsNotBelievedAndTheEnginesWorkIsCountedApart(SolverBuilder builder) {
    Solution solution = builder.build().solve(model);
    assertThat(solution.objective()).isCloseTo(1000, within(1e-9));
    assertThat(solution.statistics().iterations(Phase.CLEANUP))
        .isPositive()
        .isEqualTo(solution.statistics().iterations());
  }

  @Test
  void aRatioTestMayRejectEverythingOrAskForShifts() {
    RatioTest expanding =
        (view, step) ->
            step.pivot(
                IntStream.range(0, view.count())
                    .boxed()
                    .min(Comparator.comparingDouble(view::ratio))
                    .orElseThrow(),
                1e-8);
    for (SolverBuilder builder :
        List.of(
            textbook().ratioTest((view, step) -> step.reject()),
            textbook().dualRatioTest((view, step) -> step.reject()))) {
      Solution solution = builder.build().solve(model);
      assertThat(solution.objective()).isCloseTo(1000, within(1e-9));
      assertThat(solution.statistics().count(Intervention.REJECTED_PIVOT)).isPositive();
    }
    Solution shifted =
        textbook().ratioTest(expanding).build().solve(TestData.sample("paper-example-1.lp"));
    assertThat(shifted.status()).isEqualTo(Status.OPTIMAL);
    assertThat(shifted.statistics().count(Intervention.SHIFT)).isPositive();
  }

  @Test
  void aNamedStrategyIsNeverIdle() {
    assertThat(Solver.builder().pricing("bland").build().solve(model).strategies())
        .containsEntry("phase2", "primal")
        .containsEntry("pricing", "bland")
        .doesNotContainKey("dualPricing");
    for (SolverBuilder builder :
        List.of(
            Solver.builder().pricing("bland").phase2("dual"),
            Solver.builder().phase1("dp1").dualPricing("devex"),
            Solver.builder().phase2("primal").phase1Only(true))) {
      assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("idle");
    }
  }
}
