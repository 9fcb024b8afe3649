package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkElementIndex;

import org.pivotlab.core.Certificate;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.solve.ExactNumbers;

/**
 * A verdict proved in rational arithmetic, with the model's numbers read as the shortest decimals
 * that give them: 0.1 is 1/10. The {@link Solution} has the same numbers, rounded, and each exists
 * here when it does there. Immutable.
 */
public final class ExactSolution {
  private final Solution solution;
  private final LinearProgram model;
  private final ExactNumbers numbers;

  ExactSolution(Solution solution, ExactNumbers numbers) {
    this.solution = solution;
    this.numbers = numbers;
    model = solution.model();
  }

  /** The verdict. */
  public Status status() {
    return solution.status();
  }

  /**
   * The optimum, in the user's sense and with the constant; after phase 1 alone, the objective at
   * the point found.
   */
  public Rational objective() {
    solution.require(status() == Status.OPTIMAL || status() == Status.FEASIBLE, "objective value");
    return numbers.objective(model);
  }

  /** A column's value. */
  public Rational value(int column) {
    solution.require(solution.hasValues(), "values");
    return numbers.value(ofColumn(column));
  }

  /** A variable's value. */
  public Rational value(Variable variable) {
    return value(variable.indexIn(model));
  }

  /** The sum of a row's terms. */
  public Rational activity(int row) {
    solution.require(solution.hasValues(), "activities");
    return numbers.value(ofRow(row));
  }

  /** A column's cost less its entries times the duals. */
  public Rational reducedCost(int column) {
    solution.require(status() == Status.OPTIMAL, "reduced costs");
    return numbers.proof(ofColumn(column), model.sense().sign());
  }

  /** The objective's change per unit of a row's bound. */
  public Rational dual(int row) {
    solution.require(status() == Status.OPTIMAL, "duals");
    return numbers.proof(ofRow(row), model.sense().sign());
  }

  /** A row's multiplier in the proof of infeasibility, as in {@link Certificate.Infeasible}. */
  public Rational farkas(int row) {
    solution.require(status() == Status.INFEASIBLE, "Farkas vector");
    return numbers.proof(ofRow(row), 1);
  }

  /** A column's entry in the ray of an unbounded model. */
  public Rational ray(int column) {
    solution.require(status() == Status.UNBOUNDED, "ray");
    return numbers.proof(ofColumn(column), 1);
  }

  private int ofColumn(int column) {
    return checkElementIndex(column, model.columnCount());
  }

  private int ofRow(int row) {
    return model.columnCount() + checkElementIndex(row, model.rowCount());
  }
}
