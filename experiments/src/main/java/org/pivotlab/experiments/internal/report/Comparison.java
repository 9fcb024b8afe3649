package org.pivotlab.experiments.internal.report;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.results.Run;

/**
 * The statistics of a study by one measure, over the instances that every configuration has run.
 */
final class Comparison {
  private static final int RESAMPLES = 2000;

  private final Measure measure;
  private final List<List<Run>> instances;

  /** By configuration and instance. */
  private final double[][] charged;

  /** By model, its instances. */
  private final List<List<Integer>> models;

  /** A ratio with its 95% confidence interval. */
  record Ratio(double value, double low, double high) {}

  Comparison(Results results, Measure measure) {
    this.measure = measure;
    instances = results.instances();
    charged = new double[results.plan().configurations().size()][];
    Arrays.setAll(
        charged,
        c ->
            instances.stream()
                .mapToDouble(instance -> measure.charge(instance.get(c), instance, results.plan()))
                .toArray());
    models =
        List.copyOf(
            IntStream.range(0, instances.size())
                .boxed()
                .collect(
                    groupingBy(
                        k -> instances.get(k).get(0).get("model"),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
  }

  double mean(int configuration) {
    return Math.max(0, Means.shiftedGeometric(charged[configuration], measure.shift));
  }

  /**
   * The ratio of two means. The bootstrap draws whole models, since the seeds of one are not
   * independent.
   */
  Ratio ratio(int configuration, int baseline) {
    double[] own = logSums(configuration);
    double[] base = logSums(baseline);
    Random random = new Random(1);
    double[] ratios = new double[RESAMPLES];
    Arrays.setAll(
        ratios,
        unused ->
            ratio(
                own,
                base,
                IntStream.generate(() -> random.nextInt(models.size()))
                    .limit(models.size())
                    .toArray()));
    Arrays.sort(ratios);
    return new Ratio(
        ratio(own, base, IntStream.range(0, models.size()).toArray()),
        ratios[RESAMPLES / 40],
        ratios[RESAMPLES - 1 - RESAMPLES / 40]);
  }

  private double ratio(double[] own, double[] base, int[] drawn) {
    int count = Arrays.stream(drawn).map(model -> models.get(model).size()).sum();
    double above = Math.expm1(Arrays.stream(drawn).mapToDouble(model -> own[model]).sum() / count);
    double below = Math.expm1(Arrays.stream(drawn).mapToDouble(model -> base[model]).sum() / count);
    return above == below ? 1 : above / below;
  }

  /** By model, in units of the shift. */
  private double[] logSums(int configuration) {
    return models.stream()
        .mapToDouble(
            seeds ->
                seeds.stream()
                    .mapToDouble(k -> Math.log1p(charged[configuration][k] / measure.shift))
                    .sum())
        .toArray();
  }

  long wins(int configuration, int against) {
    return IntStream.range(0, instances.size())
        .filter(
            k ->
                solved(configuration, k)
                    && (!solved(against, k)
                        || measure.margin * charged[configuration][k] < charged[against][k]))
        .count();
  }

  /**
   * Dolan and More's ratios to the best configuration on each instance, sorted, and infinite for a
   * failure.
   */
  double[] profile(int configuration) {
    double least = measure == Measure.TIME ? 1e-6 : 1;
    return IntStream.range(0, instances.size())
        .mapToDouble(
            k -> {
              double best =
                  IntStream.range(0, charged.length)
                      .filter(c -> solved(c, k))
                      .mapToDouble(c -> charged[c][k])
                      .min()
                      .orElse(0);
              return solved(configuration, k)
                  ? Math.max(least, charged[configuration][k]) / Math.max(least, best)
                  : POSITIVE_INFINITY;
            })
        .sorted()
        .toArray();
  }

  private boolean solved(int configuration, int instance) {
    return instances.get(instance).get(configuration).solved();
  }
}
