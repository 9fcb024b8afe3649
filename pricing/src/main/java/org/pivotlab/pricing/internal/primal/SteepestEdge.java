package org.pivotlab.pricing.internal.primal;

import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.WeightedChoice;
import org.pivotlab.pricing.internal.ChangeTracker;
import org.pivotlab.pricing.internal.ColumnNorms;
import org.pivotlab.pricing.internal.MaximumTree;

/**
 * The largest {@code d_j^2 / w_j} with {@code w_j = 1 + |inverse(B) a_j|^2}, kept by the
 * Goldfarb-Reid recurrence. A weight is first computed when its variable first improves, so a start
 * from a good basis pays for few solves; until then it is NaN, and needs no update.
 */
public final class SteepestEdge implements PricingRule {
  private WeightedChoice choice = new WeightedChoice(0);
  private @Nullable WorkVector work;
  private final ChangeTracker seen = new ChangeTracker();
  private boolean someUnknown;

  /** The rates of the candidates that have no weight yet. */
  private MaximumTree waiting = new MaximumTree(0);

  @Override
  public void reset(PricingView view, ResetReason reason) {
    if (reason == ResetReason.NEW_PHASE) {
      return;
    }
    work = view.newVector();
    waiting = new MaximumTree(view.variableCount());
    someUnknown = !ColumnNorms.isSlackBasis(view);
    double[] weights = someUnknown ? new double[view.variableCount()] : ColumnNorms.squared(view);
    for (int j = 0; j < weights.length; j++) {
      weights[j] += someUnknown ? Double.NaN : 1;
    }
    choice = new WeightedChoice(weights);
  }

  @Override
  public int select(PricingView view) {
    if (someUnknown) {
      computeUnknown(view);
    }
    return choice.bestVariable(view);
  }

  private void computeUnknown(PricingView view) {
    WorkVector column = requireNonNull(work);
    Changes changes = view.changedVariables();
    boolean listed = seen.isEnough(changes);
    for (int k = 0, count = listed ? changes.count() : view.variableCount(); k < count; k++) {
      int j = listed ? changes.index(k) : k;
      if (Double.isNaN(choice.weights[j])) {
        waiting.set(j, view.rate(j));
      }
    }
    for (int j, most = ColumnNorms.mostNewWeights(view);
        most > 0 && (j = waiting.best()) != NONE; ) {
      waiting.set(j, 0);
      if (Double.isNaN(choice.weights[j]) && view.rate(j) > 0) {
        view.loadColumn(j, column);
        view.solve(column);
        choice.reweigh(j, view.rate(j), 1 + column.squaredNorm());
        most--;
      }
    }
  }

  /**
   * {@code w_j := w_j - 2 r a_j'v + r^2 w_q}, where {@code r = alpha_j / alpha_q} and {@code B'v}
   * is the pivot column.
   */
  @Override
  public void beforePivot(Pivot pivot) {
    SimplexView view = pivot.view();
    WorkVector v = requireNonNull(work);
    v.copyFrom(pivot.column());
    double entering = 1 + v.squaredNorm();
    view.solveTransposed(v);
    double[] weights = choice.weights;
    double inverse = 1 / pivot.element();
    SparseVector row = pivot.pivotRow();
    for (int k = 0, count = row.count(); k < count; k++) {
      int j = row.index(k);
      if (view.lower(j) == view.upper(j)) {
        weights[j] = Double.NaN;
        someUnknown = true;
      } else if (!Double.isNaN(weights[j])) {
        double ratio = row.get(j) * inverse;
        weights[j] =
            Math.max(
                weights[j] + ratio * (ratio * entering - 2 * view.dot(j, v)), 1 + ratio * ratio);
      }
    }
    weights[pivot.leaving()] = entering * inverse * inverse;
  }

  @Override
  public double score(PricingView view, int variable) {
    return choice.perLength(view.rate(variable), variable);
  }
}
