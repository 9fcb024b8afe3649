package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.concurrent.CancellationException;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.algebra.IndexedVector;
import org.pivotlab.core.internal.algebra.Scaling;
import org.pivotlab.core.internal.algebra.WorkingMatrix;
import org.pivotlab.core.internal.engine.Deadline;
import org.pivotlab.core.internal.engine.Halt;
import org.pivotlab.core.internal.engine.SimplexState;
import org.pivotlab.core.internal.engine.SolveContext;
import org.pivotlab.core.internal.engine.StartingBasis;
import org.pivotlab.core.internal.engine.Tally;
import org.pivotlab.core.internal.engine.WorkingModel;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;

/**
 * How far each cost and each right-hand side can move, one at a time, while a solution's basis
 * stays optimal.
 */
public final class Ranging {
  /**
   * The values that a number can take; either end may be infinite.
   *
   * @param lower the least
   * @param upper the greatest
   */
  public record Interval(double lower, double upper) {}

  private final Solution solution;
  private final LinearProgram model;
  private final SimplexState state;
  private final Scaling scaling;
  private final IndexedVector column;
  private final IndexedVector row;

  /** The change that the ratio test under way still allows, in scaled units. */
  private double down;

  private double up;

  private Ranging(Solution solution) {
    this.solution = solution;
    model = solution.model();
    Problem problem = ArrayModel.of(model).problem();
    WorkingMatrix matrix = problem.matrix().shared(true);
    SolveContext context =
        new SolveContext(new Tally(), new Deadline(null), 0, 0, MatrixBackend.SPARSE, false);
    state =
        StartingBasis.of(new WorkingModel(problem, matrix), Statuses.of(solution.basis()), context);
    try {
      state.refactorize();
    } catch (Halt halt) {
      throw new CancellationException("the thread was interrupted");
    }
    state.syncValues();
    state.syncReducedCosts();
    scaling = matrix.scaling();
    column = new IndexedVector(state.rows);
    row = new IndexedVector(state.variables);
  }

  /**
   * Prepares the ranges of an optimal solution. Each is computed when asked for, by one solve with
   * the basis.
   *
   * @throws IllegalArgumentException if the solution is not optimal
   */
  public static Ranging of(Solution solution) {
    checkArgument(
        solution.status() == Status.OPTIMAL,
        "ranging needs an optimal solution, and this one is %s",
        solution.status().label());
    return new Ranging(solution);
  }

  /** The range of a column's cost. */
  public synchronized Interval cost(int index) {
    down = NEGATIVE_INFINITY;
    up = POSITIVE_INFINITY;
    int position = state.rowOf[checkElementIndex(index, model.columnCount())];
    if (position == NONE) {
      keepSign(index, 1);
    } else {
      state.algebra.inverseRow(position, column);
      state.algebra.pivotRow(position, column, row);
      for (int k = 0; k < row.count; k++) {
        keepSign(row.indices[k], -row.values[row.indices[k]]);
      }
    }
    return around(
        model.cost(index), model.sense().sign() / (state.model.costScale * scaling.column[index]));
  }

  /** The range of a variable's cost. */
  public Interval cost(Variable variable) {
    return cost(variable.indexIn(model));
  }

  /**
   * The range of a row's right-hand side. That is its tight bound; both bounds of an equation; and
   * for a slack row its upper bound, or its lower if it has no other.
   */
  public synchronized Interval rightHandSide(int index) {
    double lower = model.rowLower(index);
    double upper = model.rowUpper(index);
    BasisStatus status = solution.basis().rows().get(index);
    if (status == BasisStatus.BASIC || status == BasisStatus.FREE) {
      double activity = solution.activity(index);
      if (lower == upper) {
        return new Interval(lower, upper);
      }
      return upper == POSITIVE_INFINITY && lower > NEGATIVE_INFINITY
          ? new Interval(NEGATIVE_INFINITY, Math.max(lower, activity))
          : new Interval(Math.min(upper, activity), POSITIVE_INFINITY);
    }
    down = NEGATIVE_INFINITY;
    up = POSITIVE_INFINITY;
    state.algebra.column(model.columnCount() + index, column);
    for (int k = 0; k < column.count; k++) {
      int i = column.indices[k];
      keepNonNegative(state.basicValue[i] - state.basicLower[i], column.values[i]);
      keepNonNegative(state.basicUpper[i] - state.basicValue[i], -column.values[i]);
    }
    boolean atUpper = status == BasisStatus.AT_UPPER;
    if (lower < upper) {
      keepNonNegative((upper - lower) * scaling.row[index], atUpper ? 1 : -1);
    }
    return around(atUpper ? upper : lower, 1 / scaling.row[index]);
  }

  /** The range of a constraint's right-hand side. */
  public Interval rightHandSide(Constraint constraint) {
    return rightHandSide(constraint.indexIn(model));
  }

  private void keepSign(int variable, double rate) {
    if ((state.freedom[variable] & SimplexState.CAN_RISE) != 0) {
      keepNonNegative(state.reducedCost[variable], rate);
    }
    if ((state.freedom[variable] & SimplexState.CAN_FALL) != 0) {
      keepNonNegative(-state.reducedCost[variable], -rate);
    }
  }

  /** Limits the change {@code t} so that {@code room + t rate} stays non-negative. */
  private void keepNonNegative(double room, double rate) {
    if (Math.abs(rate) <= state.entryTolerance) {
      return;
    }
    double limit = -Math.max(0, room) / rate;
    if (rate > 0) {
      down = Math.max(down, limit);
    } else {
      up = Math.min(up, limit);
    }
  }

  private Interval around(double value, double unit) {
    return new Interval(
        value + unit * (unit > 0 ? down : up) + 0.0, value + unit * (unit > 0 ? up : down) + 0.0);
  }
}
