package org.pivotlab.experiments.internal.report;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.experiments.Shard;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Manifest;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.results.Run;

/** The expected values were worked out separately, from the formulas. */
class ComparisonTest {
  /**
   * Each run is its seconds and iterations, with negative seconds for a failure; models are rows
   * and configurations a, b.
   */
  private static Results results(double[][] numbers, double objectiveOfB) {
    Map<String, String> models =
        Maps.toMap(IntStream.range(0, numbers.length).mapToObj(k -> "m" + k).toList(), name -> "");
    Plan plan =
        new Plan(
            "1",
            models,
            List.of(
                new Plan.Configuration("a", Map.of(), null, null),
                new Plan.Configuration("b", Map.of(), null, null)),
            List.of(),
            List.of(),
            Map.of("time-limit", "PT10S"),
            true,
            false,
            1,
            1,
            0,
            null);
    return new Results(
        new Manifest(1, plan, List.of(Shard.WHOLE), List.of()),
        Maps.toMap(
            plan.runs(Shard.WHOLE),
            key -> {
              double[] row = numbers[Integer.parseInt(key.model().substring(1))];
              int at = key.configuration().equals("a") ? 0 : 2;
              return new Run(
                  Map.of(
                      "model",
                      key.model(),
                      "configuration",
                      key.configuration(),
                      "seed",
                      "0",
                      "status",
                      row[at] < 0 ? "error" : "optimal",
                      "objective",
                      at == 0 ? "1" : "" + objectiveOfB,
                      "seconds",
                      "" + Math.abs(row[at]),
                      "iterations",
                      "" + row[at + 1]));
            }),
        List.of());
  }

  private final Results results =
      results(
          new double[][] {{0.09, 90, 0.03, 30}, {0.99, 990, 0.95, 990}, {0.39, 40, -0.001, 0}}, 1);

  @Test
  void aFailureIsChargedInFull() {
    assertThat(new Comparison(results, Measure.TIME, "a", "a").mean())
        .isCloseTo(Math.cbrt(0.1 * 1.0 * 0.4) - 0.01, within(1e-12));
    assertThat(new Comparison(results, Measure.TIME, "b", "a").mean())
        .isCloseTo(Math.cbrt(0.04 * 0.96 * 10.01) - 0.01, within(1e-12));
    Comparison iterations = new Comparison(results, Measure.ITERATIONS, "b", "a");
    assertThat(iterations.mean()).isCloseTo(Math.cbrt(40 * 1000 * 100) - 10, within(1e-9));
    assertThat(iterations.ratioWhereBothSolved().value())
        .isCloseTo((Math.sqrt(40 * 1000) - 10) / (Math.sqrt(100 * 1000) - 10), within(1e-9));
  }

  /** Of the 256 choices of sign for eight ranks, two have a sum of one or less. */
  @Test
  void theSignedRankTestIsExactAndCorrected() {
    double[][] numbers =
        IntStream.rangeClosed(1, 9)
            .mapToObj(k -> new double[] {1, 100, 1, k == 1 ? 99 : k == 9 ? 100 : 100 + 10 * k})
            .toArray(double[][]::new);
    assertThat(new Comparison(results(numbers, 1), Measure.ITERATIONS, "b", "a").pValue())
        .isCloseTo(4.0 / 256, within(1e-12));
    assertThat(Comparison.corrected(new double[] {0.04, 0.01, 0.03}))
        .containsExactly(new double[] {0.06, 0.03, 0.06}, within(1e-12));
  }

  @Test
  void winsNeedAMarginAndProfilesLeaveFailuresOut() {
    Comparison time = new Comparison(results, Measure.TIME, "b", "a");
    assertThat(List.of(time.wins(), time.losses())).containsExactly(1L, 1L);
    assertThat(Profiles.ratios(results, Measure.TIME, 0))
        .containsExactly(new double[] {1, 0.99 / 0.95, 3}, within(1e-12));
    assertThat(Profiles.ratios(results, Measure.TIME, 1)).containsExactly(1, 1, POSITIVE_INFINITY);
  }

