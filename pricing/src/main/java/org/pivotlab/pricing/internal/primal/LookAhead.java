package org.pivotlab.pricing.internal.primal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.BitSet;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.Trial;
import org.pivotlab.pricing.PricingRule;

/**
 * Tries each of the {@code width} largest rates on a fork of the basis, follows it with Dantzig's
 * rule to {@code depth} iterations, and takes the one that gains most. Ties go to the larger rate.
 */
public record LookAhead(int width, int depth) implements PricingRule {
  private static final PricingRule DANTZIG = new Dantzig();

  @Override
  public int select(PricingView view) {
    BitSet tried = new BitSet();
    PricingView untried = view.restrictedTo(j -> !tried.get(j));
    int best = NONE;
    double most = 0;
    for (int k = 0; k < width; k++) {
      int candidate = DANTZIG.select(untried);
      if (candidate == NONE) {
        break;
      }
      tried.set(candidate);
      double gain = score(view, candidate);
      if (best == NONE
          || gain > most * TIE_FACTOR + view.dualTolerance() * view.primalTolerance()) {
        best = candidate;
        most = gain;
      }
    }
    return best;
  }

  @Override
  public double score(PricingView view, int variable) {
    Trial trial = view.fork();
    int next = variable;
    // The fork computes its rates afresh, so one that was mostly noise may be gone.
    for (int made = 0;
        made < depth && next != NONE && trial.rate(next) > 0 && trial.enter(next);
        made++) {
      next = DANTZIG.select(trial);
    }
    return trial.gain();
  }
}
