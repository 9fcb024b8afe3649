package org.pivotlab.experiments.internal.plan;

import com.google.common.collect.ImmutableList;
import java.util.function.BiFunction;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.phase1.CrashFactory;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.pricing.ArcPricingRuleFactory;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTestFactory;
import org.pivotlab.solver.SolverBuilder;

/** A kind of strategy, with its option on the command line and its way into a solver. */
public record Kind<F extends StrategyFactory<?>>(
    String option, Class<F> type, BiFunction<SolverBuilder, F, SolverBuilder> chooser) {
  public static final ImmutableList<Kind<?>> ALL =
      ImmutableList.of(
          new Kind<>("phase1", Phase1MethodFactory.class, SolverBuilder::phase1),
          new Kind<>("phase2", Phase2MethodFactory.class, SolverBuilder::phase2),
          new Kind<>("pricing", PricingRuleFactory.class, SolverBuilder::pricing),
          new Kind<>("ratio-test", RatioTestFactory.class, SolverBuilder::ratioTest),
          new Kind<>("dual-pricing", DualPricingRuleFactory.class, SolverBuilder::dualPricing),
          new Kind<>("dual-ratio-test", DualRatioTestFactory.class, SolverBuilder::dualRatioTest),
          new Kind<>("arc-pricing", ArcPricingRuleFactory.class, SolverBuilder::arcPricing),
          new Kind<>("crash", CrashFactory.class, SolverBuilder::crash));

  public static Kind<?> of(StrategyFactory<?> factory) {
    return ALL.stream()
        .filter(kind -> kind.type.isInstance(factory))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'" + factory.name() + "' is of no kind that a solver uses"));
  }

  public SolverBuilder choose(SolverBuilder builder, StrategyFactory<?> factory) {
    return chooser.apply(builder, type.cast(factory));
  }
}
