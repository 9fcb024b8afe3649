package org.pivotlab.algebra.internal.precise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlab.core.BasisStatus.AT_LOWER;
import static org.pivotlab.core.BasisStatus.BASIC;

import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.solve.WorkLimit;

class DoubleDoubleBasisTest {
  @Test
  void aMultiplierThatIsOnlyDriftGivesNoReducedCost() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(1, 2);
    matrix.set(0, 0, 1);
    matrix.set(0, 1, 1);
    DoubleDoubleBasis basis =
        DoubleDoubleBasis.of(
                matrix, new BasisStatus[] {BASIC, AT_LOWER, AT_LOWER}, new WorkLimit(null))
            .orElseThrow();
    DoubleDoubleVector y = new DoubleDoubleVector(1);
    y.add(0, 1e-26);
    assertThat(basis.reducedCost(1, 0, y)).isEqualTo(-1e-26);

    y.addDrift(0, 1000);

    assertThat(basis.reducedCost(1, 0, y)).isZero();
  }
}
