package org.pivotlab.core.internal.check;

import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.internal.model.Problem;

/**
 * What the rounding of a problem's numbers may do to its sums, at given values {@code x} and
 * multipliers {@code y}. With {@code e} for a number's error, row {@code i} may miss its bound
 * {@code b} by
 *
 * <pre>e(b) + sum over j of e(a_ij) |x_j| + the largest e(a_ij)</pre>
 *
 * and a reduced cost may be out by the same sum over its column, with {@code y} and its cost. The
 * last term stands for a value of one, since rounding may be just what keeps the values at zero. A
 * value that is on a rounded bound adds that bound's error.
 */
public final class Allowances {
  /**
   * No allowance is larger, but for the rounding of doubles: amounts of money may differ by a cent.
   */
  private static final double LARGEST = 1e-6;

  /** The share of its terms that a few operations in doubles lose of a sum. */
  public static final double DOUBLES = 0x1p-50;

  private final RoundingErrors errors;
  private final Problem problem;
  private final int n;
  private final double factor;
  private final double[] y;
  private final boolean withCosts;

  /** By row, the errors and the sizes of its terms. Empty if all are exact. */
  private final double[] rowErrors;

  private final double[] rowTerms;

  /**
   * @param withCosts false if {@code y} is a Farkas vector, whose largest entry is one
   * @param factor what each error is multiplied by
   */
  public Allowances(
      RoundingErrors errors, double[] x, double[] y, boolean withCosts, double factor) {
    this.errors = errors;
    this.y = y;
    this.withCosts = withCosts;
    this.factor = factor;
    problem = errors.problem;
    n = problem.columnCount();
    boolean anyTerm = errors.anyEntry() || errors.anyBound();
    rowErrors = new double[anyTerm ? problem.rowCount() : 0];
    rowTerms = new double[rowErrors.length];
    DMatrixSparseCSC matrix = problem.matrix().columns();
    for (int j = 0; j < n && anyTerm; j++) {
      double size = Math.abs(x[j]);
      int side = x[j] == problem.columnLower[j] ? -1 : 1;
      double ofValue = x[j] == problem.bound(j, side) ? errors.ofBound(j, side) : 0;
      for (int p = matrix.col_idx[j]; size != 0 && p < matrix.col_idx[j + 1]; p++) {
        rowErrors[matrix.nz_rows[p]] +=
            errors.ofEntry(p) * size + Math.abs(matrix.nz_values[p]) * ofValue;
        rowTerms[matrix.nz_rows[p]] += Math.abs(matrix.nz_values[p]) * size;
      }
    }
  }

  /** The allowance for a sum with this much error, and with terms of this size. */
  public static double capped(double error, double terms) {
    return Math.min(error, LARGEST + DOUBLES * Math.abs(terms));
  }

  /** How far a column or a row may pass its upper (side 1) or lower (side -1) bound. */
  public double ofBound(int variable, int side) {
    double error = errors.ofBound(variable, side) + ofEntries(variable);
    return error == 0 ? 0 : capped(factor * error, factor * termsOfBound(variable, side));
  }

  /** The same along a ray, which the bound's own error does not affect. */
  double alongRay(int variable) {
    double error = ofEntries(variable);
    return error == 0 ? 0 : capped(factor * error, factor * rowTerms[variable - n]);
  }

  /** What the errors of a row's entries add up to, with no cap. */
  double ofEntries(int variable) {
    return variable < n || rowErrors.length == 0
        ? 0
        : rowErrors[variable - n] + errors.largestIn(variable);
  }

  double termsOfBound(int variable, int side) {
    double bound = problem.bound(variable, side);
    return (Double.isFinite(bound) ? Math.abs(bound) : 0)
        + (variable < n || rowTerms.length == 0 ? 0 : rowTerms[variable - n]);
  }

  /** How far a column's reduced cost may be out. */
  public double ofCost(int column) {
    double error = withCosts ? errors.ofCost(column) : 0;
    if (errors.largestIn(column) > 0) {
      DMatrixSparseCSC matrix = problem.matrix().columns();
      error += errors.largestIn(column) * (withCosts ? errors.costUnit() : 1);
      for (int p = matrix.col_idx[column]; p < matrix.col_idx[column + 1]; p++) {
        error += errors.ofEntry(p) * Math.abs(y[matrix.nz_rows[p]]);
      }
    }
    error *= factor;
    return error <= LARGEST ? error : capped(error, factor * termsOfCost(column));
  }

  double termsOfCost(int column) {
    return (withCosts ? Math.abs(problem.cost[column]) : 0)
        + problem.matrix().termsOfDot(column, y);
  }
}
