package org.pivotlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.experiments.internal.check.AwkwardModels;
import org.pivotlab.experiments.internal.plan.Kind;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.RatioTestFactory;
import org.pivotlab.solver.Solver;

class StrategyCheckTest {
  private static final Random UNSEEDED = new Random(1);
  private static final int[] TURN = {0};

  private static int nthImproving(PricingView view, int n) {
    int[] improving =
        IntStream.range(0, view.variableCount()).filter(j -> view.rate(j) > 0).toArray();
    return improving.length == 0 ? NONE : improving[n % improving.length];
  }

  private static PricingRuleFactory rule(PricingRule rule) {
    return new PricingRuleFactory("mine", "", context -> rule);
  }

  static Stream<Named<StrategyFactory<?>>> builtIn() {
    return Kind.ALL.stream()
        .flatMap(
            kind ->
                Registry.standard().all(kind.type()).stream()
                    .map(
                        factory ->
                            Named.<StrategyFactory<?>>of(
                                kind.option() + " " + factory.name(), factory)));
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  @Tag("full")
  void everyBuiltInPasses(StrategyFactory<?> factory) {
    assertThat(StrategyCheck.failures(factory)).isEmpty();
  }

  static Stream<Arguments> faulty() {
    return Stream.of(
        Arguments.of(
            new Phase1MethodFactory("mine", "", Side.PRIMAL, context -> simplex -> Outcome.DONE),
            StrategyCheck.Fault.REFUTED),
        Arguments.of(
            new Phase1MethodFactory(
                "mine", "", Side.PRIMAL, context -> simplex -> Outcome.INFEASIBLE),
            StrategyCheck.Fault.REFUTED),
        Arguments.of(
            new RatioTestFactory(
                "mine",
                "",
                context ->
                    (view, step) -> {
                      step.unbounded();
                      IntStream.range(0, view.count())
                          .boxed()
                          .max(Comparator.comparingDouble(view::ratio))
                          .ifPresent(step::pivot);
                    }),
            StrategyCheck.Fault.REFUTED),
        Arguments.of(rule(view -> view.rate(0) > 0 ? 0 : NONE), StrategyCheck.Fault.REFUTED),
        Arguments.of(rule(view -> 0), StrategyCheck.Fault.ERROR),
        Arguments.of(
            rule(view -> nthImproving(view, UNSEEDED.nextInt(100))),
            StrategyCheck.Fault.NOT_REPEATABLE),
        Arguments.of(
            new PricingRuleFactory(
                "mine",
                "",
                context -> {
                  TURN[0] = 0;
                  return view -> nthImproving(view, TURN[0]++);
                }),
            StrategyCheck.Fault.SHARED_STATE));
  }

  @ParameterizedTest
  @MethodSource("faulty")
  void aFaultIsFoundOnASmallModel(StrategyFactory<?> factory, StrategyCheck.Fault fault) {
    assertThat(StrategyCheck.failures(factory))
        .anySatisfy(
            failure -> {
              assertThat(failure.fault()).isEqualTo(fault);
              assertThat(failure.model().rowCount()).isLessThanOrEqualTo(4);
            });
  }

  @Test
  void theModelsHaveAllThreeVerdicts() {
    assertThat(
            AwkwardModels.all().stream()
                .collect(
                    Collectors.groupingBy(
                        model -> Solver.create().solve(model).status(), Collectors.counting())))
        .hasSize(3)
        .allSatisfy((status, count) -> assertThat(count).isGreaterThan(8));
  }
}
