package org.pivotlab.phase1.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Simplex;

/**
 * Each method against its definition, on an engine whose steps are scripted. It has two columns,
 * and three rows whose logicals are basic.
 */
class Phase1MethodsTest {
  private final Simplex simplex = mock(Simplex.class);
  private final int[] violations = {-1, 0, 1};
  private final int[] penalties = new int[3];
  private final double[] costs = new double[7];

  @BeforeEach
  void connect() {
    Changes rows = every(3);
    Changes variables = every(5);
    when(simplex.rowCount()).thenReturn(3);
    when(simplex.columnCount()).thenReturn(2);
    when(simplex.variableCount()).thenReturn(5);
    when(simplex.changedRows()).thenReturn(rows);
    when(simplex.changedVariables()).thenReturn(variables);
    when(simplex.rowOf(anyInt()))
        .thenAnswer(call -> Math.max(NONE, call.<Integer>getArgument(0) - 2));
    when(simplex.violation(anyInt())).thenAnswer(call -> violations[call.<Integer>getArgument(0)]);
    when(simplex.penalty(anyInt())).thenAnswer(call -> penalties[call.<Integer>getArgument(0)]);
    when(simplex.modelCost(anyInt())).thenReturn(5.0);
    when(simplex.modelUpper(anyInt())).thenReturn(POSITIVE_INFINITY);
    when(simplex.primalStep()).thenReturn(Outcome.CONTINUE);
    when(simplex.dualStep()).thenReturn(Outcome.CONTINUE);
    doAnswer(call -> penalties[call.<Integer>getArgument(0)] = call.getArgument(1))
        .when(simplex)
        .addPenalty(anyInt(), anyInt());
    doAnswer(call -> penalties[call.<Integer>getArgument(0)] = call.getArgument(1))
        .when(simplex)
        .penalize(anyInt(), anyInt());
    doAnswer(call -> costs[call.<Integer>getArgument(0)] = call.getArgument(1))
        .when(simplex)
        .setCost(anyInt(), anyDouble());
    doAnswer(
            call -> {
              Arrays.fill(costs, 0);
              return null;
            })
        .when(simplex)
        .clearCosts();
  }

  private static Changes every(int count) {
    Changes changes = mock(Changes.class);
    when(changes.count()).thenReturn(count);
    when(changes.index(anyInt())).thenAnswer(call -> call.getArgument(0));
    return changes;
  }

  private Phase1Method start(String name) {
    Phase1MethodFactory factory = Registry.standard().find(Phase1MethodFactory.class, name);
    Phase1Method method =
        factory.create(new StrategyContext(Map.of("m", "10000", "weight", "0.01"), 0));
    method.start(simplex);
    return method;
  }

  @Test
  void dp1PenalisesTheRowsThatAreInfeasibleNow() {
    Phase1Method dp1 = start("dp1");
    assertThat(penalties).containsExactly(-1, 0, 1);
    assertThat(costs).containsOnly(0);

    violations[0] = 0;
    violations[1] = 1;
    assertThat(dp1.step(simplex)).isEqualTo(Outcome.CONTINUE);
    assertThat(penalties).containsExactly(0, 1, 1);
    verify(simplex, never()).addArtificials();
  }

