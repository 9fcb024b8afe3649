package org.pivotlab.engine.internal;

import java.util.Arrays;
import org.pivotlab.algebra.internal.DenseLoops;
import org.pivotlab.core.internal.solve.Halves;

/**
 * A direction from an interior point that removes all its residuals, and changes each product
 * {@code tz} by a given aim, to first order. The point's system must have been factorised.
 */
final class NewtonStep {
  /** By side. */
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

  /** The sum of some sides' products after the longest steps. */
  double productsAfter(int from, int stop) {
    double primal = primalLength();
    double dual = dualLength();
    double sum = 0;
    for (int k = from; k < stop; k++) {
      sum += product(k, primal, dual);
    }
    return sum;
  }

  /** Solves for the aims that the given loop over the sides sets. */
  void solve(Halves.Loop setAims) {
    point.system.variables.run(
        (from, stop) -> System.arraycopy(point.costResidual, from, g, from, stop - from));
    point.sideHalves.run(
        (from, stop) -> {
          setAims.run(from, stop);
          chargeOwners(from, stop);
        });
    point.system.solve(g, point.rowResidual, dx, dy);
    followWithSides();
  }

  private void chargeOwners(int from, int stop) {
    for (int k = from; k < stop; k++) {
      g[point.owner[k]] -=
          point.sign[k] * (aim[k] + point.z[k] * point.sideResidual[k]) * point.inverseT[k];
    }
  }

  private void followWithSides() {
    primalReach = 1 / point.sideHalves.max(this::followWithSlacks);
    dualReach = 1 / point.sideHalves.max(this::followWithDuals);
    point.deadline.spend(5L * aim.length + dx.length);
  }

  /** Returns the highest rate at which one falls, for its size. */
  private double followWithSlacks(int from, int stop) {
    double[] t = point.t;
    double rate = 0.5;
    for (int k = from; k < stop; k++) {
      dt[k] = point.sign[k] * dx[point.owner[k]] - point.sideResidual[k];
      if (-dt[k] > rate * t[k]) {
        rate = -dt[k] / t[k];
      }
    }
    return rate;
  }

  private double followWithDuals(int from, int stop) {
    double[] z = point.z;
    double rate = 0.5;
    for (int k = from; k < stop; k++) {
      dz[k] = (aim[k] - z[k] * dt[k]) * point.inverseT[k];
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
    point.system.multiply(change, rowError);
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
    point.system.variables.run(
        (from, stop) -> DenseLoops.subtract(point.x, from, stop, -primal, dx));
    point.sideHalves.run(
        (from, stop) -> {
          DenseLoops.subtract(point.t, from, stop, -primal, dt);
          DenseLoops.subtract(point.z, from, stop, -dual, dz);
        });
    DenseLoops.subtract(point.y, 0, dy.length, -dual, dy);
  }
}
