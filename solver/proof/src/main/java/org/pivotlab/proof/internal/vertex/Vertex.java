package org.pivotlab.proof.internal.vertex;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * A basis of the unscaled problem, solved so accurately that the sign of each number can be
 * trusted. Variables are the columns, then the rows' activities.
 */
public abstract class Vertex {
  /** The share of its terms that a refined solve in doubles leaves of a zero. */
  private static final double ROUNDING = 1e-13;

  public final Problem problem;
  public final BasisStatus[] statuses;

  /** Told of each nonzero in a row or column of the dictionary. */
  @FunctionalInterface
  public interface Rates {
    void accept(int variable, double rate);
  }

  Vertex(Problem problem, BasisStatus[] statuses) {
    this.problem = problem;
    this.statuses = statuses;
  }

  /**
   * How far a variable is from its upper (side 1) or lower (side -1) bound; negative if past it.
   */
  public abstract double distanceToBound(int variable, int side);

  public abstract double reducedCost(int variable);

  /**
   * How the basic variables change as a nonbasic one rises. Returns false if the precision does not
   * suffice.
   */
  public abstract boolean column(int entering, Rates rates);

  /** How the reduced costs change as a basic variable's cost rises. Returns false likewise. */
  public abstract boolean row(int basic, Rates rates);

  public final boolean isBasic(int variable) {
    return statuses[variable] == BasisStatus.BASIC;
  }

  /** 1 if a variable is above its bounds, -1 if below, and else 0. */
  public final int violation(int variable) {
    return !isBasic(variable)
        ? 0
        : distanceToBound(variable, 1) < 0 ? 1 : distanceToBound(variable, -1) < 0 ? -1 : 0;
  }

  /** Whether a variable is nonbasic and can move towards a side, which may be 0 for none. */
  public final boolean canMove(int variable, int side) {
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

  /** An answer at this vertex, with the distances to the bounds. */
  final Evidence evidence(Answer answer, double[] reducedCosts, double[] ray) {
    double[] belowUpper = new double[statuses.length];
    double[] aboveLower = new double[statuses.length];
    for (int j = 0; j < statuses.length; j++) {
      double rest = problem.restingValue(j, statuses[j]);
      belowUpper[j] = isBasic(j) ? distanceToBound(j, 1) : problem.bound(j, 1) - rest;
      aboveLower[j] = isBasic(j) ? distanceToBound(j, -1) : rest - problem.bound(j, -1);
    }
    return new Evidence(answer, belowUpper, aboveLower, reducedCosts, ray);
  }

  public final double[] byVariable(IntToDoubleFunction number) {
    double[] numbers = new double[statuses.length];
    Arrays.setAll(numbers, number);
    return numbers;
  }

  final double cost(int variable) {
    return variable < problem.columnCount() ? problem.cost[variable] : 0;
  }

  /** The number of values, and if asked of reduced costs, whose sign is wrong. */
  public final long errors(boolean withCosts) {
    return IntStream.range(0, statuses.length)
        .filter(j -> violation(j) != 0 || (withCosts && improves(j)))
        .count();
  }

  /** By variable, the costs of the sum of the infeasibilities in the scaled model. */
  public final double[] phase1Costs() {
    WorkingModel scaled = WorkingModel.shared(problem, true);
    return byVariable(j -> violation(j) / scaled.unit(j));
  }

  /**
   * The weights with which a rounded Farkas vector sums the rows of the dictionary, by basic
   * variable. The engine's are powers of two, which rounding to a float restores. A vector of zeros
   * stands for that of {@link #phase1Costs()}.
   */
  final double[] phase1CostsOf(double[] farkas) {
    int n = problem.columnCount();
    double largest = Arrays.stream(farkas).map(Math::abs).max().orElse(0);
    if (largest == 0) {
      return phase1Costs();
    }
    double[] phase1Costs = new double[statuses.length];
    for (int j = 0; j < phase1Costs.length; j++) {
      double weight = !isBasic(j) ? 0 : j < n ? problem.matrix().dot(j, farkas) : -farkas[j - n];
      if (weight != 0
          && distanceToBound(j, weight > 0 ? 1 : -1) <= 0
          && Math.abs(weight)
              > ROUNDING * (j < n ? problem.matrix().termsOfDot(j, farkas) : largest)) {
        phase1Costs[j] = (float) weight;
      }
    }
    return phase1Costs;
  }
}
