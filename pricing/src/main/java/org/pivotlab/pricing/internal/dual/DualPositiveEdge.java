package org.pivotlab.pricing.internal.dual;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.List;
import java.util.random.RandomGenerator;
import org.pivotlab.core.Status;
import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.internal.primal.PositiveEdge;

/**
 * {@link PositiveEdge} mirrored: a row gives a real step if it is zero in every column whose
 * reduced cost is.
 */
public final class DualPositiveEdge implements DualPricingRule {
  private final DualPricingRule scorer;
  private final double psi;
  private final RandomGenerator random;
  private List<WorkVector> vectors = List.of();

  public DualPositiveEdge(StrategyContext context) {
    scorer = context.create(DualPricingRuleFactory.class, context.text("rule"));
    psi = context.number("psi", 0);
    random = context.random();
  }

  @Override
  public void reset(DualPricingView view, ResetReason reason) {
    vectors = List.of(view.newVector(), view.newVector());
    scorer.reset(view, reason);
  }

  @Override
  public int select(DualPricingView view) {
    int best = scorer.select(view);
    WorkVector w = vectors.get(0);
    WorkVector column = vectors.get(1);
    w.clear();
    for (int j = 0; j < view.variableCount(); j++) {
      if (view.rowOf(j) == NONE
          && view.lower(j) < view.upper(j)
          && Math.abs(view.reducedCost(j)) <= view.dualTolerance()) {
        view.loadColumn(j, column);
        double weight = 1 + random.nextDouble();
        for (int k = 0; k < column.count(); k++) {
          w.add(column.index(k), weight * column.get(column.index(k)));
        }
      }
    }
    view.solve(w);
    if (best == NONE || Math.abs(w.get(best)) <= PositiveEdge.ZERO) {
      return best;
    }
    int compatible =
        scorer.select(view.restrictedToRows(i -> Math.abs(w.get(i)) <= PositiveEdge.ZERO));
    return compatible != NONE && score(view, compatible) >= psi * score(view, best)
        ? compatible
        : best;
  }

  @Override
  public double score(DualPricingView view, int row) {
    return scorer.score(view, row);
  }

  @Override
  public void beforePivot(Pivot pivot) {
    scorer.beforePivot(pivot);
  }

  @Override
  public void beforeFlip(DualPricingView view, int variable) {
    scorer.beforeFlip(view, variable);
  }

  @Override
  public void end(Status status) {
    scorer.end(status);
  }
}
