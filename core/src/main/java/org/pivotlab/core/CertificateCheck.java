package org.pivotlab.core;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.internal.model.Problem;

/**
 * Checks certificates from the model's data alone. Each row and column has its own tolerance, so a
 * large number in one place does not loosen the check of another.
 */
final class CertificateCheck {
  /** The share of a row's or column's own unit by which it may be violated. */
  private static final double ABSOLUTE = 1e-7;

  /** The share of a sum's terms that may be lost to an ill-conditioned basis. */
  private static final double RELATIVE = 1e-10;

  /** The share of a vector's largest entry below which its other entries are rounding noise. */
  private static final double NOISE = 1e-14;

  /**
   * The share of its terms by which a proof must win, so that decimal data's rounding cannot win
   * it.
   */
  private static final double MARGIN = 1e-12;

  /**
   * The share of its terms that may be left of a sum that must vanish, because an unlimited value
   * multiplies it.
   */
  private static final double CANCELLED = 1e-12;

  /**
   * A smaller margin will do if it is clear of this share of all the products behind it, and of
   * what failed to cancel.
   */
  private static final double ROUNDING = 5e-16;

  private final LinearProgram model;
  private final DMatrixSparseCSC matrix;
  private final int rows;
  private final int columns;
  private final double[] activity;
  private final double[] rowTolerance;
  private double valueUnit;

  CertificateCheck(LinearProgram model) {
    this.model = model;
    matrix = Problem.of(model).matrix().columns();
    rows = model.rowCount();
    columns = model.columnCount();
    activity = new double[rows];
    rowTolerance = new double[rows];
  }

  Optional<String> point(double[] x) {
    if (!isVector(x, columns)) {
      return Optional.of("the values are not one finite number per column");
    }
    double[] terms = new double[rows];
    double[] largest = new double[rows];
    multiply(x, terms, largest);
    // A model whose values are all tiny is judged on its own scale.
    valueUnit = Math.min(1, largestMagnitude(x));
    for (int j = 0; j < columns; j++) {
      if (Math.max(model.columnLower(j) - x[j], x[j] - model.columnUpper(j))
          > valueTolerance(x[j])) {
        return columnFlaw(j, "breaks its bounds");
      }
    }
    for (int i = 0; i < rows; i++) {
      rowTolerance[i] = ABSOLUTE * valueUnit * Math.min(1, largest[i]) + RELATIVE * terms[i];
      if (!(Math.max(model.rowLower(i) - activity[i], activity[i] - model.rowUpper(i))
          <= rowTolerance[i])) {
        return rowFlaw(i, "is violated");
      }
    }
    return Optional.empty();
  }

  /**
   * Feasibility, dual feasibility and complementary slackness, which together close the duality
   * gap.
   */
  Optional<String> optimum(double[] x, double[] y) {
    Optional<String> infeasibility = point(x);
    if (infeasibility.isPresent()) {
      return infeasibility;
    }
    if (!isVector(y, rows)) {
      return Optional.of("the duals are not one finite number per row");
    }
    int sign = model.sense().sign();
    // A dual on a bound that is not tight proves nothing, so the columns must balance without it.
    for (int i = 0; i < rows; i++) {
      double slack =
          sign * y[i] > 0 ? activity[i] - model.rowLower(i) : model.rowUpper(i) - activity[i];
      y[i] = slack <= rowTolerance[i] ? sign * y[i] : 0;
    }
    double costUnit = 0;
    for (int j = 0; j < columns; j++) {
      costUnit = Math.max(costUnit, Math.min(1, Math.abs(model.cost(j))));
    }
    double noise = NOISE * largestMagnitude(y);
    for (int j = 0; j < columns; j++) {
      ColumnSum sum = columnSum(j, y);
      double cost = sign * model.cost(j);
      double reducedCost = cost - sum.value;
      double unit = cost != 0 ? Math.min(1, Math.abs(cost)) : costUnit * Math.min(1, sum.largest);
      double tolerance =
          ABSOLUTE * unit + RELATIVE * sum.terms + noise * sum.largest + NOISE * costUnit;
      double room = reducedCost > 0 ? x[j] - model.columnLower(j) : model.columnUpper(j) - x[j];
      if (!(Math.abs(reducedCost) <= tolerance) && !(room <= valueTolerance(x[j]))) {
        return columnFlaw(j, "could still improve the objective");
      }
    }
    return Optional.empty();
  }

