package org.pivotlab.presolve.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.core.internal.model.Problem;

class DependentEquationsTest {
  /** The third equation is the sum of the others over 3, but for its first and last numbers. */
  @ParameterizedTest
  @CsvSource({
    "0.333333333, 0, 2.333333333, true",
    "0.333334333, 0, 2.333333333, false",
    "0.333333333, 0, 2.333343333, false",
    "0.333333333, 1e-9, 2.333333333, false"
  })
  void anEquationGoesOnlyIfEachOfItsNumbersCancels(
      double first, double last, double rightHandSide, boolean removed) {
    double[] sides = {3, 4, rightHandSide, 1};
    Workspace w =
        new Workspace(
            Problem.of(
                LinearProgram.of(
                    Sense.MINIMIZE,
                    new double[5],
                    new DMatrixRMaj(
                        new double[][] {
                          {1, 2, 0, 0, 0},
                          {0, 2, 2, 0, 0},
                          {first, 1.333333333, 0.666666667, last, 0},
                          {0, 0, 0, 1, 1}
                        }),
                    sides,
                    sides,
                    new double[5],
                    new double[] {9, 9, 9, 9, 9})));
    DependentEquations.remove(w);
    assertThat(w.rowGone).containsExactly(false, false, removed, false);
  }
}
