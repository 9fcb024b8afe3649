package org.pivotlab.algebra.internal.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.algebra.internal.BasisAlgebra;
import org.pivotlab.algebra.internal.DenseAlgebra;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.SparseAlgebra;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.internal.solve.WorkLimit;

class LuFactorTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "12, 0.3", "60, 0.6", "300, 0.008", "200, 0.03"})
  void solvesAgreeWithEjmlThroughUpdates(int size, double density) {
    Random random = new Random(size);
    WorkingMatrix matrix = randomMatrix(size, density, random);
    SparseAlgebra algebra = new SparseAlgebra(matrix, new WorkLimit(null));
    int[] basic = IntStream.range(2 * size, 3 * size).toArray();
    algebra.factorize(basic);
    IndexedVector column = new IndexedVector(size);
    int updates = 0;
    for (int step = 0; step < 3 * size + 20; step++) {
      int entering = random.nextInt(3 * size);
      if (Ints.contains(basic, entering)) {
        continue;
      }
      algebra.column(entering, column);
      int row =
          IntStream.range(0, size)
              .boxed()
              .max(Comparator.comparingDouble(i -> Math.abs(column.get(i))))
              .orElseThrow();
      if (Math.abs(column.get(row)) < 0.5) {
        continue;
      }
      // An update needs only the first half of either solve.
      if (step % 3 == 0) {
        algebra.inverseRowForUpdate(row, new IndexedVector(size));
      } else {
        algebra.inverseRow(row, new IndexedVector(size));
      }
      if (step % 3 == 1) {
        algebra.columnForUpdate(entering, new IndexedVector(size));
      }
      int leaving = basic[row];
      basic[row] = entering;
      if (algebra.update(row, entering, leaving, column.get(row))) {
        assertThat(algebra.factorize(basic)).isZero();
      }
      if (updates++ % 7 == 0) {
        assertSolvesLikeEjml(algebra, matrix, basic, random);
      }
    }
    assertThat(updates).isPositive();
  }

  @Test
  void dependentColumnsAreReplacedByLogicals() {
    Random random = new Random(3);
    WorkingMatrix matrix = randomMatrix(40, 0.5, random);
    int[] basic = IntStream.range(0, 40).map(j -> j % 37).toArray();
    SparseAlgebra algebra = new SparseAlgebra(matrix, new WorkLimit(null));
    assertThat(algebra.factorize(basic)).isEqualTo(3);
    assertThat(basic).doesNotHaveDuplicates();
    assertSolvesLikeEjml(algebra, matrix, basic, random);
  }

  @Test
  void manyDependentSparseColumnsCostNoMoreThanIndependentOnes() {
    int size = 3000;
    DMatrixSparseCSC cycles = new DMatrixSparseCSC(size, size, 2 * size);
    for (int j = 0; j < size; j++) {
      cycles.set(j, j, 1);
      cycles.set(j % 3 == 2 ? j - 2 : j + 1, j, -1);
    }
    WorkLimit workLimit = new WorkLimit(null);

    int replaced =
        new SparseAlgebra(WorkingMatrix.of(cycles, false), workLimit)
            .factorize(IntStream.range(0, size).toArray());

    assertThat(replaced).isEqualTo(size / 3);
    assertThat(workLimit.work()).isLessThan(500L * size);
  }

  @Test
  void theDenseBackEndRefusesWithTheMemoryItWouldNeed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DenseAlgebra.requireRoom(100_000, 100_000))
        .withMessageContaining("228881 MB");
  }

  private static WorkingMatrix randomMatrix(int size, double density, Random random) {
    DMatrixRMaj dense = new DMatrixRMaj(size, 2 * size);
    Arrays.setAll(
        dense.data,
        unused ->
            random.nextDouble() < density
                ? 1 + random.nextDouble() * (random.nextBoolean() ? 2 : -4)
                : 0);
    return WorkingMatrix.of(DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0), false);
  }

  private static void assertSolvesLikeEjml(
      BasisAlgebra algebra, WorkingMatrix matrix, int[] basic, Random random) {
    int size = basic.length;
    DMatrixSparseCSC basis = new DMatrixSparseCSC(size, size);
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        if (matrix.columns().get(i, basic[j]) != 0) {
          basis.set(i, j, matrix.columns().get(i, basic[j]));
        }
      }
    }
    for (boolean transposed : new boolean[] {false, true}) {
      IndexedVector ours = new IndexedVector(size);
      random
          .ints(random.nextBoolean() ? 1 : size, 0, size)
          .forEach(i -> ours.add(i, random.nextGaussian()));
      var ejml = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
      assertThat(ejml.setA(transposed ? CommonOps_DSCC.transpose(basis, null, null) : basis))
          .isTrue();
      DMatrixRMaj expected = new DMatrixRMaj(size, 1);
      ejml.solve(new DMatrixRMaj(ours.values), expected);
      if (transposed) {
        algebra.solveTransposed(ours);
      } else {
        algebra.solve(ours);
      }
      assertThat(ours.values)
          .containsExactly(
              expected.data, within(1e-8 * (1 + CommonOps_DDRM.elementMaxAbs(expected))));
      assertThat(Arrays.copyOf(ours.indices, ours.count))
          .containsExactlyInAnyOrder(
              IntStream.range(0, size).filter(i -> ours.get(i) != 0).toArray());
    }
  }
}
