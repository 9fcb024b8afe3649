package org.pivotlab.engine.internal.incremental;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.BitSet;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.PackedLists;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.engine.internal.Infeasibilities;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.engine.internal.state.ChangeLog;
import org.pivotlab.engine.internal.state.SimplexState;

/**
 * Checks a state against the matrix itself, in doubles: {@code Ax + s = 0} within the bounds, and
 * {@code d = c - A'y} with the right signs. After a check has passed, the next reads only the rows
 * and columns that the changes since then have reached.
 *
 * <p>It first puts each value within its bounds, and takes noise and each dual of the wrong sign
 * for zero. The sums must then hold as they are. What this cannot vouch for is left to the full
 * check.
 */
final class ResidualCheck {
  /** Below this share of a vector's largest entry, another is tried as zero. */
  private static final double NOISE = 1e-12;

  /** Below this pivot, a small residual says little about the error. */
  static final double LEAST_PIVOT = 1e-6;

  /**
   * A row's terms times its dual may be so many times the objective. The row's rounding then stays
   * well within what is promised of the optimum.
   */
  private static final double MOST_SENSITIVE = 1e-7 / SumCheck.RELATIVE;

  /** In the user's units, a value or a dual that large may be the inverse of a rounding error. */
  private static final double HUGE = 1 / Evidence.SOLVED_IN_DOUBLES;

  /**
   * The objective is summed in blocks of this many columns, so that an edit costs one block and
   * leaves no rounding behind.
   */
  private static final int BLOCK = 256;

  final SimplexState state;
  private final WorkingModel model;
  private final PackedLists byColumn;
  private final PackedLists byRow;
  private final int n;
  private final ChangeLog changedRows;
  private final ChangeLog changedVariables;
  private final SumCheck sum;

  /** By variable and by row, as of the last check. */
  private final double[] x;

  private final double[] y;
  private final double[] rowTerms;
  private final double[] blockCost;
  private final BitSet staleBlocks = new BitSet();
  private final IndexedVector reachedRows;
  private final IndexedVector reachedVariables;
  private double largestValue;
  private double largestDual;

  /** In the user's units. */
  private double largestCost;

  /** The largest product of a dual and its row's terms that this check has met. */
  private double sensitivity;

  private boolean isHuge;

  /**
   * Whether {@link #x} and {@link #y} are those of the last optimum, so that changes can be
   * followed.
   */
  private boolean isCurrent;

  /** Whether the check under way reads everything. */
  private boolean readsAll;

  ResidualCheck(SimplexState state) {
    this.state = state;
    model = state.model;
    byColumn = model.matrix.byColumn;
    byRow = model.matrix.byRow;
    n = model.matrix.columnCount();
    changedRows = state.changedRows.newFollower();
    changedVariables = state.changedVariables.newFollower();
    sum = new SumCheck(model);
    x = new double[state.variables];
    y = new double[state.rows];
    rowTerms = new double[state.rows];
    blockCost = new double[state.variables / BLOCK + 1];
    reachedRows = new IndexedVector(state.rows);
    reachedVariables = new IndexedVector(state.variables);
  }

  /** What has not changed since the last optimum is still feasible. */
  Infeasibilities infeasibilities() {
    sync();
    return Infeasibilities.among(state, changedRows.current(), changedVariables.current());
  }

  boolean isOptimal() {
    if (!isFeasible() || !hasRightReducedCosts() || isHuge) {
      return false;
    }
    double share = sensitivity / (model.costScale * MOST_SENSITIVE);
    if (share > Math.min(1, largestCost) && share > Math.abs(objective())) {
      return false;
    }
    changedRows.clear();
    changedVariables.clear();
    isCurrent = true;
    return true;
  }

  /** A column's value or a logical's, once {@link #isFeasible} has passed. */
  double value(int variable) {
    return x[variable];
  }

  /** Once {@link #isOptimal} has passed. */
  double reducedCost(int variable) {
    return variable < n ? state.reducedCost[variable] : -y[variable - n];
  }

  /** The costs times the values, once {@link #isFeasible} has passed. */
  double objective() {
    for (int block = staleBlocks.nextSetBit(0);
        block >= 0;
        block = staleBlocks.nextSetBit(block + 1)) {
      double part = 0;
      for (int j = block * BLOCK, stop = Math.min(n, j + BLOCK); j < stop; j++) {
        part += model.cost[j] * x[j];
      }
      blockCost[block] = part;
    }
    staleBlocks.clear();
    double total = 0;
    for (double part : blockCost) {
      total += part;
    }
    return total / model.costScale;
  }