  @Test
  void dp1EndsAsSoonAsNoRowIsInfeasible() {
    Phase1Method dp1 = start("dp1");
    Arrays.fill(violations, 0);
    assertThat(dp1.step(simplex)).isEqualTo(Outcome.DONE);
    verify(simplex, never()).primalStep();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp1", "asm"})
  void anOptimumWithAnInfeasibleRowMeansAnInfeasibleModel(String name) {
    when(simplex.primalStep()).thenReturn(Outcome.DONE);
    assertThat(start(name).step(simplex)).isEqualTo(Outcome.INFEASIBLE);
  }

  @Test
  void asmKeepsTheFlagOfARowThatHasBecomeFeasible() {
    Phase1Method asm = start("asm");
    Arrays.fill(violations, 0);
    assertThat(asm.step(simplex)).isEqualTo(Outcome.CONTINUE);
    assertThat(penalties).containsExactly(-1, 0, 1);
    when(simplex.primalStep()).thenReturn(Outcome.DONE);
    assertThat(asm.step(simplex)).isEqualTo(Outcome.DONE);
  }

  @ParameterizedTest
  @CsvSource({"0, DONE", "1, INFEASIBLE"})
  void sp1MinimisesTheArtificialsAndLetsNoneReturn(int lastViolation, Outcome verdict) {
    when(simplex.variableCount()).thenReturn(5, 7);
    when(simplex.rowOf(5)).thenReturn(NONE);
    when(simplex.rowOf(6)).thenReturn(2);
    when(simplex.leaving()).thenReturn(5);
    Phase1Method sp1 = start("sp1");
    assertThat(costs).containsExactly(0, 0, 0, 0, 0, 1, 1);

    assertThat(sp1.step(simplex)).isEqualTo(Outcome.CONTINUE);
    verify(simplex).setBounds(5, 0, 0);
    verify(simplex, never()).setBounds(eq(6), anyDouble(), anyDouble());

    violations[2] = lastViolation;
    when(simplex.primalStep()).thenReturn(Outcome.DONE);
    assertThat(sp1.step(simplex)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"big-m, 5e-4, 100", "composite, 0.05, 10"})
  void theWeightOfTheCostsFallsToZeroBeforeAModelIsCalledInfeasible(
      String name, double first, double factor) {
    when(simplex.primalStep()).thenReturn(Outcome.DONE);
    Phase1Method method = start(name);
    List<Double> seen = new ArrayList<>(List.of(costs[0]));
    while (seen.size() < 20 && method.step(simplex) == Outcome.CONTINUE) {
      seen.add(costs[0]);
    }
    assertThat(seen.get(0)).isCloseTo(first, withinPercentage(1e-9));
    assertThat(seen.get(1)).isCloseTo(first / factor, withinPercentage(1e-9));
    assertThat(seen).endsWith(0.0).containsOnlyOnce(0.0);
    assertThat(method.step(simplex)).isEqualTo(Outcome.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dual-dp1", "dual-box"})
  void aBasisThatFlipsMakeDualFeasibleIsLeftAlone(String name) {
    when(simplex.reducedCostSign(0)).thenReturn(-1);
    when(simplex.modelUpper(0)).thenReturn(4.0);
    assertThat(start(name).step(simplex)).isEqualTo(Outcome.DONE);
    verify(simplex, never()).dualStep();
    verify(simplex, never()).setBounds(anyInt(), anyDouble(), anyDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dual-dp1", "dual-box"})
  void aDualInfeasibilityThatStaysMeansNoOptimum(String name) {
    when(simplex.reducedCostSign(0)).thenReturn(-1);
    when(simplex.dualStep()).thenReturn(Outcome.DONE);
    assertThat(start(name).step(simplex)).isEqualTo(Outcome.UNBOUNDED);
  }

  @Test
  void dualDp1MovesJustTheVariablesThatAreDualInfeasibleNow() {
    when(simplex.reducedCostSign(0)).thenReturn(-1);
    when(simplex.entering()).thenReturn(NONE);
    Phase1Method method = start("dual-dp1");
    verify(simplex).moveTo(0, 1);
    verify(simplex).moveTo(1, 0);

    clearInvocations(simplex);
    when(simplex.reducedCostSign(0)).thenReturn(0);
    assertThat(method.step(simplex)).isEqualTo(Outcome.CONTINUE);
    verify(simplex).moveTo(0, 0);
    assertThat(method.step(simplex)).isEqualTo(Outcome.DONE);
  }

  @Test
  void dualBoxPutsFiniteBoundsAtZeroAndOpenOnesNearIt() {
    when(simplex.reducedCostSign(0)).thenReturn(-1);
    when(simplex.modelLower(0)).thenReturn(7.0);
    when(simplex.modelLower(1)).thenReturn(NEGATIVE_INFINITY);
    when(simplex.modelUpper(2)).thenReturn(9.0);
    start("dual-box");
    verify(simplex).setBounds(0, 0, 1);
    verify(simplex).setBounds(1, -1000, 1000);
    verify(simplex).setBounds(2, 0, 0);
  }
}
