package org.pivotlab.experiments.internal.report;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Results;

/** All the configurations against the baseline by one measure. */
final class Ranking {
  private static final double LEVEL = 0.05;

  final Measure measure;
  final String baseline;

  /** By label, those that have a run in common with the baseline. */
  final Map<String, Comparison> comparisons;

  /** The labels but for the baseline's. */
  final List<String> others;

  private final double[] pValues;

  Ranking(Results results, Measure measure, String baseline) {
    this.measure = measure;
    this.baseline = baseline;
    comparisons =
        ImmutableMap.copyOf(
            Maps.filterValues(
                Maps.toMap(
                    results.plan().labels(),
                    label -> new Comparison(results, measure, label, baseline)),
                comparison -> !comparison.isEmpty()));
    others = comparisons.keySet().stream().filter(label -> !label.equals(baseline)).toList();
    pValues =
        Comparison.corrected(others.stream().mapToDouble(label -> of(label).pValue()).toArray());
  }

  Comparison of(String label) {
    return requireNonNull(comparisons.get(label));
  }

  /** The first of some labels with the least ratio. */
  Optional<String> bestOf(Collection<String> labels) {
    return labels.stream()
        .filter(comparisons::containsKey)
        .min(comparingDouble(label -> of(label).value()));
  }

  /** Whether no configuration has a lower ratio, and some other has a higher one. */
  boolean isBest(String label) {
    DoubleSummaryStatistics all =
        comparisons.values().stream().mapToDouble(Comparison::value).summaryStatistics();
    return of(label).value() == all.getMin() && all.getMax() > all.getMin();
  }

  /** Corrected for the number of configurations; NaN if there are too few models. */
  double pValue(String label) {
    return others.contains(label) ? pValues[others.indexOf(label)] : Double.NaN;
  }

  boolean isSignificant(String label) {
    return pValue(label) < LEVEL;
  }

  String pText(String label) {
    double p = pValue(label);
    return Double.isNaN(p) ? "" : p < 0.001 ? "<0.001" : String.format(Locale.ROOT, "%.3f", p);
  }

  Table table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "configuration",
            measure.heading,
            "ratio [95% CI]",
            "p",
            "both solved",
            "wins/losses",
            "finding"));
    comparisons.forEach(
        (label, comparison) -> {
          String mean = measure.text(comparison.mean());
          String finding =
              Joiner.on(", ")
                  .skipNulls()
                  .join(
                      isBest(label) ? Table.BEST : null,
                      isSignificant(label) ? Table.SIGNIFICANT : null);
          rows.add(
              label.equals(baseline)
                  ? List.of(label, mean, "baseline", "", "", "", finding)
                  : List.of(
                      label,
                      mean,
                      comparison.ratio().text(),
                      pText(label),
                      comparison.ratioWhereBothSolved().text(),
                      comparison.wins() + "/" + comparison.losses(),
                      finding));
        });
    return new Table("By " + measure.noun, rows);
  }

  /** Each other configuration against the baseline, with a point for each model. */
  Figure scatter(Plan plan) {
    List<Figure.Series> series = new ArrayList<>();
    others.forEach(
        label ->
            series.add(
                new Figure.Series(
                    label, plan.labels().indexOf(label), of(label).points(), List.of())));
    DoubleSummaryStatistics range =
        series.stream()
            .flatMap(each -> each.marks().stream())
            .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
            .summaryStatistics();
    series.add(
        new Figure.Series(
            baseline,
            plan.labels().indexOf(baseline),
            List.of(),
            DoubleStream.of(range.getMin() / 1.2, range.getMax() * 1.2)
                .mapToObj(end -> new Figure.Point(end, end))
                .toList()));
    return new Figure(
        "scatter-" + measure.noun,
        "The "
            + measure.noun
            + " on each model, plus the shift, against the baseline's. A point below the line is a win.",
        new Figure.Axis(measure.heading + " of " + baseline, true),
        new Figure.Axis(measure.heading + (others.size() == 1 ? " of " + others.get(0) : ""), true),
        series);
  }
}
