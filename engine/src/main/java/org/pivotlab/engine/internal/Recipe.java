package org.pivotlab.engine.internal;

import com.google.common.collect.ImmutableMap;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.ratiotests.DualRatioTest;
import org.pivotlab.ratiotests.RatioTest;

/**
 * A full set of strategies that fit together.
 *
 * @param phase1 in the shape of a phase 2, since the engine steps both alike
 * @param cleanupRules those of the engine's own pivots
 * @param feasibilityOnly whether to stop after phase 1
 */
public record Recipe(
    Side side,
    Choice<Phase2Method> phase1,
    Choice<Phase2Method> phase2,
    Rules rules,
    Rules cleanupRules,
    boolean feasibilityOnly) {
  /**
   * The pricing rules and ratio tests of both sides.
   *
   * @param standard whether the dual ratio test is the default, which needs only the near
   *     breakpoints
   */
  public record Rules(
      Choice<PricingRule> pricing,
      Choice<RatioTest> ratioTest,
      Choice<DualPricingRule> dualPricing,
      Choice<DualRatioTest> dualRatioTest,
      boolean standard) {}

  /** The same, going on past phase 1. */
  Recipe optimising() {
    return new Recipe(side, phase1, phase2, rules, cleanupRules, false);
  }

  /** The strategies that take part in a solve, under their JSON keys. */
  public ImmutableMap<String, String> describe(MatrixBackend matrix) {
    ImmutableMap.Builder<String, String> names =
        ImmutableMap.<String, String>builder().put("phase1", phase1.spec());
    if (!feasibilityOnly) {
      names.put("phase2", phase2.spec());
    }
    if (side == Side.PRIMAL) {
      names.put("pricing", rules.pricing.spec()).put("ratioTest", rules.ratioTest.spec());
    } else {
      names
          .put("dualPricing", rules.dualPricing.spec())
          .put("dualRatioTest", rules.dualRatioTest.spec());
    }
    return names.put("matrix", matrix.label()).buildOrThrow();
  }
}
