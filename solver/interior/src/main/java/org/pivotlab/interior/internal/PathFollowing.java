package org.pivotlab.interior.internal;

import org.pivotlab.core.Phase;
import org.pivotlab.engine.internal.context.SolveContext;

/**
 * Follows the central path from a start until the relative errors are small enough, or no longer
 * fall.
 */
final class PathFollowing {
  /**
   * A point with errors below this is worth a crossover though it has not converged, as the simplex
   * method then has only a small part of the way to go.
   */
  private static final double USABLE = 1e-3;

  private static final int MOST_ITERATIONS = 150;

  /** With no error halved in so many iterations, the model probably has no optimum. */
  private static final int PATIENCE = 15;

  final InteriorSolution best;
  private final InteriorPoint point;
  private final PredictorCorrector method;
  private final double accuracy;
  private final NewtonSolverChoice choice;
  private final SolveContext context;
  private double bestError = USABLE;
  private double toHalve = Double.POSITIVE_INFINITY;
  private int iterations;
  private int lastProgress;

  PathFollowing(
      InteriorPoint point, double accuracy, NewtonSolverChoice choice, SolveContext context) {
    this.choice = choice;
    this.point = point;
    this.accuracy = accuracy;
    this.context = context;
    best = new InteriorSolution(point.x.length, point.y.length);
    method = new PredictorCorrector(point, accuracy);
  }

  /** Makes one iteration. Returns false, having made none, once the path has ended. */
  boolean step() {
    point.measure();
    best.remember(point);
    if (point.error() < Math.max(bestError, accuracy)) {
      bestError = point.error();
      best.take(point);
    }
    // Beside a few large costs, the gap can look small before the other variables have decided.
    double complementarity = Math.max(point.gap, point.mu / 100);
    double errors =
        Math.max(accuracy, point.primalError)
            * Math.max(accuracy, point.dualError)
            * Math.max(accuracy, complementarity);
    if (errors < toHalve / 2) {
      toHalve = errors;
      lastProgress = iterations;
    }
    // Near the end it is rounding that stops the progress, and waiting does not help.
    int patience = bestError < 1e-5 ? 2 : PATIENCE;
    if (!(Math.max(point.error(), complementarity) > accuracy)
        || iterations > lastProgress + patience
        || iterations == MOST_ITERATIONS) {
      return false;
    }
    context.requireIterationLeft();
    context.counters.iteration(Phase.PHASE2, false);
    iterations++;
    return choice.iterate(point.system, method::iterate).orElse(true);
  }

  boolean isNearOptimum() {
    return bestError < USABLE;
  }

  /**
   * Convergence is fast once it has begun. A path that has not come near is given half its length
   * again.
   */
  int iterationsLeft(int usual) {
    return isNearOptimum() ? usual / 5 : Math.max(usual - iterations, iterations / 2);
  }

  int iterations() {
    return iterations;
  }
}
