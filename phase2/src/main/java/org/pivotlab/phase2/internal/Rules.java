package org.pivotlab.phase2.internal;

import org.pivotlab.core.internal.engine.Choice;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTest;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.RatioTestFactory;

/** The pricing rules and ratio tests of both sides. */
public record Rules(
    Choice<PricingRule> pricing,
    Choice<RatioTest> ratioTest,
    Choice<DualPricingRule> dualPricing,
    Choice<DualRatioTest> dualRatioTest) {
  /** What the engine uses for its own pivots: stable, and with no weights to compute first. */
  public static Rules forCleanup(Registry registry) {
    return new Rules(
        Choice.parse(registry, PricingRuleFactory.class, "devex"),
        Choice.parse(registry, RatioTestFactory.class, "harris"),
        Choice.parse(registry, DualPricingRuleFactory.class, "devex"),
        Choice.parse(registry, DualRatioTestFactory.class, "bound-flipping"));
  }
}
