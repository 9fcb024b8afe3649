package org.pivotlab.interior.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.SparseAlgebra;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * Megiddo's crossover (1991) from an optimal point to an optimal basis, in the form of Bixby and
 * Saltzman (1994). A dual push moves a basic variable's reduced cost to zero, and a primal push
 * moves a nonbasic variable to a bound. A push that a ratio test blocks makes a pivot. The point
 * stays optimal all the while, so nothing is priced.
 */
final class Crossover {
  /** How far a push may take a value past its bound, or a reduced cost past zero. */
  private static final double OVERSHOOT = 1e-9;

  /** The point is not accurate enough for a smaller entry to block. */
  private static final double LEAST_PIVOT = 1e-5;

  /**
   * The first basis is chosen among columns that may well be dependent, so it takes no doubtful
   * pivot.
   */
  private static final double LEAST_FIRST_PIVOT = 1e-3;

  /** About as many as lie between two factorisations, so that those count too. */
  private static final int RECENT_PUSHES = 100;

  private static final int PUSHES_PER_STEP = 8;

  private final WorkingModel model;
  private final WorkingMatrix matrix;
  private final SolveContext context;
  private final SparseAlgebra algebra;
  private final double[] x;
  private final double[] reducedCost;
  private final int[] basic;
  private final boolean[] isBasic;
  private final IndexedVector column;
  private final IndexedVector inverseRow;
  private final IndexedVector row;

  /** The variables that the point has between their bounds, the surest first. */
  private final int[] inside;

  private int nextRow;
  private int nextValue;
  private double workPerPush;

  private long dualPushesLeft;
  private long primalPushesLeft;

  Crossover(WorkingModel model, SolveContext context, InteriorSolution point) {
    this.model = model;
    this.context = context;
    matrix = model.matrix;
    algebra = new SparseAlgebra(matrix, context.workLimit);
    x = new double[matrix.variableCount()];
    reducedCost = new double[x.length];
    basic = new int[matrix.rowCount()];
    isBasic = new boolean[x.length];
    column = new IndexedVector(basic.length);
    inverseRow = new IndexedVector(basic.length);
    row = new IndexedVector(x.length);
    inside = separate(point);
    startFrom(inside);
    nextValue = inside.length;
    dualPushesLeft = Arrays.stream(basic).filter(j -> reducedCost[j] != 0).count();
    primalPushesLeft =
        Arrays.stream(inside).filter(j -> !isBasic[j] && x[j] != nearestBound(j)).count();
  }

  /** Makes a few pushes. Returns false once the basis is complete. */
  boolean steps() {
    for (int k = 0; k < PUSHES_PER_STEP; k++) {
      if (!step()) {
        return false;
      }
    }
    return true;
  }

  /** Makes one push. Returns false, having made none, once the basis is complete. */
  boolean step() {
    long before = context.workLimit.work();
    while (nextRow < basic.length && reducedCost[basic[nextRow]] == 0) {
      nextRow++;
    }
    if (nextRow < basic.length) {
      pushReducedCost(nextRow++);
      dualPushesLeft--;
    } else {
      // The least sure are the nearest to their bounds, and the fewest of their pushes are blocked.
      dualPushesLeft = 0;
      while (nextValue > 0 && isBasic[inside[nextValue - 1]]) {
        nextValue--;
      }
      if (nextValue == 0) {
        return false;
      }
      pushValue(inside[--nextValue]);
    }
    workPerPush += (context.workLimit.work() - before - workPerPush) / RECENT_PUSHES;
    return true;
  }

  /** Of the primal pushes or of the dual ones, at the cost of the recent pushes. */
  long estimatedWorkLeft(boolean primal) {
    return (long) (workPerPush * Math.max(0, primal ? primalPushesLeft : dualPushesLeft));
  }

  /**
   * The factorisation replaces each dependent column, such as a repeated one, by a logical that
   * fits.
   */
  private void startFrom(int[] inside) {
    int shortest = inside.length == 0 ? x.length - 1 : inside[0];
    for (int j : inside) {
      shortest = matrix.length(j) < matrix.length(shortest) ? j : shortest;
    }
    Arrays.fill(basic, shortest);
    System.arraycopy(inside, 0, basic, 0, Math.min(inside.length, basic.length));
    algebra.factorize(basic, LEAST_FIRST_PIVOT);
    noteFactorization();
  }

  /**
   * Puts each variable on a bound or makes its reduced cost zero, as the point suggests. Returns
   * those of the second kind, the surest first.
   */
  private int[] separate(InteriorSolution point) {
    long[] ranked = new long[x.length];
    int count = 0;
    for (int j = 0; j < x.length; j++) {
      x[j] = Math.max(model.lower[j], Math.min(model.upper[j], point.x[j]));
      if (point.inside[j] || point.completesBasis[j]) {
        ranked[count++] = (long) Float.floatToIntBits((float) point.inverseTheta[j]) << 32 | j;
      }
      if (!point.inside[j]) {
        x[j] = nearestBound(j);
        double d = point.hasNoReducedCost[j] ? 0 : model.cost[j] - matrix.dot(j, point.y);
        reducedCost[j] = mayHaveSign(j, d) ? d : 0;
      }
    }
    Arrays.sort(ranked, 0, count);
    context.workLimit.spend(matrix.columns().nz_length + 20L * x.length);
    return Arrays.stream(ranked, 0, count).mapToInt(key -> (int) key).toArray();
  }

