package org.pivotlab.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.solver.internal.Setup;
import org.pivotlab.solver.internal.StrategySets;
import org.pivotlab.solver.internal.incremental.Editor;
import org.pivotlab.solver.internal.incremental.Reoptimizer;

/**
 * A model that is edited and solved again and again. It keeps the factor of its basis and the edge
 * weights, so an edit and the next solve cost about what the edit changes. Get one from {@link
 * Solver#incremental}. Not thread-safe.
 *
 * <p>{@link #solve()} makes the promise of {@link Solver#solve}. It first checks in doubles the
 * rows and columns that the edits and pivots have reached, and goes on to the full check wherever
 * doubles could hide something. {@link #solution} always pays for the full check.
 *
 * <p>A bad index is an {@link IndexOutOfBoundsException}, and a bad number or a repeated index an
 * {@link IllegalArgumentException}. Either leaves everything as it was. Crossed bounds are allowed,
 * and make the model infeasible. Results can be read until the next edit, and are an {@link
 * IllegalStateException} after it.
 */
public final class IncrementalSolver {
  private final Setup setup;
  private final Editor editor;
  private final Reoptimizer reoptimizer;

  IncrementalSolver(LinearProgram model, Setup setup, StrategySets strategySets) {
    this.setup = setup;
    editor = new Editor(model);
    reoptimizer = new Reoptimizer(editor, setup, strategySets, Solution::new);
  }

  /** The number of rows now. */
  public int rowCount() {
    return editor.rowCount();
  }

  /** The number of columns now. */
  public int columnCount() {
    return editor.columnCount();
  }

  /**
   * The model as it stands. Added rows and columns have made-up names, and the first model's
   * handles still find theirs.
   */
  public LinearProgram model() {
    return editor.snapshot();
  }

  /** Sets a column's bounds. */
  public void setColumnBounds(int column, double lower, double upper) {
    editor.setColumnBounds(column, lower, upper);
  }

  /** Sets a row's bounds. */
  public void setRowBounds(int row, double lower, double upper) {
    editor.setRowBounds(row, lower, upper);
  }

  /** Sets a column's cost, in the sense of the first model. */
  public void setCost(int column, double cost) {
    editor.setCost(column, cost);
  }

  /** Sets an entry of the matrix. */
  public void setEntry(int row, int column, double value) {
    editor.setEntry(row, column, value);
  }

  /** Adds a nonbasic column with entries in the given rows, and returns its index. */
  public int addColumn(double cost, double lower, double upper, int[] rows, double[] entries) {
    return editor.addColumn(cost, lower, upper, rows, entries);
  }

  /** Adds a basic row with entries in the given columns, and returns its index. */
  public int addRow(double lower, double upper, int[] columns, double[] entries) {
    return editor.addRow(lower, upper, columns, entries);
  }

  /** Removes rows, given in any order. The later ones close up. */
  public void removeRows(int[] rows) {
    editor.remove(true, rows);
  }

  /** Removes columns, given in any order. The later ones close up. */
  public void removeColumns(int[] columns) {
    editor.remove(false, columns);
  }

  /**
   * The basis that the next solve starts from. It holds only the statuses, so many can be saved.
   */
  public Basis basis() {
    return editor.basis();
  }

  /**
   * Has the next solve start from a basis. Columns that were added since it was saved are nonbasic,
   * and such rows basic.
   */
  public void setBasis(Basis basis) {
    editor.setBasis(basis);
  }

  /** Has the next solve start from scratch. */
  public void clearBasis() {
    editor.clearBasis();
  }

  /**
   * Solves the model as it stands, within the solver's limits.
   *
   * @throws org.pivotlab.core.strategy.StrategyException if a plug-in throws or makes an illegal
   *     choice
   */
  public Status solve() {
    return reoptimizer.solve(setup);
  }

  /**
   * Solves it within limits for this solve alone. The next solve goes on from where this one stops.
   */
  public Status solve(SolveLimits limits) {
    return reoptimizer.solve(setup.with(setup.options().with(limits.options)));
  }

  /**
   * The immutable result with the full proof, which takes time in proportion to the model. If the
   * model has been edited, it is solved first. Later calls read from this result.
   */
  public Solution solution() {
    if (!reoptimizer.isSolved()) {
      solve();
    }
    return reoptimizer.solution();
  }

  /** How the last solve ended. */
  public Status status() {
    return reoptimizer.status();
  }

  /** What it did. */
  public Statistics statistics() {
    return reoptimizer.statistics();
  }

  /**
   * Whether it ended on a feasible point, also at a limit, or on the best point of an imprecise
   * solve.
   */
  public boolean hasValues() {
    return reoptimizer.hasValues();
  }

  /** The optimum, or else the objective at the point that there are values for. */
  public double objective() {
    return reoptimizer.objective();
  }

  /**
   * A value that no feasible point can beat, as in {@link Solution#bound}. After a change of bounds
   * it improves with each pivot, which is what strong branching needs.
   */
  public double bound() {
    return reoptimizer.bound();
  }

  /** A column's value. */
  public double value(int column) {
    reoptimizer.require(hasValues(), "values");
    return reoptimizer.value(editor.column(column));
  }

  /** All the columns' values. */
  public double[] values() {
    reoptimizer.require(hasValues(), "values");
    return all(columnCount(), j -> reoptimizer.value(editor.column(j)));
  }

  /** All the rows' activities. */
  public double[] activities() {
    reoptimizer.require(hasValues(), "activities");
    return all(rowCount(), i -> reoptimizer.value(editor.row(i)));
  }

  /** At an optimum, the objective's change per unit of a row's bound. */
  public double dual(int row) {
    reoptimizer.require(reoptimizer.hasDuals(), "duals");
    return reoptimizer.reducedCost(editor.row(row));
  }

  /** All the rows' duals. */
  public double[] duals() {
    reoptimizer.require(reoptimizer.hasDuals(), "duals");
    return all(rowCount(), i -> reoptimizer.reducedCost(editor.row(i)));
  }

  /** At an optimum, all the columns' reduced costs. */
  public double[] reducedCosts() {
    reoptimizer.require(reoptimizer.hasDuals(), "reduced costs");
    return all(columnCount(), j -> reoptimizer.reducedCost(editor.column(j)));
  }

  /**
   * After an infeasible solve, the multipliers of the rows that prove it. A positive one goes with
   * its row's lower bound. They are zero if two bounds cross.
   */
  public double[] farkas() {
    return reoptimizer.proof(Status.INFEASIBLE);
  }

  /**
   * After an unbounded solve, a direction from the {@link #values} along which the objective
   * improves for ever.
   */
  public double[] ray() {
    return reoptimizer.proof(Status.UNBOUNDED);
  }

  /**
   * The row of the tableau in which a variable is basic. {@link TableauLine} gives the numbering.
   *
   * @throws IllegalArgumentException if the variable is nonbasic
   */
  public TableauLine tableauRow(int basicVariable) {
    return reoptimizer.tableauLine(basicVariable, true);
  }

  /**
   * A nonbasic variable's column of the tableau.
   *
   * @throws IllegalArgumentException if the variable is basic
   */
  public TableauLine tableauColumn(int nonbasicVariable) {
    return reoptimizer.tableauLine(nonbasicVariable, false);
  }

  private static double[] all(int count, IntToDoubleFunction number) {
    double[] numbers = new double[count];
    Arrays.setAll(numbers, number);
    return numbers;
  }
}
