package org.pivotlab.pricing;

import java.util.function.Function;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/** Names a dual pricing rule. Pass one to the solver, or provide a subclass as a service. */
public class DualPricingRuleFactory extends StrategyFactory<DualPricingRule> {
  /**
   * A factory that calls {@code maker} for a fresh dual pricing rule whenever a solve needs one.
   */
  public DualPricingRuleFactory(
      String name,
      String description,
      Function<StrategyContext, ? extends DualPricingRule> maker,
      Parameter... parameters) {
    super(name, description, maker, parameters);
  }
}
