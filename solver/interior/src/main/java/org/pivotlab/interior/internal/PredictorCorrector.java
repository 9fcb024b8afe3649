package org.pivotlab.interior.internal;

/**
 * One iteration of Mehrotra's predictor-corrector method (1992), with Gondzio's centrality
 * correctors (1996). The predictor aims at products {@code t z} of zero. If it would lower their
 * mean from {@code mu} to {@code mu'}, the corrector aims at {@code mu (mu' / mu)^4} and makes up
 * for the predictor's second-order term {@code dt dz}.
 */
final class PredictorCorrector {
  private static final int MOST_CORRECTIONS = 8;

  /** A step shorter than this has all but stalled. */
  private static final double SHORT = 0.1;

  /** A product within this factor of the target needs no correction. */
  private static final double BAND = 3;

  private static final int MOST_INCREASES = 5;

  /** More would hold the duals back so much that the rows are never met. */
  private static final double MOST_DUAL_REGULARIZATION = 1e-7;

  private final InteriorPoint point;
  private final double accuracy;
  private final double[] weights;
  private NewtonStep step;
  private NewtonStep trial;

  /**
   * The weight of a proximal term that holds each value and dual near the last. It keeps the system
   * regular but slows the steps, so it is raised only when a solve proves inaccurate.
   */
  private double regularization = 1e-10;

  private int increases;

  /**
   * The duals' share of that weight. A row with only long columns has no other pivot, and one that
   * is too small drowns those columns' own terms.
   */
  private double dualShare = 0.1;

  /** The accuracy is the relative error that the caller is content with. */
  PredictorCorrector(InteriorPoint point, double accuracy) {
    this.point = point;
    this.accuracy = accuracy;
    weights = new double[point.x.length];
    step = new NewtonStep(point);
    trial = new NewtonStep(point);
  }

  /** Goes on from a point that was just measured. Returns false if no accurate step can be had. */
  boolean iterate() {
    while (!findStep()) {
      if (++increases > MOST_INCREASES) {
        return false;
      }
      regularization *= 30;
    }
    step.take();
    return true;
  }

  private boolean findStep() {
    long begun = point.workLimit.work();
    factorize();
    double target = predict();
    correct(step, target, 1);
    if (Math.min(step.primalLength(), step.dualLength()) < SHORT) {
      // So short a prediction says little of the second-order term.
      correct(trial, Math.max(target, point.mu / 2), trial.primalLength() * trial.dualLength());
      keepBetter();
    }
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      // A correction pays if it lengthens the steps by more than it adds to the iteration's work.
      double before = (double) (point.workLimit.work() - begun);
      double gain = correctCentrality(target);
      if (!(Math.sqrt(gain) * before > (double) (point.workLimit.work() - begun))) {
        break;
      }
    }
    double residual = InteriorPoint.length(point.rowResidual);
    double error =
        step.refine(
            point.system.isFactorized()
                ? 0.1 * Math.max(residual, accuracy * point.size)
                : allowedRowError(),
            0.1 * Math.max(point.dualError, accuracy) * (1 + point.costLength),
            trial);
    if (step.missedColumns && dualShare * regularization < MOST_DUAL_REGULARIZATION) {
      dualShare *= 10;
    }
    return error <= allowedRowError();
  }

  /** A step may leave half of the rows' residual, or what is small beside the duality gap. */
  private double allowedRowError() {
    return 0.5
        * Math.max(
            InteriorPoint.length(point.rowResidual),
            Math.max(accuracy, 0.01 * Math.min(1, point.gap)) * point.size);
  }

  private void factorize() {
    double valuePerDual = point.size / (1 + InteriorPoint.length(point.y));
    double typicalSquare = point.size * point.size / weights.length;
    point.system.variables.run(
        (from, stop) -> {
          for (int j = from; j < stop; j++) {
            // A free variable is held as if by a bound some way off.
            double inverseTheta =
                point.inverseTheta[j] > 0
                    ? point.inverseTheta[j]
                    : 0.01 * point.mu / (typicalSquare + point.x[j] * point.x[j]);
            weights[j] = point.isFixed(j) ? 0 : 1 / (inverseTheta + regularization / valuePerDual);
          }
        });
    point.system.prepare(
        weights, dualShare * regularization * valuePerDual, 0.2 * allowedRowError());
  }

  /**
   * Heads straight for the optimum. Returns the product to aim for, which is the smaller the
   * further that step got.
   */
  private double predict() {
    trial.solve(
        (from, stop) -> {
          for (int k = from; k < stop; k++) {
            trial.productChange[k] = -point.t[k] * point.z[k];
          }
        });
    double products = point.boundRange.sum(trial::productsAfter);
    double left = Math.min(1, products / point.boundCount / point.mu);
    return point.mu * (left * left) * (left * left);
  }

  /** Aims for the target, allowing for a share of the second-order term of the prediction. */
  private void correct(NewtonStep into, double target, double share) {
    into.solve(
        (from, stop) -> {
          for (int k = from; k < stop; k++) {
            into.productChange[k] =
                target - point.t[k] * point.z[k] - share * trial.dt[k] * trial.dz[k];
          }
        });
  }

  /** Aims the products that block a longer step back at the target. Returns the gain. */
  private double correctCentrality(double target) {
    if (Math.min(step.primalLength(), step.dualLength()) > 0.9) {
      return 1;
    }
    double primal = Math.min(1, 1.5 * step.primalLength() + 0.2);
    double dual = Math.min(1, 1.5 * step.dualLength() + 0.2);
    trial.solve(
        (from, stop) -> {
          for (int k = from; k < stop; k++) {
            double product = step.product(k, primal, dual);
            trial.productChange[k] =
                step.productChange[k]
                    + Math.max(0, target / BAND - product)
                    + Math.max(-BAND * target, Math.min(0, BAND * target - product));
          }
        });
    return keepBetter();
  }

  /** Returns the product of the trial's two lengths, divided by that of the step's. */
  private double keepBetter() {
    double gain =
        trial.primalLength() * trial.dualLength() / (step.primalLength() * step.dualLength());
    if (gain > 1) {
      NewtonStep better = trial;
      trial = step;
      step = better;
    }
    return gain;
  }
}
