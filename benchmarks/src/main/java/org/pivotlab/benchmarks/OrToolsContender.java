package org.pivotlab.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;

/** A native solver behind OR-Tools, with its default settings. */
final class OrToolsContender implements Contender {
  private final String id;

  OrToolsContender(String id) {
    Loader.loadNativeLibraries();
    this.id = id;
  }

  @Override
  public Result solve(LinearProgram model) {
    MPSolver solver = MPSolver.createSolver(id);
    try {
      load(model, solver);
      solver.suppressOutput();
      if (id.startsWith("HIGHS")) {
        solver.setSolverSpecificParametersAsString("output_flag=false");
      }
      solver.setTimeLimit(Timing.LIMIT.toMillis());
      long start = System.nanoTime();
      MPSolver.ResultStatus status = run(solver);
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Result(
          seconds,
          status == MPSolver.ResultStatus.OPTIMAL
              ? solver.objective().value() + model.objectiveConstant()
              : Double.NaN,
          status == MPSolver.ResultStatus.INFEASIBLE);
    } finally {
      solver.delete();
    }
  }

  private static MPSolver.ResultStatus run(MPSolver solver) {
    try {
      return solver.solve();
    } catch (IllegalArgumentException unknownStatus) {
      // HiGHS ends at its time limit with a status that the Java binding does not know.
      return MPSolver.ResultStatus.NOT_SOLVED;
    }
  }

  private static void load(LinearProgram model, MPSolver solver) {
    MPConstraint[] rows = new MPConstraint[model.rowCount()];
    Arrays.setAll(rows, i -> solver.makeConstraint(model.rowLower(i), model.rowUpper(i)));
    DMatrixSparseCSC matrix = model.matrix();
    solver.objective().setOptimizationDirection(model.sense() == Sense.MAXIMIZE);
    for (int j = 0; j < model.columnCount(); j++) {
      MPVariable column = solver.makeNumVar(model.columnLower(j), model.columnUpper(j), "");
      solver.objective().setCoefficient(column, model.cost(j));
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        rows[matrix.nz_rows[p]].setCoefficient(column, matrix.nz_values[p]);
      }
    }
  }
}
