package org.pivotlab.experiments.internal.applications;

import static org.pivotlab.experiments.internal.applications.Draft.each;
import static org.pivotlab.experiments.internal.applications.Draft.rounded;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Variable;

/** Models that are fitted to a table of data. */
public final class DataModels {
  private DataModels() {}

  /** The quantile at four fifths, under noise with heavy tails. */
  public static void quantileRegression(Draft d) {
    List<Variable> slopes = each(30, k -> d.free(0));
    double[] truth = d.normals(slopes.size());
    for (int i = 0; i < 5000 * d.size; i++) {
      double[] x = d.normals(truth.length);
      x[0] = 1;
      double noise = d.normal(1) / Math.sqrt(Arrays.stream(d.normals(3)).map(z -> z * z).sum() / 3);
      d.row()
          .add(x, slopes)
          .add(1, d.nonNegative(0.8))
          .add(-1, d.nonNegative(0.2))
          .equalTo(dot(x, truth) + noise);
    }
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
  }

  /** The best mixed strategy in a random game of two players. */
  public static void matrixGame(Draft d) {
    List<Variable> mix = each(d.side(300), k -> d.nonNegative(0));
    Variable value = d.free(-1);
    mix.forEach(
        unused ->
            d.row()
                .add(mix.stream().mapToDouble(move -> d.uniform(-1, 1)).toArray(), mix)
                .add(-1, value)
                .atLeast(0));
    Constraint all = d.row().equalTo(1);
    mix.forEach(share -> all.add(1, share));
  }

  /** A classifier on sparse features, with a penalty in absolute values. */
  public static void supportVectors(Draft d) {
    int words = 500 * d.size;
    List<Variable> parts = each(2 * words, k -> d.nonNegative(1));
    Variable offset = d.free(0);
    double[] truth = d.normals(words);
    for (int i = 0; i < 3 * words; i++) {
      List<Integer> used = each(20, k -> (int) (words * StrictMath.pow(d.uniform(0, 1), 3)));
      double[] counts =
          used.stream().mapToDouble(word -> rounded(d.uniform(0.2, 1), 1000)).toArray();
      double label =
          Math.signum(
              dot(counts, used.stream().mapToDouble(word -> truth[word]).toArray()) + d.normal(1));
      Constraint margin = d.row().add(label, offset).add(1, d.nonNegative(1)).atLeast(1);
      for (int k = 0; k < counts.length; k++) {
        margin
            .add(label * counts[k], parts.get(used.get(k)))
            .add(-label * counts[k], parts.get(words + used.get(k)));
      }
    }
  }

  /**
   * A low-pass filter with the least ripple on a fine grid of frequencies. It has nothing random.
   */
  public static void filterDesign(Draft d) {
    int taps = d.side(60);
    List<Variable> weights = each(taps, k -> d.free(0));
    Variable ripple = d.nonNegative(1);
    double stop = 1 + 4.0 / taps;
    for (int sign : new int[] {1, -1}) {
      for (int k = 0; k < 36 * taps; k++) {
        boolean passes = k < 12 * taps;
        double frequency =
            passes
                ? k / (12.0 * taps - 1)
                : stop + (Math.PI - stop) * (k - 12 * taps) / (24 * taps - 1);
        d.row()
            .add(
                IntStream.range(0, taps)
                    .mapToDouble(tap -> sign * StrictMath.cos(frequency * tap))
                    .toArray(),
                weights)
            .add(-1, ripple)
            .atMost(passes ? sign : 0);
      }
    }
  }

  /**
   * The portfolio with the least mean loss in the worst twentieth of some scenarios, at a given
   * return.
   */
  public static void portfolioRisk(Draft d) {
    int scenarios = d.side(1500);
    List<Variable> held = each(d.side(80), k -> d.variable(0, 0, 0.1));
    double[] exposure = held.stream().mapToDouble(asset -> d.uniform(0.3, 1.5)).toArray();
    double[] mean = Arrays.stream(exposure).map(beta -> 0.004 * beta + d.normal(0.001)).toArray();
    Variable threshold = d.free(1);
    for (int s = 0; s < scenarios; s++) {
      double market = d.normal(0.04);
      d.row()
          .add(
              IntStream.range(0, mean.length)
                  .mapToDouble(k -> mean[k] + exposure[k] * market + d.normal(0.05))
                  .toArray(),
              held)
          .add(1, threshold)
          .add(1, d.nonNegative(20.0 / scenarios))
          .atLeast(0);
    }
    d.row().add(mean, held).atLeast(0.004);
    Constraint all = d.row().equalTo(1);
    held.forEach(share -> all.add(1, share));
  }
}
