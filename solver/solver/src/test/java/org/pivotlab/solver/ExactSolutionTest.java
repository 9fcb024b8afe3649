package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Status;
import org.pivotlab.testing.IllConditionedModels;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

/** Checks the fractions of each verdict against the model, in the oracle's arithmetic. */
class ExactSolutionTest {
  private static final Solver EXACT = Solver.builder().exact(true).build();

  private static BigFraction big(Rational number) {
    return BigFraction.of(number.numerator(), number.denominator());
  }

  private static BigFraction sum(
      int count, IntToDoubleFunction number, IntFunction<BigFraction> factor) {
    return IntStream.range(0, count)
        .filter(k -> factor.apply(k).signum() != 0)
        .mapToObj(k -> Oracle.decimal(number.applyAsDouble(k)).multiply(factor.apply(k)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  /**
   * The least that {@code (costs - A'y) x + y'r} can be within the bounds on columns and
   * activities.
   */
  private static BigFraction dualBound(
      LinearProgram model, IntToDoubleFunction costs, IntFunction<BigFraction> y) {
    IntFunction<BigFraction> reduced =
        j ->
            Oracle.decimal(costs.applyAsDouble(j))
                .subtract(sum(model.rowCount(), i -> model.coefficient(i, j), y));
    return sum(
            model.rowCount(),
            i -> y.apply(i).signum() > 0 ? model.rowLower(i) : model.rowUpper(i),
            y)
        .add(
            sum(
                model.columnCount(),
                j -> reduced.apply(j).signum() > 0 ? model.columnLower(j) : model.columnUpper(j),
                reduced));
  }

  private static void assertWithin(BigFraction value, double lower, double upper) {
    assertThat(Double.isInfinite(lower) || value.subtract(Oracle.decimal(lower)).signum() >= 0)
        .isTrue();
    assertThat(Double.isInfinite(upper) || value.subtract(Oracle.decimal(upper)).signum() <= 0)
        .isTrue();
  }

  private static void assertFeasible(
      LinearProgram model,
      IntFunction<BigFraction> x,
      java.util.function.DoubleUnaryOperator bound) {
    for (int j = 0; j < model.columnCount(); j++) {
      assertWithin(
          x.apply(j),
          bound.applyAsDouble(model.columnLower(j)),
          bound.applyAsDouble(model.columnUpper(j)));
    }
    IntStream.range(0, model.rowCount())
        .forEach(
            i ->
                assertWithin(
                    sum(model.columnCount(), j -> model.coefficient(i, j), x),
                    bound.applyAsDouble(model.rowLower(i)),
                    bound.applyAsDouble(model.rowUpper(i))));
  }

  @Test
  void theFractionsProveEachVerdict() {
    for (int seed = 0; seed < 1000; seed++) {
      LinearProgram model =
          seed % 2 == 0 ? RandomModels.general(seed, 8) : IllConditionedModels.spread(seed, 16);
      ExactSolution exact = EXACT.solve(model).exact().orElseThrow();
      int sign = model.sense().sign();
      if (exact.status() == Status.INFEASIBLE) {
        assertThat(dualBound(model, j -> 0, i -> big(exact.farkas(i))).signum()).isPositive();
        continue;
      }
      assertFeasible(model, j -> big(exact.value(j)), bound -> bound);
      if (exact.status() == Status.UNBOUNDED) {
        assertFeasible(model, j -> big(exact.ray(j)), bound -> Double.isFinite(bound) ? 0 : bound);
        assertThat(sum(model.columnCount(), model::cost, j -> big(exact.ray(j))).signum())
            .isEqualTo(-sign);
      } else {
        assertThat(
                dualBound(model, j -> sign * model.cost(j), i -> big(exact.dual(i)).multiply(sign))
                    .multiply(sign)
                    .subtract(big(exact.objective()))
                    .signum())
            .isZero();
      }
    }
  }

  private static void proveAll(boolean slow) {
    for (TestData.Entry entry : TestData.entries("netlib|infeasible")) {
      if (entry.isSlow() == slow) {
        Solution solution = EXACT.solve(entry.model());
        assertThat(solution.exact().orElseThrow().status().label())
            .as("%s", entry)
            .isEqualTo(entry.status());
        entry.assertRight(solution);
      }
    }
  }

  @Test
  @Tag("full")
  void provesNetlib() {
    proveAll(false);
  }

  @Tag("slow")
  @Test
  void provesTheSlowestToo() {
    proveAll(true);
  }
}
