package org.pivotlab.engine.internal.state;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.simplex.SparseVector;

/** The column and rows of the pivot under way, each solved for once. */
public final class PivotVectors implements Pivot {
  /** A smaller pivot is taken only when nothing else is left. */
  private static final double SAFE_PIVOT = 1e-7;

  /** The pivot comes out of both its column and its row; the two must agree to this share. */
  private static final double AGREEMENT = 1e-7;

  public final IndexedVector column;
  public final IndexedVector inverseRow;
  public final IndexedVector pivotRow;
  private final SimplexState state;
  private final SimplexView view;
  private int entering;
  private int row = NONE;

  /**
   * What to do with a pivot: make it, begin the iteration again, try another candidate, or take the
   * entry for zero.
   */
  public enum Safety {
    TAKE,
    RETRY,
    REJECT,
    NOISE
  }

  public PivotVectors(SimplexState state, SimplexView view) {
    this.state = state;
    this.view = view;
    column = new IndexedVector(state.rows);
    inverseRow = new IndexedVector(state.rows);
    pivotRow = new IndexedVector(state.variables);
  }

  public void forgetRow() {
    row = NONE;
  }

  public void loadColumn(int variable) {
    entering = variable;
    state.algebra.column(variable, column);
  }

  public void loadInverseRow(int position) {
    if (position != row) {
      state.algebra.inverseRow(position, inverseRow);
      row = position;
    }
  }

  public void loadRow(int position) {
    loadInverseRow(position);
    state.algebra.pivotRow(position, inverseRow, pivotRow);
  }

  /** Judges the loaded pivot. Doubt is first put down to the factor, which is then renewed. */
  public Safety judge(boolean lastResort) {
    double size = Math.abs(element());
    double error = Math.abs(element() - pivotRow.values[entering]);
    boolean agrees = error <= AGREEMENT * size;
    if (agrees && size >= SAFE_PIVOT) {
      return Safety.TAKE;
    }
    if (!agrees && state.refactorize()) {
      return Safety.RETRY;
    }

    if (!(error < 0.1 * size)) {
      return Safety.NOISE;
    }
    if (!agrees) {
      state.algebra.distrust();
    }
    return lastResort || size >= 100 * SAFE_PIVOT ? Safety.TAKE : Safety.REJECT;
  }

  @Override
  public SimplexView view() {
    return view;
  }

  @Override
  public int entering() {
    return entering;
  }

  @Override
  public int leaving() {
    return state.basic[row];
  }

  @Override
  public int row() {
    return row;
  }

  @Override
  public double element() {
    return column.values[row];
  }

  @Override
  public SparseVector column() {
    return column;
  }

  @Override
  public SparseVector pivotRow() {
    return pivotRow;
  }

  @Override
  public SparseVector inverseRow() {
    return inverseRow;
  }
}
