package org.pivotlab.testing;

import java.math.BigDecimal;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.pivotlab.core.LinearProgram;

/** A model as a user of ojAlgo would write it. */
public final class OjAlgoModels {
  private OjAlgoModels() {}

  /** Without its sense and its constant, which an ojAlgo model is not given. */
  public static ExpressionsBasedModel of(
      LinearProgram model, Optimisation.Environment environment) {
    ExpressionsBasedModel own = environment.newModel();
    Expression[] rows = new Expression[model.rowCount()];
    Arrays.setAll(
        rows,
        i ->
            own.addExpression("r" + i)
                .lower(finite(model.rowLower(i)))
                .upper(finite(model.rowUpper(i))));
    DMatrixSparseCSC matrix = model.matrix();
    for (int j = 0; j < model.columnCount(); j++) {
      var column =
          own.addVariable("x" + j)
              .lower(finite(model.columnLower(j)))
              .upper(finite(model.columnUpper(j)))
              .integer(model.isInteger(j))
              .weight(BigDecimal.valueOf(model.cost(j)));
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        rows[matrix.nz_rows[p]].set(column, BigDecimal.valueOf(matrix.nz_values[p]));
      }
    }
    return own;
  }

  private static @Nullable BigDecimal finite(double bound) {
    return Double.isFinite(bound) ? BigDecimal.valueOf(bound) : null;
  }
}