  private void sync() {
    state.values.sync();
    state.reducedCosts.sync();
  }

  boolean isFeasible() {
    sync();
    sensitivity = 0;
    isHuge = false;
    readsAll = !isCurrent || changedVariables.current().isEverything();
    isCurrent = false;
    boolean fits =
        (readsAll || changedRows.current().isEverything())
            ? allRowsHold()
            : reachedRowsHold() || holdOnceRefined();
    return fits && !isHuge && state.algebra.leastPivot() >= LEAST_PIVOT;
  }

  private boolean allRowsHold() {
    largestValue = 0;
    for (int i = 0; i < state.rows; i++) {
      largestValue = Math.max(largestValue, Math.abs(state.basicValue[i]));
    }
    for (int j = 0; j < x.length; j++) {
      read(j);
    }
    staleBlocks.set(0, blockCost.length);
    state.context.workLimit.spend(2L * x.length + model.matrix.entryCount());
    boolean holds = true;
    for (int i = 0; i < state.rows; i++) {
      holds &= holds(i);
    }
    return holds;
  }

  private boolean reachedRowsHold() {
    reachedRows.clear();
    for (int k = 0; k < changedRows.count(); k++) {
      largestValue = Math.max(largestValue, Math.abs(state.basicValue[changedRows.index(k)]));
    }
    for (int k = 0; k < changedVariables.count(); k++) {
      int j = changedVariables.index(k);
      staleBlocks.set(j / BLOCK);
      if (j >= n || x[j] != state.valueOf(j)) {
        reach(j);
      }
    }
    for (int k = 0; k < changedRows.count(); k++) {
      reach(state.basic[changedRows.index(k)]);
    }
    boolean holds = true;
    for (int k = 0; k < reachedRows.count; k++) {
      holds &= holds(reachedRows.indices[k]);
      state.context.workLimit.spend(10 + 2L * byRow.length(reachedRows.indices[k]));
    }
    return holds;
  }

  /** A value that went far and came back keeps the rounding of the far one. */
  private boolean holdOnceRefined() {
    state.values.refine(reachedRows);
    return changedRows.current().isEverything() ? allRowsHold() : reachedRowsHold();
  }

  private void reach(int variable) {
    read(variable);
    staleBlocks.set(variable / BLOCK);
    for (int p = byColumn.start[variable]; p < byColumn.end[variable]; p++) {
      reachedRows.add(byColumn.index[p], 1);
    }
  }

  private void read(int variable) {
    int row = state.rowOf[variable];
    if (row == NONE) {
      x[variable] = state.value[variable];
      return;
    }
    double raw = state.basicValue[row];
    x[variable] = withinBounds(variable, Math.abs(raw) <= NOISE * largestValue ? 0 : raw);
    isHuge |= variable < n && !(Math.abs(raw) * model.unit(variable) < HUGE);
  }

  private double withinBounds(int variable, double value) {
    return Math.max(model.lower[variable], Math.min(model.upper[variable], value));
  }

  /** A basic logical takes up its row's sum, as far as its bounds let it. */
  private boolean holds(int row) {
    int logical = n + row;
    if (state.rowOf[logical] != NONE) {
      x[logical] = 0;
      sum.sum(0, byRow, row, -1, x);
      double wanted = sum.value;
      double margin = SumCheck.CLEAR * sum.terms;
      x[logical] = withinBounds(logical, wanted);
      rowTerms[row] = sum.terms;
      if (wanted - margin >= model.lower[logical] && wanted + margin <= model.upper[logical]) {
        return true;
      }
    }
    sum.sum(0, byRow, row, 1, x);
    rowTerms[row] = sum.terms;
    sensitivity = Math.max(sensitivity, sum.terms * Math.abs(state.reducedCost[logical]));
    return sum.isZero(model.unit(logical)) || sum.isAllowedInRow(row, x);
  }