  private boolean mayHaveSign(int j, double sign) {
    return x[j] == (sign > 0 ? model.lower[j] : model.upper[j]);
  }

  private double nearestBound(int j) {
    return Statuses.restingValue(isNearerUpper(j), model.lower[j], model.upper[j]);
  }

  private boolean isNearerUpper(int j) {
    return model.upper[j] - x[j] < x[j] - model.lower[j];
  }

  private void noteFactorization() {
    context.counters.refactorization();
    Arrays.fill(isBasic, false);
    for (int j : basic) {
      isBasic[j] = true;
    }
  }

  private void pushReducedCost(int position) {
    int leaving = basic[position];
    algebra.inverseRow(position, inverseRow);
    algebra.pivotRow(position, inverseRow, row);
    double way = Math.signum(reducedCost[leaving]);
    double length = Math.abs(reducedCost[leaving]);
    double reach = length;
    for (int k = 0; k < row.count; k++) {
      int j = row.indices[k];
      double fall = way * row.values[j];
      double room = Math.signum(fall) * reducedCost[j] + OVERSHOOT;
      if (room < reach * Math.abs(fall) && Math.abs(fall) > LEAST_PIVOT && !mayHaveSign(j, -fall)) {
        reach = Math.max(0, room / Math.abs(fall));
      }
    }
    int entering = NONE;
    double largest = LEAST_PIVOT;
    for (int k = 0; reach < length && k < row.count; k++) {
      int j = row.indices[k];
      double fall = way * row.values[j];
      if (Math.abs(fall) > largest && reducedCost[j] / fall <= reach && !mayHaveSign(j, -fall)) {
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
      reducedCost[j] = mayHaveSign(j, d) ? d : 0;
    }
    reducedCost[leaving] -= change;
    context.workLimit.spend(100 + 6L * row.count);
    if (entering != NONE) {
      reducedCost[entering] = 0;
      algebra.columnForUpdate(entering, column);
      pivot(position, entering, row.values[entering], change == 0);
    }
  }

  private void pushValue(int entering) {
    double target = nearestBound(entering);
    double way = Math.signum(target - x[entering]);
    double length = Math.abs(target - x[entering]);
    if (length == 0) {
      return;
    }
    primalPushesLeft--;
    algebra.column(entering, column);
    double reach = length;
    for (int k = 0; k < column.count; k++) {
      int i = column.indices[k];
      double fall = way * column.values[i];
      if (Math.abs(fall) > LEAST_PIVOT) {
        reach = Math.min(reach, (room(basic[i], fall) + OVERSHOOT) / Math.abs(fall));
      }
    }
    int position = NONE;
    double largest = LEAST_PIVOT;
    for (int k = 0; reach < length && k < column.count; k++) {
      int i = column.indices[k];
      double fall = way * column.values[i];
      if (Math.abs(fall) > largest && room(basic[i], fall) <= reach * Math.abs(fall)) {
        position = i;
        largest = Math.abs(fall);
      }
    }
    double change =
        way
            * (position == NONE
                ? length
                : room(basic[position], way * column.values[position]) / largest);
    for (int k = 0; change != 0 && k < column.count; k++) {
      int i = column.indices[k];
      x[basic[i]] -= change * column.values[i];
    }
    x[entering] += change;
    context.workLimit.spend(100 + 8L * column.count);
    if (position != NONE) {
      algebra.inverseRowForUpdate(position, inverseRow);
      pivot(position, entering, column.values[position], change == 0);
    }
  }

  /** How far a variable can fall, or rise if the rate is negative. */
  private double room(int j, double fall) {
    return Math.max(0, fall > 0 ? x[j] - model.lower[j] : model.upper[j] - x[j]);
  }

  /**
   * The update computes the element a second way, and asks for a fresh factor if the two differ.
   */
  private void pivot(int position, int entering, double element, boolean degenerate) {
    context.requireIterationLeft();
    context.counters.iteration(Phase.PHASE2, degenerate);
    int leaving = basic[position];
    basic[position] = entering;
    isBasic[entering] = true;
    isBasic[leaving] = false;
    if (algebra.update(position, entering, leaving, element)) {
      algebra.factorize(basic);
      noteFactorization();
    }
  }

  /** A logical is minus its row's activity. */
  BasisStatus[] statuses() {
    BasisStatus[] statuses = new BasisStatus[x.length];
    for (int j = 0; j < x.length; j++) {
      statuses[j] =
          isBasic[j]
              ? BasisStatus.BASIC
              : model.problem.restingStatus(
                  j, isNearerUpper(j) == (j < matrix.columnCount()) ? 1 : -1);
    }
    return statuses;
  }

  /** The basis and its point, with the duals of the interior point, which are optimal too. */
  Answer answer(InteriorSolution point) {
    double[] duals = model.unscaleMultipliers(point.y.clone(), model.costScale);
    return new Answer(Status.OPTIMAL, statuses(), model.unscaledPoint(x), duals, new double[0]);
  }

  /** Spares the simplex run that goes on from here a factorisation. */
  WarmStartState factor() {
    return new WarmStartState(algebra, basic, matrix, "", new double[0]);
  }
}
