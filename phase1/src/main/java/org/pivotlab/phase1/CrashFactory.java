package org.pivotlab.phase1;

import java.util.function.Function;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/** Names a crash. Pass one to the solver, or provide a subclass as a service. */
public class CrashFactory extends StrategyFactory<Crash> {
  /** A factory that calls {@code maker} for a fresh crash whenever a solve needs one. */
  public CrashFactory(
      String name,
      String description,
      Function<StrategyContext, ? extends Crash> maker,
      Parameter... parameters) {
    super(name, description, maker, parameters);
  }
}
