package org.pivotlab.core.internal.solve;

/**
 * How far an algorithm's current point is from an optimum.
 *
 * @param objective the unscaled costs times the values
 * @param primal the sum of the primal infeasibilities
 * @param dual the sum of the dual infeasibilities
 */
public record Residuals(double objective, double primal, double dual) {
  /** For an algorithm that has no point yet. */
  public static final Residuals UNKNOWN = new Residuals(Double.NaN, Double.NaN, Double.NaN);
}
