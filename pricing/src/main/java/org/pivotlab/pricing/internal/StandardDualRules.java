package org.pivotlab.pricing.internal;

import com.google.auto.service.AutoService;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.internal.dual.DualBland;
import org.pivotlab.pricing.internal.dual.DualDantzig;
import org.pivotlab.pricing.internal.dual.DualDevex;
import org.pivotlab.pricing.internal.dual.DualPositiveEdge;
import org.pivotlab.pricing.internal.dual.DualSteepestEdge;

/** The providers of the standard dual rules. */
public final class StandardDualRules {
  private StandardDualRules() {}

  @AutoService(DualPricingRuleFactory.class)
  public static final class DantzigFactory extends DualPricingRuleFactory {
    public DantzigFactory() {
      super("dantzig", "the largest infeasibility", context -> new DualDantzig());
    }
  }

  @AutoService(DualPricingRuleFactory.class)
  public static final class BlandFactory extends DualPricingRuleFactory {
    public BlandFactory() {
      super("bland", "the infeasible basic variable of lowest index", context -> new DualBland());
    }
  }

  @AutoService(DualPricingRuleFactory.class)
  public static final class DevexFactory extends DualPricingRuleFactory {
    public DevexFactory() {
      super(
          "devex",
          "dual steepest edge estimated in a reference framework",
          context -> new DualDevex(context.number("drift", 1)),
          new Parameter("drift", "3", "the error factor in a norm that starts a new framework"));
    }
  }

  @AutoService(DualPricingRuleFactory.class)
  public static final class SteepestEdgeFactory extends DualPricingRuleFactory {
    public SteepestEdgeFactory() {
      super(
          "steepest-edge",
          "the largest infeasibility per unit of dual edge length, with exact norms",
          context -> new DualSteepestEdge());
    }
  }

  @AutoService(DualPricingRuleFactory.class)
  public static final class PositiveEdgeFactory extends DualPricingRuleFactory {
    public PositiveEdgeFactory() {
      super(
          "positive-edge",
          "prefers a row that gives a real step at a dual degenerate vertex",
          DualPositiveEdge::new,
          new Parameter("rule", "devex", "the rule whose scores are used"),
          new Parameter(
              "psi", "0.1", "the least share of the best score that is taken for a real step"));
    }
  }
}