  /**
   * One resample in 27 draws the same model three times, which is more than the 2.5% in each tail.
   */
  @Test
  void theIntervalOfThreeModelsRunsFromTheBestToTheWorst() {
    Comparison.Ratio ratio = new Comparison(results, Measure.TIME, "b", "a").ratio();
    assertThat(new double[] {ratio.value(), ratio.low(), ratio.high()})
        .containsExactly(
            new double[] {
              (Math.cbrt(0.384384) - 0.01) / (Math.cbrt(0.04) - 0.01), 1.0 / 3, 10 / 0.39
            },
            within(1e-9));
  }

  @Test
  void differentOptimaAreFlagged() {
    assertThat(results.disagreements()).isEmpty();
    assertThat(new Summary(results(new double[][] {{1, 1, 1, 1}}, 1.001), "a").text())
        .contains("Disagreement on m0: optimal 1 with a (seed 0), but optimal 1.001 with b");
  }

  /**
   * Eight of the 512 choices of sign leave out every rank of a 2, and so do as many on the other
   * side.
   */
  @Test
  void tiesAndZerosHaveTheirOwnDistribution() {
    assertThat(SignedRankTest.pValue(new double[] {2, 2, 2, 2, 2, 2, -1, -1, -1, 0}))
        .isCloseTo(16.0 / 512, within(1e-15));
    assertThat(SignedRankTest.pValue(new double[] {0, 0})).isOne();
  }

  /**
   * With all ranks equal it is the sign test, whose normal form has {@code z = (2 * 220 - 400 - 1)
   * / 20}, or nearly.
   */
  @Test
  void manyPairsGetTheNormalFormWithTheirTies() {
    assertThat(
            SignedRankTest.pValue(
                IntStream.range(0, 400).mapToDouble(k -> k < 220 ? 1 : -1).toArray()))
        .isBetween(0.0455, 0.0512);
  }

  @Test
  void theExactTestCountsWhatAnEnumerationCounts() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      double[] differences = random.ints(10, -3, 5).asDoubleStream().filter(d -> d != 0).toArray();
      double[] ranks =
          Arrays.stream(differences)
              .map(
                  d ->
                      Arrays.stream(differences)
                                  .map(e -> Math.signum(Math.abs(d) - Math.abs(e)) + 1)
                                  .sum()
                              / 2
                          + 0.5)
              .toArray();
      double observed =
          Math.abs(
              IntStream.range(0, ranks.length)
                  .mapToDouble(k -> Math.signum(differences[k]) * ranks[k])
                  .sum());
      long extreme =
          IntStream.range(0, 1 << ranks.length)
              .filter(
                  signs ->
                      Math.abs(
                              IntStream.range(0, ranks.length)
                                  .mapToDouble(k -> ((signs >> k) & 1) == 1 ? ranks[k] : -ranks[k])
                                  .sum())
                          >= observed)
              .count();
      assertThat(SignedRankTest.pValue(differences))
          .isCloseTo((double) extreme / (1 << ranks.length), within(1e-12));
    }
  }

  @Test
  void tooFewModelsGetNoPValue() {
    assertThat(new Comparison(results, Measure.TIME, "b", "a").pValue()).isNaN();
    assertThat(Comparison.corrected(new double[] {Double.NaN, 0.01})[1]).isEqualTo(0.01);
  }

  @Test
  void theOrderOfTheRunsDoesNotDependOnTheOrderOfTheList() {
    List<Plan.Key> runs = results(new double[40][4], 1).plan().runs(Shard.WHOLE);
    List<Plan.Key> order = Plan.interleaved(runs);
    assertThat(order).isEqualTo(Plan.interleaved(Lists.reverse(runs))).hasSameElementsAs(runs);
    assertThat(
            Lists.partition(order, 2).stream()
                .filter(pair -> pair.get(0).configuration().equals("a"))
                .count())
        .isBetween(12L, 28L);
  }

  @Test
  void aConfigurationKeepsItsColourAndShowsAroundItsTwin() {
    List<Figure> figures = new Summary(results(new double[][] {{1, 5, 1, 5}}, 1), "a").figures();
    assertThat(
            figures.stream()
                .flatMap(figure -> figure.series().stream())
                .map(series -> series.name() + series.colour())
                .distinct())
        .hasSize(2);
    Figure profile = Iterables.getLast(figures);
    assertThat(profile.widthOf(0)).isGreaterThan(2 * profile.widthOf(1));
  }
}
