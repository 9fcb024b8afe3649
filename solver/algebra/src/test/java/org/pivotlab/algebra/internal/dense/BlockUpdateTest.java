package org.pivotlab.algebra.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.primitives.Doubles;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockUpdateTest {
  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void bothKernelsGiveTheProductOfTheDefinition(boolean vectorized, boolean scattered) {
    BlockUpdate update = BlockUpdate.forMultiplications(vectorized ? Double.MAX_VALUE : 0);
    assumeTrue(
        update.isVectorized() == vectorized,
        "this processor has no vectors with fused multiply-add");
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      int rows = BlockUpdate.WIDEST + 4 + random.nextInt(trial % 10 == 0 ? 600 : 60);
      int depth = 1 + random.nextInt(BlockUpdate.WIDEST);
      int from = random.nextInt(4);
      int gap = 1 + random.nextInt(30);
      int[] places = IntStream.range(0, rows).map(r -> scattered ? r + r / gap : r).toArray();
      double[][] sources =
          Stream.generate(() -> random.doubles(rows).toArray())
              .limit(depth + 1)
              .toArray(double[][]::new);
      double[][] targets = new double[1 + random.nextInt(BlockUpdate.WIDEST)][2 * rows];
      double[][] expected = new double[targets.length][2 * rows];
      for (int j = 0; j < targets.length; j++) {
        int stop = rows - trial % 2 * j;
        update.addTarget(targets[j], stop);
        for (int k = 0; k < depth; k++) {
          double factor = random.nextGaussian();
          update.setFactor(k, factor);
          for (int r = from; r < stop; r++) {
            expected[j][places[r]] -= factor * sources[1 + k][r];
          }
        }
      }

      update.subtract(sources, 1, depth, from, scattered ? places : null);

      double[] found = Doubles.concat(targets);
      double[] wanted = Doubles.concat(expected);
      assertThat(
              IntStream.range(0, found.length)
                  .mapToDouble(k -> Math.abs(found[k] - wanted[k]))
                  .sum())
          .isLessThan(1e-9);
    }
  }
}
