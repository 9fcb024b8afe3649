package org.pivotlab.examples;

import com.google.auto.service.AutoService;
import java.util.List;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.experiments.Generators;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * A rule with state: of the improving variables, the one that has waited longest since it last
 * entered.
 */
public final class LeastRecentlyEntered implements PricingRule {
  private long[] enteredAt = {};
  private long pivots;

  private LeastRecentlyEntered() {}

  @Override
  public void reset(PricingView view, ResetReason reason) {
    enteredAt = new long[view.variableCount()];
  }

  @Override
  public int select(PricingView view) {
    int best = PricingView.NONE;
    for (int j = 0; j < view.variableCount(); j++) {
      if (view.rate(j) > 0 && (best == PricingView.NONE || goesBefore(view, j, best))) {
        best = j;
      }
    }
    return best;
  }

  private boolean goesBefore(PricingView view, int j, int other) {
    return enteredAt[j] == enteredAt[other]
        ? view.rate(j) > view.rate(other)
        : enteredAt[j] < enteredAt[other];
  }

  @Override
  public void beforePivot(Pivot pivot) {
    enteredAt[pivot.entering()] = ++pivots;
  }

  /** Gives the rule its name. AutoService writes the service file that the registry reads. */
  @AutoService(PricingRuleFactory.class)
  public static final class Factory extends PricingRuleFactory {
    /** Called by the registry. */
    public Factory() {
      super(
          "least-recent",
          "the improving variable that entered longest ago",
          context -> new LeastRecentlyEntered());
    }
  }

  static void compare() {
    LinearProgram cube = Generators.kleeMinty(12);
    for (String rule : List.of("dantzig", "least-recent", "steepest-edge")) {
      Solution solution = Solver.builder().textbook().pricing(rule).build().solve(cube);
      Main.print(
          "%-14s %5d pivots to %.0f on %s%n",
          rule, solution.statistics().iterations(), solution.objective(), cube.name());
    }
  }
}
