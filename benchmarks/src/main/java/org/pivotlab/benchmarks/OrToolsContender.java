package org.pivotlab.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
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

  /** A model inside the solver, which keeps its basis from one solve to the next. */
  record Loaded(MPSolver solver, double constant) implements AutoCloseable {
    Result solve() {
      return solve(new MPSolverParameters());
    }

    private Result solve(MPSolverParameters parameters) {
      long start = System.nanoTime();
      MPSolver.ResultStatus status = run(solver, parameters);
      return new Result(
          (System.nanoTime() - start) / 1e9,
          status == MPSolver.ResultStatus.OPTIMAL
              ? solver.objective().value() + constant
              : Double.NaN,
          status == MPSolver.ResultStatus.INFEASIBLE);
    }

    @Override
    public void close() {
      solver.delete();
    }
  }

  @Override
  public Result solve(LinearProgram model) {
    try (Loaded loaded = load(model)) {
      return loaded.solve();
    }
  }

  Loaded load(LinearProgram model) {
    MPSolver solver = MPSolver.createSolver(id);
    load(model, solver);
    solver.suppressOutput();
    if (id.startsWith("HIGHS")) {
      solver.setSolverSpecificParametersAsString("output_flag=false");
    }
    solver.setTimeLimit(Timing.LIMIT.toMillis());
    return new Loaded(solver, model.objectiveConstant());
  }

  private static MPSolver.ResultStatus run(MPSolver solver, MPSolverParameters parameters) {
    try {
      return solver.solve(parameters);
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
