/** Pricing rules of the primal, the dual and the network simplex. */
module org.pivotlab.pricing {
  requires transitive org.pivotlab.core;
  requires static com.google.auto.service;

  exports org.pivotlab.pricing;

  uses org.pivotlab.pricing.ArcPricingRuleFactory;
  uses org.pivotlab.pricing.DualPricingRuleFactory;
  uses org.pivotlab.pricing.PricingRuleFactory;

  provides org.pivotlab.pricing.ArcPricingRuleFactory with
      org.pivotlab.pricing.internal.StandardArcRules.BlockSearchFactory,
      org.pivotlab.pricing.internal.StandardArcRules.DantzigFactory;
  provides org.pivotlab.pricing.DualPricingRuleFactory with
      org.pivotlab.pricing.internal.StandardDualRules.DantzigFactory,
      org.pivotlab.pricing.internal.StandardDualRules.BlandFactory,
      org.pivotlab.pricing.internal.StandardDualRules.DevexFactory,
      org.pivotlab.pricing.internal.StandardDualRules.SteepestEdgeFactory,
      org.pivotlab.pricing.internal.StandardDualRules.PositiveEdgeFactory;
  provides org.pivotlab.pricing.PricingRuleFactory with
      org.pivotlab.pricing.internal.StandardRules.DantzigFactory,
      org.pivotlab.pricing.internal.StandardRules.BlandFactory,
      org.pivotlab.pricing.internal.StandardRules.PartialFactory,
      org.pivotlab.pricing.internal.StandardRules.DevexFactory,
      org.pivotlab.pricing.internal.StandardRules.SteepestEdgeFactory,
      org.pivotlab.pricing.internal.StandardRules.LargestDistanceFactory,
      org.pivotlab.pricing.internal.StandardRules.NestedFactory,
      org.pivotlab.pricing.internal.StandardRules.NestedLargestDistanceFactory,
      org.pivotlab.pricing.internal.StandardRules.MinimumAngleFactory,
      org.pivotlab.pricing.internal.StandardRules.GreatestImprovementFactory,
      org.pivotlab.pricing.internal.StandardRules.LeastEnteredFactory,
      org.pivotlab.pricing.internal.StandardRules.RandomEdgeFactory,
      org.pivotlab.pricing.internal.StandardRules.ShadowVertexFactory,
      org.pivotlab.pricing.internal.StandardRules.LookAheadFactory,
      org.pivotlab.pricing.internal.StandardRules.PositiveEdgeFactory;
}
