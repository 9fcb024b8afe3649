package org.pivotlab.interior.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;
import static org.pivotlab.interior.internal.CrossoverBasis.LEAST_PIVOT;
import static org.pivotlab.interior.internal.CrossoverBasis.OVERSHOOT;

import java.util.Arrays;
import org.pivotlab.algebra.internal.IndexedVector;

/**
 * Moves the reduced costs of the basic variables to zero, one at a time. The others follow along
 * the pivot row, and the first that would change its sign takes the variable's place in the basis.
 */
final class DualPushes {
  private final CrossoverBasis basis;
  private final double[] reducedCost;
  private final IndexedVector row;
  private int nextPosition;
  private int left;

  DualPushes(CrossoverBasis basis) {
    this.basis = basis;
    reducedCost = basis.reducedCost;
    row = new IndexedVector(reducedCost.length);
    left = (int) Arrays.stream(basis.basic).filter(j -> reducedCost[j] != 0).count();
  }

  /** The variables that are still to be pushed. */
  int left() {
    return left;
  }

  /** The repair of a singular factor may have removed some of those that were left. */
  void step() {
    while (nextPosition < basis.basic.length && reducedCost[basis.basic[nextPosition]] == 0) {
      nextPosition++;
    }
    if (nextPosition < basis.basic.length) {
      push(nextPosition++);
    }
    left--;
  }

  private void push(int position) {
    int leaving = basis.basic[position];
    basis.algebra.inverseRow(position, basis.inverseRow);
    basis.algebra.pivotRow(position, basis.inverseRow, row);
    double way = Math.signum(reducedCost[leaving]);
    double length = Math.abs(reducedCost[leaving]);
    double reach = length;
    for (int k = 0; k < row.count; k++) {
      int j = row.indices[k];
      double fall = way * row.values[j];
      double room = Math.signum(fall) * reducedCost[j] + OVERSHOOT;
      if (room < reach * Math.abs(fall)
          && Math.abs(fall) > LEAST_PIVOT
          && !basis.mayHaveSign(j, -fall)) {
        reach = Math.max(0, room / Math.abs(fall));
      }
    }
    int entering = NONE;
    double largest = LEAST_PIVOT;
    for (int k = 0; reach < length && k < row.count; k++) {
      int j = row.indices[k];
      double fall = way * row.values[j];
      if (Math.abs(fall) > largest
          && reducedCost[j] / fall <= reach
          && !basis.mayHaveSign(j, -fall)) {
        entering = j;
        largest = Math.abs(fall);
      }
    }
    double change =
        way
            * (entering == NONE
                ? length
                : Math.max(0, way * reducedCost[entering] / row.values[entering]));
    for (int k = 0; change != 0 && k < row.count; k++) {
      int j = row.indices[k];
      double d = reducedCost[j] - change * row.values[j];
      reducedCost[j] = basis.mayHaveSign(j, d) ? d : 0;
    }
    reducedCost[leaving] -= change;
    basis.context.workLimit.spend(100 + 6L * row.count);
    if (entering != NONE) {
      reducedCost[entering] = 0;
      basis.algebra.columnForUpdate(entering, basis.column);
      basis.pivot(position, entering, row.values[entering], change == 0);
    }
  }
}
