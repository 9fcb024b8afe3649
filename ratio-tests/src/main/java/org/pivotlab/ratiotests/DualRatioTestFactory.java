package org.pivotlab.ratiotests;

import java.util.function.Function;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/** Names a dual ratio test. Pass one to the solver, or provide a subclass as a service. */
public class DualRatioTestFactory extends StrategyFactory<DualRatioTest> {
  /** A factory that calls {@code maker} for a fresh dual ratio test whenever a solve needs one. */
  public DualRatioTestFactory(
      String name,
      String description,
      Function<StrategyContext, ? extends DualRatioTest> maker,
      Parameter... parameters) {
    super(name, description, maker, parameters);
  }
}
