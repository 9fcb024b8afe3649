package org.pivotlab.pricing;

import com.google.common.collect.ImmutableList;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.simplex.WorkVector;

/**
 * The standard features of a variable that may enter, for a rule that is learned. {@code solve
 * --record} writes them, and a stepper gives them, so that a rule sees in use what it saw in
 * training. All are in the units of the working model.
 */
public final class CandidateFeatures {
  /**
   * In order: the size of the reduced cost; the number of the column's entries and their norm; the
   * length of the edge, {@code sqrt(1 + |inverse(B) a|^2)}; the number of the dictionary column's
   * entries; how far the variable can move, perhaps without end; its cost; and 1 for a logical or
   * an artificial, else 0. Later releases may add more at the end.
   */
  public static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "rate",
          "column_entries",
          "column_norm",
          "edge_norm",
          "edge_entries",
          "step_length",
          "cost",
          "is_logical");

  private final WorkVector column;

  /** Make one in {@link PricingRule#reset}. */
  public CandidateFeatures(SimplexView view) {
    column = view.newVector();
  }

  /** A candidate's features, at the cost of two solves with the basis. */
  public double[] of(PricingView view, int variable) {
    view.loadColumn(variable, column);
    int entries = column.count();
    double norm = Math.sqrt(column.squaredNorm());
    view.solve(column);
    return new double[] {
      view.rate(variable),
      entries,
      norm,
      Math.sqrt(1 + column.squaredNorm()),
      column.count(),
      view.stepLength(variable),
      view.modelCost(variable),
      variable < view.columnCount() ? 0 : 1
    };
  }
}
