package org.pivotlab.interior.internal;

import java.util.Arrays;
import org.pivotlab.algebra.internal.dense.DenseLoops;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * The best iterate that the interior-point method came to, and its guess at the optimal partition:
 * which variables end strictly between their bounds.
 */
final class InteriorSolution {

  /** The rounding that a simplex run leaves in a scaled value or reduced cost. */
  private static final double NEGLIGIBLE = 1e-9;

  final double[] x;
  final double[] y;

  /** By variable; it says how surely one is inside, the less the surer. */
  final double[] inverseTheta;

  /**
   * Whether a variable's Theta is rising. Unlike its size, that does not depend on the scale of the
   * variable (Tapia's indicator).
   */
  final boolean[] inside;

  /**
   * The variables that are or were inside, and those whose reduced costs have since been moved to
   * zero.
   */
  final boolean[] hasNoReducedCost;

  /** The variables on a bound that a vertex of the optimal duals has in its basis. */
  final boolean[] completesBasis;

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
    hasNoReducedCost = new boolean[variables];
    completesBasis = new boolean[variables];
    older = new double[variables];
    newer = new double[variables];
  }

  /**
   * The same of an optimum that was found another way. Its basic variables that are on a bound, and
   * then the others that have no reduced cost, complete a basis.
   */
  static InteriorSolution of(Answer optimum, WorkingModel model) {
    int n = optimum.values.length;
    InteriorSolution solution =
        new InteriorSolution(optimum.statuses.length, optimum.multipliers.length);
    double[] activity = model.problem.matrix().multiply(optimum.values);
    Arrays.setAll(solution.y, i -> optimum.multipliers[i] * model.unit(n + i) * model.costScale);
    for (int j = 0; j < solution.x.length; j++) {
      double x = (j < n ? optimum.values[j] : -activity[j - n]) / model.unit(j);
      boolean basic = optimum.statuses[j] == BasisStatus.BASIC;
      solution.x[j] = x;
      double room = Math.min(x - model.lower[j], model.upper[j] - x);
      solution.inside[j] = room > NEGLIGIBLE;
      solution.hasNoReducedCost[j] =
          basic
              || solution.inside[j]
              || Math.abs(model.cost[j] - model.matrix.dot(j, solution.y)) < NEGLIGIBLE;
      solution.completesBasis[j] = solution.hasNoReducedCost[j] && !solution.inside[j];
      // Logicals keep the basis sparse, and a variable with more room blocks fewer pushes.
      solution.inverseTheta[j] = (j < n ? 1 : 0) + (solution.inside[j] ? 1 / (1 + room) : 2);
    }
    return solution;
  }

  /** Keeps only the duals. */
  void takeValues(InteriorSolution other) {
    System.arraycopy(other.x, 0, x, 0, x.length);
    System.arraycopy(other.inverseTheta, 0, inverseTheta, 0, x.length);
    System.arraycopy(other.inside, 0, inside, 0, x.length);
  }

  /** Keeps the values. The other's variables that are inside complete a basis, after these. */
  void addDuals(InteriorSolution change) {
    DenseLoops.subtract(y, 0, y.length, -1, change.y);
    for (int j = 0; j < x.length; j++) {
      completesBasis[j] = !inside[j] && change.inside[j];
      hasNoReducedCost[j] |= completesBasis[j];
    }
  }

  /** Call at each iterate. */
  void remember(InteriorPoint point) {
    if (point.mu < newerMu / 30) {
      double[] spare = older;
      older = newer;
      newer = spare;
      System.arraycopy(point.inverseTheta, 0, newer, 0, x.length);
      newerMu = point.mu;
    }
  }

  void take(InteriorPoint point) {
    System.arraycopy(point.x, 0, x, 0, x.length);
    System.arraycopy(point.y, 0, y, 0, y.length);
    System.arraycopy(point.inverseTheta, 0, inverseTheta, 0, x.length);
    for (int j = 0; j < x.length; j++) {
      inside[j] = inverseTheta[j] <= older[j] && !point.isFixed(j);
      hasNoReducedCost[j] = inside[j];
    }
  }
}
