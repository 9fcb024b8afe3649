package org.pivotlab.interior.internal;

import com.google.common.primitives.Booleans;
import java.util.Optional;

/**
 * The best iterate that the interior-point method came to, and its guess at the optimal partition:
 * which variables end strictly between their bounds.
 */
final class InteriorSolution {
  /** From a point further off, the simplex method would have most of the way still to go. */
  private static final double USABLE = 1e-3;

  private static final int MOST_ITERATIONS = 150;

  /** With no error halved in so many iterations, the model probably has no optimum. */
  private static final int PATIENCE = 15;

  final double[] x;
  final double[] y;

  /** By variable; it says how surely one is inside, the less the surer. */
  final double[] inverseTheta;

  /**
   * Whether a variable's Theta is rising. Unlike its size, that does not depend on the scale of the
   * variable (Tapia's indicator).
   */
  final boolean[] inside;

  private double error = Double.POSITIVE_INFINITY;

  /**
   * The inverses of Theta at two earlier points, of which the older had at least 30 times the
   * products.
   */
  private double[] older;

  private double[] newer;
  private double newerMu = Double.POSITIVE_INFINITY;

  /** All zero, with no variable inside its bounds. */
  InteriorSolution(int variables, int rows) {
    x = new double[variables];
    y = new double[rows];
    inverseTheta = new double[variables];
    inside = new boolean[variables];
    older = new double[variables];
    newer = new double[variables];
  }

  /**
   * Goes on from a start until the relative errors are as small as given. Empty if the method did
   * not come near, which proves nothing.
   */
  static Optional<InteriorSolution> from(InteriorPoint point, double accuracy) {
    InteriorSolution best = new InteriorSolution(point.x.length, point.y.length);
    PredictorCorrector method = new PredictorCorrector(point, accuracy);

    double toHalve = Double.POSITIVE_INFINITY;
    int lastProgress = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      point.measure();
      best.consider(point);
      double errors = Math.max(accuracy, point.primalError) * Math.max(accuracy, point.dualError);
      if (errors * Math.max(accuracy, point.gap) < toHalve / 2) {
        toHalve = errors * Math.max(accuracy, point.gap);
        lastProgress = iteration;
      }
      // Near the end it is rounding that stops the progress, and waiting does not help.
      int patience = best.error < 1e-5 ? 2 : PATIENCE;
      if (!(point.error() > accuracy) || iteration > lastProgress + patience || !method.iterate()) {
        break;
      }
    }

    return best.error < USABLE ? Optional.of(best) : Optional.empty();
  }

  int insideCount() {
    return Booleans.countTrue(inside);
  }

  /** Keeps only the duals. */
  void takeValues(InteriorSolution other) {
    System.arraycopy(other.x, 0, x, 0, x.length);
    System.arraycopy(other.inverseTheta, 0, inverseTheta, 0, x.length);
    System.arraycopy(other.inside, 0, inside, 0, x.length);
  }

  private void consider(InteriorPoint point) {
    if (point.mu < newerMu / 30) {
      double[] spare = older;
      older = newer;
      newer = spare;
      System.arraycopy(point.inverseTheta, 0, newer, 0, x.length);
      newerMu = point.mu;
    }
    if (point.error() < Math.min(error, USABLE)) {
      error = point.error();
      System.arraycopy(point.x, 0, x, 0, x.length);
      System.arraycopy(point.y, 0, y, 0, y.length);
      System.arraycopy(point.inverseTheta, 0, inverseTheta, 0, x.length);
      for (int j = 0; j < x.length; j++) {
        inside[j] = inverseTheta[j] <= older[j] && !point.isFixed(j);
      }
    }
  }
}
