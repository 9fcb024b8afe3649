package org.pivotlab.ratiotests;

import java.util.function.Function;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/** Names a primal ratio test. Pass one to the solver, or provide a subclass as a service. */
public class RatioTestFactory extends StrategyFactory<RatioTest> {
  /**
   * A factory that calls {@code maker} for a fresh primal ratio test whenever a solve needs one.
   */
  public RatioTestFactory(
      String name,
      String description,
      Function<StrategyContext, ? extends RatioTest> maker,
      Parameter... parameters) {
    super(name, description, maker, parameters);
  }
}
