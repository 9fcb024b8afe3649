package org.pivotlab.pricing.internal.dual;

import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.WeightedChoice;
import org.pivotlab.pricing.internal.ChangeTracker;
import org.pivotlab.pricing.internal.ColumnNorms;
import org.pivotlab.pricing.internal.MaximumTree;

/**
 * The largest {@code infeasibility^2 / w_i}, where {@code w_i} is the squared norm of row {@code i}
 * of {@code inverse(B)}, kept by the Forrest-Goldfarb recurrence. A weight is first computed when
 * its row is first infeasible; until then it is NaN, which the recurrence preserves.
 */
public final class DualSteepestEdge implements DualPricingRule {
  /** Cancellation in the recurrence must not bring a weight to zero. */
  private static final double LEAST_WEIGHT = 1e-6;

  /** A row is chosen again if its true weight proves to be this many times the one it won with. */
  private static final double TOLERATED_ERROR = 4;

  private WeightedChoice choice = new WeightedChoice(0);
  private @Nullable WorkVector work;
  private final ChangeTracker seen = new ChangeTracker();
  private boolean someUnknown;

  /** The infeasibilities of the rows that have no weight yet. */
  private MaximumTree waiting = new MaximumTree(0);

  private int measuredRow = NONE;

  @Override
  public void reset(DualPricingView view, ResetReason reason) {
    if (reason == ResetReason.NEW_PHASE) {
      return;
    }
    work = view.newVector();
    choice = new WeightedChoice(view.rowCount());
    waiting = new MaximumTree(view.rowCount());
    someUnknown = !ColumnNorms.isSlackBasis(view);
    if (someUnknown) {
      Arrays.fill(choice.weights, Double.NaN);
    }
    measuredRow = NONE;
  }

  @Override
  public int select(DualPricingView view) {
    if (someUnknown) {
      computeUnknown(view);
    }
    while (true) {
      int row = choice.bestRow(view);
      if (row == NONE) {
        return NONE;
      }
      double assumed = choice.weights[row];
      double exact = view.inverseRow(row).squaredNorm();
      measuredRow = row;
      if (!(exact > TOLERATED_ERROR * assumed)) {
        choice.weights[row] = exact;
        return row;
      }
      choice.reweigh(row, view.infeasibility(row), exact);
    }
  }

  @Override
  public double[] saveWeights() {
    return choice.weights;
  }

  @Override
  public void restoreWeights(double[] weights) {
    choice = new WeightedChoice(weights);
    someUnknown = true;
  }

  private void computeUnknown(DualPricingView view) {
    Changes changes = view.changedRows();
    boolean listed = seen.isEnough(changes);
    someUnknown = listed;
    for (int k = 0, count = listed ? changes.count() : view.rowCount(); k < count; k++) {
      int i = listed ? changes.index(k) : k;
      if (Double.isNaN(choice.weights[i])) {
        someUnknown = true;
        waiting.set(i, view.infeasibility(i));
      }
    }
    int most = ColumnNorms.mostNewWeights(view);
    for (int i; most > 0 && (i = waiting.best()) != NONE; ) {
      waiting.set(i, 0);
      if (Double.isNaN(choice.weights[i])) {
        choice.reweigh(i, view.infeasibility(i), view.inverseRow(i).squaredNorm());
        most--;
      }
    }
  }

  /**
   * {@code w_i := w_i - 2 r t_i + r^2 w_p}, where {@code r = alpha_i / alpha_p} and {@code Bt} is
   * the pivot's row of the inverse.
   */
  @Override
  public void beforePivot(Pivot pivot) {
    double[] weights = choice.weights;
    WorkVector t = requireNonNull(work);
    double leaving =
        pivot.row() == measuredRow ? weights[measuredRow] : pivot.inverseRow().squaredNorm();
    measuredRow = NONE;
    double inverse = 1 / pivot.element();
    SparseVector column = pivot.column();
    if (column.count() > 1) {
      t.copyFrom(pivot.inverseRow());
      pivot.view().solve(t);
      for (int k = 0, count = column.count(); k < count; k++) {
        int i = column.index(k);
        double ratio = column.get(i) * inverse;
        double weight = weights[i] + ratio * (ratio * leaving - 2 * t.get(i));
        weights[i] = weight < LEAST_WEIGHT ? LEAST_WEIGHT : weight;
      }
    }
    weights[pivot.row()] = leaving * inverse * inverse;
  }

  @Override
  public double score(DualPricingView view, int row) {
    return choice.perLength(view.infeasibility(row), row);
  }
}
