package org.pivotlab.ratiotests.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.simplex.Breakpoints;
import org.pivotlab.core.simplex.DualRatioView;
import org.pivotlab.core.simplex.RatioView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.Step;

class RatioTestsTest {
  private final Step step = new Step();

  /**
   * Each breakpoint is its variable, distance, pivot size and slope loss; its row is its place in
   * the list.
   */
  private static <V extends Breakpoints> V view(
      Class<V> kind, double slope, double flipLength, double[]... points) {
    return mock(
        kind,
        call ->
            switch (call.getMethod().getName()) {
              case "count" -> points.length;
              case "variable", "rank" -> (int) points[call.<Integer>getArgument(0)][0];
              case "distance" -> points[call.<Integer>getArgument(0)][1];
              case "pivotSize" -> points[call.<Integer>getArgument(0)][2];
              case "slopeLoss" -> points[call.<Integer>getArgument(0)][3];
              case "row" -> call.getArgument(0);
              case "slope" -> slope;
              case "flipLength" -> flipLength;
              case "tolerance" -> 1e-7;
              default -> call.callRealMethod();
            });
  }

  @Test
  void textbookBreaksTiesByIndexOrByRow() {
    RatioView view =
        view(
            RatioView.class,
            1,
            POSITIVE_INFINITY,
            new double[] {7, 0.3, 1},
            new double[] {5, 0.1 + 0.2, 1},
            new double[] {1, 4, 1});
    new Textbook(false).choose(view, step);
    assertThat(step.breakpoint()).isEqualTo(1);
    new Textbook(true).choose(view, step);
    assertThat(step.breakpoint()).isZero();
  }

  @Test
  void harrisTakesTheLargestPivotWithinTheTolerance() {
    new Harris()
        .choose(
            view(
                RatioView.class,
                1,
                POSITIVE_INFINITY,
                new double[] {0, 0, 1e-4},
                new double[] {1, 1e-4, 1},
                new double[] {2, 1, 50}),
            step);
    assertThat(step.breakpoint()).isEqualTo(1);
  }

  @Test
  void aLongStepEndsWhereTheSlopeIsSpentOrTheEnteringVariableFlips() {
    double[][] points = {{0, 3, 1, 1}, {1, 1, 1, 1}, {2, 2, 1, 1}, {3, 400, 1, 1}};
    new LongStep().choose(view(RatioView.class, 2.5, POSITIVE_INFINITY, points), step);
    assertThat(step.breakpoint()).isZero();
    new LongStep().choose(view(RatioView.class, 2.5, 2.5, points), step);
    assertThat(step.kind()).isEqualTo(Step.Kind.FLIP);
  }

  @Test
  void aWalkOverManyGroupsNeverPassesTheEnteringVariablesBound() {
    double[][] points =
        IntStream.range(0, 30)
            .mapToObj(k -> new double[] {k, (100 + k) * (1 + k), 1 + k, 1})
            .toArray(double[][]::new);
    new LongStep().choose(view(RatioView.class, 10.5, 110.5, points), step);
    assertThat(step.breakpoint()).isEqualTo(10);
  }

  @Test
  void boundFlippingPassesBoxedVariablesAndStopsAtAnOpenOne() {
    new LongStep()
        .choose(
            view(
                DualRatioView.class,
                10,
                0,
                new double[] {0, 1, 1, 2},
                new double[] {1, 50, 1, POSITIVE_INFINITY},
                new double[] {2, 2, 1, 3},
                new double[] {3, 60, 1, 1}),
            step);
    assertThat(step.breakpoint()).isEqualTo(1);
    assertThat(IntStream.range(0, step.passedCount()).map(step::passed))
        .containsExactlyInAnyOrder(0, 2);
  }

  @Test
  void withNoBreakpointAStepIsUnbounded() {
    for (RatioTest test : List.<RatioTest>of(new Textbook(false), new Harris(), new LongStep())) {
      step.clear();
      test.choose(view(RatioView.class, 1, POSITIVE_INFINITY), step);
      assertThat(step.kind()).isEqualTo(Step.Kind.UNBOUNDED);
    }
  }

  private static double[][] randomPoints(Random random) {
    return IntStream.range(0, 1 + random.nextInt(12))
        .mapToObj(
            k ->
                new double[] {
                  k, random.nextInt(4) * 1e-8 + random.nextInt(3), 0.1 + random.nextDouble(), 1
                })
        .toArray(double[][]::new);
  }

  @Test
  void textbookAndHarrisMeetTheirDefinitionsOnRandomBreakpoints() {
    for (int seed = 0; seed < 200; seed++) {
      double[][] points = randomPoints(new Random(seed));
      RatioView view = view(RatioView.class, 1, POSITIVE_INFINITY, points);
      new Textbook(false).choose(view, step);
      assertThat(view.ratio(step.breakpoint()))
          .isEqualTo(Arrays.stream(points).mapToDouble(p -> p[1] / p[2]).min().orElseThrow());
      double reach =
          Arrays.stream(points).mapToDouble(p -> (p[1] + 1e-7) / p[2]).min().orElseThrow();
      new Harris().choose(view, step);
      assertThat(points[step.breakpoint()][2])
          .isEqualTo(
              Arrays.stream(points)
                  .filter(p -> p[1] / p[2] <= reach)
                  .mapToDouble(p -> p[2])
                  .max()
                  .orElseThrow());
    }
  }

  @Test
  void expandGivesADegenerateStepALength() {
    new Expand(10)
        .choose(
            view(
                RatioView.class,
                1,
                POSITIVE_INFINITY,
                new double[] {0, 0, 1},
                new double[] {1, 0, 2}),
            step);
    assertThat(step.breakpoint()).isEqualTo(1);
    assertThat(step.minimumLength()).isCloseTo(0.49e-7 / 10 / 2, within(1e-20));
  }

  /**
   * At the first basis row {@code i} is perturbed by {@code e^i}, so of tied rows the last has the
   * least ratio.
   */
  @Test
  void lexicographicBreaksATieByThePerturbationOfTheFirstBasis() {
    double[] unit = new double[3];
    WorkVector column =
        mock(
            WorkVector.class,
            call -> {
              switch (call.getMethod().getName()) {
                case "clear" -> Arrays.fill(unit, 0);
                case "add" -> unit[call.<Integer>getArgument(0)] += call.<Double>getArgument(1);
                default -> {
                  return unit[call.<Integer>getArgument(0)];
                }
              }
              return null;
            });
    SimplexView simplex =
        mock(
            SimplexView.class,
            call ->
                switch (call.getMethod().getName()) {
                  case "rowCount" -> 3;
                  case "basicVariable", "rowOf" -> call.getArgument(0);
                  case "upper" -> POSITIVE_INFINITY;
                  case "newVector" -> column;
                  default -> 0.0;
                });
    RatioView view =
        view(
            RatioView.class,
            1,
            POSITIVE_INFINITY,
            new double[] {0, 0, 1},
            new double[] {1, 0, 5},
            new double[] {2, 1, 1});
    doReturn(simplex).when(view).simplex();
    doReturn(-1).when(view).direction(anyInt());
    RatioTest test = new Lexicographic();
    test.reset(view, ResetReason.NEW_BASIS);
    test.choose(view, step);
    assertThat(step.breakpoint()).isEqualTo(1);
  }
}
