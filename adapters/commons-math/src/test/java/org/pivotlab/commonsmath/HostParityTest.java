package org.pivotlab.commonsmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SolutionCallback;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program could rely on with Commons Math's own solver. */
class HostParityTest {
  private static final LinearObjectiveFunction SUM =
      new LinearObjectiveFunction(new double[] {1, 1, 1}, 5);
  private final SolutionCallback callback = new SolutionCallback();

  private PointValuePair most(boolean nonNegative, LinearConstraint... rows) {
    return new PivotlabOptimizer()
        .optimize(
            SUM,
            new LinearConstraintSet(rows),
            GoalType.MAXIMIZE,
            new NonNegativeConstraint(nonNegative),
            callback);
  }

  private static LinearConstraint row(Relationship relation, double bound, double... entries) {
    return new LinearConstraint(entries, relation, bound);
  }

  private static LinearConstraint equation(double bound, double... entries) {
    return row(Relationship.EQ, bound, entries);
  }

  @Test
  void floatsThatNearlyAddUpAndLargeBoundsAreTakenAsMeant() {
    assertThat(
            most(
                    true,
                    equation(12.1f, 1, 0, 0),
                    equation(20.2f, 0, 1, 0),
                    equation(7.7f, 0, 0, 1),
                    equation(40, 1, 1, 1))
                .getValue())
        .isCloseTo(45, within(1e-5));
    assertThat(
            most(
                    true,
                    row(Relationship.LEQ, 6e23, 2e22, 3e22, 4e22),
                    row(Relationship.LEQ, 100, 1, 1, 1))
                .getValue())
        .isCloseTo(35, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-3, 0, 3})
  void theCallbackHasTheOptimum(double first) {
    PointValuePair found =
        most(
            false,
            equation(first, 1, 0, 0),
            equation(0, 0, 1, 0),
            row(Relationship.LEQ, 7, 0, 0, 2));

    assertThat(callback.isSolutionOptimal()).isTrue();
    assertThat(callback.getSolution().getPoint()).containsExactly(found.getPoint(), within(1e-12));
    assertThat(callback.getSolution().getValue()).isCloseTo(first + 8.5, within(1e-12));
  }

  @Test
  void withoutAnOptimumTheCallbackHasAFeasiblePointOrNone() {
    assertThatThrownBy(() -> most(true, equation(2, 1, 0, 0)))
        .isInstanceOf(UnboundedSolutionException.class);
    assertThat(callback.isSolutionOptimal()).isFalse();
    assertThat(callback.getSolution().getPoint()).startsWith(2);

    assertThatThrownBy(() -> most(true, equation(-2, 1, 0, 0)))
        .isInstanceOf(NoFeasibleSolutionException.class);
    assertThat(callback.getSolution()).isNull();
  }
}
