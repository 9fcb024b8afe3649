package org.pivotlab.engine.internal;

import java.util.Arrays;
import org.pivotlab.algebra.internal.DenseLoops;

/**
 * A direction from an interior point that removes all its residuals, and changes each product
 * {@code tz} by a given aim, to first order. The point's system must have been factorised.
 */
final class NewtonStep {
  /** By side, set before each {@link #solve}. */
  final double[] aim;

  final double[] dt;
  final double[] dz;
  private final double[] dx;
  private final double[] dy;
  private final double[] g;
  private final double[] rowError;
  private final InteriorPoint point;

  /** The longest steps that keep the slacks, and the duals, non-negative. */
  private double primalReach;

  private double dualReach;

  NewtonStep(InteriorPoint point) {
    this.point = point;
    aim = new double[point.sides];
    dt = new double[point.sides];
    dz = new double[point.sides];
    dx = new double[point.x.length];
    dy = new double[point.y.length];
    g = new double[dx.length];
    rowError = new double[dy.length];
  }

  double primalLength() {
    return Math.min(1, primalReach);
  }

  double dualLength() {
    return Math.min(1, dualReach);
  }

  /** A side's product after steps of these lengths. */
  double product(int k, double primal, double dual) {
    return (point.t[k] + primal * dt[k]) * (point.z[k] + dual * dz[k]);
  }

  void solve() {
    System.arraycopy(point.costResidual, 0, g, 0, g.length);
    for (int k = 0; k < aim.length; k++) {
      g[point.owner[k]] -=
          point.sign[k] * (aim[k] + point.z[k] * point.sideResidual[k]) * point.inverseT[k];
    }
    point.system.solve(g, point.rowResidual, dx, dy);
    followWithSides();
  }

  private void followWithSides() {
    double[] t = point.t;
    double[] z = point.z;
    double primalRate = 0.5;
    double dualRate = 0.5;
    for (int k = 0; k < aim.length; k++) {
      dt[k] = point.sign[k] * dx[point.owner[k]] - point.sideResidual[k];
      dz[k] = (aim[k] - z[k] * dt[k]) * point.inverseT[k];
      if (-dt[k] > primalRate * t[k]) {
        primalRate = -dt[k] / t[k];
      }
      if (-dz[k] > dualRate * z[k]) {
        dualRate = -dz[k] / z[k];
      }
    }
    primalReach = 1 / primalRate;
    dualReach = 1 / dualRate;
    point.deadline.spend(5L * aim.length + dx.length);
  }

  /**
   * Wins back what the factor's rounding cost the rows, if that is more than allowed. Returns by
   * how much a full step would then miss them.
   *
   * @param spare is overwritten
   */
  double refine(double allowed, NewtonStep spare) {
    double error = rowError(dx);
    if (error <= allowed) {
      return error;
    }
    Arrays.fill(g, 0);
    point.system.solve(g, rowError, spare.dx, spare.dy);
    DenseLoops.subtract(spare.dx, 0, dx.length, -1, dx);
    double refined = rowError(spare.dx);
    if (!(refined < error)) {
      return error;
    }
    System.arraycopy(spare.dx, 0, dx, 0, dx.length);
    DenseLoops.subtract(dy, 0, dy.length, -1, spare.dy);
    followWithSides();
    return refined;
  }

  private double rowError(double[] change) {
    point.system.multiply(point.model.matrix.rows(), change, rowError);
    for (int i = 0; i < rowError.length; i++) {
      rowError[i] = point.rowResidual[i] - rowError[i];
    }
    return InteriorPoint.length(rowError);
  }

  /** Moves the point, stopping the further short of the boundary the sooner that is met. */
  void take() {
    double share = Math.min(0.9995, 0.9 + 0.1 * Math.min(primalReach, dualReach));
    double primal = Math.min(1, share * primalReach);
    double dual = Math.min(1, share * dualReach);
    DenseLoops.subtract(point.x, 0, dx.length, -primal, dx);
    DenseLoops.subtract(point.t, 0, dt.length, -primal, dt);
    DenseLoops.subtract(point.y, 0, dy.length, -dual, dy);
    DenseLoops.subtract(point.z, 0, dz.length, -dual, dz);
  }
}
