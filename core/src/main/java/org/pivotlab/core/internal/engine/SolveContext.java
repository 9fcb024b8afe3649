package org.pivotlab.core.internal.engine;

import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.internal.algebra.BasisAlgebra;
import org.pivotlab.core.internal.algebra.DenseAlgebra;
import org.pivotlab.core.internal.algebra.SparseAlgebra;
import org.pivotlab.core.internal.algebra.WorkingMatrix;

/**
 * What every engine of one solve shares.
 *
 * @param perturbation whether costs and bounds may be perturbed against degeneracy
 */
public record SolveContext(
    Tally tally,
    Deadline deadline,
    long iterationLimit,
    long seed,
    MatrixBackend backend,
    boolean perturbation) {
  BasisAlgebra newAlgebra(WorkingMatrix matrix) {
    return backend == MatrixBackend.DENSE
        ? new DenseAlgebra(matrix, tally, deadline)
        : new SparseAlgebra(matrix, deadline);
  }
}
