package org.pivotlab.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;

class ToleranceTest {
  /** Three shares that must make up a whole. */
  private static LinearProgram shares(double each, double whole) {
    LinearProgramBuilder lp = LinearProgram.builder();
    Constraint total = lp.constraint("total").atLeast(whole);
    for (String name : List.of("a", "b", "c")) {
      Variable share = lp.variable(name).between(0, each);
      total.add(1, share);
      lp.minimize().add(2, share);
    }
    return lp.build();
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.3",
    "0.1, 0.30000000000000004",
    "0.3333333333333333, 1",
    "0.333333333333333, 1"
  })
  void roundingOfTheDataAloneNeedsNoCaveat(double each, double whole) {
    for (SolverBuilder builder :
        List.of(
            Solver.builder(),
            Solver.builder().textbook(),
            Solver.builder().feasibilityTolerance(0))) {
      Solution solution = builder.build().solve(shares(each, whole));
      assertThat(solution.objective()).isCloseTo(2 * whole, within(1e-12));
      assertThat(solution.caveat()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-12, INFEASIBLE", "5.551115123125783e-17, OPTIMAL"})
  void aTinyNumberIsZeroOnlyIfItWasComputed(double whole, Status status) {
    assertThat(Solver.create().solve(shares(0, whole)).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3333333, 0.33333333, 0.3333333333, 0.333333333333})
  void roundedDecimalsAddUp(double each) {
    Solution solution = Solver.create().solve(shares(each, 1));
    assertThat(solution.objective()).isCloseTo(2, within(1e-7));
    assertThat(solution.caveat()).isEmpty();
    assertThat(solution.primalViolation()).isPositive().isLessThanOrEqualTo(1.01 * (1 - 3 * each));
    assertThat(solution.certificate().orElseThrow().flaw(solution.model())).isEmpty();
    assertThat(Solver.builder().exact(true).build().solve(shares(each, 1)).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aConflictOfExactNumbersNeedsAToleranceAndGetsACaveat() {
    LinearProgram model = shares(0.333333, 1);
    assertThat(Solver.create().solve(model).status()).isEqualTo(Status.INFEASIBLE);

    Solution solution = Solver.builder().feasibilityTolerance(1e-3).build().solve(model);
    assertThat(solution.caveat().orElseThrow()).contains("row 'total' is missed by 1e-6");
    assertThat(solution.primalViolation()).isCloseTo(1e-6, within(1e-8));
    assertThat(Solver.builder().feasibilityTolerance(1e-3).build().solve(shares(0.4, 1)).caveat())
        .isEmpty();
  }

  @Test
  void theToleranceThatIsSuggestedAcceptsFloatData() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      LinearProgramBuilder lp = LinearProgram.builder();
      for (int block = 0; block <= seed; block++) {
        double part = 1000 * random.nextDouble();
        Variable x = lp.variable("x" + block).atLeast(0);
        Variable y = lp.variable("y" + block).atLeast(0);
        lp.constraint("first" + block).add(1, x).equalTo((float) part);
        lp.constraint("second" + block).add(1, y).equalTo((float) (part / 7));
        lp.constraint("both" + block)
            .add(1, x)
            .add(1, y)
            .equalTo(Math.nextUp((float) (part + part / 7)));
      }
      Solution refused = Solver.create().solve(lp.build());
      assertThat(refused.status()).isEqualTo(Status.INFEASIBLE);
      // The least change moves one row of each block, where a tolerance lets three share that.
      double most =
          FeasibilityRelaxation.ofRows(Solver.create(), lp.build()).changes().stream()
              .mapToDouble(change -> Math.abs(change.amount()))
              .max()
              .orElseThrow();
      assertThat(most).isLessThan(3e-4);
      Solution accepted = Solver.builder().feasibilityTolerance(most).build().solve(lp.build());
      assertThat(accepted.status()).isEqualTo(Status.OPTIMAL);
      assertThat(accepted.caveat()).isPresent();
      for (int i = 0; i < accepted.model().rowCount(); i++) {
        assertThat(accepted.activity(i))
            .isCloseTo(accepted.model().rowLower(i), within(1.001 * most));
      }
      assertThat(Solver.builder().feasibilityTolerance(most / 5).build().solve(lp.build()).status())
          .isEqualTo(Status.INFEASIBLE);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.30000000000000004, 0, OPTIMAL, false",
    "0.300000000001, 0, OPTIMAL, false",
    "0.300001, 0, UNBOUNDED, false",
    "0.30001, 1e-8, UNBOUNDED, false",
    "0.30000005, 1e-7, OPTIMAL, true"
  })
  void soItIsWithARayThatGainsNextToNothing(
      double price, double tolerance, Status status, boolean caveat) {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable bought = lp.variable("bought").atLeast(0);
    Variable sold = lp.variable("sold").atLeast(0);
    lp.constraint("stock").add(1, sold).add(-1, bought).atMost(5);
    lp.maximize().add(price, sold).add(-0.3, bought);
    Solution solution = Solver.builder().optimalityTolerance(tolerance).build().solve(lp.build());
    assertThat(solution.status()).isEqualTo(status);
    assertThat(solution.caveat().isPresent()).isEqualTo(caveat);
    assertThat(
            Solver.builder().exact(true).build().solve(lp.build()).exact().orElseThrow().status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void aLooseOptimalityToleranceStopsEarlyAndSaysSo() {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    lp.constraint("room").add(1, x).atMost(1000);
    lp.maximize().add(1e-4, x);
    Solution early =
        Solver.builder().textbook().optimalityTolerance(1e-3).build().solve(lp.build());
    assertThat(early.objective()).isZero();
    assertThat(early.dualViolation()).isEqualTo(1e-4);
    assertThat(early.bound()).isGreaterThanOrEqualTo(0.1);
    assertThat(early.caveat().orElseThrow()).contains("'x' still improves the objective by 1e-4");
    assertThat(
            Solver.builder()
                .textbook()
                .optimalityTolerance(1e-5)
                .build()
                .solve(lp.build())
                .objective())
        .isEqualTo(0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, POSITIVE_INFINITY})
  void aToleranceIsAFiniteNumberFromZero(double bad) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.builder().feasibilityTolerance(bad));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.builder().optimalityTolerance(bad));
  }
}
