package org.pivotlab.pricing.internal.dual;

import java.util.Arrays;
import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.WeightedChoice;

/**
 * Devex for the dual: the reference set is a basis, and a row's weight estimates its dictionary
 * row's norm over that set.
 */
public final class DualDevex implements DualPricingRule {
  private final double squaredDrift;
  private WeightedChoice choice = new WeightedChoice(0);
  private double[] reference = {};
  private boolean drifted;

  public DualDevex(double drift) {
    squaredDrift = drift * drift;
  }

  @Override
  public void reset(DualPricingView view, ResetReason reason) {
    if (reason == ResetReason.NEW_PHASE) {
      return;
    }
    choice = new WeightedChoice(view.rowCount());
    reference = new double[view.variableCount()];
    drifted = true;
  }

  @Override
  public int select(DualPricingView view) {
    if (drifted) {
      Arrays.fill(reference, 0);
      for (int i = 0; i < view.rowCount(); i++) {
        reference[view.basicVariable(i)] = 1;
      }
      Arrays.fill(choice.weights, 1);
      choice.forget();
      drifted = false;
    }
    return choice.bestRow(view);
  }

  @Override
  public void beforePivot(Pivot pivot) {
    SparseVector row = pivot.pivotRow();
    double exact = reference[pivot.leaving()];
    for (int k = 0, count = row.count(); k < count; k++) {
      int j = row.index(k);
      double entry = row.get(j);
      exact += reference[j] * entry * entry;
    }
    exact = Math.max(1, exact);
    double[] weights = choice.weights;
    drifted |= weights[pivot.row()] > squaredDrift * exact;
    double perUnit = exact / (pivot.element() * pivot.element());
    SparseVector column = pivot.column();
    for (int k = 0, count = column.count(); k < count; k++) {
      int i = column.index(k);
      double entry = column.get(i);
      weights[i] = Math.max(weights[i], entry * entry * perUnit);
    }
    weights[pivot.row()] = Math.max(1, perUnit);
  }

  @Override
  public double score(DualPricingView view, int row) {
    return choice.perLength(view.infeasibility(row), row);
  }
}
