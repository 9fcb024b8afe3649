package org.pivotlab.algebra.internal.cholesky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.SecondThread;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;

class NewtonSystemTest {
  private static final double GIVE = 0.01;

  private static WorkingMatrix working(DMatrixRMaj dense) {
    return WorkingMatrix.of(DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0), false);
  }

  private static Optional<NewtonPattern> pattern(WorkingMatrix matrix, long work, long bytes) {
    return NewtonPattern.of(new NewtonGraph(matrix), work, bytes, new WorkLimit(null));
  }

  private static WorkingMatrix draw(
      int rows, int columns, double density, int full, Random random) {
    DMatrixRMaj dense = new DMatrixRMaj(rows, columns);
    Arrays.setAll(
        dense.data,
        p -> p % columns < full || random.nextDouble() < density ? random.nextGaussian() : 0);
    return working(dense);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, 0",
    "9, 4, 0.3, 1",
    "70, 90, 0.5, 0",
    "120, 150, 0.015, 3",
    "150, 30, 0.1, 0",
    "500, 300, 0.006, 0"
  })
  void solvesAgreeWithADenseSolveOfTheWholeSystem(int rows, int columns, double density, int full) {
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      WorkingMatrix matrix = draw(rows, columns, density, full, random);
      NewtonSystem system = system(matrix, new WorkLimit(null), new SecondThread());
      int n = matrix.variableCount();
      for (int round = 0; round < 2; round++) {
        double[] weights = random.doubles(n, 0.01, 10).toArray();
        double[] given = random.doubles(n + rows, -1, 1).toArray();
        double[] x = new double[n];
        double[] y = new double[rows];

        system.factorize(weights, GIVE);
        system.solve(Arrays.copyOf(given, n), Arrays.copyOfRange(given, n, n + rows), x, y);

        double[] expected = solveDensely(matrix, weights, given);
        assertThat(x).containsExactly(Arrays.copyOf(expected, n), within(1e-7));
        assertThat(y).containsExactly(Arrays.copyOfRange(expected, n, n + rows), within(1e-7));
      }
    }
  }

  private static NewtonSystem system(
      WorkingMatrix matrix, WorkLimit workLimit, SecondThread second) {
    return new NewtonSystem(
        pattern(matrix, Long.MAX_VALUE, Long.MAX_VALUE).orElseThrow(), workLimit, second);
  }

  private static double[] solveAtRandom(NewtonSystem system, WorkingMatrix matrix, long seed) {
    Random random = new Random(seed);
    int n = matrix.variableCount();
    double[] x = new double[n];
    double[] y = new double[matrix.rowCount()];
    system.factorize(random.doubles(n, 0.01, 10).toArray(), GIVE);
    system.solve(random.doubles(n).toArray(), random.doubles(y.length).toArray(), x, y);
    return x;
  }

  @ParameterizedTest
  @CsvSource({"1500, 1500, 0.0015, 2", "600, 2000, 0.005, 0"})
  void aSecondThreadChangesNoBit(int rows, int columns, double density, int full) {
    WorkingMatrix matrix = draw(rows, columns, density, full, new Random(3));
    NewtonSystem alone = system(matrix, new WorkLimit(null), new SecondThread());
    try (SecondThread second = new SecondThread()) {
      second.start();
      NewtonSystem helped = system(matrix, new WorkLimit(null), second);
      for (int seed = 0; seed < 25; seed++) {
        assertThat(solveAtRandom(helped, matrix, seed))
            .isEqualTo(solveAtRandom(alone, matrix, seed));
      }
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aHaltInTheMiddleOfAFactorLetsBothThreadsGo() {
    WorkingMatrix matrix = draw(600, 2000, 0.005, 0, new Random(4));
    WorkLimit workLimit = new WorkLimit(null);
    try (SecondThread second = new SecondThread()) {
      second.start();
      NewtonSystem system = system(matrix, workLimit, second);
      double[] expected = solveAtRandom(system, matrix, 0);
      for (int checks = 1; checks < 20; checks++) {
        AtomicInteger left = new AtomicInteger(checks);
        workLimit.setCallback(
            () -> {
              if (left.decrementAndGet() == 0) {
                throw new SolveStopped(Status.CANCELLED);
              }
            });
        assertThatThrownBy(
                () -> {
                  while (true) {
                    solveAtRandom(system, matrix, 1);
                  }
                })
            .isInstanceOf(SolveStopped.class);
        assertThat(solveAtRandom(system, matrix, 0)).isEqualTo(expected);
      }
    }
  }

  private static double[] solveDensely(WorkingMatrix matrix, double[] weights, double[] given) {
    int n = weights.length;
    DMatrixRMaj whole = new DMatrixRMaj(given.length, given.length);
    for (int k = 0; k < given.length; k++) {
      whole.set(k, k, k < n ? -1 / weights[k] : GIVE);
      for (int j = 0; k >= n && j < n; j++) {
        whole.set(k, j, matrix.columns().get(k - n, j));
        whole.set(j, k, matrix.columns().get(k - n, j));
      }
    }
    DMatrixRMaj solved = new DMatrixRMaj(given.length, 1);
    assertThat(CommonOps_DDRM.solve(whole, new DMatrixRMaj(given), solved)).isTrue();
    return solved.data;
  }

  @Test
  void aTreeIsOrderedWithNoFillAndAFullColumnDoesNotFillIt() {
    int rows = 400;
    Random random = new Random(1);
    DMatrixRMaj dense = new DMatrixRMaj(rows, rows);
    for (int i = 1; i < rows; i++) {
      dense.set(i, i, 1);
      dense.set(random.nextInt(i), i, -1);
    }
    assertThat(pattern(working(dense), Long.MAX_VALUE, Long.MAX_VALUE).orElseThrow().entries)
        .isEqualTo(2L * rows - 1);

    for (int i = 0; i < rows; i++) {
      dense.set(i, 0, 1);
    }
    assertThat(pattern(working(dense), Long.MAX_VALUE, Long.MAX_VALUE).orElseThrow().entries)
        .isLessThanOrEqualTo(4L * rows);
  }

  @Test
  void aFactorThatIsTooDearOrTooLargeIsRefused() {
    WorkingMatrix matrix = draw(300, 900, 0.01, 0, new Random(2));

    assertThat(pattern(matrix, 10_000_000, 10_000_000)).isPresent();
    assertThat(pattern(matrix, 20_000, 10_000_000)).isEmpty();
    assertThat(pattern(matrix, 10_000_000, 200_000)).isEmpty();
  }
}
