package org.pivotlab.phase2.internal;

import com.google.auto.service.AutoService;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.phase2.Simplex;

/** The providers of the two simplex methods, each of which is its iteration repeated. */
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
}
