package org.pivotlab.pricing.internal.primal;

import java.util.Arrays;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.WeightedChoice;

/**
 * Harris's Devex: edge lengths are estimated over a reference set of variables, which is renewed
 * when the estimates drift.
 */
public final class Devex implements PricingRule {
  private final double squaredDrift;
  private WeightedChoice choice = new WeightedChoice(0);

  /** By variable, and for the basic ones by row: 1 in the reference set, else 0. */
  private double[] reference = {};

  private double[] rowReference = {};
  private boolean drifted;

  public Devex(double drift) {
    squaredDrift = drift * drift;
  }

  @Override
  public void reset(PricingView view, ResetReason reason) {
    if (reason == ResetReason.NEW_PHASE) {
      return;
    }
    choice = new WeightedChoice(view.variableCount());
    reference = new double[view.variableCount()];
    rowReference = new double[view.rowCount()];
    drifted = true;
  }

  @Override
  public int select(PricingView view) {
    if (drifted) {
      Arrays.fill(reference, 1);
      for (int i = 0; i < view.rowCount(); i++) {
        reference[view.basicVariable(i)] = 0;
      }
      Arrays.fill(rowReference, 0);
      Arrays.fill(choice.weights, 1);
      choice.forget();
      drifted = false;
    }
    return choice.bestVariable(view);
  }

  @Override
  public void beforePivot(Pivot pivot) {
    SparseVector column = pivot.column();
    double exact = reference[pivot.entering()];
    for (int k = 0, count = column.count(); k < count; k++) {
      int i = column.index(k);
      double entry = column.get(i);
      exact += rowReference[i] * entry * entry;
    }
    exact = Math.max(1, exact);
    double[] weights = choice.weights;
    drifted |= weights[pivot.entering()] > squaredDrift * exact;
    double perUnit = exact / (pivot.element() * pivot.element());
    SparseVector row = pivot.pivotRow();
    for (int k = 0, count = row.count(); k < count; k++) {
      int j = row.index(k);
      double entry = row.get(j);
      weights[j] = Math.max(weights[j], entry * entry * perUnit);
    }
    weights[pivot.leaving()] = Math.max(1, perUnit);
    rowReference[pivot.row()] = reference[pivot.entering()];
  }

  @Override
  public double score(PricingView view, int variable) {
    return choice.perLength(view.rate(variable), variable);
  }
}
