package org.pivotlab.interior.internal;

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
 * An optimal point with optimal duals, and the basis that a {@link Crossover} takes to them. A
 * basic variable may still have a reduced cost, and a nonbasic one may be between its bounds.
 */
final class CrossoverBasis {
  /** How far a push may take a value past its bound, or a reduced cost past zero. */
  static final double OVERSHOOT = 1e-9;

  /** The point is not accurate enough for a smaller entry to block. */
  static final double LEAST_PIVOT = 1e-5;

  /**
   * The first basis is chosen among columns that may well be dependent, so it takes no doubtful
   * pivot.
   */
  private static final double LEAST_FIRST_PIVOT = 1e-3;

  final WorkingModel model;
  final WorkingMatrix matrix;
  final SolveContext context;
  final SparseAlgebra algebra;
  final double[] x;
  final double[] reducedCost;
  final int[] basic;
  final boolean[] isBasic;

  /** The variables that the point has between their bounds, the surest first. */
  final int[] inside;

  /** Room for the column and the row of a pivot. */
  final IndexedVector column;

  final IndexedVector inverseRow;

  CrossoverBasis(WorkingModel model, SolveContext context, InteriorSolution point) {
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
    inside = separate(point);
    startFrom(inside);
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

  boolean mayHaveSign(int j, double sign) {
    return x[j] == (sign > 0 ? model.lower[j] : model.upper[j]);
  }

  double nearestBound(int j) {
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

  /**
   * The update computes the element a second way, and asks for a fresh factor if the two differ.
   */
  void pivot(int position, int entering, double element, boolean degenerate) {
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
