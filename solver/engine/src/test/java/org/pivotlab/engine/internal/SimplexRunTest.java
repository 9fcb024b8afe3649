package org.pivotlab.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.data.Offset;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.InOrder;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyException;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTestFactory;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

/** The simplex alone, with no phase-1 method before it and no proof after it to cover for it. */
class SimplexRunTest {
  private static final Offset<Double> CLOSE = within(1e-8);

  private static SimplexRun run(
      LinearProgram model,
      String method,
      MatrixBackend backend,
      long limit,
      IterationObserver observer) {
    return run(
        model,
        method,
        SolverOptions.DEFAULTS
            .with(SolverOption.ITERATION_LIMIT, limit)
            .with(SolverOption.MATRIX, backend),
        Choice.parse(Registry.standard(), PricingRuleFactory.class, "devex"),
        "harris",
        observer);
  }

  private static SimplexRun primalRun(
      LinearProgram model, SolverOptions options, PricingRule rule) {
    return run(
        model,
        "primal",
        options,
        Choice.of(
            Registry.standard(),
            PricingRuleFactory.class,
            new PricingRuleFactory("own", "", context -> rule),
            List.of()),
        "textbook",
        null);
  }

  private static SimplexRun run(
      LinearProgram model,
      String method,
      SolverOptions options,
      Choice<PricingRule> pricing,
      String ratioTest,
      IterationObserver observer) {
    Registry registry = Registry.standard();
    StrategySet.Rules rules =
        new StrategySet.Rules(
            pricing,
            Choice.parse(registry, RatioTestFactory.class, ratioTest),
            Choice.parse(registry, DualPricingRuleFactory.class, "steepest-edge"),
            Choice.parse(registry, DualRatioTestFactory.class, "bound-flipping"));
    Choice<Phase2Method> phase2 = Choice.parse(registry, Phase2MethodFactory.class, method);
    StrategySet strategies =
        new StrategySet(
            ((Phase2MethodFactory) phase2.factory()).side(),
            phase2.adapted(unused -> basis -> {}),
            Optional.empty(),
            phase2,
            rules,
            rules,
            rules,
            false,
            ImmutableMap.of());
    SolveContext context = new SolveContext(options);
    Problem problem = Problem.of(model);
    return new SimplexRun(
            WorkingModel.of(problem, false), problem.slackBasis(), strategies, context, observer)
        .cold();
  }

