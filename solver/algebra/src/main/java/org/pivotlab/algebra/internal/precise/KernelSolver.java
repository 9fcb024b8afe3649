package org.pivotlab.algebra.internal.precise;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.BasisAlgebra;
import org.pivotlab.algebra.internal.BasisKernel;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.Scaling;
import org.pivotlab.algebra.internal.lu.LuFactor;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Solves with a scaled kernel in plain doubles.
 *
 * @param solve in place, with the transpose if its second argument is true
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record KernelSolver(
    double[] rowScale,
    double[] columnScale,
    java.util.function.BiConsumer<IndexedVector, Boolean> solve) {
  /** By a factor of its own; empty if that finds the kernel singular. */
  static Optional<KernelSolver> of(DMatrixSparseCSC kernel, WorkLimit workLimit) {
    Scaling scaling = Scaling.of(kernel);
    LuFactor factor = new LuFactor(kernel.numRows, workLimit);
    if (!factor.factorizeIfRegular(scaling.appliedTo(kernel))) {
      return Optional.empty();
    }
    return Optional.of(
        new KernelSolver(
            scaling.row,
            scaling.column,
            (vector, transposed) -> {
              if (transposed) {
                factor.solveTransposed(vector, false);
              } else {
                factor.solve(vector, false);
              }
            }));
  }

  /** By the factor of the whole basis, whose logicals take up whatever falls outside the kernel. */
  static KernelSolver through(
      BasisAlgebra algebra, int[] basic, Scaling scaling, BasisKernel kernel) {
    int n = scaling.column.length;
    int[] columnAt = new int[basic.length];
    int[] positions = new int[kernel.columns.length];
    for (int i = 0; i < basic.length; i++) {
      columnAt[i] = basic[i] < n ? kernel.place[basic[i]] : -1;
      if (columnAt[i] >= 0) {
        positions[columnAt[i]] = i;
      }
    }
    IndexedVector whole = new IndexedVector(basic.length);
    return new KernelSolver(
        pick(scaling.row, kernel.rows),
        pick(scaling.column, kernel.columns),
        (vector, transposed) -> {
          whole.clear();
          for (int k = 0; k < vector.count; k++) {
            whole.add(
                (transposed ? positions : kernel.rows)[vector.indices[k]],
                vector.values[vector.indices[k]]);
          }
          if (transposed) {
            algebra.solveTransposed(whole);
          } else {
            algebra.solve(whole);
          }
          vector.clear();
          for (int k = 0; k < whole.count; k++) {
            int at = transposed ? kernel.place[n + whole.indices[k]] : columnAt[whole.indices[k]];
            if (at >= 0) {
              vector.add(at, whole.values[whole.indices[k]]);
            }
          }
        });
  }

  private static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = values[indices[k]];
    }
    return picked;
  }
}
