package org.pivotlab.benchmarks.loops;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Objects.requireNonNull;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * One live OR-Tools solver. It can neither delete a row nor restore a basis, so a dropped row is
 * freed and used again, and a node starts from the last basis.
 */
final class PeerLp implements EditedLp {
  static {
    Loader.loadNativeLibraries();
  }

  private final MPSolver solver;
  private final MPObjective objective;
  private final MPSolverParameters live = new MPSolverParameters();
  private final List<MPVariable> columns = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();
  private final IdentityHashMap<MPConstraint, int[]> patterns = new IdentityHashMap<>();
  private final ArrayDeque<MPConstraint> spare = new ArrayDeque<>();
  private long pivots;

  PeerLp(String name, boolean dual) {

    solver = MPSolver.createSolver(name);
    solver.suppressOutput();
    objective = solver.objective();
    objective.setMinimization();
    live.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    live.setIntegerParam(
        MPSolverParameters.IntegerParam.LP_ALGORITHM,
        (dual
                ? MPSolverParameters.LpAlgorithmValues.DUAL
                : MPSolverParameters.LpAlgorithmValues.PRIMAL)
            .swigValue());
  }

  @Override
  public void addColumn(double cost, double lower, double upper, int[] at, double[] entries) {
    MPVariable x = solver.makeNumVar(lower, upper, "");
    columns.add(x);
    objective.setCoefficient(x, cost);
    for (int k = 0; k < at.length; k++) {
      rows.get(at[k]).setCoefficient(x, entries[k]);
    }
  }

  @Override
  public void addRow(double lower, double upper, int[] at, double[] entries) {
    MPConstraint row = spare.poll();
    if (row == null) {
      row = solver.makeConstraint(lower, upper);
    } else {
      row.setBounds(lower, upper);
      for (int j : requireNonNull(patterns.get(row))) {
        row.setCoefficient(columns.get(j), 0);
      }
    }
    for (int k = 0; k < at.length; k++) {
      row.setCoefficient(columns.get(at[k]), entries[k]);
    }
    patterns.put(row, at);
    rows.add(row);
  }

  @Override
  public void dropRows(int[] at) {
    for (int k = at.length - 1; k >= 0; k--) {
      MPConstraint row = rows.remove(at[k]);
      row.setBounds(NEGATIVE_INFINITY, POSITIVE_INFINITY);
      spare.add(row);
    }
  }

  @Override
  public void cost(int j, double cost) {
    objective.setCoefficient(columns.get(j), cost);
  }

  @Override
  public void columnBounds(int j, double lower, double upper) {
    columns.get(j).setBounds(lower, upper);
  }

  @Override
  public void rowBounds(int i, double lower, double upper) {
    rows.get(i).setBounds(lower, upper);
  }

  @Override
  public void entry(int i, int j, double value) {
    rows.get(i).setCoefficient(columns.get(j), value);
  }

  @Override
  public double solve() {
    var status = solver.solve(live);
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      return status == MPSolver.ResultStatus.INFEASIBLE ? POSITIVE_INFINITY : Double.NaN;
    }
    pivots += solver.iterations();
    return objective.value();
  }

  @Override
  public double[] values() {
    double[] x = new double[columns.size()];
    for (int j = 0; j < x.length; j++) {
      x[j] = columns.get(j).solutionValue();
    }
    return x;
  }

  @Override
  public double[] duals() {
    double[] y = new double[rows.size()];
    for (int i = 0; i < y.length; i++) {
      y[i] = rows.get(i).dualValue();
    }
    return y;
  }

  @Override
  public long pivots() {
    return pivots;
  }

  @Override
  public void close() {
    solver.delete();
  }
}
