package org.pivotlab.pricing.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.auto.service.AutoService;
import org.pivotlab.core.simplex.ArcView;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.pricing.ArcPricingRule;
import org.pivotlab.pricing.ArcPricingRuleFactory;

/** The providers of the standard rules of the network simplex. */
public final class StandardArcRules {
  private StandardArcRules() {}

  /**
   * Grigoriadis's rule. The square root balances the search against the pivots that a better arc
   * saves.
   */
  @AutoService(ArcPricingRuleFactory.class)
  public static final class BlockSearchFactory extends ArcPricingRuleFactory {
    public BlockSearchFactory() {
      super(
          "block-search",
          "the best arc of the next block that has a candidate",
          context -> new BlockSearch(context.number("size", 0)),
          new Parameter(
              "size",
              "1",
              "the arcs in a block, in square roots of their number; 0 takes the first candidate"));
    }
  }

  @AutoService(ArcPricingRuleFactory.class)
  public static final class DantzigFactory extends ArcPricingRuleFactory {
    public DantzigFactory() {
      super("dantzig", "the best arc of all", context -> view -> view.best(0, view.arcCount()));
    }
  }

  private static final class BlockSearch implements ArcPricingRule {
    private final double size;
    private int next;

    BlockSearch(double size) {
      this.size = size;
    }

    @Override
    public int select(ArcView view) {
      int arcs = view.arcCount();
      int block = (int) Math.min(arcs, 1 + size * Math.sqrt(arcs));
      int best = NONE;
      for (long seen = 0; best == NONE && seen < arcs; ) {
        int stop = next + Math.min(block, arcs - next);
        best = view.best(next, stop);
        seen += stop - next;
        next = stop == arcs ? 0 : stop;
      }
      return best;
    }
  }
}
