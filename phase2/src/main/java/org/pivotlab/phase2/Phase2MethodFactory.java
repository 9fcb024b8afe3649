package org.pivotlab.phase2;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.function.Function;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/** Names a phase-2 method. Pass one to the solver, or provide a subclass as a service. */
public class Phase2MethodFactory extends StrategyFactory<Phase2Method> {
  private final Side side;

  /** A factory that calls {@code maker} for a fresh method whenever a solve needs one. */
  public Phase2MethodFactory(
      String name,
      String description,
      Side side,
      Function<StrategyContext, ? extends Phase2Method> maker,
      Parameter... parameters) {
    super(name, description, maker, parameters);
    this.side = checkNotNull(side);
  }

  /** The feasibility that the method needs and keeps. */
  public final Side side() {
    return side;
  }

  /**
   * Override this for a method that starts from any basis. It then gets a phase 1 only if the user
   * names one.
   */
  public boolean needsPhase1() {
    return true;
  }

  /**
   * Override this for a method that chooses every pivot itself, so that no rule or test is named in
   * vain.
   */
  public boolean usesRules() {
    return true;
  }
}
