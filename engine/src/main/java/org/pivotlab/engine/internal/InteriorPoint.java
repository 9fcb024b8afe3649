package org.pivotlab.engine.internal;

import java.util.Arrays;
import org.pivotlab.algebra.internal.DenseLoops;
import org.pivotlab.algebra.internal.cholesky.NewtonSystem;
import org.pivotlab.core.internal.solve.Deadline;
import org.pivotlab.core.internal.solve.Halves;

/**
 * Values and duals for {@code Mx = 0}, and how far they are from an optimum. Each finite bound of a
 * variable that is not fixed is a <em>side</em>, with a positive slack {@code t} and dual {@code
 * z}. Any equation may be missed, also the one that ties a slack to its variable.
 */
final class InteriorPoint {
  /** A bound this many times further off than the others must not set the scale of the start. */
  private static final double FAR = 1e3;

  /** Of the bounds' typical distance. It is small, as some bounds only stand in for infinity. */
  private static final double START_SHARE = 0.01;

  final WorkingModel model;
  final NewtonSystem system;
  final Deadline deadline;
  final double[] x;
  final double[] y;

  // By side. The sign is 1 for a lower bound and -1 for an upper.

  final int sides;

  /** The sides, parted as their owners are. */
  final Halves sideHalves;

  final int[] owner;
  final double[] sign;
  final double[] t;
  final double[] z;
  private final double[] bound;
  private final double costLength;

  // The rest is as of the last call of measure.

  final double[] inverseT;
  final double[] rowResidual;
  final double[] costResidual;
  final double[] sideResidual;

  /**
   * By variable, the sum of {@code z / t}: it tends to zero for one that ends inside its bounds.
   */
  final double[] stiffness;

  /** The mean of {@code tz}. */
  double mu;

  /** One more than the length of {@code x}. */
  double size;

  double primalError;
  double dualError;
  double gap;

  InteriorPoint(WorkingModel model, NewtonSystem system, Deadline deadline) {
    this.model = model;
    this.system = system;
    this.deadline = deadline;
    x = new double[model.matrix.variableCount()];
    y = new double[model.matrix.rowCount()];
    costLength = length(model.cost);
    int count = 0;
    for (int j = 0; j < x.length; j++) {
      count += (hasSide(j, model.lower) ? 1 : 0) + (hasSide(j, model.upper) ? 1 : 0);
    }
    sides = count;
    owner = new int[sides];
    sign = new double[sides];
    bound = new double[sides];
    listSides();
    int middle = (int) Arrays.stream(owner).filter(j -> j < system.variables.middle).count();
    sideHalves = system.variables.matching(sides, middle);
    t = new double[sides];
    z = new double[sides];
    inverseT = new double[sides];
    rowResidual = new double[y.length];
    costResidual = new double[x.length];
    sideResidual = new double[sides];
    stiffness = new double[x.length];
  }

  private void listSides() {
    for (int j = 0, k = 0; j < x.length; j++) {
      for (int side = 1; side >= -1; side -= 2) {
        double[] bounds = side > 0 ? model.lower : model.upper;
        if (hasSide(j, bounds)) {
          owner[k] = j;
          sign[k] = side;
          bound[k++] = bounds[j];
        }
      }
    }
  }

  private boolean hasSide(int j, double[] bounds) {
    return Double.isFinite(bounds[j]) && !isFixed(j);
  }

  boolean isFixed(int j) {
    return model.lower[j] == model.upper[j];
  }

  /** Mehrotra's start: the least-squares values and duals, with the sides moved well inside. */
  void start() {
    double[] weights = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = Math.max(model.lower[j], Math.min(model.upper[j], 0));
      weights[j] = isFixed(j) ? 0 : 1;
    }
    double[] change = new double[x.length];
    system.factorize(weights, 1e-8);
    system.multiply(x, rowResidual);
    system.solve(new double[x.length], rowResidual, change, y);
    DenseLoops.subtract(x, 0, x.length, 1, change);
    system.solve(model.cost, new double[y.length], change, y);
    for (int k = 0; k < sides; k++) {
      int j = owner[k];
      t[k] = sign[k] * (x[j] - bound[k]);
      z[k] = -sign[k] * change[j];
      if (z[k] < 0 && Double.isFinite(model.upper[j] - model.lower[j])) {
        z[k] = 0; // The other side takes it.
      }
    }
    moveInside();
  }

  /** Starts from values that are inside their bounds, with each product {@code tz} one. */
  void startAt(double[] values) {
    for (int j = 0; j < x.length; j++) {
      x[j] = isFixed(j) ? model.lower[j] : values[j];
    }
    for (int k = 0; k < sides; k++) {
      t[k] = slack(sign[k] * (x[owner[k]] - bound[k]));
      z[k] = 1 / t[k];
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
    for (int k = 0; k < sides; k++) {
      products += Math.min(far, t[k]) * z[k];
      slacks += Math.min(far, t[k]);
      duals += z[k];
    }
    for (int k = 0; k < sides; k++) {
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
    double products = sideHalves.sum(this::measureSides);
    mu = products / Math.max(1, sides);
    size = 1 + length(x, system.variables);
    primalError = Math.hypot(length(rowResidual), length(sideResidual, sideHalves)) / size;
    dualError = length(costResidual, system.variables) / (1 + costLength);
    double objective =
        system.variables.sum((from, stop) -> DenseLoops.dot(model.cost, x, from, stop));
    gap = products / (1 + Math.abs(objective));
    deadline.spend(6L * x.length + 8L * sides);
  }

  private void measureCosts(int from, int stop) {
    Arrays.fill(stiffness, from, stop, 0);
    for (int j = from; j < stop; j++) {
      costResidual[j] = isFixed(j) ? 0 : model.cost[j] - costResidual[j];
    }
  }

  /** Returns the sum of the products. */
  private double measureSides(int from, int stop) {
    for (int k = from; k < stop; k++) {
      int j = owner[k];
      costResidual[j] -= sign[k] * z[k];
      sideResidual[k] = t[k] - sign[k] * (x[j] - bound[k]);
      inverseT[k] = 1 / t[k];
      stiffness[j] += z[k] * inverseT[k];
    }
    return DenseLoops.dot(t, z, from, stop);
  }

  /** The largest of the three relative errors. */
  double error() {
    return Math.max(gap, Math.max(primalError, dualError));
  }

  static double length(double[] vector) {
    return Math.sqrt(DenseLoops.dot(vector, vector, 0, vector.length));
  }

  private static double length(double[] vector, Halves halves) {
    return Math.sqrt(halves.sum((from, stop) -> DenseLoops.dot(vector, vector, from, stop)));
  }
}
