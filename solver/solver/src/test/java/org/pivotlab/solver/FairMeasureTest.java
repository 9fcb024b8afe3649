package org.pivotlab.solver;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Basis;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.Trial;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;

/** What a rule does must show in the work, and in nothing else. */
class FairMeasureTest {
  private static final LinearProgram MODEL = TestData.model("netlib/degen2.mps.gz");

  private static PricingRule builtIn(StrategyContext context, String name) {
    return context.create(PricingRuleFactory.class, name);
  }

  private static Solution solve(Function<StrategyContext, PricingRule> rule) {
    return Solver.builder().pricing(new PricingRuleFactory("mine", "", rule)).build().solve(MODEL);
  }

  /** Dantzig's choice, after something else has been done with the view. */
  private static Solution dantzigAfter(ObjIntConsumer<PricingView> look) {
    return solve(
        context -> {
          PricingRule dantzig = builtIn(context, "dantzig");
          return view -> {
            int chosen = dantzig.select(view);
            if (chosen >= 0) {
              look.accept(view, chosen);
            }
            return chosen;
          };
        });
  }

  @Test
  void lookingCostsWorkAndLeavesThePathAlone() {
    Solution plain = dantzigAfter((view, chosen) -> {});
    long iterations =
        plain.statistics().iterations() - plain.statistics().iterations(Phase.CLEANUP);
    List<ObjIntConsumer<PricingView>> looks =
        List.of(
            (view, chosen) -> IntStream.range(0, 1000).forEach(k -> view.rate(chosen)),
            (view, chosen) -> view.charge(1000),
            PricingView::stepLength,
            (view, chosen) -> {
              WorkVector vector = view.newVector();
              view.loadColumn(chosen, vector);
              view.solveTransposed(vector);
            },
            (view, chosen) -> view.fork().enter(chosen));
    for (ObjIntConsumer<PricingView> look : looks) {
      Solution looking = dantzigAfter(look);
      assertThat(looking.basis()).isEqualTo(plain.basis());
      assertThat(looking.statistics().iterations()).isEqualTo(plain.statistics().iterations());
      assertThat(looking.statistics().refactorizations())
          .isEqualTo(plain.statistics().refactorizations());
      assertThat(looking.statistics().work() - plain.statistics().work())
          .isGreaterThanOrEqualTo(1000 * iterations);
    }
  }

  @Test
  void aDualRuleMayLookAtOtherRows() {
    List<Solution> both =
        Stream.of(false, true)
            .map(
                looks ->
                    Solver.builder()
                        .dualPricing(
                            view -> {
                              int[] rows =
                                  IntStream.range(0, view.rowCount())
                                      .filter(i -> view.infeasibility(i) > 0)
                                      .toArray();
                              Arrays.stream(rows).limit(looks ? 3 : 0).forEach(view::inverseRow);
                              return rows.length == 0
                                  ? -1
                                  : Arrays.stream(rows)
                                      .boxed()
                                      .max(comparingDouble(view::infeasibility))
                                      .orElseThrow();
                            })
                        .build()
                        .solve(MODEL))
            .toList();
    assertThat(both.get(1).statistics().iterations())
        .isEqualTo(both.get(0).statistics().iterations());
    assertThat(both.get(1).basis()).isEqualTo(both.get(0).basis());
  }

