package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class StepperTest {
  private final LinearProgram model = TestData.sample("paper-example-2.lp");

  @ParameterizedTest
  @EnumSource(MatrixBackend.class)
  void showsTheDictionaryAfterEachStep(MatrixBackend matrix) {
    Stepper stepper = Solver.builder().textbook().matrix(matrix).build().stepper(model);
    assertThat(stepper.step()).isTrue();
    assertThat(stepper.name(stepper.basicVariable(0))).isEqualTo("x1");
    assertThat(stepper.row(2))
        .containsExactly(new double[] {0, 2.35, -10.35, -0.35, 0, 1}, within(1e-12));
    assertThat(stepper.column(2)).containsExactly(new double[] {0.05, 1.5, -10.35}, within(1e-12));
    assertThat(stepper.solve(new double[] {10, -25, -5}))
        .containsExactly(new double[] {0.5, 0, -8.5}, within(1e-12));
    assertThat(stepper.solveTransposed(new double[] {0, 1, 0}))
        .containsExactly(new double[] {2.5, 1, 0}, within(1e-12));
    assertThat(stepper.value(5)).isCloseTo(-8.5, within(1e-12));
    assertThat(List.of(stepper.step(), stepper.step())).containsExactly(true, false);
  }

  @Test
  void refusesAPivotThatIsNone() {
    Stepper stepper = Solver.create().stepper(model);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> stepper.pivot(0, 1))
        .withMessageContaining("'x2' cannot leave");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> stepper.pivot(3, 4))
        .withMessageContaining("'x4' cannot enter");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp1", "sp1", "asm", "dual-dp1"})
  void forcedPivotsAtAnyTimeLeaveTheAnswerRight(String method) {
    int forced = 0;
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram random = RandomModels.general(seed, 7);
      Stepper stepper = Solver.builder().phase1(method).build().stepper(random);
      for (int j = 0; j < random.columnCount() && stepper.step(); j++) {
        double[] column = stepper.column(j);
        int position =
            IntStream.range(0, column.length)
                .filter(i -> Math.abs(column[i]) > 0.1)
                .findFirst()
                .orElse(NONE);
        if (position != NONE && stepper.basis().columns().get(j) != BasisStatus.BASIC) {
          stepper.pivot(j, stepper.basicVariable(position));
          assertThat(stepper.basicVariable(position)).isEqualTo(j);
          forced++;
        }
      }
      TestData.assertAgrees(Oracle.solve(random), stepper.finish(), seed);
    }
    assertThat(forced).isGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp1", "sp1", "asm", "composite"})
  void enteringTheLargestRateIsDantzigsRule(String method) {
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram random = RandomModels.general(seed, 7);
      List<Basis> own = new ArrayList<>();
      List<Basis> chosen = new ArrayList<>();
      SolverBuilder builder = Solver.builder().textbook().phase1(method);
      builder.listener(iteration -> own.add(iteration.basis())).build().stepper(random).finish();
      Stepper driven =
          builder
              .listener(iteration -> chosen.add(iteration.basis()))
              .pricing("bland")
              .build()
              .stepper(random);

      boolean goesOn = true;
      while (goesOn) {
        int best = 0;
        for (int j = 0; j < driven.variableCount(); j++) {
          best = driven.rate(j) > driven.rate(best) * PricingRule.TIE_FACTOR ? j : best;
        }
        goesOn = (driven.rate(best) > 0 && driven.enter(best)) || driven.step();
      }

      assertThat(chosen).as("%s", seed).isEqualTo(own);
      TestData.assertAgrees(Oracle.solve(random), driven.finish(), seed);
    }
  }

  @Test
  void aCopyMovesAlone() {
    Stepper stepper =
        Solver.builder()
            .textbook()
            .build()
            .stepper(
                TestData.parse(
                    "max 30 t + 20 c\nst\n4 t + 2 c <= 120\n2 t + 3 c <= 100\nbounds\nc <= 25\nend"));
    Stepper copy = stepper.copy();

    assertThat(copy.enter(1)).isTrue();
    assertThat(stepper.enter(0)).isTrue();

    assertThat(
            new double[] {
              copy.objective(),
              stepper.objective(),
              stepper.rate(1),
              stepper.lower(1),
              stepper.upper(1)
            })
        .containsExactly(new double[] {500, 900, 5, 0, 25}, within(1e-9));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> stepper.enter(0))
        .withMessageContaining("'t' cannot enter");
  }
}
