package org.pivotlab.engine.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.concurrent.CancellationException;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.Scaling;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Halt;

/** The changes of one cost or one right-hand side under which a basis stays optimal. */
public final class BasisRanges {
  private final SimplexState state;
  private final Scaling scaling;
  private final IndexedVector column;
  private final IndexedVector row;

  /** The change that the ratio test under way still allows, in scaled units. */
  private double down;

  private double up;

  /**
   * How far a number of the minimisation may fall, as a negative change, and how far it may rise.
   */
  public record Change(double down, double up) {}

  public BasisRanges(LinearProgram model, Basis basis) {
    state =
        StartingBasis.of(
            WorkingModel.shared(Problem.of(model), true),
            Statuses.of(basis),
            SolveContext.unlimited());
    try {
      state.refactorize();
    } catch (Halt halt) {
      throw new CancellationException("the thread was interrupted");
    }
    state.syncValues();
    state.syncReducedCosts();
    scaling = state.model.matrix.scaling();
    column = new IndexedVector(state.rows);
    row = new IndexedVector(state.variables);
  }

  public Change ofCost(int index) {
    down = NEGATIVE_INFINITY;
    up = POSITIVE_INFINITY;
    int position = state.rowOf[index];
    if (position == NONE) {
      keepSign(index, 1);
    } else {
      state.algebra.inverseRow(position, column);
      state.algebra.pivotRow(position, column, row);
      for (int k = 0; k < row.count; k++) {
        keepSign(row.indices[k], -row.values[row.indices[k]]);
      }
    }
    double scale = state.model.costScale * scaling.column[index];
    return new Change(down / scale, up / scale);
  }

  /** For the tight bound of a row. */
  public Change ofRightHandSide(int index) {
    down = NEGATIVE_INFINITY;
    up = POSITIVE_INFINITY;
    state.algebra.column(scaling.column.length + index, column);
    for (int k = 0; k < column.count; k++) {
      int i = column.indices[k];
      keepNonNegative(state.basicValue[i] - state.basicLower[i], column.values[i]);
      keepNonNegative(state.basicUpper[i] - state.basicValue[i], -column.values[i]);
    }
    return new Change(down / scaling.row[index], up / scaling.row[index]);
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
}
