package org.pivotlab.engine.internal.state;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.precise.IterativeRefinement;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.engine.internal.context.WorkingModel;

/** Reads a state in the units and the numbering of its unscaled problem. */
public final class StateReader {
  private StateReader() {}

  /** The basis, with each basic artificial's original variable in its place. Needs no factor. */
  public static BasisStatus[] statuses(SimplexState state) {
    WorkingModel model = state.model;
    int n = model.matrix.columnCount();
    BasisStatus[] statuses = new BasisStatus[n + state.rows];
    for (int j = 0; j < n; j++) {
      statuses[j] =
          Statuses.nonbasic(
              state.freedom[j] == SimplexState.CAN_FALL, model.lower[j], model.upper[j]);
    }
    for (int i = 0; i < state.rows; i++) {
      statuses[n + i] =
          Statuses.nonbasic(
              state.freedom[n + i] == SimplexState.CAN_RISE,
              -model.upper[n + i],
              -model.lower[n + i]);
    }
    for (int variable : state.basic) {
      statuses[state.model.originalOf(variable)] = BasisStatus.BASIC;
    }
    return statuses;
  }

  /**
   * The columns' values.
   *
   * @param onModelBounds whether to put the nonbasic variables on the model's own bounds, and
   *     refine the basic ones to fit
   */
  public static double[] values(SimplexState state, boolean onModelBounds) {
    state.values.sync();
    WorkingModel model = state.model;
    double[] x = storedValues(state);
    if (onModelBounds) {
      for (int j = 0; j < x.length; j++) {
        if (state.rowOf[j] == NONE) {
          x[j] =
              Statuses.restingValue(
                  state.freedom[j] == SimplexState.CAN_FALL, model.lower[j], model.upper[j]);
        }
      }
      refineValues(state, x);
    }
    return state.model.unscaledPoint(x);
  }

  /** The basis and its last values, read without the factor, which a limit may have interrupted. */
  public static Answer stopped(SimplexState state, Status status) {
    return new Answer(
        status,
        statuses(state),
        state.model.unscaledPoint(storedValues(state)),
        new double[state.rows],
        new double[0]);
  }

  /** Under a method's own bounds, the values are no point of the model and have no objective. */
  public static Residuals residuals(SimplexState state, boolean onModelBounds) {
    double objective = 0;
    double primal = 0;
    double dual = 0;
    for (int j = 0; j < state.variables; j++) {
      objective += state.model.cost[j] * state.valueOf(j);
      dual += state.rate(j);
    }
    for (double violation : state.infeasibility) {
      primal += violation;
    }
    return new Residuals(
        onModelBounds ? objective / state.model.costScale : Double.NaN, primal, dual);
  }

  static double[] storedValues(SimplexState state) {
    double[] x = state.value.clone();
    for (int i = 0; i < state.rows; i++) {
      x[state.basic[i]] = state.basicValue[i];
    }
    return x;
  }

  /** The multipliers {@code y} with {@code B'y = target}, refined once if asked. */
  public static double[] multipliers(
      SimplexState state, double[] y, double[] target, boolean refine, double divisor) {
    if (refine) {
      IterativeRefinement.correctOnce(
          state.model.matrix.byColumn,
          i -> state.basic[i],
          target,
          y,
          i -> i,
          state.algebra::solveTransposed);
    }
    return state.model.unscaleMultipliers(y, divisor);
  }

  /**
   * The duals of the working costs, divided by {@code divisor}. A logical's reduced cost is its
   * cost less its row's dual.
   */
  public static double[] duals(SimplexState state, boolean refine, double divisor) {
    state.reducedCosts.sync();
    int n = state.model.matrix.columnCount();
    double[] y = new double[state.rows];
    double[] basicCost = new double[state.rows];
    for (int i = 0; i < state.rows; i++) {
      y[i] = state.cost[n + i] - state.reducedCost[n + i];
      basicCost[i] = state.cost[state.basic[i]];
    }
    return multipliers(state, y, basicCost, refine, divisor);
  }

  /** The Farkas vector of a row whose basic variable cannot reach its bounds. */
  public static double[] farkas(SimplexState state, int row) {
    IndexedVector y = new IndexedVector(state.rows);
    y.add(row, sideOfViolation(state, row));
    double[] target = y.values.clone();
    state.algebra.solveTransposed(y);
    return multipliers(state, y.values, target, true, 1);
  }

  /** 1 if a row's basic variable is above its bounds, and else -1. */
  public static int sideOfViolation(SimplexState state, int row) {
    return state.basicValue[row] > state.basicUpper[row] ? 1 : -1;
  }

  /** The direction in which the columns move as a nonbasic variable improves the objective. */
  public static double[] ray(SimplexState state, int entering) {
    double direction = state.reducedCost[entering] < 0 ? 1 : -1;
    IndexedVector column = new IndexedVector(state.rows);
    state.algebra.column(entering, column);
    double[] ray = new double[state.variables];
    ray[entering] = direction;
    for (int i = 0; i < state.rows; i++) {
      ray[state.basic[i]] = -direction * column.values[i];
    }
    return state.model.unscaledDirection(ray);
  }

  /** Corrects the basic entries of {@code x}, given by variable, towards {@code Ax + s = 0}. */
  static void refineValues(SimplexState state, double[] x) {
    IterativeRefinement.correctOnce(
        state.model.matrix.byRow,
        i -> i,
        new double[state.rows],
        x,
        i -> state.basic[i],
        vector -> state.algebra.solveAside(vector, false, false));
  }
}
