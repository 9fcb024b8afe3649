package org.pivotlab.engine.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.pivotlab.algebra.internal.Scaling;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.strategy.Side;

/**
 * A problem in the engine's form: scaled, over {@code Ax + s = 0}. A logical is minus its row's
 * activity, so it is at its lower bound when the row is at its upper. Never changed once built.
 */
public final class WorkingModel {
  /** Costs are scaled until their typical size is between one and two to this power. */
  private static final int LARGEST_COST_EXPONENT = 8;

  final Problem problem;
  final WorkingMatrix matrix;
  final double[] cost;
  final double[] lower;
  final double[] upper;
  final double costScale;

  /**
   * The largest finite bound, or one if that is smaller: a model of tiny values gets tiny
   * tolerances.
   */
  final double valueUnit;

  /** By artificial, the variable it stands in for. */
  private final int[] twins;

  /** With a matrix of its own, so that the times of cold solves repeat. */
  public static WorkingModel of(Problem problem, boolean scaled) {
    return new WorkingModel(problem, WorkingMatrix.of(problem.matrix().columns(), scaled));
  }

  /** With the matrix that all models derived from one another share. */
  public static WorkingModel shared(Problem problem, boolean scaled) {
    return new WorkingModel(problem, WorkingMatrix.shared(problem.matrix(), scaled));
  }

  /** A triangular starting basis. For the dual simplex it leaves the reduced costs as they are. */
  public BasisStatus[] crashBasis(Side side) {
    return Crash.of(this, side == Side.DUAL);
  }

  private WorkingModel(Problem problem, WorkingMatrix matrix) {
    this(problem, matrix, new int[0]);
  }

  private WorkingModel(Problem problem, WorkingMatrix matrix, int[] twins) {
    this.problem = problem;
    this.matrix = matrix;
    this.twins = twins;
    int n = problem.columnCount();
    int variables = matrix.variableCount();
    cost = new double[variables];
    lower = new double[variables];
    upper = new double[variables];
    Scaling scaling = matrix.scaling();
    for (int j = 0; j < n; j++) {
      cost[j] = problem.cost[j] * scaling.column[j];
      lower[j] = problem.columnLower[j] / scaling.column[j];
      upper[j] = problem.columnUpper[j] / scaling.column[j];
    }
    for (int i = 0; i < problem.rowCount(); i++) {
      lower[n + i] = 0 - problem.rowUpper[i] * scaling.row[i];
      upper[n + i] = 0 - problem.rowLower[i] * scaling.row[i];
    }
    Arrays.fill(upper, variables - twins.length, variables, POSITIVE_INFINITY);
    costScale = scaling.enabled ? costScale(cost) : 1;
    for (int j = 0; j < n; j++) {
      cost[j] *= costScale;
    }
    double largest = Math.max(largestUpToOne(lower), largestUpToOne(upper));
    valueUnit = largest > 0 ? largest : 1;
  }

  /** This model with one artificial per twin, whose column is the twin's times the sign. */
  WorkingModel withArtificials(int[] twins, int[] signs) {
    return new WorkingModel(problem, matrix.withCopies(twins, signs), twins);
  }

  /** The number of columns and logicals. */
  int ownVariables() {
    return cost.length - twins.length;
  }

  /** The variable itself, or for an artificial the one it stands in for. */
  int twin(int variable) {
    return variable < ownVariables() ? variable : twins[variable - ownVariables()];
  }

  private static double costScale(double[] cost) {
    long exponents = 0;
    int count = 0;
    for (double c : cost) {
      if (c != 0) {
        exponents += Math.getExponent(c);
        count++;
      }
    }
    int typical = count == 0 ? 0 : (int) (exponents / count);
    return Scaling.powerOfTwo(
        Math.scalb(1.0, Ints.constrainToRange(typical, 0, LARGEST_COST_EXPONENT) - typical));
  }

  private static double largestUpToOne(double[] bounds) {
    double largest = 0;
    for (int j = 0; j < bounds.length && largest < 1; j++) {
      if (Double.isFinite(bounds[j])) {
        largest = Math.max(largest, Math.abs(bounds[j]));
      }
    }
    return Math.min(1, largest);
  }
}
