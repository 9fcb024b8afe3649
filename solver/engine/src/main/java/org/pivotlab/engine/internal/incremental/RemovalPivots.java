package org.pivotlab.engine.internal.incremental;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.engine.internal.iteration.Engine;
import org.pivotlab.engine.internal.state.PivotVectors;
import org.pivotlab.engine.internal.state.SimplexState;

/** Pivots that let a removed row or column be left out of the basis's statuses. */
final class RemovalPivots {
  /** Only an entry within this share of the largest is taken as a pivot. */
  private static final double PIVOT_SHARE = 0.01;

  private RemovalPivots() {}

  /**
   * Makes a removed column nonbasic, or a removed row's logical basic. Of the stable pivots it
   * takes the shortest step, so that little feasibility is lost.
   */
  static void pivotOut(Engine engine, int variable) {
    SimplexState state = engine.state();
    boolean isColumn = variable < engine.columnCount();
    if (isColumn == (state.rowOf[variable] == NONE)) {
      return;
    }
    state.values.sync();
    state.reducedCosts.sync();
    PivotVectors vectors = new PivotVectors(state, engine);
    if (isColumn) {
      int row = state.rowOf[variable];
      vectors.loadRow(row);
      int entering =
          shortest(
              vectors.pivotRow,
              j ->
                  j < engine.columnCount() && state.freedom[j] == 0
                      ? Double.NaN
                      : Math.abs(state.reducedCost[j]));
      if (entering != NONE) {
        engine.forced().pivotToNearest(entering, row, true);
      }
    } else {
      vectors.loadColumn(variable);
      int row =
          shortest(
              vectors.column,
              i ->
                  state.basic[i] >= engine.columnCount()
                          && state.basicUpper[i] == POSITIVE_INFINITY
                          && state.basicLower[i] == NEGATIVE_INFINITY
                      ? Double.NaN
                      : Math.min(
                          Double.MAX_VALUE,
                          Math.min(
                              Math.abs(state.basicValue[i] - state.basicLower[i]),
                              Math.abs(state.basicUpper[i] - state.basicValue[i]))));
      if (row != NONE) {
        engine.forced().pivotToNearest(variable, row, true);
      }
    }
  }

  /** A distance of NaN rules an index out. */
  private static int shortest(IndexedVector line, IntToDoubleFunction distance) {
    int[] allowed =
        Arrays.stream(line.indices, 0, line.count)
            .filter(
                k -> Math.abs(line.values[k]) > 1e-7 && !Double.isNaN(distance.applyAsDouble(k)))
            .toArray();
    double largest =
        Arrays.stream(allowed).mapToDouble(k -> Math.abs(line.values[k])).max().orElse(0);
    return Arrays.stream(allowed)
        .filter(k -> Math.abs(line.values[k]) >= PIVOT_SHARE * largest)
        .boxed()
        .min(Comparator.comparingDouble(k -> distance.applyAsDouble(k) / Math.abs(line.values[k])))
        .orElse(NONE);
  }
}
