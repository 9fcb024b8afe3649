package org.pivotlab.algebra.internal.cholesky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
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
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.solve.Workers;

class NewtonSystemTest {
  private static final double REGULARIZATION = 0.01;

  private static WorkingMatrix working(DMatrixRMaj dense) {
    return WorkingMatrix.of(DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0), false);
  }

  private static NewtonPattern pattern(WorkingMatrix matrix) {
    NewtonPattern pattern = new NewtonPattern(new NewtonGraph(matrix), new WorkLimit(null));
    while (pattern.step()) {}
    return pattern;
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
      NewtonSystem system = system(matrix, new WorkLimit(null), Workers.none());
      int n = matrix.variableCount();
      for (int round = 0; round < 2; round++) {
        double[] weights = random.doubles(n, 0.01, 10).toArray();
        double[] given = random.doubles(n + rows, -1, 1).toArray();
        double[] x = new double[n];
        double[] y = new double[rows];

        system.prepare(weights, REGULARIZATION, 1e-10);
        system.solve(Arrays.copyOf(given, n), Arrays.copyOfRange(given, n, n + rows), x, y);

        double[] expected = solveDensely(matrix, weights, given);
        assertThat(x).containsExactly(Arrays.copyOf(expected, n), within(1e-7));
        assertThat(y).containsExactly(Arrays.copyOfRange(expected, n, n + rows), within(1e-7));
      }
    }
  }

  private static NewtonSystem system(WorkingMatrix matrix, WorkLimit workLimit, Workers workers) {
    NewtonSystem system = new NewtonSystem(matrix, workLimit, workers);
    system.useFactor(pattern(matrix));
    return system;
  }

  private static double[] solveAtRandom(NewtonSystem system, WorkingMatrix matrix, long seed) {
    Random random = new Random(seed);
    int n = matrix.variableCount();
    double[] x = new double[n];
    double[] y = new double[matrix.rowCount()];
    system.prepare(random.doubles(n, 0.01, 10).toArray(), REGULARIZATION, 1e-10);
    system.solve(random.doubles(n).toArray(), random.doubles(y.length).toArray(), x, y);
    return x;
  }

  @ParameterizedTest
  @CsvSource({"1500, 1500, 0.0015, 2", "600, 2000, 0.005, 0"})
  void helperThreadsChangeNoBit(int rows, int columns, double density, int full) {
    WorkingMatrix matrix = draw(rows, columns, density, full, new Random(3));
    NewtonSystem alone = system(matrix, new WorkLimit(null), Workers.none());
    try (Workers workers = new Workers(8, null)) {
      workers.start(() -> false);
      NewtonSystem helped = system(matrix, new WorkLimit(null), workers);
      for (int seed = 0; seed < 25; seed++) {
        assertThat(solveAtRandom(helped, matrix, seed))
            .isEqualTo(solveAtRandom(alone, matrix, seed));
      }
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aStopInTheMiddleOfAFactorLetsAllThreadsGo() {
    WorkingMatrix matrix = draw(600, 2000, 0.005, 0, new Random(4));
    AtomicInteger left = new AtomicInteger();
    WorkLimit workLimit = new WorkLimit(null, () -> left.decrementAndGet() == 0);
    try (Workers workers = new Workers(8, null)) {
      workers.start(() -> false);
      NewtonSystem system = system(matrix, workLimit, workers);
      double[] expected = solveAtRandom(system, matrix, 0);
      for (int checks = 1; checks < 20; checks++) {
        left.set(checks);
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
      whole.set(k, k, k < n ? -1 / weights[k] : REGULARIZATION);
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
    assertThat(pattern(working(dense)).entries()).isEqualTo(2L * rows - 1);

    for (int i = 0; i < rows; i++) {
      dense.set(i, 0, 1);
    }
    assertThat(pattern(working(dense)).entries()).isLessThanOrEqualTo(4L * rows);
  }

  @Test
  void theCostOfAFactorIsBoundedFromBelowWhileItIsOrdered() {
    WorkingMatrix matrix = draw(300, 900, 0.01, 0, new Random(2));
    long whole = pattern(matrix).work();
    NewtonPattern pattern = new NewtonPattern(new NewtonGraph(matrix), new WorkLimit(null));
    while (pattern.step()) {
      assertThat(pattern.work()).isBetween(1L, whole * 21 / 20);
    }
  }

  @Test
  void withoutAFactorTheSolvesAreAsAccurateAsAsked() {
    Random random = new Random(3);
    WorkingMatrix matrix = draw(80, 120, 0.05, 2, random);
    NewtonSystem system = new NewtonSystem(matrix, new WorkLimit(null), Workers.none());
    double[] weights = random.doubles(200, 0.01, 10).toArray();
    system.prepare(weights, REGULARIZATION, 1e-10);
    for (int solve = 0; solve < 2; solve++) {
      double[] given = random.doubles(280, -1, 1).toArray();
      double[] x = new double[200];
      system.solve(
          Arrays.copyOf(given, 200), Arrays.copyOfRange(given, 200, 280), x, new double[80]);
      assertThat(x)
          .containsExactly(Arrays.copyOf(solveDensely(matrix, weights, given), 200), within(1e-7));
    }
  }
}
