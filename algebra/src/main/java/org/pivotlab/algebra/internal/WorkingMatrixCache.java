package org.pivotlab.algebra.internal;

import static java.util.Objects.requireNonNull;

import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.model.ConstraintMatrix;

/** The working forms of a model's matrix that its warm starts share, each computed once. */
final class WorkingMatrixCache implements ConstraintMatrix.Companion {
  private @Nullable WorkingMatrix scaled;
  private @Nullable WorkingMatrix unscaled;

  synchronized WorkingMatrix get(DMatrixSparseCSC columns, boolean scaling) {
    if (scaling && scaled == null) {
      scaled = WorkingMatrix.of(columns, true);
    }
    if (!scaling && unscaled == null) {
      unscaled = WorkingMatrix.of(columns, false);
    }
    return requireNonNull(scaling ? scaled : unscaled);
  }

  @Override
  public synchronized WorkingMatrixCache carriedTo(
      DMatrixSparseCSC derived, int[] newRow, int[] newColumn) {
    WorkingMatrixCache carried = new WorkingMatrixCache();
    if (scaled != null) {
      carried.scaled =
          WorkingMatrix.of(derived, scaled.scaling().carriedTo(derived, newRow, newColumn));
    }
    return carried;
  }
}
