package org.pivotlab.pricing;

import java.util.function.Function;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/**
 * Names a rule for the entering arc. Pass one to the solver, or provide a subclass as a service.
 */
public class ArcPricingRuleFactory extends StrategyFactory<ArcPricingRule> {
  /**
   * A factory that calls {@code maker} for a fresh rule for the entering arc whenever a solve needs
   * one.
   */
  public ArcPricingRuleFactory(
      String name,
      String description,
      Function<StrategyContext, ? extends ArcPricingRule> maker,
      Parameter... parameters) {
    super(name, description, maker, parameters);
  }
}
