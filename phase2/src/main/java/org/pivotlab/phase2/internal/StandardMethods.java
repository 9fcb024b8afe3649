package org.pivotlab.phase2.internal;

import com.google.auto.service.AutoService;
import java.util.function.Function;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.phase2.Simplex;

/**
 * The providers of the standard methods. The primal and the dual are each their iteration repeated.
 */
public final class StandardMethods {
  private StandardMethods() {}

  @AutoService(Phase2MethodFactory.class)
  public static final class Primal extends Phase2MethodFactory {
    public Primal() {
      super("primal", "the primal simplex method", Side.PRIMAL, context -> Simplex::primalStep);
    }
  }

  @AutoService(Phase2MethodFactory.class)
  public static final class Dual extends Phase2MethodFactory {
    public Dual() {
      super("dual", "the dual simplex method", Side.DUAL, context -> Simplex::dualStep);
    }
  }

  /** A method that starts from any basis and chooses its own pivots. */
  abstract static class SelfContained extends Phase2MethodFactory {
    SelfContained(String name, String description, Function<StrategyContext, Phase2Method> maker) {
      super(name, description, Side.PRIMAL, maker);
    }

    @Override
    public final boolean needsPhase1() {
      return false;
    }

    @Override
    public final boolean usesRules() {
      return false;
    }
  }

  @AutoService(Phase2MethodFactory.class)
  public static final class CrissCrossFactory extends SelfContained {
    public CrissCrossFactory() {
      super(
          "criss-cross",
          "Terlaky's least-index method, from any basis and with no ratio test",
          context -> new CrissCross());
    }
  }

  @AutoService(Phase2MethodFactory.class)
  public static final class SelfDualFactory extends SelfContained {
    public SelfDualFactory() {
      super(
          "self-dual",
          "Dantzig's parametric self-dual method, from any basis",
          context -> new SelfDual(context.random()));
    }
  }
}
