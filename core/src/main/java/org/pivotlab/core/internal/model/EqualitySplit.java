package org.pivotlab.core.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.HashSet;
import java.util.Set;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;

/** Rewrites equality rows as pairs of inequalities. */
public final class EqualitySplit {
  private EqualitySplit() {}

  public static LinearProgram apply(LinearProgram model) {
    LinearProgramBuilder builder = model.toBuilder();
    DMatrixSparseCSC rows = Problem.of(model).matrix().transposed();
    Set<String> taken = new HashSet<>(model.rowNames());
    for (int i = 0; i < model.rowCount(); i++) {
      if (model.rowLower(i) != model.rowUpper(i)) {
        continue;
      }
      String name = Names.unique(model.rowNames().get(i) + ".ge", taken);
      builder.getConstraint(i).atLeast(NEGATIVE_INFINITY);
      Constraint twin = builder.constraint(name).atLeast(model.rowLower(i));
      for (int p = rows.col_idx[i]; p < rows.col_idx[i + 1]; p++) {
        twin.add(rows.nz_values[p], builder.getVariable(rows.nz_rows[p]));
      }
    }
    return builder.build();
  }
}
