package org.pivotlab.experiments.internal.report;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.primitives.Doubles;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Results;

/** Plots of the means against each numeric parameter that was swept. */
final class Sweeps {
  /** From this ratio of the largest value to the smallest, the axis is logarithmic. */
  private static final double WIDE = 16;

  private Sweeps() {}

  static List<Figure> figures(Results results, String baseline) {
    List<Plan.Configuration> all = results.plan().configurations();
    List<String> keys =
        all.stream()
            .flatMap(each -> each.swept().keySet().stream())
            .distinct()
            .filter(
                key ->
                    all.stream()
                        .map(each -> each.swept().getOrDefault(key, "0"))
                        .allMatch(
                            value ->
                                value.matches("-?[\\d.]+([eE][+-]?\\d+)?")
                                    && Doubles.tryParse(value) != null))
            .toList();
    return keys.stream()
        .flatMap(
            key ->
                results.measures().stream().map(measure -> figure(results, baseline, key, measure)))
        .toList();
  }

  /** A configuration that lacks the parameter is a level line. */
  private static Figure figure(Results results, String baseline, String key, Measure measure) {
    DoubleSummaryStatistics range =
        results.plan().configurations().stream()
            .map(each -> each.swept().get(key))
            .filter(Objects::nonNull)
            .mapToDouble(Double::parseDouble)
            .summaryStatistics();
    ListMultimap<String, Figure.Point> curves =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    Set<String> level = new HashSet<>();
    Map<String, Integer> styles = new HashMap<>();
    for (Plan.Configuration configuration : results.plan().configurations()) {
      Comparison comparison = new Comparison(results, measure, configuration.label(), baseline);
      double mean = measure.shown(comparison.mean());
      String value = configuration.swept().get(key);
      String curve = configuration.label().replace(":" + key + "=" + value, "");
      styles.putIfAbsent(curve, results.plan().labels().indexOf(configuration.label()));
      if (!comparison.isEmpty() && value == null) {
        level.add(configuration.label());
        curves.putAll(
            configuration.label(),
            List.of(
                new Figure.Point(range.getMin(), mean), new Figure.Point(range.getMax(), mean)));
      } else if (!comparison.isEmpty() && value != null) {
        curves.put(curve, new Figure.Point(Double.parseDouble(value), mean));
      }
    }
    return new Figure(
        "sweep-" + key.replaceAll("[^A-Za-z0-9]+", "-") + "-" + measure.noun,
        "The shifted geometric mean of the " + measure.noun + " against " + key + ".",
        new Figure.Axis(key, range.getMin() > 0 && range.getMax() >= WIDE * range.getMin()),
        new Figure.Axis(measure.heading, false),
        curves.keySet().stream()
            .map(
                name -> {
                  List<Figure.Point> points =
                      curves.get(name).stream().sorted(comparingDouble(Figure.Point::x)).toList();
                  return new Figure.Series(
                      name,
                      requireNonNull(styles.get(name)),
                      level.contains(name) ? List.of() : points,
                      points);
                })
            .toList());
  }
}