  @ParameterizedTest
  @CsvSource({"primal, SPARSE", "dual, SPARSE", "primal, DENSE", "dual, DENSE"})
  void afterEachPivotTheStateIsWhatADenseSolveGives(String method, MatrixBackend backend) {
    int pivots = 0;
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram model = RandomModels.general(seed, 14);
      SimplexRun run = run(model, method, backend, Long.MAX_VALUE, null);
      while (run.advance() && model.rowCount() > 0) {
        assertConsistent(model, run.inspector());
        pivots++;
      }
    }
    assertThat(pivots).isGreaterThan(500);
  }

  private static void assertConsistent(LinearProgram model, Inspector inspector) {
    SimplexView view = inspector.view();
    int m = view.rowCount();
    DMatrixRMaj all = new DMatrixRMaj(m, view.variableCount());
    DMatrixRMaj basis = new DMatrixRMaj(m, m);
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < model.columnCount(); j++) {
        all.set(i, j, model.coefficient(i, j));
      }
      all.set(i, model.columnCount() + i, 1);
    }
    for (int i = 0; i < m; i++) {
      assertThat(view.rowOf(view.basicVariable(i))).isEqualTo(i);
      CommonOps_DDRM.insert(
          CommonOps_DDRM.extractColumn(all, view.basicVariable(i), null), basis, 0, i);
    }
    DMatrixRMaj dictionary = all.createLike();
    assertThat(CommonOps_DDRM.solve(basis, all, dictionary)).isTrue();
    double[] basicValue = new double[m];
    for (int j = 0; j < view.variableCount(); j++) {
      double reducedCost = inspector.pricedCost(j);
      double[] column = inspector.column(j);
      for (int i = 0; i < m; i++) {
        assertThat(column[i]).isCloseTo(dictionary.get(i, j), CLOSE);
        reducedCost -= inspector.pricedCost(view.basicVariable(i)) * dictionary.get(i, j);
        basicValue[i] -= view.rowOf(j) == NONE ? dictionary.get(i, j) * view.value(j) : 0;
      }
      assertThat(view.reducedCost(j)).isCloseTo(reducedCost, CLOSE);
      if (view.rowOf(j) == NONE) {
        assertThat(view.value(j)).isBetween(view.lower(j), view.upper(j));
      }
    }
    for (int i = 0; i < m; i++) {
      assertThat(view.value(view.basicVariable(i))).isCloseTo(basicValue[i], CLOSE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dual", "criss-cross", "self-dual"})
  void aMethodThatCanStartAnywhereEndsOnTheOraclesVerdict(String method) {
    for (int seed = 0; seed < 500; seed++) {
      LinearProgram model = RandomModels.general(seed, 10);
      Oracle oracle = Oracle.solve(model);
      Answer answer = run(model, method, MatrixBackend.SPARSE, Long.MAX_VALUE, null).finish();

      assertThat(answer.status).as("seed %s", seed).isEqualTo(oracle.status());
      if (answer.status == Status.OPTIMAL) {
        assertThat(answer.objective(model))
            .isCloseTo(oracle.objective().doubleValue(), within(1e-7));
      }
    }
  }

  @Test
  void anObserverSeesEachIterationUpToTheLimit() {
    IterationObserver observer = mock(IterationObserver.class);
    when(observer.afterIteration(any(), anyBoolean(), anyBoolean())).thenReturn(true);

    Answer answer =
        run(RandomModels.dictionary(3, 30, 9), "dual", MatrixBackend.SPARSE, 3, observer).finish();

    assertThat(answer.status).isEqualTo(Status.ITERATION_LIMIT);
    verify(observer, times(3)).afterIteration(any(), anyBoolean(), anyBoolean());
  }

  private static LinearProgram beale() {
    var lp = LinearProgram.builder();
    var x = lp.variables(4, 0, Double.POSITIVE_INFINITY);
    lp.minimize().add(new double[] {-0.75, 20, -0.5, 6}, x);
    lp.constraint().add(new double[] {0.25, -8, -1, 9}, x).atMost(0);
    lp.constraint().add(new double[] {0.5, -12, -0.5, 3}, x).atMost(0);
    lp.constraint().add(new double[] {0, 0, 1, 0}, x).atMost(1);
    return lp.build();
  }

  private static PricingRule dantzig() {
    return new StrategyContext(Map.of(), 0).create(PricingRuleFactory.class, "dantzig");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCycleIsBrokenWithOrWithoutPerturbationUnlessItIsToEndTheRun(boolean perturbation) {
    SolverOptions options = SolverOptions.DEFAULTS.with(SolverOption.PERTURBATION, perturbation);
    assertThat(primalRun(beale(), options, dantzig()).finish().objective(beale()))
        .isCloseTo(-1.25, CLOSE);
    assertThat(
            primalRun(
                    beale(),
                    options
                        .with(SolverOption.PERTURBATION, false)
                        .with(SolverOption.STOP_ON_CYCLE, true),
                    dantzig())
                .finish()
                .status)
        .isEqualTo(Status.CYCLING);
  }

  @Test
  void aRuleIsResetThenAskedThenToldOfThePivot() {
    PricingRule rule = mock(PricingRule.class);
    when(rule.select(any())).thenReturn(0);
    primalRun(beale(), SolverOptions.DEFAULTS, rule).advance();
    InOrder order = inOrder(rule);
    order.verify(rule).reset(any(), eq(ResetReason.NEW_BASIS));
    order.verify(rule).select(any());
    order.verify(rule).beforePivot(any());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 99, -7})
  void aChoiceThatDoesNotImproveIsBlamedOnTheRule(int variable) {
    assertThatThrownBy(() -> primalRun(beale(), SolverOptions.DEFAULTS, view -> variable).finish())
        .isInstanceOf(StrategyException.class)
        .hasMessageContaining("own");
  }

  @Test
  void aRuleThatStopsTooSoonDoesNotEndTheRunShortOfTheOptimum() {
    assertThat(primalRun(beale(), SolverOptions.DEFAULTS, view -> NONE).finish().objective(beale()))
        .isCloseTo(-1.25, CLOSE);
  }

  @Test
  void aRunThatIsPausedMakesThePivotsOfOneThatIsNot() {
    for (int seed = 0; seed < 50; seed++) {
      LinearProgram model = RandomModels.general(seed, 30);
      SimplexRun paused = run(model, "dual", MatrixBackend.SPARSE, Long.MAX_VALUE, null);
      for (long work = 0; paused.advanceTo(work); work += 300) {
        assertThat(paused.residuals().primal()).isNotNegative();
      }
      SimplexRun whole = run(model, "dual", MatrixBackend.SPARSE, Long.MAX_VALUE, null);
      assertThat(paused.finish().statuses).isEqualTo(whole.finish().statuses);
      assertThat(paused.inspector().iterations()).isEqualTo(whole.inspector().iterations());
    }
  }
}
