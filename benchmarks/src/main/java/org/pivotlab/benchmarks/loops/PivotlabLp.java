package org.pivotlab.benchmarks.loops;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.solver.IncrementalSolver;
import org.pivotlab.solver.Solver;

/** An incremental solver with every default. */
final class PivotlabLp implements EditedLp {
  private final IncrementalSolver solver =
      Solver.create().incremental(LinearProgram.builder().build());
  private final Map<Integer, Basis> saved = new HashMap<>();
  private long pivots;

  @Override
  public void addColumn(double cost, double lower, double upper, int[] rows, double[] entries) {
    solver.addColumn(cost, lower, upper, rows, entries);
  }

  @Override
  public void addRow(double lower, double upper, int[] columns, double[] entries) {
    solver.addRow(lower, upper, columns, entries);
  }

  @Override
  public void dropRows(int[] ascending) {
    solver.removeRows(ascending);
  }

  @Override
  public void cost(int column, double cost) {
    solver.setCost(column, cost);
  }

  @Override
  public void columnBounds(int column, double lower, double upper) {
    solver.setColumnBounds(column, lower, upper);
  }

  @Override
  public void rowBounds(int row, double lower, double upper) {
    solver.setRowBounds(row, lower, upper);
  }

  @Override
  public void entry(int row, int column, double value) {
    solver.setEntry(row, column, value);
  }

  @Override
  public double solve() {
    Status status = solver.solve();
    pivots += solver.statistics().iterations();
    return status == Status.OPTIMAL
        ? solver.objective()
        : status == Status.INFEASIBLE ? POSITIVE_INFINITY : Double.NaN;
  }

  @Override
  public double[] values() {
    return solver.values();
  }

  @Override
  public double[] duals() {
    return solver.duals();
  }

  @Override
  public void save(int slot) {
    saved.put(slot, solver.basis());
  }

  @Override
  public void restore(int slot) {
    solver.setBasis(requireNonNull(saved.get(slot)));
  }

  @Override
  public void forget() {
    solver.clearBasis();
  }

  @Override
  public long pivots() {
    return pivots;
  }
}
