package org.pivotlab.engine.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlab.algebra.internal.Scaling;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.internal.model.Problem;

/**
 * A problem in the engine's form: scaled, over {@code Ax + s = 0}. A logical is minus its row's
 * activity, so it is at its lower bound when the row is at its upper. Never changed once built.
 */
public final class WorkingModel {
  /** Costs are scaled until their typical size is between one and two to this power. */
  private static final int LARGEST_COST_EXPONENT = 8;

  /** Far above the tolerances, yet it leaves the other numbers small enough to compute with. */
  private static final double VISIBLE_ERROR = 1e-3;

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
  double valueUnit;

  /** In a correction, the user's point that zero stands for, and else empty. */
  private double[] origin = {};

  private double magnification = 1;
  private double largestError;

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
  WorkingModel withArtificials(int[] originals, int[] signs) {
    return new WorkingModel(problem, matrix.withCopies(originals, signs), originals);
  }

  /**
   * This model seen from a vertex, with the vertex's errors magnified until the tolerances see
   * them. It has the same bases and the same optimal ones (Gleixner, Steffy and Wolter).
   *
   * @param freed the basic variables whose bounds are left out
   */
  WorkingModel magnifiedAt(
      DoubleDoubleVertex vertex, IntToDoubleFunction reducedCost, IntPredicate freed) {
    WorkingModel seen = new WorkingModel(problem, matrix);
    double[] unit = units();
    double primalError = 0;
    double dualError = 0;
    for (int j = 0; j < unit.length; j++) {
      int sign = j < problem.columnCount() ? 1 : -1;
      seen.lower[j] =
          freed.test(j) ? NEGATIVE_INFINITY : 0 - vertex.distanceToBound(j, -sign) / unit[j];
      seen.upper[j] =
          freed.test(j) ? POSITIVE_INFINITY : vertex.distanceToBound(j, sign) / unit[j] + 0.0;
      double rate = reducedCost.applyAsDouble(j);
      seen.cost[j] = sign * rate * unit[j] * costScale;
      primalError = Math.max(primalError, Math.max(seen.lower[j], -seen.upper[j]));
      dualError =
          Math.max(
              dualError, vertex.canMove(j, -(int) Math.signum(rate)) ? Math.abs(seen.cost[j]) : 0);
    }
    seen.origin = vertex.point();
    seen.largestError = Math.max(primalError, dualError);
    seen.magnification = magnification(primalError);
    seen.valueUnit = primalError > 0 ? 1 : valueUnit;
    // The values are mended first. Beside magnified costs, a perturbation would not break the dual
    // pivots' ties, and rounding would steer them.
    double costMagnification = primalError > 0 ? 1 : magnification(dualError);
    for (int j = 0; j < unit.length; j++) {
      seen.lower[j] *= seen.magnification;
      seen.upper[j] *= seen.magnification;
      seen.cost[j] *= costMagnification;
    }
    return seen;
  }

  /** A copy, whose costs and bounds the caller is still to set. */
  WorkingModel draft() {
    return new WorkingModel(problem, matrix);
  }

  /**
   * * Whether the vertex that this correction is seen from was within a hundred times the usual
   * tolerances.
   */
  boolean hasSmallErrors() {
    return largestError < 1e-5;
  }

  private static double magnification(double error) {
    return error > 0 ? Math.max(1, Scaling.powerOfTwo(VISIBLE_ERROR / error)) : 1;
  }

  /** What one unit of a scaled column or logical is in the user's. */
  double unit(int variable) {
    Scaling scaling = matrix.scaling();
    int n = scaling.column.length;
    return variable < n ? scaling.column[variable] : 1 / scaling.row[variable - n];
  }

  double[] units() {
    return IntStream.range(0, ownVariables()).mapToDouble(this::unit).toArray();
  }

  double unscaledDistance(int variable, double scaled) {
    return scaled * unit(variable) / magnification;
  }

  /** The user's columns for a direction in the working model. */
  double[] unscaledDirection(double[] scaled) {
    double[] scale = matrix.scaling().column;
    double[] columns = new double[scale.length];
    for (int j = 0; j < scale.length; j++) {
      columns[j] = scaled[j] * scale[j] + 0.0;
    }
    return columns;
  }

  double[] unscaledPoint(double[] scaled) {
    double[] columns = unscaledDirection(scaled);
    for (int j = 0; j < origin.length; j++) {
      columns[j] = origin[j] + columns[j] / magnification;
    }
    return columns;
  }

  /** The number of columns and logicals. */
  int ownVariables() {
    return cost.length - originals.length;
  }

  /** The variable itself, or for an artificial the one it stands in for. */
  int originalOf(int variable) {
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
