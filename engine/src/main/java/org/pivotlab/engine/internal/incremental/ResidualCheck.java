package org.pivotlab.engine.internal.incremental;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.PackedLists;
import org.pivotlab.engine.internal.Infeasibilities;
import org.pivotlab.engine.internal.state.ChangeLog;
import org.pivotlab.engine.internal.state.SimplexState;

/**
 * Checks a state against the matrix itself, in doubles: {@code Ax + s = 0} within the bounds, and
 * {@code d = c - A'y} with the right signs. After a check has passed, the next reads only the rows
 * and columns that the changes since then have reached.
 */
final class ResidualCheck {
  /** The share of its terms that rounding may leave of a sum. */
  private static final double RELATIVE = 1e-11;

  /** The share of a vector's largest entry that a solve leaves as noise in the others. */
  private static final double NOISE = 1e-13;

  /** No error above this is noise, however large other numbers are. */
  private static final double LARGEST_NOISE = 1e-9;

  /** Below this pivot, a small residual says little about the error. */
  private static final double LEAST_PIVOT = 1e-6;

  /**
   * The objective is summed in blocks of this many columns, so that an edit costs one block and
   * leaves no rounding behind.
   */
  private static final int BLOCK = 256;

  final SimplexState state;
  private final PackedLists byColumn;
  private final PackedLists byRow;
  private final int n;
  private final ChangeLog changedRows;
  private final ChangeLog changedVariables;

  /** By variable, as of the last check. */
  private final double[] x;

  private final double[] y;
  private final double[] blockCost;
  private final BitSet staleBlocks = new BitSet();
  private final IndexedVector reachedRows;
  private final IndexedVector reachedVariables;
  private final double[] residual;
  private final double[] terms;
  private double largestValue;
  private double largestDual;

  ResidualCheck(SimplexState state) {
    this.state = state;
    byColumn = state.model.matrix.byColumn;
    byRow = state.model.matrix.byRow;
    n = state.model.matrix.columnCount();
    changedRows = state.changedRows.newFollower();
    changedVariables = state.changedVariables.newFollower();
    x = new double[state.variables];
    y = new double[state.rows];
    blockCost = new double[state.variables / BLOCK + 1];
    reachedRows = new IndexedVector(state.rows);
    reachedVariables = new IndexedVector(state.variables);
    residual = new double[state.rows];
    terms = new double[state.rows];
  }

  /** What has not changed since the last optimum is still feasible. */
  Infeasibilities infeasibilities() {
    sync();
    return Infeasibilities.among(state, changedRows.current(), changedVariables.current());
  }

  boolean isOptimal() {
    if (!isFeasible() || !hasRightReducedCosts()) {
      return false;
    }
    changedRows.clear();
    changedVariables.clear();
    return true;
  }

  /** The costs times the values, once {@link #isFeasible} has passed. */
  double objective() {
    for (int block = staleBlocks.nextSetBit(0);
        block >= 0;
        block = staleBlocks.nextSetBit(block + 1)) {
      double sum = 0;
      for (int j = block * BLOCK, stop = Math.min(n, j + BLOCK); j < stop; j++) {
        sum += state.model.cost[j] * x[j];
      }
      blockCost[block] = sum;
    }
    staleBlocks.clear();
    double sum = 0;
    for (double part : blockCost) {
      sum += part;
    }
    return sum / state.model.costScale;
  }

  private void sync() {
    state.values.sync();
    state.reducedCosts.sync();
  }

  boolean isFeasible() {
    sync();
    boolean fits =
        (changedRows.current().isEverything() || changedVariables.current().isEverything())
            ? allRowsHold()
            : reachedRowsHold();
    return fits && state.algebra.leastPivot() >= LEAST_PIVOT;
  }

  private boolean allRowsHold() {
    System.arraycopy(state.value, 0, x, 0, x.length);
    for (int i = 0; i < state.rows; i++) {
      x[state.basic[i]] = state.basicValue[i];
    }
    staleBlocks.set(0, blockCost.length);
    Arrays.fill(residual, 0);
    Arrays.fill(terms, 0);
    largestValue = 0;
    for (int j = 0; j < x.length; j++) {
      if (x[j] != 0) {
        largestValue = Math.max(largestValue, Math.abs(x[j]));
        for (int p = byColumn.start[j], stop = byColumn.end[j]; p < stop; p++) {
          double term = byColumn.value[p] * x[j];
          residual[byColumn.index[p]] += term;
          terms[byColumn.index[p]] += Math.abs(term);
        }
      }
    }
    state.context.workLimit.spend(2L * x.length + state.model.matrix.entryCount());
    boolean holds = true;
    for (int i = 0; i < state.rows; i++) {
      holds &= isNoise(residual[i], terms[i]) && isWithinBounds(state.basic[i]);
    }
    return holds;
  }

  private boolean reachedRowsHold() {
    reachedRows.clear();
    for (int k = 0; k < changedVariables.count(); k++) {
      int j = changedVariables.index(k);
      staleBlocks.set(j / BLOCK);
      if (j >= n || x[j] != state.valueOf(j)) {
        read(j);
      }
    }
    for (int k = 0; k < changedRows.count(); k++) {
      read(state.basic[changedRows.index(k)]);
    }
    boolean holds = true;
    for (int k = 0; k < changedRows.count(); k++) {
      holds &= isWithinBounds(state.basic[changedRows.index(k)]);
    }
    for (int k = 0; k < reachedRows.count; k++) {
      int i = reachedRows.indices[k];
      double sum = 0;
      double size = 0;
      for (int p = byRow.start[i], stop = byRow.end[i]; p < stop; p++) {
        double term = byRow.value[p] * x[byRow.index[p]];
        sum += term;
        size += Math.abs(term);
      }
      state.context.workLimit.spend(10 + 2L * byRow.length(i));
      holds &= isNoise(sum, size);
    }
    return holds;
  }

