package org.pivotlab.interior.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.pivotlab.algebra.internal.cholesky.NewtonSystem;
import org.pivotlab.algebra.internal.dense.DenseLoops;
import org.pivotlab.core.internal.solve.ParallelRange;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * An iterate of an infeasible primal-dual method for: minimise {@code c'x} with {@code Mx = 0} and
 * bounds. Each finite bound {@code b_k} of a variable {@code j} that is not fixed has a sign {@code
 * s_k}, 1 for a lower bound and -1 for an upper, a slack {@code t_k > 0} and a dual {@code z_k >
 * 0}. The optimality conditions (Nocedal and Wright, chapter 14) and their residuals are:
 *
 * <pre>
 * Mx = 0                         rowResidual
 * M'y + sum of s_k z_k e_j = c   costResidual
 * t_k = s_k (x_j - b_k)          boundResidual
 * t_k z_k = 0                    mu is the mean of these products
 * </pre>
 */
final class InteriorPoint {
  /** A bound this many times further off than the others must not set the scale of the start. */
  private static final double FAR = 1e3;

  /** Of the bounds' typical distance. It is small, as some bounds only stand in for infinity. */
  private static final double START_SHARE = 0.01;

  final WorkingModel model;
  final NewtonSystem system;
  final WorkLimit workLimit;
  final double[] x;
  final double[] y;

  // By bound. The sign is 1 for a lower bound and -1 for an upper.

  final int boundCount;

  /** The bounds, split as their variables are. */
  final ParallelRange boundRange;

  final int[] variableOf;
  final double[] sign;
  final double[] t;
  final double[] z;
  private final double[] bound;
  final double costLength;

  // The rest is as of the last call of measure.

  final double[] inverseT;
  final double[] rowResidual;
  final double[] costResidual;
  final double[] boundResidual;

  /**
   * By variable, the inverse of Theta, which is the sum of {@code z / t}: it tends to zero for one
   * that ends inside its bounds.
   */
  final double[] inverseTheta;

  /** The mean of {@code tz}. */
  double mu;

  /** The length of {@code x}, and at least the distance that it is known to have to go. */
  double size;

  private double leastSize = 1;

  double primalError;
  double dualError;
  double gap;
  private double objective;

  InteriorPoint(WorkingModel model, NewtonSystem system, WorkLimit workLimit) {
    this.model = model;
    this.system = system;
    this.workLimit = workLimit;
    x = new double[model.matrix.variableCount()];
    y = new double[model.matrix.rowCount()];
    costLength = length(model.cost);
    int count = 0;
    for (int j = 0; j < x.length; j++) {
      count += (hasBound(j, model.lower) ? 1 : 0) + (hasBound(j, model.upper) ? 1 : 0);
    }
    boundCount = count;
    variableOf = new int[boundCount];
    sign = new double[boundCount];
    bound = new double[boundCount];
    listBounds();
    boundRange = system.variables.ofList(variableOf);
    t = new double[boundCount];
    z = new double[boundCount];
    inverseT = new double[boundCount];
    rowResidual = new double[y.length];
    costResidual = new double[x.length];
    boundResidual = new double[boundCount];
    inverseTheta = new double[x.length];
  }

  private void listBounds() {
    for (int j = 0, k = 0; j < x.length; j++) {
      for (int side = 1; side >= -1; side -= 2) {
        double[] bounds = side > 0 ? model.lower : model.upper;
        if (hasBound(j, bounds)) {
          variableOf[k] = j;
          sign[k] = side;
          bound[k++] = bounds[j];
        }
      }
    }
  }

  private boolean hasBound(int j, double[] bounds) {
    return Double.isFinite(bounds[j]) && !isFixed(j);
  }

  boolean isFixed(int j) {
    return model.lower[j] == model.upper[j];
  }

  /**
   * Mehrotra's start: the least-squares values and duals, with the slacks and their duals moved
   * well inside.
   */
  InteriorPoint start() {
    double[] weights = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = Math.max(model.lower[j], Math.min(model.upper[j], 0));
      weights[j] = isFixed(j) ? 0 : 1;
    }
    double[] change = new double[x.length];
    system.prepare(weights, 1e-8, POSITIVE_INFINITY);
    system.multiply(x, rowResidual);
    system.solve(new double[x.length], rowResidual, change, y);
    DenseLoops.subtract(x, 0, x.length, 1, change);
    system.solve(model.cost, new double[y.length], change, y);
    for (int k = 0; k < boundCount; k++) {
      int j = variableOf[k];
      t[k] = sign[k] * (x[j] - bound[k]);
      z[k] = -sign[k] * change[j];
      if (z[k] < 0 && Double.isFinite(model.upper[j] - model.lower[j])) {
        z[k] = 0; // The other bound takes it.
      }
    }
    moveInside();
    return this;
  }

  /** Starts from values that are inside their bounds, with each product {@code tz} one. */
  void startAt(double[] values) {
    for (int j = 0; j < x.length; j++) {
      x[j] = isFixed(j) ? model.lower[j] : values[j];
    }
    for (int k = 0; k < boundCount; k++) {
      t[k] = slack(sign[k] * (x[variableOf[k]] - bound[k]));
      z[k] = 1 / t[k];
    }
  }

  /**
   * Starts from zero, for a problem whose variables are moves, and whose costs are the duals of its
   * bounds. A move may be as long as the way to those, and free variables must not be held closer.
   */
  void startAtOrigin() {
    startAt(new double[x.length]);
    leastSize += length(t);
    for (int k = 0; k < boundCount; k++) {
      z[k] = sign[k] * model.cost[variableOf[k]];
    }
  }

  /** A distance from a bound, kept above what the method can resolve. */
  static double slack(double distance) {
    return Math.max(1e-6, distance);
  }

  private void moveInside() {
    double far = FAR * makePositive(t, leastSlack());
    makePositive(z, 1);
    double products = 0;
    double slacks = 0;
    double duals = 0;
    for (int k = 0; k < boundCount; k++) {
      products += Math.min(far, t[k]) * z[k];
      slacks += Math.min(far, t[k]);
      duals += z[k];
    }
    for (int k = 0; k < boundCount; k++) {
      t[k] += products / duals / 2;
      z[k] = (z[k] + products / slacks / 2) * Math.min(1, far / t[k]);
    }
  }

  /**
   * The missed bounds tell how large the values will be. Where none is missed, as with right-hand
   * sides of zero, the distant ones must: from a start that is far too small, every step is short.
   */
  private double leastSlack() {
    if (Arrays.stream(t).anyMatch(slack -> slack < -1)) {
      return 1;
    }
    double meanLog =
        Arrays.stream(t).filter(slack -> slack > 1).map(StrictMath::log).average().orElse(0);
    return Math.max(1, START_SHARE * StrictMath.exp(meanLog));
  }

  /** Returns what it added to each entry. */
  private static double makePositive(double[] vector, double leastShift) {
    double shift = leastShift;
    for (double entry : vector) {
      shift = Math.max(shift, -1.5 * entry);
    }
    for (int k = 0; k < vector.length; k++) {
      vector[k] += shift;
    }
    return shift;
  }

  void measure() {
    system.multiply(x, rowResidual);
    for (int i = 0; i < y.length; i++) {
      rowResidual[i] = -rowResidual[i];
    }
    system.multiplyTransposed(y, costResidual, this::measureCosts);
    double products = boundRange.sum(this::measureBounds);
    mu = products / Math.max(1, boundCount);
    size = leastSize + length(x, system.variables);
    primalError = Math.hypot(length(rowResidual), length(boundResidual, boundRange)) / size;
    dualError = length(costResidual, system.variables) / (1 + costLength);
    objective = system.variables.sum((from, stop) -> DenseLoops.dot(model.cost, x, from, stop));
    gap = products / (1 + Math.abs(objective));
    workLimit.spend(6L * x.length + 8L * boundCount);
  }

  private void measureCosts(int from, int stop) {
    Arrays.fill(inverseTheta, from, stop, 0);
    for (int j = from; j < stop; j++) {
      costResidual[j] = isFixed(j) ? 0 : model.cost[j] - costResidual[j];
    }
  }

  /** Returns the sum of the products. */
  private double measureBounds(int from, int stop) {
    for (int k = from; k < stop; k++) {
      int j = variableOf[k];
      costResidual[j] -= sign[k] * z[k];
      boundResidual[k] = t[k] - sign[k] * (x[j] - bound[k]);
      inverseT[k] = 1 / t[k];
      inverseTheta[j] += z[k] * inverseT[k];
    }
    return DenseLoops.dot(t, z, from, stop);
  }

  /** As of the last call of {@link #measure}. */
  Residuals residuals() {
    return new Residuals(
        objective / model.costScale,
        sumOfSizes(rowResidual) + sumOfSizes(boundResidual),
        sumOfSizes(costResidual));
  }

  private static double sumOfSizes(double[] vector) {
    double sum = 0;
    for (double entry : vector) {
      sum += Math.abs(entry);
    }
    return sum;
  }

  /** The largest of the three relative errors. */
  double error() {
    return Math.max(gap, Math.max(primalError, dualError));
  }

  static double length(double[] vector) {
    return Math.sqrt(DenseLoops.dot(vector, vector, 0, vector.length));
  }

  private static double length(double[] vector, ParallelRange range) {
    return Math.sqrt(range.sum((from, stop) -> DenseLoops.dot(vector, vector, from, stop)));
  }
}