  private boolean hasRightReducedCosts() {
    boolean right = true;
    if (readsAll) {
      readAllDuals();
      for (int j = 0; j < n; j++) {
        right &= hasRightReducedCost(j);
      }
      state.context.workLimit.spend(3L * x.length + model.matrix.entryCount());
      return right;
    }
    reachedVariables.clear();
    for (int k = 0; k < changedVariables.count(); k++) {
      noteSizes(changedVariables.index(k));
    }
    for (int k = 0; k < changedVariables.count(); k++) {
      int j = changedVariables.index(k);
      reachedVariables.add(j, 1);
      if (j >= n && readDual(j - n)) {
        for (int p = byRow.start[j - n]; p < byRow.end[j - n]; p++) {
          reachedVariables.add(byRow.index[p], 1);
        }
      }
    }
    for (int k = 0; k < reachedVariables.count; k++) {
      int j = reachedVariables.indices[k];
      right &= j >= n || hasRightReducedCost(j);
      state.context.workLimit.spend(10 + 2L * byColumn.length(j));
    }
    return right;
  }

  private void readAllDuals() {
    largestDual = 0;
    largestCost = 0;
    for (int j = 0; j < state.variables; j++) {
      noteSizes(j);
    }
    for (int i = 0; i < y.length; i++) {
      readDual(i);
    }
  }

  private void noteSizes(int variable) {
    if (variable >= n) {
      largestDual = Math.max(largestDual, Math.abs(state.reducedCost[variable]));
    } else if (Math.abs(model.cost[variable])
        > largestCost * model.unit(variable) * model.costScale) {
      largestCost = Math.abs(model.cost[variable]) / (model.unit(variable) * model.costScale);
    }
  }

  /**
   * A logical has no cost, so its reduced cost is minus its row's dual. Returns whether that has
   * changed.
   */
  private boolean readDual(int row) {
    double d = state.reducedCost[n + row];
    double old = y[row];
    y[row] = Math.abs(d) > NOISE * largestDual && hasRightSign(n + row, d) ? -d : 0;
    sensitivity = Math.max(sensitivity, rowTerms[row] * Math.abs(y[row]));
    isHuge |= !(Math.abs(y[row]) < HUGE * model.unit(n + row) * model.costScale);
    return y[row] != old;
  }

  private boolean hasRightSign(int variable, double reducedCost) {
    int freedom = state.freedom[variable];
    return freedom == 0
        || freedom == (reducedCost > 0 ? SimplexState.CAN_RISE : SimplexState.CAN_FALL);
  }

  private boolean hasRightReducedCost(int column) {
    if (model.lower[column] == model.upper[column]) {
      return true;
    }
    sum.sum(model.cost[column], byColumn, column, -1, y);
    return (sum.isClear() && hasRightSign(column, sum.value))
        || sum.isZero(1 / (model.unit(column) * model.costScale))
        || sum.isAllowedInColumn(column, y, largestCost);
  }

  /**
   * The Lagrangian bound of the current duals: the least of {@code d'x} within the bounds, since
   * {@code c'x = d'x} at every point.
   */
  double lowerBound() {
    isCurrent = false;
    state.reducedCosts.invalidate();
    state.reducedCosts.sync();
    largestDual = 0;
    for (int j = n; j < state.variables; j++) {
      noteSizes(j);
    }
    double total = 0;
    double size = 0;
    for (int i = 0; i < y.length; i++) {
      double d = state.reducedCost[n + i];
      double bound = (d > 0 ? model.lower : model.upper)[n + i];
      y[i] = Math.abs(d) > NOISE * largestDual && Double.isFinite(bound) ? -d : 0;
      total += y[i] == 0 ? 0 : d * bound;
      size += y[i] == 0 ? 0 : Math.abs(d * bound);
    }
    for (int j = 0; j < n; j++) {
      sum.sum(model.cost[j], byColumn, j, -1, y);
      double bound = (sum.value > 0 ? model.lower : model.upper)[j];
      if (!sum.isZero(1 / (model.unit(j) * model.costScale))
          && (sum.isClear() || !sum.isAllowedInColumn(j, y, largestCost))) {
        total += sum.value == 0 ? 0 : sum.value * bound;
        size += sum.value == 0 ? 0 : sum.terms * Math.abs(bound);
      }
    }
    return state.algebra.leastPivot() < LEAST_PIVOT
        ? NEGATIVE_INFINITY
        : (total - SumCheck.RELATIVE * size) / model.costScale;
  }
}
