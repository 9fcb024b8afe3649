package org.pivotlab.interior.internal;

import java.util.SplittableRandom;
import org.pivotlab.algebra.internal.cholesky.NewtonSystem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * An interior-point method ends in the middle of the optimal points, and a crossover must push
 * every variable that is inside there. If those are many, it is quicker to minimise random costs
 * over the optimal points first, which leads to one of their corners (Ge, Wang, Xiong and Ye).
 */
final class OptimalFace {
  /** With fewer variables inside for each row, a second solve leaves about as many to push. */
  private static final int LARGE_FACE = 3;

  /** About the work of one push, for each row. */
  private static final int PUSH_WORK = 10;

  /** Any corner will do, and the crossover pushes the few variables that are left undecided. */
  private static final double ACCURACY = 1e-4;

  private OptimalFace() {}

  /** Whether the pushes would take longer than the solve that found this point. */
  static boolean isLarge(InteriorSolution point, long solveWork) {
    long rows = point.y.length;
    long inside = point.insideCount();
    return inside > LARGE_FACE * rows && (inside - rows) * rows * PUSH_WORK > solveWork;
  }

  /** Moves the values to a corner. The duals suit every optimal point, so they stay. */
  static void moveToVertex(
      InteriorSolution point, WorkingModel model, NewtonSystem system, SolveContext context) {

    SplittableRandom random = new SplittableRandom(context.settings.seed());
    WorkingModel face = model.draft();
    for (int j = 0; j < point.x.length; j++) {
      double below = InteriorPoint.slack(point.x[j] - model.lower[j]);
      double above = InteriorPoint.slack(model.upper[j] - point.x[j]);
      if (point.inside[j]) {
        // Costs of this size make the point nearly central again.
        face.cost[j] = random.nextDouble(0.5, 1.5) / below - random.nextDouble(0.5, 1.5) / above;
      } else {
        face.cost[j] = 0;
        face.lower[j] = Statuses.restingValue(above < below, model.lower[j], model.upper[j]);
        face.upper[j] = face.lower[j];
      }
    }
    InteriorPoint second = new InteriorPoint(face, system, context.workLimit);
    second.startAt(point.x);
    InteriorSolution.from(second, ACCURACY).ifPresent(point::takeValues);
  }
}
