package org.pivotlab.interior.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.SplittableRandom;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * An interior-point method ends in the middle of the optimal points, and of the optimal duals. A
 * crossover must push every variable that is inside there, and every dual that is not needed. If
 * that is much work, it is quicker to minimise a random function over the optimal points, or over
 * the optimal duals, which leads to one of their vertices (Ge, Wang, Xiong and Ye).
 */
final class OptimalFace {
  /** Any vertex will do, and the crossover pushes the few variables that are left undecided. */
  private static final double ACCURACY = 1e-6;

  private final InteriorSolution solution;
  private final boolean ofValues;
  private final PathFollowing path;

  /** The search for a vertex among the optimal values, or else among the optimal duals. */
  OptimalFace(
      InteriorSolution solution,
      boolean ofValues,
      WorkingModel model,
      NewtonSolverChoice choice,
      SolveContext context) {
    this.solution = solution;
    this.ofValues = ofValues;
    SplittableRandom random = new SplittableRandom(context.options.get(SolverOption.SEED));
    InteriorPoint start =
        new InteriorPoint(
            ofValues ? primalFace(model, random) : dualFace(model, random),
            choice.newSystem(),
            context.workLimit);
    if (ofValues) {
      start.startAt(solution.x);
    } else {
      start.startAtOrigin();
    }
    path = new PathFollowing(start, ACCURACY, choice, context);
  }

  /**
   * The variables that end on a bound are fixed there. The others get costs under which the point
   * is nearly central again.
   */
  private WorkingModel primalFace(WorkingModel model, SplittableRandom random) {
    WorkingModel face = model.draft();
    for (int j = 0; j < solution.x.length; j++) {
      double below = InteriorPoint.slack(solution.x[j] - model.lower[j]);
      double above = InteriorPoint.slack(model.upper[j] - solution.x[j]);
      if (solution.inside[j]) {
        face.cost[j] = random.nextDouble(0.5, 1.5) / below - random.nextDouble(0.5, 1.5) / above;
      } else {
        face.cost[j] = 0;
        face.lower[j] = Statuses.restingValue(above < below, model.lower[j], model.upper[j]);
        face.upper[j] = face.lower[j];
      }
    }
    return face;
  }

  /**
   * The mirror image, over moves from the point and with the reduced costs as costs. A variable
   * that may have no reduced cost is free, and each other has its tight bound moved away.
   */
  private WorkingModel dualFace(WorkingModel model, SplittableRandom random) {
    WorkingModel face = model.draft();
    for (int j = 0; j < solution.x.length; j++) {
      boolean fixed = model.lower[j] == model.upper[j];
      face.cost[j] = 0;
      face.lower[j] = fixed ? 0 : NEGATIVE_INFINITY;
      face.upper[j] = fixed ? 0 : POSITIVE_INFINITY;
      if (!fixed && !solution.hasNoReducedCost[j]) {
        int sign = model.upper[j] - solution.x[j] < solution.x[j] - model.lower[j] ? -1 : 1;
        double size = InteriorPoint.slack(sign * (model.cost[j] - model.matrix.dot(j, solution.y)));
        face.cost[j] = sign * size;
        (sign > 0 ? face.lower : face.upper)[j] = -sign * random.nextDouble(0.5, 1.5) / size;
      }
    }
    return face;
  }

  /** Makes one iteration. Returns false once the solution has been moved as far as it can be. */
  boolean step() {
    if (path.step()) {
      return true;
    }
    if (path.isNearOptimum() && ofValues) {
      solution.takeValues(path.best);
    } else if (path.isNearOptimum()) {
      solution.addDuals(path.best);
    }
    return false;
  }
}
