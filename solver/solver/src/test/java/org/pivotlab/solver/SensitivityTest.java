package org.pivotlab.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.testing.RandomModels;

class SensitivityTest {
  private static final Solver SOLVER = Solver.builder().presolve(false).build();

  private static LinearProgram moved(
      LinearProgram model, boolean costs, double[] direction, double t) {
    LinearProgramBuilder lp = model.toBuilder();
    for (int k = 0; k < direction.length; k++) {
      if (costs) {
        lp.objective().add(t * direction[k], lp.getVariable(k));
      } else {
        lp.getConstraint(k)
            .between(model.rowLower(k) + t * direction[k], model.rowUpper(k) + t * direction[k]);
      }
    }
    return lp.build();
  }

  /**
   * Just inside each end of a range the basis needs no pivot, and just outside it is no longer
   * optimal.
   */
  private static int assertTight(
      Solution solution, Ranging.Interval range, DoubleFunction<LinearProgram> with) {
    int ends = 0;
    for (int side : new int[] {-1, 1}) {
      double end = side < 0 ? range.lower() : range.upper();
      Solver noPivots = SOLVER.toBuilder().iterationLimit(0).build();
      DoublePredicate holds =
          value -> {
            Solution again = noPivots.solve(with.apply(value), solution.basis());
            return again.status() == Status.OPTIMAL && again.basis().equals(solution.basis());
          };
      if (range.upper() - range.lower() > 1e-3) {
        assertThat(holds.test(Double.isFinite(end) ? end - side * 1e-4 : side * 1e4))
            .as("inside %s", range)
            .isTrue();
      }
      if (Double.isFinite(end)) {
        assertThat(holds.test(end + side * 1e-3)).as("outside %s", range).isFalse();
        ends++;
      }
    }
    return ends;
  }

  @Test
  void rangesEndWhereTheBasisChanges() {
    int ends = 0;
    for (int seed = 0; seed < 500; seed++) {
      LinearProgram model = RandomModels.general(seed, 7);
      Solution solution = SOLVER.solve(model);
      if (solution.status() != Status.OPTIMAL) {
        continue;
      }
      Ranging ranging = Ranging.of(solution);
      for (int j : IntStream.range(0, model.columnCount()).toArray()) {
        ends +=
            assertTight(
                solution,
                ranging.cost(j),
                cost -> {
                  LinearProgramBuilder lp = model.toBuilder();
                  lp.objective().set(cost, lp.getVariable(j));
                  return lp.build();
                });
      }
      for (int i : IntStream.range(0, model.rowCount()).toArray()) {
        boolean equation = model.rowLower(i) == model.rowUpper(i);
        boolean lower =
            solution.basis().rows().get(i) == BasisStatus.AT_LOWER
                || (model.rowUpper(i) == POSITIVE_INFINITY && Double.isFinite(model.rowLower(i)));
        ends +=
            assertTight(
                solution,
                ranging.rightHandSide(i),
                bound -> {
                  LinearProgramBuilder lp = model.toBuilder();
                  lp.getConstraint(i)
                      .between(
                          equation || lower ? bound : model.rowLower(i),
                          equation || !lower ? bound : model.rowUpper(i));
                  return lp.build();
                });
      }
    }
    assertThat(ends).isGreaterThan(1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theParametricCurveIsWhatColdSolvesFind(boolean costs) {
    int breakpoints = 0;
    for (int seed = 0; seed < 600; seed++) {
      LinearProgram model = RandomModels.general(seed, 7);
      double[] direction =
          new Random(seed)
              .ints(costs ? model.columnCount() : model.rowCount(), -2, 3)
              .asDoubleStream()
              .toArray();
      Parametric curve =
          costs
              ? Parametric.ofCosts(SOLVER, model, direction, -5, 5)
              : Parametric.ofRightHandSides(SOLVER, model, direction, -5, 5);
      breakpoints += curve.breakpoints().size();
      DoubleStream ends =
          curve.segments().stream()
              .flatMapToDouble(
                  piece ->
                      DoubleStream.of(
                          piece.from() - 1e-3,
                          piece.from() + 1e-3,
                          piece.to() - 1e-3,
                          piece.to() + 1e-3));
      for (double t :
          DoubleStream.concat(ends, DoubleStream.of(-4.9, -1.3, 0, 0.7, 4.9))
              .filter(value -> Math.abs(value) < 5)
              .toArray()) {
        Solution cold = SOLVER.solve(moved(model, costs, direction, t));
        Optional<Parametric.Segment> piece =
            curve.segments().stream()
                .filter(each -> each.from() - 1e-9 <= t && t <= each.to() + 1e-9)
                .findFirst();
        assertThat(piece.isPresent())
            .as("seed %s at %s: %s, %s", seed, t, cold, curve)
            .isEqualTo(cold.status() == Status.OPTIMAL);
        piece.ifPresent(
            each -> assertThat(each.objectiveAt(t)).isCloseTo(cold.objective(), within(1e-7)));
      }
      for (int k = 1; k < curve.segments().size(); k++) {
        assertThat(Math.abs(curve.segments().get(k).slope() - curve.segments().get(k - 1).slope()))
            .isGreaterThan(1e-6);
      }
    }
    assertThat(breakpoints).isGreaterThan(100);
  }
}
