package org.pivotlab.algebra.internal.precise;

import static org.assertj.core.api.Assertions.assertThat;

import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;

class ReducedCostSumTest {
  @Test
  void aMultiplierThatIsOnlyDriftGivesNoReducedCost() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(1, 2);
    matrix.set(0, 0, 1);
    matrix.set(0, 1, 1);
    ReducedCostSum sum = new ReducedCostSum(matrix);
    DoubleDoubleVector y = new DoubleDoubleVector(1);
    y.add(0, 1e-26);
    assertThat(sum.of(1, 0, y)).isEqualTo(-1e-26);

    y.addDrift(0, 1000);

    assertThat(sum.of(1, 0, y)).isZero();
  }
}
