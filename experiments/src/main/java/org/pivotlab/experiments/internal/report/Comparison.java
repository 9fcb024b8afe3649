package org.pivotlab.experiments.internal.report;

import static java.util.Comparator.comparingDouble;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.results.Run;

/**
 * One configuration against a baseline by one measure, over the models and seeds that both have
 * run. No third configuration has a part in it.
 */
final class Comparison {
  private static final int RESAMPLES = 2000;

  /** With fewer pairs, the signed-rank test cannot reach 0.05. */
  static final int LEAST_PAIRS = 6;

  private final Measure measure;

  /** By model, a pair for each seed. */
  private final Map<String, List<Pair>> byModel;

  private final List<List<Pair>> models;

  /** The two runs' charges, as logarithms of the charge over the shift, plus one. */
  private record Pair(double own, double base, boolean bothSolved, int winner) {}

  /** A ratio with its 95% confidence interval, whose ends are NaN for a single run. */
  record Ratio(double value, double low, double high) {
    String text() {
      String number = value > 0 && value < 0.1 ? "%.3f" : "%.2f";
      return Double.isNaN(value)
          ? "none"
          : String.format(
              Locale.ROOT,
              Double.isNaN(low) ? number : number + " [" + number + ", " + number + "]",
              value,
              low,
              high);
    }
  }

  Comparison(Results results, Measure measure, String label, String baseline) {
    this.measure = measure;
    ListMultimap<String, Pair> byModel = MultimapBuilder.treeKeys().arrayListValues().build();
    for (Run run : results.of(label)) {
      Run base = results.runs().get(new Plan.Key(run.key().model(), baseline, run.key().seed()));
      if (base != null) {
        double own = measure.charge(run, base, results.plan());
        double other = measure.charge(base, run, results.plan());
        byModel.put(
            run.key().model(),
            new Pair(
                Math.log1p(own / measure.shift),
                Math.log1p(other / measure.shift),
                run.solved() && base.solved(),
                wins(run, own, base, other) ? 1 : wins(base, other, run, own) ? -1 : 0));
      }
    }
    this.byModel = Multimaps.asMap(byModel);
    models = List.copyOf(this.byModel.values());
  }

  private boolean wins(Run run, double charge, Run rival, double rivalsCharge) {
    return run.solved() && (!rival.solved() || measure.margin * charge < rivalsCharge);
  }

  private Stream<Pair> pairs() {
    return models.stream().flatMap(List::stream);
  }

  boolean isEmpty() {
    return models.isEmpty();
  }

  /** The shifted geometric mean of the configuration. */
  double mean() {
    return measure.shift * Math.expm1(pairs().mapToDouble(Pair::own).average().orElse(0));
  }

  long wins() {
    return pairs().filter(pair -> pair.winner > 0).count();
  }

  long losses() {
    return pairs().filter(pair -> pair.winner < 0).count();
  }

  /** With the failures charged. */
  Ratio ratio() {
    return ratio(models);
  }

  Ratio ratioWhereBothSolved() {
    return ratio(
        models.stream()
            .map(seeds -> seeds.stream().filter(Pair::bothSolved).toList())
            .filter(seeds -> !seeds.isEmpty())
            .toList());
  }

  /** The bootstrap has two stages: it draws models, and then seeds of each model that it drew. */
  private static Ratio ratio(List<List<Pair>> among) {
    List<Pair> all = among.stream().flatMap(List::stream).toList();
    if (all.size() < 2) {
      return new Ratio(all.isEmpty() ? Double.NaN : ratioOfMeans(all), Double.NaN, Double.NaN);
    }
    Random random = new Random(1);
    double[] ratios = new double[RESAMPLES];
    for (int r = 0; r < RESAMPLES; r++) {
      List<Pair> drawn = new ArrayList<>();
      for (int k = 0; k < among.size(); k++) {
        List<Pair> seeds = among.get(random.nextInt(among.size()));
        seeds.forEach(unused -> drawn.add(seeds.get(random.nextInt(seeds.size()))));
      }
      ratios[r] = ratioOfMeans(drawn);
    }
    Arrays.sort(ratios);
    return new Ratio(
        ratioOfMeans(all), ratios[RESAMPLES / 40], ratios[RESAMPLES - 1 - RESAMPLES / 40]);
  }

  private static double ratioOfMeans(List<Pair> pairs) {
    double own = 0;
    double base = 0;
    for (Pair pair : pairs) {
      own += pair.own;
      base += pair.base;
    }
    return own == base ? 1 : Math.expm1(own / pairs.size()) / Math.expm1(base / pairs.size());
  }

  /** A model is one pair, by the mean of its seeds. NaN if there are too few. */
  double pValue() {
    // Rounded, so that equal differences tie whatever order they were summed in.
    return models.size() < LEAST_PAIRS
        ? Double.NaN
        : SignedRankTest.pValue(
            models.stream()
                .mapToDouble(
                    seeds ->
                        Math.rint(
                            1e12
                                * seeds.stream()
                                    .mapToDouble(pair -> pair.own - pair.base)
                                    .average()
                                    .orElse(0)))
                .toArray());
  }

  /** By model, the ratio of the two configurations' shifted charges. */
  Map<String, Double> ratioByModel() {
    return Maps.transformValues(
        byModel,
        seeds ->
            Math.exp(seeds.stream().mapToDouble(pair -> pair.own - pair.base).average().orElse(0)));
  }

  /**
   * For each model, the baseline's and the configuration's shifted charge, in the unit that is
   * shown.
   */
  List<Figure.Point> points() {
    return models.stream()
        .map(seeds -> new Figure.Point(shifted(seeds, Pair::base), shifted(seeds, Pair::own)))
        .toList();
  }

  private double shifted(List<Pair> seeds, ToDoubleFunction<Pair> side) {
    return measure.shown(
        measure.shift * Math.exp(seeds.stream().mapToDouble(side).average().orElse(0)));
  }

  /** The ratio without its interval. */
  double value() {
    return ratioOfMeans(pairs().toList());
  }

  /** Holm's correction of some p-values for their number. */
  static double[] corrected(double[] pValues) {
    double[] corrected = new double[pValues.length];
    Arrays.fill(corrected, Double.NaN);
    double largest = 0;
    List<Integer> order =
        IntStream.range(0, pValues.length)
            .filter(k -> !Double.isNaN(pValues[k]))
            .boxed()
            .sorted(comparingDouble(each -> pValues[each]))
            .toList();
    int left = order.size();
    for (int k : order) {
      largest = Math.max(largest, Math.min(1, left-- * pValues[k]));
      corrected[k] = largest;
    }
    return corrected;
  }
}
