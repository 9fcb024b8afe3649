package org.pivotlab.algebra.internal.precise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.ejml.data.DMatrixSparseCSC;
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

  /**
   * Solves x = 1 and ax + y = b with a factor that always finds y = 1e-60 at first, and then loses
   * it beside x.
   */
  private static double secondUnknown(double a, double b) {
    DMatrixSparseCSC matrix = CommonOps_DSCC.identity(2);
    matrix.set(1, 0, a);
    CommonOps_DSCC.removeZeros(matrix, 0);
    AtomicInteger calls = new AtomicInteger();
    KernelSolver factor =
        new KernelSolver(
            new double[] {1, 1},
            new double[] {1, 1},
            (vector, transposed) -> vector.values[1] = calls.getAndIncrement() == 0 ? 1e-60 : 0);
    DoubleDoubleVector given = new DoubleDoubleVector(2);
    given.add(0, 1);
    given.add(1, b);
    DoubleDoubleVector x = new DoubleDoubleVector(2);
    assertThat(
            new IterativeRefinement(matrix, factor, new WorkLimit(null))
                .solve(given, x, false, true))
        .isTrue();
    return x.get(1);
  }

  @Test
  void aSpeckThatNoEquationNeedsIsZero() {
    assertThat(secondUnknown(1, 1)).isZero();
  }

  @Test
  void oneThatAnEquationNeedsIsKept() {
    assertThat(secondUnknown(0, 1e-60)).isEqualTo(1e-60);
  }
}
