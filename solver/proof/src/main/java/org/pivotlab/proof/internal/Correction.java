package org.pivotlab.proof.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.IntToDoubleFunction;
import org.pivotlab.algebra.internal.Scaling;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.proof.internal.vertex.DoubleDoubleVertex;

/**
 * The correction problem of iterative refinement for linear programs (Gleixner, Steffy and Wolter,
 * 2016). Given a vertex {@code x*} with reduced costs {@code d*}, it is
 *
 * <pre>minimise  D d*'z   subject to   Mz = 0,   P (l - x*) &lt;= z &lt;= P (u - x*)</pre>
 *
 * where the powers of two {@code P} and {@code D} magnify the vertex's errors until the simplex
 * tolerances see them. It has the bases of the model, and the same optimal ones.
 *
 * @param largestError the largest violation of a bound or of a reduced cost's sign, before
 *     magnifying
 */
record Correction(WorkingModel model, double largestError) {
  /** Far above the tolerances, yet it leaves the other numbers small enough to compute with. */
  private static final double VISIBLE_ERROR = 1e-3;

  /**
   * @param seeksFeasibility whether the reduced costs are those of the sum of the infeasibilities.
   *     A variable that is out of bounds then moves up to the bound that it violates.
   */
  static Correction at(
      DoubleDoubleVertex vertex,
      WorkingModel scaled,
      IntToDoubleFunction reducedCost,
      boolean seeksFeasibility) {
    WorkingModel model = scaled.draft();
    double[] unit = scaled.units();
    double primalError = 0;
    double dualError = 0;
    for (int j = 0; j < unit.length; j++) {
      int sign = j < scaled.problem.columnCount() ? 1 : -1;
      model.lower[j] = 0 - vertex.distanceToBound(j, -sign) / unit[j];
      model.upper[j] = vertex.distanceToBound(j, sign) / unit[j] + 0.0;
      if (seeksFeasibility && model.lower[j] > 0) {
        model.upper[j] = model.lower[j];
        model.lower[j] = NEGATIVE_INFINITY;
      } else if (seeksFeasibility && model.upper[j] < 0) {
        model.lower[j] = model.upper[j];
        model.upper[j] = POSITIVE_INFINITY;
      }
      double rate = reducedCost.applyAsDouble(j);
      model.cost[j] = sign * rate * unit[j] * scaled.costScale;
      primalError = Math.max(primalError, Math.max(model.lower[j], -model.upper[j]));
      dualError =
          Math.max(
              dualError, vertex.canMove(j, -(int) Math.signum(rate)) ? Math.abs(model.cost[j]) : 0);
    }
    double primalFactor = magnification(primalError);
    // The values are mended first. Beside magnified costs, a perturbation would not break the dual
    // pivots' ties, and rounding would steer them.
    double dualFactor = primalError > 0 ? 1 : magnification(dualError);
    for (int j = 0; j < unit.length; j++) {
      model.lower[j] *= primalFactor;
      model.upper[j] *= primalFactor;
      model.cost[j] *= dualFactor;
    }
    model.setOrigin(vertex.point(), primalFactor, primalError > 0 ? 1 : scaled.valueUnit);
    return new Correction(model, Math.max(primalError, dualError));
  }

  private static double magnification(double error) {
    return error > 0 ? Math.max(1, Scaling.powerOfTwo(VISIBLE_ERROR / error)) : 1;
  }

  /** Whether the vertex is optimal within a hundred times the usual tolerances. */
  boolean hasSmallErrors() {
    return largestError < 1e-5;
  }
}
