package org.pivotlab.algebra.internal.cholesky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.internal.solve.Deadline;

class NewtonSystemTest {
  private static final double GIVE = 0.01;

  private static WorkingMatrix working(DMatrixRMaj dense) {
    return WorkingMatrix.of(DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0), false);
  }

  private static Optional<NewtonPattern> pattern(WorkingMatrix matrix, long work, long bytes) {
    return NewtonPattern.of(new NewtonGraph(matrix), work, bytes, new Deadline(null));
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
    "150, 30, 0.1, 0"
  })
  void solvesAgreeWithADenseSolveOfTheWholeSystem(int rows, int columns, double density, int full) {
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      WorkingMatrix matrix = draw(rows, columns, density, full, random);
      NewtonSystem system =
          new NewtonSystem(
              pattern(matrix, Long.MAX_VALUE, Long.MAX_VALUE).orElseThrow(), new Deadline(null));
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
