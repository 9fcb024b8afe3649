package org.pivotlab.algebra.internal.precise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.internal.solve.WorkLimit;

class IterativeRefinementTest {
  /** With a factor that gains nine digits in each of its first rounds, and then no more. */
  private static boolean solvesCarefully(int goodRounds) {
    AtomicInteger left = new AtomicInteger(goodRounds);
    KernelSolver factor =
        new KernelSolver(
            new double[] {1},
            new double[] {1},
            (vector, transposed) -> vector.values[0] *= left.getAndDecrement() > 0 ? 1 - 1e-9 : 0);
    DoubleDoubleVector given = new DoubleDoubleVector(1);
    given.add(0, 1);
    return new IterativeRefinement(CommonOps_DSCC.identity(1), factor, new WorkLimit(null))
        .solve(given, new DoubleDoubleVector(1), false, true);
  }

  @Test
  void aCarefulSolveGoesWithoutTheExtraDigitsThatItCannotGet() {
    assertThat(solvesCarefully(3)).isTrue();
  }

  @Test
  void itDoesNotGoWithoutTheOthers() {
    assertThat(solvesCarefully(2)).isFalse();
  }
}
