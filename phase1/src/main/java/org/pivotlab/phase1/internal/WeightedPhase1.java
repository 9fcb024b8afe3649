package org.pivotlab.phase1.internal;

import com.google.auto.service.AutoService;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Simplex;

/**
 * Minimises the infeasibility plus a weight times the costs. Where that ends short of feasibility,
 * in an optimum or a ray, the weight falls, and at last to zero, where the verdict is DP1's. Big-M
 * is this with a weight of {@code 1/M}.
 */
public final class WeightedPhase1 implements Phase1Method {
  /** Costs so lightly weighed are lost in the tolerance. */
  private static final double LEAST_WEIGHT = 1e-9;

  private final InfeasibleRows infeasible = new InfeasibleRows();
  private final double factor;
  private final boolean longSteps;
  private double weight;

  private WeightedPhase1(double weight, double factor, boolean longSteps) {
    this.weight = weight;
    this.factor = factor;
    this.longSteps = longSteps;
  }

  @Override
  public void start(Simplex simplex) {
    if (longSteps) {
      simplex.allowLongSteps();
    }
    infeasible.weighCosts(simplex, weight);
  }

  @Override
  public Outcome step(Simplex simplex) {
    if (!infeasible.remain(simplex)) {
      return Outcome.DONE;
    }
    if (simplex.primalStep() == Outcome.CONTINUE) {
      return Outcome.CONTINUE;
    }
    if (weight == 0) {
      return Outcome.INFEASIBLE;
    }
    weight = weight / factor < LEAST_WEIGHT ? 0 : weight / factor;
    infeasible.weighCosts(simplex, weight);
    return Outcome.CONTINUE;
  }

  /** As with artificials, a row that is feasible stays so. */
  @AutoService(Phase1MethodFactory.class)
  public static final class BigM extends Phase1MethodFactory {
    public BigM() {
      super(
          "big-m",
          "minimises the costs plus M times the infeasibility, raising M as needed",
          Side.PRIMAL,
          context -> new WeightedPhase1(1 / context.number("m", 1), 100, false),
          new Parameter("m", "10000", "the first M, which grows a hundredfold each time"));
    }
  }

  /** Wolfe's method may give up a feasible row for a gain in the sum. */
  @AutoService(Phase1MethodFactory.class)
  public static final class Composite extends Phase1MethodFactory {
    public Composite() {
      super(
          "composite",
          "minimises the infeasibility plus a weight times the costs, lowering the weight as needed",
          Side.PRIMAL,
          context -> new WeightedPhase1(context.number("weight", 0), 10, true),
          new Parameter("weight", "0.01", "the first weight, which falls tenfold each time"));
    }
  }
}
