package org.pivotlab.pricing.internal.primal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.random.RandomGenerator;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.pricing.PricingRule;

/**
 * The parametric rule of Gass and Saaty, and of Borgwardt. It draws an objective {@code u} for
 * which the start is optimal, and follows the optima of {@code c + t u} as {@code t} falls to zero.
 * Where the path breaks, because a phase 1 changed {@code c}, it draws another.
 */
public final class ShadowVertex implements PricingRule {
  private final RandomGenerator random;

  /** The reduced costs of {@code u}. */
  private double[] guide = {};

  public ShadowVertex(RandomGenerator random) {
    this.random = random;
  }

  @Override
  public void reset(PricingView view, ResetReason reason) {
    guide = new double[view.variableCount()];
    draw(view);
  }

  private void draw(PricingView view) {
    for (int j = 0; j < guide.length; j++) {
      boolean falls = view.rate(j) > 0 ? view.reducedCost(j) > 0 : view.value(j) >= view.upper(j);
      guide[j] = view.rowOf(j) != NONE ? 0 : (falls ? -1 : 1) * (1 + random.nextDouble());
    }
  }

  @Override
  public int select(PricingView view) {
    int best = NONE;
    double largest = 0;
    for (int j = 0; j < guide.length; j++) {
      if (view.rate(j) > 0 && !(guide[j] * view.reducedCost(j) < 0)) {
        draw(view);
        return select(view);
      }
      if (view.rate(j) > 0 && score(view, j) > largest) {
        best = j;
        largest = score(view, j);
      }
    }
    return best;
  }

  /** The {@code t} below which the variable improves. */
  @Override
  public double score(PricingView view, int variable) {
    return view.rate(variable) / Math.abs(guide[variable]);
  }

  @Override
  public void beforePivot(Pivot pivot) {
    double step = guide[pivot.entering()] / pivot.element();
    SparseVector row = pivot.pivotRow();
    for (int k = 0; k < row.count(); k++) {
      guide[row.index(k)] -= step * row.get(row.index(k));
    }
    guide[pivot.entering()] = 0;
    guide[pivot.leaving()] = -step;
  }
}
