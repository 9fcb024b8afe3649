package org.pivotlab.phase2.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.stream.IntStream;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Simplex;

/**
 * A row and a column of the dictionary, and the two ways to end, for a method that chooses its own
 * pivots.
 */
final class DictionaryLines {
  /** A smaller entry is rounding error. */
  static final double ZERO = 1e-9;

  private final Simplex simplex;
  private final WorkVector column;
  private final WorkVector inverseRow;
  private boolean sawRay;

  DictionaryLines(Simplex simplex) {
    this.simplex = simplex;
    column = simplex.newVector();
    inverseRow = simplex.newVector();
  }

  /** The way, 1 or -1, in which a variable would improve the objective; 0 if it cannot. */
  int improving(int variable) {
    int direction = -simplex.reducedCostSign(variable);
    return direction != 0 && canMove(variable, direction) ? direction : 0;
  }

  double bound(int variable, double side) {
    return side > 0 ? simplex.upper(variable) : simplex.lower(variable);
  }

  private boolean canMove(int variable, double direction) {
    return simplex.rowOf(variable) == NONE && simplex.value(variable) != bound(variable, direction);
  }

  void loadRow(int row) {
    inverseRow.clear();
    inverseRow.add(row, simplex.violation(row));
    simplex.solveTransposed(inverseRow);
  }

  /**
   * How fast a nonbasic variable repairs the loaded row, signed by the way it must move; 0 if it
   * cannot.
   */
  double help(int variable) {
    double entry = simplex.rowOf(variable) == NONE ? simplex.dot(variable, inverseRow) : 0;
    return Math.abs(entry) > ZERO && canMove(variable, entry) ? entry : 0;
  }

  void loadColumn(int variable) {
    simplex.loadColumn(variable, column);
    simplex.solve(column);
  }

  /**
   * How fast a row's variable moves as the loaded one moves in a direction; 0 if no bound lies that
   * way.
   */
  double approach(int row, int direction) {
    double change = -direction * column.get(row);
    return Math.abs(change) > ZERO && Double.isFinite(bound(simplex.basicVariable(row), change))
        ? change
        : 0;
  }

  /** A row that nothing repairs is the proof, once it is all that is charged. */
  Outcome infeasible(int row) {
    int violation = simplex.violation(row);
    simplex.clearCosts();
    simplex.penalize(row, violation);
    return Outcome.INFEASIBLE;
  }

  /**
   * A ray means unbounded only if some point is feasible. If this one is not, the search goes on
   * without costs.
   */
  Outcome ray(int variable) {
    simplex.offerRay(variable);
    if (IntStream.range(0, simplex.rowCount()).allMatch(row -> simplex.violation(row) == 0)) {
      return Outcome.UNBOUNDED;
    }
    sawRay = true;
    simplex.clearCosts();
    return Outcome.CONTINUE;
  }

  /** What it means that the basis is feasible and nothing improves. */
  Outcome done() {
    return sawRay ? Outcome.UNBOUNDED : Outcome.DONE;
  }
}
