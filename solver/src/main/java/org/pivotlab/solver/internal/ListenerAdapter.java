package org.pivotlab.solver.internal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.IterationListener;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.engine.Answer;
import org.pivotlab.core.internal.engine.Presolver;
import org.pivotlab.core.internal.engine.Readout;
import org.pivotlab.core.internal.engine.SimplexState;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.phase1.internal.ListenerFailure;
import org.pivotlab.phase2.internal.Engine;
import org.pivotlab.phase2.internal.Observer;

/** Shows a user's listener each iteration in the numbering of the user's model. */
final class ListenerAdapter implements Observer, IterationDetail {
  private final ArrayModel model;
  private final Presolver.@Nullable Reduction reduction;
  private final IterationListener listener;
  private @Nullable Engine engine;
  private boolean cleanup;
  private boolean antiCycling;

  private ListenerAdapter(
      ArrayModel model, Presolver.@Nullable Reduction reduction, IterationListener listener) {
    this.model = model;
    this.reduction = reduction;
    this.listener = listener;
  }

  static @Nullable Observer of(
      ArrayModel model,
      Presolver.@Nullable Reduction reduction,
      @Nullable IterationListener listener) {
    return listener == null ? null : new ListenerAdapter(model, reduction, listener);
  }

  @Override
  public boolean afterIteration(Engine engine, boolean cleanup, boolean antiCycling) {
    this.engine = engine;
    this.cleanup = cleanup;
    this.antiCycling = antiCycling;
    try {
      return listener.afterIteration(this);
    } catch (RuntimeException | Error e) {
      throw new ListenerFailure(e);
    }
  }

  private Engine engine() {
    return requireNonNull(engine);
  }

  @Override
  public long number() {
    return engine().state().context.tally().iterations();
  }

  @Override
  public Phase phase() {
    return engine().phase();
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
    return original(engine().entering());
  }

  @Override
  public int leaving() {
    return original(engine().leaving());
  }

  @Override
  public boolean isDual() {
    return engine().isDual();
  }

  @Override
  public Map<Integer, Double> workingCosts() {
    SimplexState state = engine().state();
    Map<Integer, Double> costs = new TreeMap<>();
    for (int j = 0; j < state.variables; j++) {
      if (state.cost[j] != 0) {
        costs.put(original(j), state.cost[j]);
      }
    }
    if (entering() != leaving() && state.lastPenalty != 0) {
      costs.put(leaving(), (double) state.lastPenalty);
    }
    return costs;
  }

  private int original(int variable) {
    int twin = engine().state().model.twin(variable);
    return (reduction == null ? twin : reduction.originalVariable(twin))
        + (twin == variable ? 0 : model.columnCount() + model.rowCount());
  }

  @Override
  public String name(int variable) {
    return Names.ofVariable(model, variable);
  }

  @Override
  public Basis basis() {
    return Statuses.toBasis(model, restored().statuses);
  }

  @Override
  public double objective() {
    return model.objectiveAt(restored().values);
  }

  private Answer restored() {
    SimplexState state = engine().state();
    Answer now =
        new Answer(
            Status.CANCELLED,
            Readout.statuses(state),
            engine().point(),
            new double[state.rows],
            new double[0]);
    return reduction == null ? now : reduction.restore(now);
  }
}
