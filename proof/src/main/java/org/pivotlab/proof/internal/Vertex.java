package org.pivotlab.proof.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;

/**
 * A basis of the unscaled problem, solved so accurately that the sign of each number can be
 * trusted. Variables are the columns, then the rows' activities.
 */
abstract class Vertex {
  final Problem problem;
  final BasisStatus[] statuses;

  /** Told of each nonzero in a row or column of the dictionary. */
  @FunctionalInterface
  interface Rates {
    void accept(int variable, double rate);
  }

  Vertex(Problem problem, BasisStatus[] statuses) {
    this.problem = problem;
    this.statuses = statuses;
  }

  /**
   * How far a variable is from its upper (side 1) or lower (side -1) bound; negative if past it.
   */
  abstract double distanceToBound(int variable, int side);

  abstract double reducedCost(int variable);

  /**
   * How the basic variables change as a nonbasic one rises. Returns false if the precision does not
   * suffice.
   */
  abstract boolean column(int entering, Rates rates);

  /** How the reduced costs change as a basic variable's cost rises. Returns false likewise. */
  abstract boolean row(int basic, Rates rates);

  final boolean isBasic(int variable) {
    return statuses[variable] == BasisStatus.BASIC;
  }

  /** 1 if a variable is above its bounds, -1 if below, and else 0. */
  final int violation(int variable) {
    return !isBasic(variable)
        ? 0
        : distanceToBound(variable, 1) < 0 ? 1 : distanceToBound(variable, -1) < 0 ? -1 : 0;
  }

  /** Whether a variable is nonbasic and can move towards a side, which may be 0 for none. */
  final boolean canMove(int variable, int side) {
    return side != 0 && !isBasic(variable) && problem.canMove(variable, statuses[variable], side);
  }

  public final boolean improves(int variable) {
    return !isBasic(variable) && canMove(variable, -(int) Math.signum(reducedCost(variable)));
  }

  /** The first variable outside its bounds, or {@code NONE}. */
  public final int firstInfeasible() {
    for (int j = 0; j < statuses.length; j++) {
      if (violation(j) != 0) {
        return j;
      }
    }
    return NONE;
  }

  /** The first variable that improves the objective, or {@code NONE}. */
  final int firstImproving() {
    for (int j = 0; j < statuses.length; j++) {
      if (improves(j)) {
        return j;
      }
    }
    return NONE;
  }

  final double cost(int variable) {
    return variable < problem.columnCount() ? problem.cost[variable] : 0;
  }

  /**
   * The weights with which a rounded Farkas vector sums the rows of the dictionary, by basic
   * variable. The engine's are powers of two, which rounding to a float restores.
   */
  final double[] phase1CostsOf(double[] farkas) {
    int n = problem.columnCount();
    double largest = Arrays.stream(farkas).map(Math::abs).max().orElse(0);
    double[] phase1Costs = new double[statuses.length];
    for (int j = 0; j < phase1Costs.length; j++) {
      double weight = !isBasic(j) ? 0 : j < n ? problem.matrix().dot(j, farkas) : -farkas[j - n];
      if (weight != 0
          && distanceToBound(j, weight > 0 ? 1 : -1) <= 0
          && Math.abs(weight)
              > (j < n ? 1e-9 * problem.matrix().termsOfDot(j, farkas) : 1e-13 * largest)) {
        phase1Costs[j] = (float) weight;
      }
    }
    return phase1Costs;
  }
}
