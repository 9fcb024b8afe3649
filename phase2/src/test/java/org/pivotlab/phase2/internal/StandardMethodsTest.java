package org.pivotlab.phase2.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.phase2.Simplex;

/**
 * Each method's choice in the dictionary {@code x3 + a0 x0 + a1 x1 + a2 x2 = b}, with all variables
 * non-negative.
 */
class StandardMethodsTest {
  private final Simplex simplex = mock(Simplex.class);

  private void dictionary(double[] entries, double b, double... reducedCosts) {
    double[] loaded = new double[1];
    WorkVector vector = mock(WorkVector.class);
    when(vector.get(0)).thenAnswer(call -> loaded[0]);
    doAnswer(call -> loaded[0] = entries[call.<Integer>getArgument(0)])
        .when(simplex)
        .loadColumn(anyInt(), any());
    when(simplex.newVector()).thenReturn(vector);
    when(simplex.rowCount()).thenReturn(1);
    when(simplex.variableCount()).thenReturn(4);
    when(simplex.basicVariable(0)).thenReturn(3);
    when(simplex.value(3)).thenReturn(b);
    when(simplex.violation(0)).thenReturn(b < 0 ? -1 : 0);
    when(simplex.upper(anyInt())).thenReturn(POSITIVE_INFINITY);
    for (int j = 0; j < 3; j++) {
      when(simplex.rowOf(j)).thenReturn(NONE);
      when(simplex.reducedCostSign(j)).thenReturn((int) Math.signum(reducedCosts[j]));
      when(simplex.dot(j, vector)).thenReturn(Math.signum(b) * entries[j]);
    }
  }

  private Outcome step(String name) {
    Phase2Method method =
        Registry.standard()
            .find(Phase2MethodFactory.class, name)
            .create(new StrategyContext(Map.of(), 0));
    method.start(simplex);
    return method.step(simplex);
  }

  @Test
  void thePrimalAndTheDualRepeatTheirOwnIteration() {
    when(simplex.primalStep()).thenReturn(Outcome.UNBOUNDED);
    when(simplex.dualStep()).thenReturn(Outcome.INFEASIBLE);

    assertThat(step("primal")).isEqualTo(Outcome.UNBOUNDED);
    assertThat(step("dual")).isEqualTo(Outcome.INFEASIBLE);
  }

  @Test
  void crissCrossEntersTheLeastImprovingIndex() {
    dictionary(new double[] {1, 1, 1}, 4, 1, -1, -9);

    assertThat(step("criss-cross")).isEqualTo(Outcome.CONTINUE);
    verify(simplex).pivot(1, 0, false);
  }

  @ParameterizedTest
  @CsvSource({"-1, 1", "-0.000001, 2"})
  void crissCrossMendsARowWithTheLeastIndexThatIsSafe(double entry, int entering) {
    dictionary(new double[] {1, entry, -5}, -4, 1, 1, 1);

    assertThat(step("criss-cross")).isEqualTo(Outcome.CONTINUE);
    verify(simplex).pivot(entering, 0, false);
  }

  @Test
  void aRowThatNothingMendsIsOfferedAsTheProof() {
    dictionary(new double[] {1, 0, 2}, -4, 1, 1, 1);

    assertThat(step("criss-cross")).isEqualTo(Outcome.INFEASIBLE);
    verify(simplex).penalize(0, -1);
  }

  @ParameterizedTest
  @CsvSource({"4, UNBOUNDED", "-4, CONTINUE"})
  void aRayIsAVerdictOnlyFromAFeasiblePoint(double b, Outcome outcome) {
    dictionary(new double[] {-1, 1, 1}, b, -1, 1, 1);

    assertThat(step("criss-cross")).isEqualTo(outcome);
    verify(simplex).offerRay(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"criss-cross", "self-dual"})
  void anOptimalDictionaryIsLeftAlone(String method) {
    dictionary(new double[] {1, 1, 1}, 4, 1, 0, 1);

    assertThat(step(method)).isEqualTo(Outcome.DONE);
    verify(simplex, never()).pivot(anyInt(), anyInt(), anyBoolean());
  }
}
