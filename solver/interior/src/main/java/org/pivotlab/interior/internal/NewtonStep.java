package org.pivotlab.interior.internal;

import org.pivotlab.algebra.internal.dense.DenseLoops;
import org.pivotlab.core.internal.solve.ParallelRange;

/**
 * A Newton direction from an {@link InteriorPoint}. To first order it removes all residuals, and
 * changes each product {@code t z} by a given amount {@code p}:
 *
 * <pre>
 * M dx = rowResidual
 * M'dy + sum of s_k dz_k e_j = costResidual
 * dt_k = s_k dx_j - boundResidual_k
 * z_k dt_k + t_k dz_k = p_k
 * </pre>
 *
 * Eliminating {@code dt} and {@code dz} leaves the point's {@link NewtonSystem}, which must have
 * been factorised.
 */
final class NewtonStep {
  /** By bound. */
  final double[] productChange;

  final double[] dt;
  final double[] dz;
  private final double[] dx;
  private final double[] dy;
  private final double[] g;
  private final double[] rowError;
  private final InteriorPoint point;

  /** The longest steps that keep the slacks, and the duals, non-negative. */
  private double longestPrimalStep;

  private double longestDualStep;

  /**
   * Whether the last refinement found the long columns' equations missed by more than was allowed.
   */
  boolean missedColumns;

  NewtonStep(InteriorPoint point) {
    this.point = point;
    productChange = new double[point.boundCount];
    dt = new double[point.boundCount];
    dz = new double[point.boundCount];
    dx = new double[point.x.length];
    dy = new double[point.y.length];
    g = new double[dx.length];
    rowError = new double[dy.length];
  }

  double primalLength() {
    return Math.min(1, longestPrimalStep);
  }

  double dualLength() {
    return Math.min(1, longestDualStep);
  }

  /** A bound's product after steps of these lengths. */
  double product(int k, double primal, double dual) {
    return (point.t[k] + primal * dt[k]) * (point.z[k] + dual * dz[k]);
  }

  /** The sum of some bounds' products after the longest steps. */
  double productsAfter(int from, int stop) {
    double primal = primalLength();
    double dual = dualLength();
    double sum = 0;
    for (int k = from; k < stop; k++) {
      sum += product(k, primal, dual);
    }
    return sum;
  }

  /** Solves for the changes that the given loop over the bounds sets. */
  void solve(ParallelRange.Loop setChanges) {
    point.system.variables.run(
        (from, stop) -> System.arraycopy(point.costResidual, from, g, from, stop - from));
    point.boundRange.run(
        (from, stop) -> {
          setChanges.run(from, stop);
          eliminateBounds(from, stop);
        });
    point.system.solve(g, point.rowResidual, dx, dy);
    recoverBoundSteps();
  }

  private void eliminateBounds(int from, int stop) {
    for (int k = from; k < stop; k++) {
      g[point.variableOf[k]] -=
          point.sign[k]
              * (productChange[k] + point.z[k] * point.boundResidual[k])
              * point.inverseT[k];
    }
  }

  private void recoverBoundSteps() {
    longestPrimalStep = 1 / point.boundRange.max(this::recoverSlackSteps);
    longestDualStep = 1 / point.boundRange.max(this::recoverDualSteps);
    point.workLimit.spend(5L * productChange.length + dx.length);
  }

  /** Returns the highest rate at which one falls, for its size. */
  private double recoverSlackSteps(int from, int stop) {
    double[] t = point.t;
    double rate = 0.5;
    for (int k = from; k < stop; k++) {
      dt[k] = point.sign[k] * dx[point.variableOf[k]] - point.boundResidual[k];
      if (-dt[k] > rate * t[k]) {
        rate = -dt[k] / t[k];
      }
    }
    return rate;
  }

  private double recoverDualSteps(int from, int stop) {
    double[] z = point.z;
    double rate = 0.5;
    for (int k = from; k < stop; k++) {
      dz[k] = (productChange[k] - z[k] * dt[k]) * point.inverseT[k];
      if (-dz[k] > rate * z[k]) {
        rate = -dz[k] / z[k];
      }
    }
    return rate;
  }

  /**
   * Wins back what the factor's rounding cost the rows, if that is more than allowed. Returns by
   * how much a full step would then miss them.
   *
   * @param spare is overwritten
   */
  double refine(double allowed, double allowedInColumns, NewtonStep spare) {
    double error = rowError(dx);
    double inColumns = point.system.columnErrors(g, dx, dy);
    missedColumns = inColumns > allowedInColumns;
    if (error <= allowed && !missedColumns) {
      return error;
    }
    point.system.solve(g, rowError, spare.dx, spare.dy);
    DenseLoops.subtract(spare.dx, 0, dx.length, -1, dx);
    double refined = rowError(spare.dx);
    if (!(refined < Math.max(error, allowed))) {
      return error;
    }
    System.arraycopy(spare.dx, 0, dx, 0, dx.length);
    DenseLoops.subtract(dy, 0, dy.length, -1, spare.dy);
    recoverBoundSteps();
    return refined;
  }

  private double rowError(double[] change) {
    point.system.multiply(change, rowError);
    for (int i = 0; i < rowError.length; i++) {
      rowError[i] = point.rowResidual[i] - rowError[i];
    }
    return InteriorPoint.length(rowError);
  }

  /** Moves the point, stopping the further short of the boundary the sooner that is met. */
  void take() {
    double share = Math.min(0.9995, 0.9 + 0.1 * Math.min(longestPrimalStep, longestDualStep));
    double primal = Math.min(1, share * longestPrimalStep);
    double dual = Math.min(1, share * longestDualStep);
    point.system.variables.run(
        (from, stop) -> DenseLoops.subtract(point.x, from, stop, -primal, dx));
    point.boundRange.run(
        (from, stop) -> {
          DenseLoops.subtract(point.t, from, stop, -primal, dt);
          DenseLoops.subtract(point.z, from, stop, -dual, dz);
        });
    DenseLoops.subtract(point.y, 0, dy.length, -dual, dy);
  }
}
