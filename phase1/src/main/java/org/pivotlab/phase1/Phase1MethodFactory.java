package org.pivotlab.phase1;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.function.Function;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/** Names a phase-1 method. Pass one to the solver, or provide a subclass as a service. */
public class Phase1MethodFactory extends StrategyFactory<Phase1Method> {
  private final Side side;

  /** A factory that calls {@code maker} for a fresh method whenever a solve needs one. */
  public Phase1MethodFactory(
      String name,
      String description,
      Side side,
      Function<StrategyContext, ? extends Phase1Method> maker,
      Parameter... parameters) {
    super(name, description, maker, parameters);
    this.side = checkNotNull(side);
  }

  /** The feasibility that the method establishes. */
  public final Side side() {
    return side;
  }
}
