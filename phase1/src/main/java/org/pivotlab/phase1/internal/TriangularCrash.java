package org.pivotlab.phase1.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.primitives.Booleans;
import java.util.Arrays;
import org.pivotlab.core.simplex.CrashBasis;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Crash;

/**
 * A triangle of columns in place of the equations' logicals, each of which would otherwise cost a
 * pivot. For the dual simplex it takes only columns without cost, which leave every reduced cost as
 * it is.
 */
final class TriangularCrash implements Crash {
  /**
   * A pivot must be this share of its column's largest entry, which keeps the triangle well
   * conditioned.
   */
  private static final double PIVOT_SHARE = 0.1;

  /**
   * A scaled column with no wider range, such as a binary one, gains nothing over the logical that
   * it would replace: it too is soon outside its bounds, and must leave again.
   */
  private static final double NARROW = 4;

  @Override
  public void build(CrashBasis basis) {
    int n = basis.columnCount();
    boolean[] isEquation = new boolean[basis.rowCount()];
    for (int i = 0; i < isEquation.length; i++) {
      isEquation[i] = basis.lower(n + i) == basis.upper(n + i);
    }
    if (!Booleans.contains(isEquation, true)) {
      return;
    }
    int[] rowLength = new int[isEquation.length];
    long[] order = new long[n];
    int count = 0;
    for (int j = 0; j < n; j++) {
      boolean inEquation = false;
      for (int k = 0, length = basis.length(j); k < length; k++) {
        int i = basis.row(j, k);
        rowLength[i]++;
        inEquation |= isEquation[i];
      }
      if (inEquation
          && basis.upper(j) - basis.lower(j) > NARROW
          && (basis.side() == Side.PRIMAL || basis.modelCost(j) == 0)) {
        order[count++] = (long) Float.floatToIntBits((float) reluctance(basis, j)) << 32 | j;
      }
    }
    Arrays.sort(order, 0, count);
    boolean[] taken = new boolean[isEquation.length];
    for (int k = 0; k < count; k++) {
      int row = pivotRow(basis, (int) order[k], isEquation, taken, rowLength);
      if (row != NONE) {
        basis.swap((int) order[k], row);
        taken[row] = true;
      }
    }
  }

  /**
   * Free columns first, as they are surely basic in the end; then short ones, and among those cheap
   * ones.
   */
  private static double reluctance(CrashBasis basis, int j) {
    int bounds =
        (basis.lower(j) > NEGATIVE_INFINITY ? 1 : 0) + (basis.upper(j) < POSITIVE_INFINITY ? 1 : 0);
    double cost = basis.modelCost(j);
    return 1000.0 * bounds
        + Math.min(900, basis.length(j))
        + 0.5
        + 0.5 * cost / (1 + Math.abs(cost));
  }

  /**
   * The shortest equation with a large enough entry, since it bars the fewest other columns; none
   * if this one is barred.
   */
  private static int pivotRow(
      CrashBasis basis, int j, boolean[] isEquation, boolean[] taken, int[] rowLength) {
    double largest = 0;
    for (int k = 0; k < basis.length(j); k++) {
      if (taken[basis.row(j, k)]) {
        return NONE;
      }
      largest = Math.max(largest, Math.abs(basis.entry(j, k)));
    }
    int best = NONE;
    for (int k = 0; k < basis.length(j); k++) {
      int i = basis.row(j, k);
      if (isEquation[i]
          && (best == NONE || rowLength[i] < rowLength[best])
          && Math.abs(basis.entry(j, k)) >= PIVOT_SHARE * largest) {
        best = i;
      }
    }
    return best;
  }
}
