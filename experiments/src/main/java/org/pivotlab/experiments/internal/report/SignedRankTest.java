package org.pivotlab.experiments.internal.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's signed-rank test, two-sided. Zeros are dropped, and ties share their mean rank. The
 * libraries' exact tests assume that there are no ties, which counts of pivots are full of, so this
 * one goes through the signs of the ranks as they are.
 */
final class SignedRankTest {
  /** The exact distribution takes time in the cube of the number of pairs. */
  private static final int MOST_EXACT = 300;

  private SignedRankTest() {}

  static double pValue(double[] differences) {
    double[] signed = Arrays.stream(differences).filter(difference -> difference != 0).toArray();
    if (signed.length == 0) {
      return 1;
    }
    double[] ranks = new NaturalRanking().rank(Arrays.stream(signed).map(Math::abs).toArray());
    double total = Arrays.stream(ranks).sum();
    double positive =
        IntStream.range(0, ranks.length)
            .filter(k -> signed[k] > 0)
            .mapToDouble(k -> ranks[k])
            .sum();
    double lesser = Math.min(positive, total - positive);
    double deviation = Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum()) / 2;
    return Math.min(
        1,
        2
            * (ranks.length <= MOST_EXACT
                ? chanceOfAtMost(lesser, ranks)
                : new NormalDistribution(total / 2, deviation)
                    .cumulativeProbability(lesser + 0.5)));
  }

  /** Of the sum of a random subset of the ranks. Twice a rank is a whole number. */
  private static double chanceOfAtMost(double sum, double[] ranks) {
    double[] chance = new double[(int) (2 * sum) + 1];
    chance[0] = 1;
    for (double rank : ranks) {
      for (int k = chance.length - 1, step = (int) (2 * rank); k >= 0; k--) {
        chance[k] = (chance[k] + (k >= step ? chance[k - step] : 0)) / 2;
      }
    }
    return Arrays.stream(chance).sum();
  }
}
