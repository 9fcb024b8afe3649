package org.pivotlab.benchmarks;

import java.math.BigDecimal;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;

/** ojAlgo with its default settings. */
final class OjAlgoContender implements Contender {
  OjAlgoContender() {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  @Override
  public Result solve(LinearProgram model) {
    ExpressionsBasedModel own = load(model);
    own.options.time_abort = Timing.LIMIT.toMillis();
    long start = System.nanoTime();
    try {
      Optimisation.Result result =
          model.sense() == Sense.MAXIMIZE ? own.maximise() : own.minimise();
      return new Result(
          (System.nanoTime() - start) / 1e9,
          result.getState().isOptimal()
              ? result.getValue() + model.objectiveConstant()
              : Double.NaN,
          result.getState() == Optimisation.State.INFEASIBLE);
    } catch (RuntimeException | OutOfMemoryError e) {
      return new Result((System.nanoTime() - start) / 1e9, Double.NaN, false);
    }
  }

  private static ExpressionsBasedModel load(LinearProgram model) {
    ExpressionsBasedModel own = new ExpressionsBasedModel();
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
