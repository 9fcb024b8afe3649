package org.pivotlab.solver.internal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.IterationListener;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Presolver;
import org.pivotlab.engine.internal.Observer;
import org.pivotlab.engine.internal.Progress;

/** Shows a user's listener each iteration in the numbering of the user's model. */
final class ListenerAdapter implements Observer, IterationDetail {
  private final LinearProgram model;
  private final Presolver.Reduction reduction;
  private final IterationListener listener;
  private @Nullable Progress run;
  private boolean cleanup;
  private boolean antiCycling;

  ListenerAdapter(LinearProgram model, Presolver.Reduction reduction, IterationListener listener) {
    this.model = model;
    this.reduction = reduction;
    this.listener = listener;
  }

  @Override
  public boolean afterIteration(Progress run, boolean cleanup, boolean antiCycling) {
    this.run = run;
    this.cleanup = cleanup;
    this.antiCycling = antiCycling;
    return listener.afterIteration(this);
  }

  private Progress run() {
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
  public Map<Integer, Double> workingCosts() {
    Map<Integer, Double> costs = new TreeMap<>();
    for (int j = 0; j < run().variableCount(); j++) {
      if (run().pricedCost(j) != 0) {
        costs.put(original(j), run().pricedCost(j));
      }
    }
    return costs;
  }

  private int original(int variable) {
    int twin = run().twin(variable);
    return reduction.originalVariable(twin)
        + (twin == variable ? 0 : model.columnCount() + model.rowCount());
  }

  @Override
  public String name(int variable) {
    return Names.ofVariable(model, variable);
  }

  @Override
  public Basis basis() {
    return Statuses.toBasis(model, reduction.restore(run().snapshot()).statuses);
  }

  @Override
  public double objective() {
    return reduction.restore(run().snapshot()).objective(model);
  }
}
