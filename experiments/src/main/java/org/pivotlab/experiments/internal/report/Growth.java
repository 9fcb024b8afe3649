package org.pivotlab.experiments.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.results.Run;

/**
 * How the iterations grow with the rows {@code m} in one family of models. Least squares fit {@code
 * log(1 + iterations)} to {@code log m} for a power {@code m^p}, and to {@code m} for an
 * exponential {@code b^m}. Each model is one point, by the mean of its solved seeds.
 */
final class Growth {
  /** Two points leave nothing to judge a line by. */
  private static final int LEAST_SIZES = 3;

  private static final int CURVE_POINTS = 40;

  private final String family;
  private final List<Fit> fits = new ArrayList<>();

  /**
   * @param points the rows, and the logarithm
   */
  private record Fit(
      String label,
      int style,
      List<Figure.Point> points,
      SimpleRegression power,
      SimpleRegression exponential,
      long unsolved) {
    boolean isExponential() {
      return exponential.getSumSquaredErrors() < power.getSumSquaredErrors();
    }

    String formula() {
      return isExponential()
          ? String.format(Locale.ROOT, "%.2f^m", Math.exp(exponential.getSlope()))
          : String.format(Locale.ROOT, "m^%.2f", power.getSlope() + 0.0);
    }

    double at(double rows) {
      return isExponential() ? exponential.predict(rows) : power.predict(Math.log(rows));
    }
  }

  private Growth(Results results, String family) {
    this.family = family;
    for (String label : results.plan().labels()) {
      List<Run> runs = results.of(label);
      List<Figure.Point> points =
          Multimaps.index(
                  runs.stream().filter(run -> run.solved() && run.number("rows") > 0).toList(),
                  run -> run.get("model"))
              .asMap()
              .values()
              .stream()
              .map(
                  seeds ->
                      new Figure.Point(
                          seeds.iterator().next().number("rows"),
                          seeds.stream()
                              .mapToDouble(run -> Math.log1p(run.number("iterations")))
                              .average()
                              .orElseThrow()))
              .toList();
      Fit fit =
          new Fit(
              label,
              results.plan().labels().indexOf(label),
              points,
              new SimpleRegression(),
              new SimpleRegression(),
              runs.stream().filter(run -> !run.solved()).count());
      for (Figure.Point point : points) {
        fit.power.addData(Math.log(point.x()), point.y());
        fit.exponential.addData(point.x(), point.y());
      }
      if (points.stream().map(Figure.Point::x).distinct().count() >= LEAST_SIZES) {
        fits.add(fit);
      }
    }
  }

  /** For each family that has enough sizes. */
  static List<Growth> of(Results results) {
    return results.families().stream()
        .map(family -> new Growth(results.ofFamily(family), family))
        .filter(growth -> !growth.fits.isEmpty())
        .toList();
  }

  /** The better fits of the first so many configurations, in words. */
  String finding(int most) {
    return fits.stream()
        .limit(most)
        .map(fit -> "like " + fit.formula() + " with " + fit.label)
        .collect(joining(" and ", "On " + family + ", the iterations grow with the rows m ", "."));
  }

  Table table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "configuration",
            "models",
            "unsolved",
            "exponent [95% CI]",
            "base [95% CI]",
            "better fit"));
    for (Fit fit : fits) {
      rows.add(
          List.of(
              fit.label,
              "" + fit.points.size(),
              "" + fit.unsolved,
              slope(fit.power, slope -> slope),
              slope(fit.exponential, Math::exp),
              fit.formula()));
    }
    return new Table("Growth of the iterations with the rows: " + family, rows);
  }

  private static String slope(SimpleRegression line, DoubleUnaryOperator shown) {
    double margin = line.getSlopeConfidenceInterval();
    return new Comparison.Ratio(
            shown.applyAsDouble(line.getSlope()) + 0.0,
            shown.applyAsDouble(line.getSlope() - margin),
            shown.applyAsDouble(line.getSlope() + margin))
        .text();
  }

  Figure figure() {
    return new Figure(
        "growth-" + family.replaceAll("[^A-Za-z0-9]+", "-"),
        "The iterations on "
            + family
            + " against the rows, with the better of a power and an exponential fit.",
        new Figure.Axis("rows", fits.stream().noneMatch(Fit::isExponential)),
        new Figure.Axis("iterations + 1", true),
        fits.stream().map(Growth::series).toList());
  }

  private static Figure.Series series(Fit fit) {
    DoubleSummaryStatistics rows =
        fit.points.stream().mapToDouble(Figure.Point::x).summaryStatistics();
    return new Figure.Series(
        fit.label + ", " + fit.formula(),
        fit.style,
        fit.points.stream().map(point -> new Figure.Point(point.x(), Math.exp(point.y()))).toList(),
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(k -> rows.getMin() + k * (rows.getMax() - rows.getMin()) / CURVE_POINTS)
            .mapToObj(m -> new Figure.Point(m, Math.exp(fit.at(m))))
            .toList());
  }
}
