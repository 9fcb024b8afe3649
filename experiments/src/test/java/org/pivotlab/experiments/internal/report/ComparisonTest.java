package org.pivotlab.experiments.internal.report;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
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
}
