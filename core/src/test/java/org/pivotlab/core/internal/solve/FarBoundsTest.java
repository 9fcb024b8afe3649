package org.pivotlab.core.internal.solve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;

class FarBoundsTest {
  private static FarBounds withRightHandSide(double bound) {
    LinearProgramBuilder lp = LinearProgram.builder();
    lp.constraint("row")
        .add(1, lp.variable("x").between(-1e9, 1e9))
        .add(1, lp.variable("y").between(2e9, 3e9))
        .add(1, lp.variable("z").between(0, 100))
        .atMost(bound);
    return new FarBounds(Problem.of(lp.build()));
  }

  private static Answer answer(Status status, double[] values, double... ray) {
    return new Answer(status, new BasisStatus[4], values, new double[1], ray);
  }

  @Test
  void onlyBoundsThatLimitASizeAreLeftOut() {
    Problem open = withRightHandSide(10).leftOut();

    assertThat(open.columnLower).containsExactly(NEGATIVE_INFINITY, 2e9, 0);
    assertThat(open.columnUpper).containsExactly(POSITIVE_INFINITY, POSITIVE_INFINITY, 100);
  }

  @Test
  void besideLargeRightHandSidesNoBoundIsFar() {
    assertThat(withRightHandSide(10).any()).isTrue();
    assertThat(withRightHandSide(1e8).any()).isFalse();
  }

  @Test
  void aPointOrARayThatPassesOneShowsTheNeed() {
    FarBounds far = withRightHandSide(10);
    double[] inside = {-1e9, 2e9, 0};

    assertThat(far.areBrokenBy(answer(Status.OPTIMAL, inside))).isFalse();
    assertThat(far.areBrokenBy(answer(Status.OPTIMAL, new double[] {-2e9, 2e9, 0}))).isTrue();
    assertThat(far.areBrokenBy(answer(Status.UNBOUNDED, inside, -1e-9, 0, 1))).isTrue();
    assertThat(far.areBrokenBy(answer(Status.UNBOUNDED, inside, 0, 0, 1))).isFalse();
  }
}
