package org.pivotlab.core.internal.solve;

import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Problem;

/** A reduction that keeps some of the rows and columns, in their order. */
public abstract class Subproblem implements Reduction {
  protected final Problem original;
  protected final int[] rows;
  protected final int[] columns;

  protected Subproblem(Problem original, int[] rows, int[] columns) {
    this.original = original;
    this.rows = rows;
    this.columns = columns;
  }

  @Override
  public final int originalVariable(int variable) {
    return variable < columns.length
        ? columns[variable]
        : original.columnCount() + rows[variable - columns.length];
  }

  /** The kept part of costs and bounds that are given in the original numbering. */
  protected final Problem keptPart(
      ConstraintMatrix keptMatrix,
      double[] cost,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper) {
    return new Problem(
        keptMatrix,
        pick(cost, columns),
        pick(columnLower, columns),
        pick(columnUpper, columns),
        pick(rowLower, rows),
        pick(rowUpper, rows));
  }

  private static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = values[indices[k]];
    }
    return picked;
  }
}
