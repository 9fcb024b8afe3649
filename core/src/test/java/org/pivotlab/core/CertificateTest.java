package org.pivotlab.core;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.primitives.ImmutableDoubleArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateTest {
  /**
   * Maximises 3x + 2y with x + y <= 4, x - y <= 2 and a far larger row that must excuse nothing.
   */
  private static LinearProgramBuilder model() {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    Variable y = lp.variable("y").atLeast(0);
    lp.constraint("sum").add(1, x).add(1, y).atMost(4);
    lp.constraint("gap").add(1, x).add(-1, y).atMost(2);
    lp.constraint("huge").add(1e9, x).atMost(1e12);
    lp.maximize().add(3, x).add(2, y);
    return lp;
  }

  private static ImmutableDoubleArray vector(String numbers) {
    return ImmutableDoubleArray.copyOf(
        Splitter.on(' ').splitToStream(numbers).mapToDouble(Double::parseDouble));
  }

  @ParameterizedTest
  @CsvSource({
    "3 1, 2.5 0.5 0, true",
    "3.000001 1, 2.5 0.5 0, false",
    "2 2, 2.5 0.5 0, false",
    "3 1, 2.5 0.50001 0, false",
    "3 1, -2.5 -0.5 0, false",
    "0 4, 2 0 0, false",
    "0 4, 2 0 1e-9, false",
    "5 -1, 2.5 0.5 0, false",
    "NaN 1, 2.5 0.5 0, false",
    "3 1, 2.5 NaN 0, false",
    "3, 2.5 0.5 0, false"
  })
  void onlyATrueOptimumPasses(String values, String duals, boolean valid) {
    assertThat(
            new Certificate.Optimal(vector(values), vector(duals)).flaw(model().build()).isEmpty())
        .isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({
    "5, -1 0 0, true",
    "4, -1 0 0, false",
    "5, 1 0 0, false",
    "5, 0 0 0, false",
    "5, 0 -1 0, false",
    "5, -1 -1.001 0, false"
  })
  void onlyATrueFarkasVectorPasses(double leastX, String farkas, boolean valid) {
    LinearProgramBuilder lp = model();
    lp.getVariable("x").atLeast(leastX);
    assertThat(new Certificate.Infeasible(vector(farkas)).flaw(lp.build()).isEmpty())
        .isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({
    "0 0, 0 1, true",
    "3 0, 0 1, false",
    "0 0, 1e-6 1, false",
    "0 0, 0 -1, false",
    "0 0, 0 0, false"
  })
  void onlyATrueRayPasses(String values, String ray, boolean valid) {
    LinearProgramBuilder lp = model();
    lp.getConstraint("sum").atMost(POSITIVE_INFINITY);
    assertThat(new Certificate.Unbounded(vector(values), vector(ray)).flaw(lp.build()).isEmpty())
        .isEqualTo(valid);
  }

  @Test
  void aTinyMultiplierThatMattersIsNotTakenForNoise() {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x");
    lp.constraint("need").add(1, x).atLeast(1);
    lp.constraint("link").add(1e15, x).add(-1, lp.variable("y").atLeast(0)).atMost(0);
    assertThat(new Certificate.Infeasible(vector("1 -1e-15")).flaw(lp.build())).isPresent();
  }

  @Test
  void aTinyRowIsJudgedOnItsOwnScale() {
    LinearProgramBuilder lp = model();
    lp.constraint("tiny").add(1e-10, lp.getVariable("x")).atMost(1e-10);
    assertThat(new Certificate.Feasible(vector("2 0")).flaw(lp.build()))
        .contains("row 'tiny' is violated");
  }
}