  Optional<String> farkas(double[] y) {
    if (!isVector(y, rows)) {
      return Optional.of("the multipliers are not one finite number per row");
    }
    if (Problem.of(model).hasCrossedBounds()) {
      return Optional.empty();
    }
    // Any vector that passes is a proof, so noise is dropped from this one and not allowed for.
    Optional<String> flaw = combinedRow(y.clone());
    double largest = largestMagnitude(y);
    for (double share = 1e-4 * NOISE; flaw.isPresent() && share < RELATIVE * 10; share *= 100) {
      for (int i = 0; i < rows; i++) {
        y[i] = Math.abs(y[i]) > share * largest ? y[i] : 0;
      }
      flaw = combinedRow(y.clone());
    }
    return flaw;
  }

  private Optional<String> combinedRow(double[] y) {
    double margin = 0;
    double terms = 0;
    double products = 0;
    double uncancelled = 0;
    for (int i = 0; i < rows; i++) {
      double bound = y[i] > 0 ? model.rowLower(i) : model.rowUpper(i);
      if (Double.isInfinite(bound)) {
        y[i] = 0;
      } else {
        margin += y[i] * bound;
        terms += Math.abs(y[i] * bound);
      }
    }
    for (int j = 0; j < columns; j++) {
      ColumnSum sum = columnSum(j, y);
      double bound = sum.value > 0 ? model.columnUpper(j) : model.columnLower(j);
      if (Double.isFinite(bound)) {
        margin -= sum.value * bound;
        terms += Math.abs(sum.value * bound);
        products += sum.terms * Math.abs(bound);
      } else if (!(Math.abs(sum.value) <= CANCELLED * sum.terms)) {
        return columnFlaw(j, "can satisfy the combined row");
      } else if (sum.value != 0) {
        uncancelled = Math.max(uncancelled, Math.abs(sum.value) / sum.terms);
      }
    }
    return margin > Math.min(MARGIN * terms, (ROUNDING + 4 * uncancelled) * (terms + products))
        ? Optional.empty()
        : Optional.of("the combined row can be satisfied");
  }

  Optional<String> ray(double[] ray) {
    if (!isVector(ray, columns)) {
      return Optional.of("the ray is not one finite number per column");
    }
    double gain = 0;
    double gainTerms = 0;
    for (int j = 0; j < columns; j++) {
      // A column cannot run towards a finite bound, so the rest must work without it.
      if (Double.isFinite(ray[j] > 0 ? model.columnUpper(j) : model.columnLower(j))) {
        ray[j] = 0;
      }
      gain -= model.sense().sign() * model.cost(j) * ray[j];
      gainTerms += Math.abs(model.cost(j) * ray[j]);
    }
    double[] terms = new double[rows];
    multiply(ray, terms, new double[rows]);
    double uncancelled = 0;
    for (int i = 0; i < rows; i++) {
      boolean bounded = Double.isFinite(activity[i] > 0 ? model.rowUpper(i) : model.rowLower(i));
      if (bounded && !(Math.abs(activity[i]) <= RELATIVE * terms[i])) {
        return rowFlaw(i, "blocks the ray");
      }
      uncancelled =
          bounded && activity[i] != 0
              ? Math.max(uncancelled, Math.abs(activity[i]) / terms[i])
              : uncancelled;
    }
    return gain > Math.min(RELATIVE, ROUNDING + 4 * uncancelled) * gainTerms
        ? Optional.empty()
        : Optional.of("the ray does not improve the objective");
  }

  private double valueTolerance(double value) {
    return ABSOLUTE * valueUnit + RELATIVE * Math.abs(value);
  }

  private void multiply(double[] x, double[] terms, double[] largest) {
    Arrays.fill(activity, 0);
    for (int j = 0; j < columns; j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        int i = matrix.nz_rows[p];
        double term = matrix.nz_values[p] * x[j];
        activity[i] += term;
        terms[i] += Math.abs(term);
        largest[i] = Math.max(largest[i], Math.abs(matrix.nz_values[p]));
      }
    }
  }

  /** A column times a vector, with the size of the terms and of the column's largest entry. */
  private record ColumnSum(double value, double terms, double largest) {}

  private ColumnSum columnSum(int j, double[] y) {
    double value = 0;
    double terms = 0;
    double largest = 0;
    for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
      double term = matrix.nz_values[p] * y[matrix.nz_rows[p]];
      value += term;
      terms += Math.abs(term);
      largest = Math.max(largest, Math.abs(matrix.nz_values[p]));
    }
    return new ColumnSum(value, terms, largest);
  }

  private static double largestMagnitude(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  private static boolean isVector(double[] vector, int length) {
    return vector.length == length && Double.isFinite(largestMagnitude(vector));
  }

  private Optional<String> rowFlaw(int row, String what) {
    return Optional.of("row '" + model.rowNames().get(row) + "' " + what);
  }

  private Optional<String> columnFlaw(int column, String what) {
    return Optional.of("column '" + model.columnNames().get(column) + "' " + what);
  }
}
