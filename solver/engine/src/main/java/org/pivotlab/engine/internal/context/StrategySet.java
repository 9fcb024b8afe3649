package org.pivotlab.engine.internal.context;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import java.util.function.Consumer;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.CrashBasis;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.ratiotests.DualRatioTest;
import org.pivotlab.ratiotests.RatioTest;

/**
 * A full set of strategies that fit together.
 *
 * @param phase1 in the shape of a phase 2, since the engine steps both alike; empty if phase 2
 *     starts from any basis
 * @param phase1Rules the same as {@code rules}, unless phase 1 has a pricing rule of its own
 * @param cleanupRules those of the engine's own pivots
 * @param feasibilityOnly whether to stop after phase 1
 * @param names the strategies that take part in a solve, under their JSON keys
 */
public record StrategySet(
    Side side,
    Choice<Consumer<CrashBasis>> crash,
    Optional<Choice<Phase2Method>> phase1,
    Choice<Phase2Method> phase2,
    Rules rules,
    Rules phase1Rules,
    Rules cleanupRules,
    boolean feasibilityOnly,
    ImmutableMap<String, String> names) {
  /** The pricing rules and ratio tests of both sides. */
  public record Rules(
      Choice<PricingRule> pricing,
      Choice<RatioTest> ratioTest,
      Choice<DualPricingRule> dualPricing,
      Choice<DualRatioTest> dualRatioTest) {

    public boolean areSameAs(Rules other) {
      return pricing.isSameAs(other.pricing)
          && ratioTest.isSameAs(other.ratioTest)
          && dualPricing.isSameAs(other.dualPricing)
          && dualRatioTest.isSameAs(other.dualRatioTest);
    }
  }

  /** The same, going on past phase 1. */
  public StrategySet optimising() {
    return new StrategySet(
        side, crash, phase1, phase2, rules, phase1Rules, cleanupRules, false, names);
  }

  /** The same, under names that tell where the point of a crossover came from. */
  public StrategySet afterStartBy(String method) {
    return named(
        ImmutableMap.<String, String>builder().putAll(names).put("start", method).buildOrThrow());
  }

  /** The same under other names. */
  public StrategySet named(ImmutableMap<String, String> others) {
    return new StrategySet(
        side, crash, phase1, phase2, rules, phase1Rules, cleanupRules, feasibilityOnly, others);
  }

  /** The names, with the back end's. */
  public ImmutableMap<String, String> describe(MatrixBackend matrix) {
    return ImmutableMap.<String, String>builder()
        .putAll(names)
        .put("matrix", matrix.label())
        .buildOrThrow();
  }
}
