package org.pivotlab.proof.internal.tolerance;

import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.text.Decimals;

/**
 * What a Farkas vector says of how far a model is from feasible.
 *
 * @param margin by how much the combined row is missed
 * @param weight the sum of the multipliers' sizes
 * @param terms the sum of the sizes of the combined row's terms, at the vertex that proves it
 * @param roundedTerms the part of that which comes from numbers that look rounded
 * @param strayTerms the part that comes from numbers small enough to be noise in place of a zero
 * @param hasLongNumber whether any of its numbers has seven digits or more
 */
record FarkasMargin(
    double margin,
    double weight,
    double terms,
    double roundedTerms,
    double strayTerms,
    boolean hasLongNumber) {
  /** So many digits mark a number as the rounded result of a computation. */
  static final int ROUNDED_DIGITS = 15;

  /** Two units in the last of 15 digits. */
  static final double ROUNDING = 2e-14;

  /** No larger number is taken for noise that should have been zero. */
  private static final double STRAY = 1e-7;

  static FarkasMargin of(Problem problem, Answer proof, double margin) {
    double[] y = proof.multipliers;
    double weight = 0;
    double[] sums = new double[4];
    for (int i = 0; i < y.length; i++) {
      weight += Math.abs(y[i]);
      if (y[i] != 0) {
        double bound = y[i] > 0 ? problem.rowLower[i] : problem.rowUpper[i];
        add(sums, y[i] * bound, bound, 0);
      }
    }
    DMatrixSparseCSC matrix = problem.matrix().columns();
    for (int j = 0; j < matrix.numCols; j++) {
      double x = proof.values[j];
      double bound = x == problem.columnLower[j] || x == problem.columnUpper[j] ? x : 0;
      for (int p = matrix.col_idx[j]; x != 0 && p < matrix.col_idx[j + 1]; p++) {
        add(sums, y[matrix.nz_rows[p]] * matrix.nz_values[p] * x, matrix.nz_values[p], bound);
      }
    }
    return new FarkasMargin(margin, weight, sums[0], sums[1], sums[3], sums[2] > 0);
  }

  private static void add(double[] sums, double term, double number, double other) {
    int digits = term == 0 ? 0 : Math.max(Decimals.digits(number), Decimals.digits(other));
    sums[0] += Math.abs(term);
    sums[1] += digits >= ROUNDED_DIGITS ? Math.abs(term) : 0;
    sums[2] += digits >= 7 ? 1 : 0;
    sums[3] += Math.abs(other == 0 ? number : number * other) <= STRAY ? Math.abs(term) : 0;
  }

  /** Some row is missed by at least this at every point within the columns' bounds. */
  double perRow() {
    return margin / weight;
  }

  /** Whether the rounding of the data alone explains it. */
  boolean isRounding() {
    return margin <= ROUNDING * roundedTerms;
  }

  /**
   * Whether it is what decimals leave that do not quite add up, or stray noise in place of a zero.
   * Short numbers are taken to be meant as written, unless the model looks feasible in plain
   * doubles.
   */
  boolean isNegligible(boolean looksFeasible) {
    boolean cancels = margin <= 1e-10 * terms || (perRow() <= 1e-7 && margin <= 1e-3 * terms);
    boolean isStray = perRow() <= 1e-9 && margin - strayTerms <= 1e-10 * terms;
    return looksFeasible ? cancels || isStray : cancels && hasLongNumber;
  }

  /**
   * Whether data of six or seven digits could explain it, so that the user should hear of the
   * tolerance.
   */
  boolean isLittle() {
    return margin <= 1e-5 * terms || perRow() <= 1e-4;
  }
}
