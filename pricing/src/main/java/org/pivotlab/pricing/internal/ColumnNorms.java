package org.pivotlab.pricing.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.simplex.WorkVector;

/** The lengths of the working model's columns. */
public final class ColumnNorms {
  /** Stands for an empty column's norm, so that dividing by it ranks that column first. */
  private static final double EMPTY = 1e-100;

  /**
   * One choice computes new weights for no more entries of the inverse, taken as dense, and begins
   * with the best candidates. A solve can pause only between iterations, and one that ends in a few
   * then does not pay for thousands of weights.
   */
  private static final int MOST_NEW_ENTRIES = 200_000;

  /** However large the basis is. */
  private static final int LEAST_NEW_WEIGHTS = 16;

  private ColumnNorms() {}

  /** The most edge weights that steepest edge computes afresh in one iteration. */
  public static int mostNewWeights(SimplexView view) {
    return Math.max(LEAST_NEW_WEIGHTS, MOST_NEW_ENTRIES / Math.max(1, view.rowCount()));
  }

  public static double[] squared(SimplexView view) {
    double[] norms = new double[view.variableCount()];
    WorkVector column = view.newVector();
    for (int j = 0; j < norms.length; j++) {
      view.loadColumn(j, column);
      norms[j] = Math.max(EMPTY, column.squaredNorm());
    }
    return norms;
  }

  /** Whether the basis is all logicals, so that a solve changes no norm. */
  public static boolean isSlackBasis(SimplexView view) {
    for (int i = 0; i < view.rowCount(); i++) {
      if (view.rowOf(view.columnCount() + i) == NONE) {
        return false;
      }
    }
    return true;
  }
}
