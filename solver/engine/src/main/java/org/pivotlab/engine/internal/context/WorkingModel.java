package org.pivotlab.engine.internal.context;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlab.algebra.internal.Scaling;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.internal.model.Problem;

/**
 * A problem in the engine's form: scaled, over {@code Ax + s = 0}. A logical is minus its row's
 * activity, so it is at its lower bound when the row is at its upper. Only an incremental solve
 * changes one, and its edits do not reach the {@link #problem}.
 */
public final class WorkingModel {
  /** Costs are scaled until their typical size is between one and two to this power. */
  private static final int LARGEST_COST_EXPONENT = 8;

  public final Problem problem;
  public final WorkingMatrix matrix;
  public final double[] cost;
  public final double[] lower;
  public final double[] upper;
  public final double costScale;

  /**
   * The largest finite bound, or one if that is smaller: a model of tiny values gets tiny
   * tolerances.
   */
  public double valueUnit;

  /** In a correction, the user's point that zero stands for, and else empty. */
  private double[] origin = {};

  private double magnification = 1;

  /** By artificial, the variable it stands in for. */
  private final int[] originals;

  /** With a matrix of its own, so that the times of cold solves repeat. */
  public static WorkingModel of(Problem problem, boolean scaled) {
    return new WorkingModel(problem, WorkingMatrix.of(problem.matrix().columns(), scaled));
  }

  /** With the matrix that all models derived from one another share. */
  public static WorkingModel shared(Problem problem, boolean scaled) {
    return new WorkingModel(problem, WorkingMatrix.shared(problem.matrix(), scaled));
  }

  private WorkingModel(Problem problem, WorkingMatrix matrix) {
    this(problem, matrix, new int[0]);
  }

  private WorkingModel(Problem problem, WorkingMatrix matrix, int[] originals) {
    this.problem = problem;
    this.matrix = matrix;
    this.originals = originals;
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
    Arrays.fill(upper, variables - originals.length, variables, POSITIVE_INFINITY);
    costScale = scaling.enabled ? costScale(cost) : 1;
    for (int j = 0; j < n; j++) {
      cost[j] *= costScale;
    }
    double largest = Math.max(largestUpToOne(lower), largestUpToOne(upper));
    valueUnit = largest > 0 ? largest : 1;
  }

  /** This model with one artificial for each given variable, whose column it has times the sign. */
  public WorkingModel withArtificials(int[] originals, int[] signs) {
    return new WorkingModel(problem, matrix.withCopies(originals, signs), originals);
  }

  /** A copy, whose costs and bounds the caller is still to set. */
  public WorkingModel draft() {
    return new WorkingModel(problem, matrix);
  }

  /**
   * Says of a {@link #draft} that its variables are magnified distances from a point of the user's.
   */
  public void setOrigin(double[] point, double factor, double newValueUnit) {
    origin = point;
    magnification = factor;
    valueUnit = newValueUnit;
  }

  /** What one unit of a scaled column or logical is in the user's. */
  public double unit(int variable) {
    Scaling scaling = matrix.scaling();
    int n = scaling.column.length;
    return variable < n ? scaling.column[variable] : 1 / scaling.row[variable - n];
  }

  public double[] units() {
    return IntStream.range(0, ownVariables()).mapToDouble(this::unit).toArray();
  }

  public double unscaledDistance(int variable, double scaled) {
    return scaled * unit(variable) / magnification;
  }

  /** The user's columns for a direction in the working model. */
  public double[] unscaledDirection(double[] scaled) {
    double[] scale = matrix.scaling().column;
    double[] columns = new double[scale.length];
    for (int j = 0; j < scale.length; j++) {
      columns[j] = scaled[j] * scale[j] + 0.0;
    }
    return columns;
  }

  /** In place, for multipliers of costs that are so many times the user's. */
  public double[] unscaleMultipliers(double[] y, double costFactor) {
    double[] scale = matrix.scaling().row;
    for (int i = 0; i < y.length; i++) {
      y[i] = y[i] * scale[i] / costFactor + 0.0;
    }
    return y;
  }

  public double[] unscaledPoint(double[] scaled) {
    double[] columns = unscaledDirection(scaled);
    for (int j = 0; j < origin.length; j++) {
      columns[j] = origin[j] + columns[j] / magnification;
    }
    return columns;
  }

  /** The number of columns and logicals. */
  public int ownVariables() {
    return cost.length - originals.length;
  }

  /** The variable itself, or for an artificial the one it stands in for. */
  public int originalOf(int variable) {
    return variable < ownVariables() ? variable : originals[variable - ownVariables()];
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