  @ParameterizedTest
  @ValueSource(strings = {"steepest-edge", "devex", "largest-distance", "nested", "positive-edge"})
  void aBuiltInRuleNeedNotBeAskedInEveryTurn(String name) {
    Solution solution =
        solve(
            context ->
                new PricingRule() {
                  final PricingRule sometimes = builtIn(context, name);
                  final PricingRule dantzig = builtIn(context, "dantzig");

                  @Override
                  public void reset(PricingView view, ResetReason reason) {
                    sometimes.reset(view, reason);
                  }

                  @Override
                  public void beforePivot(Pivot pivot) {
                    sometimes.beforePivot(pivot);
                  }

                  @Override
                  public int select(PricingView view) {
                    return (context.random().nextBoolean() ? sometimes : dantzig).select(view);
                  }
                });
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.statistics().count(Intervention.MISSED_CANDIDATE)).isZero();
  }

  @Test
  void aTrialGainsWhatThePivotThenDoes() {
    LinearProgram model = TestData.model("netlib/adlittle.mps.gz");
    List<Double> expected = new ArrayList<>();
    List<Double> found = new ArrayList<>();
    PricingRule rule =
        view -> {
          int chosen =
              IntStream.range(0, view.variableCount())
                  .filter(j -> view.rate(j) > 0)
                  .findFirst()
                  .orElse(-1);
          if (view.phase() == Phase.PHASE2 && found.size() < expected.size()) {
            found.add(view.objective());
          }
          if (view.phase() == Phase.PHASE2 && chosen >= 0) {
            Trial trial = view.fork();
            trial.enter(chosen);
            expected.add(view.objective() - trial.gain());
          }
          return chosen;
        };
    Statistics statistics =
        Solver.builder().textbook().pricing(rule).build().solve(model).statistics();
    assertThat(Doubles.toArray(found)).containsExactly(Doubles.toArray(expected), within(1e-5));
    assertThat(statistics.trialPivots())
        .isPositive()
        .isEqualTo(statistics.iterations(Phase.PHASE2));
  }

  @Test
  void aRuleKnowsTheUsersVariablesAndHearsOfTheEnd() {
    List<String> chosen = new ArrayList<>();
    List<String> entered = new ArrayList<>();
    PricingRule rule = mock(PricingRule.class);
    when(rule.select(any()))
        .thenAnswer(
            call -> {
              PricingView view = call.getArgument(0);
              int best =
                  IntStream.range(0, view.variableCount())
                      .filter(j -> view.rate(j) > 0)
                      .findFirst()
                      .orElse(-1);
              if (best >= 0) {
                chosen.add(view.phase() + " " + view.originalIndex(best) + " " + view.name(best));
              }
              return best;
            });
    Solver.builder()
        .pricing(rule)
        .listener(
            it ->
                it.isCleanup()
                    || entered.add(it.phase() + " " + it.entering() + " " + it.name(it.entering())))
        .build()
        .solve(TestData.model("netlib/adlittle.mps.gz"));
    assertThat(chosen).isNotEmpty().isEqualTo(entered);
    verify(rule).end(Status.OPTIMAL);
  }

  @Test
  void aRuleForPhase1GivesOtherRulesOneStart() {
    Set<Basis> starts = new HashSet<>();
    for (String rule : List.of("dantzig", "devex", "random-edge")) {
      List<Basis> path = new ArrayList<>();
      Solver.builder()
          .pricing(rule)
          .phase1Pricing("steepest-edge")
          .listener(it -> it.phase() == Phase.PHASE1 && path.add(it.basis()))
          .build()
          .solve(MODEL);
      starts.add(path.get(path.size() - 1));
    }
    assertThat(starts).hasSize(1);
  }

  @Test
  void aPreparedStepperTakesThePathOfASolve() {
    Solver solver = Solver.builder().pricing("devex").build();
    Solution solved = solver.solve(MODEL);
    Stepper stepper = solver.preparedStepper(MODEL);
    assertThat(stepper.variableCount()).isLessThan(MODEL.rowCount() + MODEL.columnCount());
    int[] candidates = stepper.candidates();
    assertThat(stepper.features()[0][0]).isEqualTo(stepper.rates()[candidates[0]]);
    assertThat(stepper.finish().basis()).isEqualTo(solved.basis());
    assertThat(stepper.statistics().iterations()).isEqualTo(solved.statistics().iterations());
  }

  @Test
  void aNestedParameterReachesTheInnerRule() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Solver.builder().pricing("positive-edge:rule=partial:rule.drift=2").build())
        .withMessageContaining("'partial' has no parameter 'drift'");
    assertThat(
            Stream.of("2", "50")
                .map(
                    drift ->
                        Solver.builder()
                            .pricing("positive-edge:rule.drift=" + drift)
                            .build()
                            .solve(MODEL)
                            .statistics()
                            .iterations()))
        .doesNotHaveDuplicates();
  }
}