  private void read(int variable) {
    x[variable] = state.valueOf(variable);
    largestValue = Math.max(largestValue, Math.abs(x[variable]));
    staleBlocks.set(variable / BLOCK);
    for (int p = byColumn.start[variable]; p < byColumn.end[variable]; p++) {
      reachedRows.add(byColumn.index[p], 1);
    }
  }

  private boolean isWithinBounds(int variable) {
    double excess =
        Math.max(state.lower[variable] - x[variable], x[variable] - state.upper[variable]);
    return excess <= 0 || isNoise(excess, 0);
  }

  boolean isZero(double value) {
    return Math.abs(value) <= NOISE * Math.min(state.model.valueUnit, largestValue);
  }

  private boolean isNoise(double error, double size) {
    return Math.abs(error)
        <= RELATIVE * size + Math.min(LARGEST_NOISE * state.model.valueUnit, NOISE * largestValue);
  }

  private boolean hasRightReducedCosts() {
    boolean right = true;
    if (changedVariables.isEverything()) {
      largestDual = 0;
      for (int i = 0; i < y.length; i++) {
        readDual(i);
      }
      for (int j = 0; j < state.variables; j++) {
        right &= hasRightReducedCost(j);
      }
      state.context.workLimit.spend(3L * x.length + state.model.matrix.entryCount());
      return right;
    }
    reachedVariables.clear();
    for (int k = 0; k < changedVariables.count(); k++) {
      int j = changedVariables.index(k);
      reachedVariables.add(j, 1);
      if (j >= n && y[j - n] != -state.reducedCost[j]) {
        readDual(j - n);
        for (int p = byRow.start[j - n]; p < byRow.end[j - n]; p++) {
          reachedVariables.add(byRow.index[p], 1);
        }
      }
    }
    for (int k = 0; k < reachedVariables.count; k++) {
      right &= hasRightReducedCost(reachedVariables.indices[k]);
      state.context.workLimit.spend(10 + 2L * byColumn.length(reachedVariables.indices[k]));
    }
    return right;
  }

  /** A logical has no cost, so its reduced cost is minus its row's dual. */
  private void readDual(int row) {
    y[row] = -state.reducedCost[n + row];
    largestDual = Math.max(largestDual, Math.abs(y[row]));
  }

  private boolean hasRightReducedCost(int variable) {
    int freedom = state.freedom[variable];
    if (freedom == 0) {
      return true;
    }
    double d = state.cost[variable] - state.model.matrix.dot(variable, y);
    if ((freedom == SimplexState.CAN_RISE && d >= 0)
        || (freedom == SimplexState.CAN_FALL && d <= 0)) {
      return true;
    }
    return Math.abs(d)
        <= RELATIVE * termsOf(variable, y) + Math.min(LARGEST_NOISE, NOISE * largestDual);
  }

  private double termsOf(int variable, double[] multipliers) {
    double size = 0;
    for (int p = byColumn.start[variable], stop = byColumn.end[variable]; p < stop; p++) {
      size += Math.abs(byColumn.value[p] * multipliers[byColumn.index[p]]);
    }
    return size;
  }

  /**
   * The Lagrangian bound of the current duals: the least of {@code d'x} within the bounds, since
   * {@code c'x = d'x} at every point.
   */
  double lowerBound() {
    state.reducedCosts.invalidate();
    state.reducedCosts.sync();
    largestDual = 0;
    for (int i = 0; i < y.length; i++) {
      readDual(i);
    }
    double sum = 0;
    double size = 0;
    for (int j = 0; j < state.variables; j++) {
      double d = state.reducedCost[j];
      double term =
          d == 0
              ? 0
              : d
                  * (hasRightReducedCost(j)
                      ? state.value[j]
                      : d > 0 ? state.lower[j] : state.upper[j]);
      sum += term;
      size += Math.abs(term);
    }
    return state.algebra.leastPivot() < LEAST_PIVOT
        ? NEGATIVE_INFINITY
        : (sum - RELATIVE * size) / state.model.costScale;
  }

  /**
   * Whether multipliers of the unscaled rows prove infeasibility, by so much that no tolerance
   * could accept the model.
   */
  boolean isClearlyInfeasible(double[] farkas) {
    double[] multipliers = new double[farkas.length];
    Arrays.setAll(multipliers, i -> farkas[i] * state.model.unit(n + i));
    double margin = 0;
    double size = 0;
    for (int j = 0; j < state.variables; j++) {
      double entry = state.model.matrix.dot(j, multipliers);
      double bound = entry > 0 ? state.model.upper[j] : state.model.lower[j];
      if (Double.isFinite(bound)) {
        margin -= entry * bound;
        size += bound == 0 ? 0 : termsOf(j, multipliers) * Math.abs(bound);
      } else if (Math.abs(entry) > NOISE * termsOf(j, multipliers)) {
        return false;
      }
    }
    double tolerance = Math.max(1e-6, state.context.settings.feasibilityTolerance().orElse(0));
    return margin > LARGEST_NOISE * size + tolerance * Arrays.stream(farkas).map(Math::abs).sum()
        && state.algebra.leastPivot() >= LEAST_PIVOT;
  }
}
