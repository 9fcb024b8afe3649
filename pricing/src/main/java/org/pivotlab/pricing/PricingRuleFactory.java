package org.pivotlab.pricing;

import java.util.function.Function;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/** Names a primal pricing rule. Pass one to the solver, or provide a subclass as a service. */
public class PricingRuleFactory extends StrategyFactory<PricingRule> {
  /**
   * A factory that calls {@code maker} for a fresh primal pricing rule whenever a solve needs one.
   */
  public PricingRuleFactory(
      String name,
      String description,
      Function<StrategyContext, ? extends PricingRule> maker,
      Parameter... parameters) {
    super(name, description, maker, parameters);
  }
}
