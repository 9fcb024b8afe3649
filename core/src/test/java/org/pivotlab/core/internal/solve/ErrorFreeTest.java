package org.pivotlab.core.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ErrorFreeTest {
  @Test
  void theErrorOfAProductIsThatOfAFusedMultiplyAdd() {
    Random random = new Random(1);
    for (int k = 0; k < 20_000; k++) {
      double a = Math.scalb(random.nextGaussian(), random.nextInt(1800) - 800);
      double b = Math.scalb(random.nextGaussian(), random.nextInt(20) - 10);
      assertThat(ErrorFree.productError(a, b, a * b) + 0.0)
          .isEqualTo(Math.fma(a, b, -(a * b)) + 0.0);
    }
  }
}
