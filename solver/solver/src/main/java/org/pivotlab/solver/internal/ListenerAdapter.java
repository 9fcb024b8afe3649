package org.pivotlab.solver.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.primitives.Doubles;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Iteration;
import org.pivotlab.core.IterationListener;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Reduction;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.IterationReport;

/** Shows a user's listener each iteration in the numbering of the user's model. */
final class ListenerAdapter implements IterationObserver, Iteration {
  /** A smaller infeasibility is left out of the sums, so that a feasible basis shows zero. */
  private static final double ROUNDING = 1e-9;

  private final LinearProgram model;
  private final Reduction reduction;
  private final IterationListener listener;
  private @Nullable IterationReport run;
  private boolean cleanup;
  private boolean antiCycling;
  private long work;
  private @Nullable Answer snapshot;

  ListenerAdapter(LinearProgram model, Reduction reduction, IterationListener listener) {
    this.model = model;
    this.reduction = reduction;
    this.listener = listener;
  }

  @Override
  public boolean afterIteration(IterationReport run, boolean cleanup, boolean antiCycling) {
    this.run = run;
    this.cleanup = cleanup;
    this.antiCycling = antiCycling;
    work = run.work();
    snapshot = null;
    return listener.afterIteration(this);
  }

  private IterationReport run() {
    return requireNonNull(run);
  }

  @Override
  public long number() {
    return run().iterations();
  }

  @Override
  public Phase phase() {
    return run().phase();
  }

  @Override
  public boolean isCleanup() {
    return cleanup;
  }

  @Override
  public boolean isAntiCycling() {
    return antiCycling;
  }

  @Override
  public int entering() {
    return original(run().entering());
  }

  @Override
  public int leaving() {
    return original(run().leaving());
  }

  @Override
  public boolean isDual() {
    return run().isDual();
  }

  @Override
  public ImmutableSortedMap<Integer, Double> workingCosts() {
    Map<Integer, Double> costs = new TreeMap<>();
    for (int j = 0; j < run().variableCount(); j++) {
      if (run().pricedCost(j) != 0) {
        costs.put(original(j), run().pricedCost(j));
      }
    }
    return ImmutableSortedMap.copyOf(costs);
  }

  private int original(int variable) {
    int own = run().originalOf(variable);
    return reduction.originalVariable(own)
        + (own == variable ? 0 : model.columnCount() + model.rowCount());
  }

  @Override
  public String name(int variable) {
    return Names.ofVariable(model, variable);
  }

  @Override
  public Basis basis() {
    return Statuses.toBasis(model, reduction.restore(snapshot()).statuses);
  }

  @Override
  public double objective() {
    return reduction.restore(snapshot()).objective(model);
  }

  @Override
  public double stepLength() {
    return Math.abs(run().stepLength());
  }

  @Override
  public int direction() {
    return (int) Math.copySign(1, run().stepLength());
  }

  @Override
  public boolean isForced() {
    return run().isForced();
  }

  @Override
  public boolean includesModelCosts() {
    return run().includesModelCosts();
  }

  @Override
  public boolean isDegenerate() {
    return run().isDegenerate();
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public double primalInfeasibility() {
    Problem problem = reduction.problem();
    double[] values =
        Doubles.concat(snapshot().values, problem.matrix().multiply(snapshot().values));
    double sum = 0;
    for (int j = 0; j < values.length; j++) {
      double excess = Math.max(problem.bound(j, -1) - values[j], values[j] - problem.bound(j, 1));
      sum += excess > ROUNDING * (1 + Math.abs(values[j])) ? excess : 0;
    }
    return sum;
  }

  @Override
  public double dualInfeasibility() {
    Problem problem = reduction.problem();
    BasisStatus[] statuses = snapshot().statuses;
    double[] duals = run().duals();
    int n = problem.columnCount();
    double sum = 0;
    for (int j = 0; j < statuses.length; j++) {
      double cost = j < n ? problem.cost[j] : 0;
      double d = j < n ? cost - problem.matrix().dot(j, duals) : duals[j - n];
      if (statuses[j] != BasisStatus.BASIC
          && Math.abs(d) > ROUNDING * (1 + Math.abs(cost))
          && problem.canMove(j, statuses[j], d < 0 ? 1 : -1)) {
        sum += Math.abs(d);
      }
    }
    return sum;
  }

  private Answer snapshot() {
    if (snapshot == null) {
      snapshot = run().snapshot();
    }
    return snapshot;
  }
}
