package org.pivotlab.pricing.internal.primal;

import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;

/**
 * The rule of Raymond, Soumis and Orban. A variable whose column is zero in every degenerate row
 * gives a real step, and almost surely it is one whose column is orthogonal to a random combination
 * of those rows. The best of these enters, unless its score is below {@code psi} times the best of
 * all.
 */
public final class PositiveEdge implements PricingRule {
  /** What rounding leaves of a combination that is zero. */
  public static final double ZERO = 1e-9;

  private final PricingRule scorer;
  private final double psi;
  private final RandomGenerator random;
  private @Nullable WorkVector combination;

  public PositiveEdge(StrategyContext context) {
    scorer = context.create(PricingRuleFactory.class, context.text("rule"));
    psi = context.number("psi", 0);
    random = context.random();
  }

  @Override
  public void reset(PricingView view, ResetReason reason) {
    combination = view.newVector();
    scorer.reset(view, reason);
  }

  @Override
  public int select(PricingView view) {
    int best = scorer.select(view);
    WorkVector w = requireNonNull(combination);
    w.clear();
    for (int i = 0; i < view.rowCount(); i++) {
      int j = view.basicVariable(i);
      if (Math.min(Math.abs(view.value(j) - view.lower(j)), Math.abs(view.upper(j) - view.value(j)))
          <= view.primalTolerance()) {
        w.add(i, 1 + random.nextDouble());
      }
    }
    view.solveTransposed(w);
    if (best == NONE || Math.abs(view.dot(best, w)) <= ZERO) {
      return best;
    }
    int compatible = scorer.select(view.restrictedTo(j -> Math.abs(view.dot(j, w)) <= ZERO));
    return compatible != NONE && score(view, compatible) >= psi * score(view, best)
        ? compatible
        : best;
  }

  @Override
  public double score(PricingView view, int variable) {
    return scorer.score(view, variable);
  }

  @Override
  public void beforePivot(Pivot pivot) {
    scorer.beforePivot(pivot);
  }

  @Override
  public void beforeFlip(PricingView view, int variable) {
    scorer.beforeFlip(view, variable);
  }

  @Override
  public void end(Status status) {
    scorer.end(status);
  }
}
