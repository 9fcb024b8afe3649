package org.pivotlab.experiments.internal.report;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.results.Run;

/**
 * Performance profiles (Dolan and Mor&eacute;, 2002): for each configuration, the share of
 * instances on which it is within a factor of the best.
 */
final class Profiles {
  private Profiles() {}

  /** A configuration's ratios to the best on each instance, sorted, and infinite for a failure. */
  static double[] ratios(Results results, Measure measure, int configuration) {
    ToDoubleFunction<Run> amount =
        run ->
            run.solved()
                ? Math.max(measure == Measure.TIME ? 1e-6 : 1, run.number(measure.column))
                : POSITIVE_INFINITY;
    return results.instances().stream()
        .mapToDouble(
            runs ->
                runs.get(configuration).solved()
                    ? amount.applyAsDouble(runs.get(configuration))
                        / runs.stream().mapToDouble(amount).min().orElseThrow()
                    : POSITIVE_INFINITY)
        .sorted()
        .toArray();
  }

  static Figure figure(Results results, Measure measure) {
    List<String> labels = results.plan().labels();
    List<double[]> ratios =
        IntStream.range(0, labels.size()).mapToObj(c -> ratios(results, measure, c)).toList();
    double widest =
        1.1
            * Math.max(
                2,
                ratios.stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(1));
    return new Figure(
        "profile-" + measure.noun,
        "Performance profile by "
            + measure.noun
            + ". Higher is better, and a failure is never counted.",
        new Figure.Axis(measure.noun + " as a multiple of the best configuration's", true),
        new Figure.Axis("runs solved within that multiple (%)", false),
        IntStream.range(0, labels.size())
            .mapToObj(
                c -> new Figure.Series(labels.get(c), c, List.of(), steps(ratios.get(c), widest)))
            .toList());
  }

  private static List<Figure.Point> steps(double[] ratios, double widest) {
    double each = 100.0 / Math.max(1, ratios.length);
    int within = (int) Arrays.stream(ratios).filter(ratio -> ratio <= 1).count();
    List<Figure.Point> points = new ArrayList<>(List.of(new Figure.Point(1, each * within)));
    for (; within < ratios.length && ratios[within] < POSITIVE_INFINITY; within++) {
      points.add(new Figure.Point(ratios[within], each * within));
      points.add(new Figure.Point(ratios[within], each * (within + 1)));
    }
    points.add(new Figure.Point(widest, each * within));
    return points;
  }
}
