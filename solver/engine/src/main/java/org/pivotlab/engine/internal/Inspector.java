package org.pivotlab.engine.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.engine.internal.context.IterationReport;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.engine.internal.iteration.Engine;
import org.pivotlab.engine.internal.iteration.TrialView;
import org.pivotlab.engine.internal.state.SimplexState;
import org.pivotlab.engine.internal.state.StateReader;

/** Reads a run between its iterations, in the engine's numbering. What it returns is a copy. */
public final class Inspector implements IterationReport {
  private final Engine engine;

  Inspector(Engine engine) {
    this.engine = engine;
  }

  /** The basis as a strategy sees it. */
  public SimplexView view() {
    return engine;
  }

  /** The same as a pricing rule sees it. */
  public PricingView pricingView() {
    return new TrialView(engine);
  }

  @Override
  public Phase phase() {
    return engine.phase();
  }

  @Override
  public long iterations() {
    return engine.state().context.counters.iterations();
  }

  @Override
  public int entering() {
    return engine.entering();
  }

  @Override
  public int leaving() {
    return engine.leaving();
  }

  @Override
  public boolean isDual() {
    return engine.isDual();
  }

  @Override
  public int originalOf(int variable) {
    return engine.state().model.originalOf(variable);
  }

  @Override
  public double pricedCost(int variable) {
    SimplexState state = engine.state();
    return variable == leaving() && variable != entering() && state.lastPenalty != 0
        ? state.lastPenalty
        : !includesModelCosts()
            ? state.cost[variable]
            : state.rowOf[variable] == SimplexView.NONE ? 0 : state.penalty[state.rowOf[variable]];
  }

  @Override
  public int variableCount() {
    return engine.variableCount();
  }

  /** Whether a dictionary entry is large enough to be told from zero. */
  public boolean isPivot(double entry) {
    return Math.abs(entry) > engine.state().entryTolerance;
  }

  public BasisStatus[] statuses() {
    return StateReader.statuses(engine.state());
  }

  @Override
  public Answer snapshot() {
    return new Answer(
        Status.CANCELLED, statuses(), engine.point(), new double[engine.rowCount()], new double[0]);
  }

  /** A variable's column of the dictionary, by position. */
  public double[] column(int variable) {
    IndexedVector column = new IndexedVector(engine.rowCount());
    engine.loadColumn(variable, column);
    return solve(column.values, false);
  }

  /** The dictionary's row at a position, by variable. */
  public double[] row(int position) {
    double[] unit = new double[engine.rowCount()];
    unit[position] = 1;
    double[] inverseRow = solve(unit, true);
    return IntStream.range(0, engine.variableCount())
        .mapToDouble(j -> engine.state().model.matrix.dot(j, inverseRow))
        .toArray();
  }

  /** Solves with the basis or its transpose, also once the run's limits have passed. */
  public double[] solve(double[] v, boolean transposed) {
    checkArgument(
        v.length == engine.rowCount(),
        "the vector needs one entry for each of the %s rows",
        engine.rowCount());
    IndexedVector vector = new IndexedVector(v.length);
    System.arraycopy(v, 0, vector.values, 0, v.length);
    vector.relist(0);
    engine.state().algebra.solveAside(vector, transposed, false);
    return vector.values;
  }

  @Override
  public double stepLength() {
    WorkingModel model = engine.model;
    return isDual()
        ? engine.lastStep.length / model.unit(originalOf(leaving())) / model.costScale
        : model.unscaledDistance(originalOf(entering()), engine.lastStep.length);
  }

  @Override
  public boolean isDegenerate() {
    return engine.lastStep.isDegenerate;
  }

  @Override
  public long work() {
    return engine.state().context.workLimit.work();
  }

  @Override
  public double[] duals() {
    WorkingModel model = engine.model;
    double[] costs = new double[engine.rowCount()];
    for (int i = 0; i < costs.length; i++) {
      int j = engine.basicVariable(i);
      costs[i] = j < engine.columnCount() ? model.problem.cost[j] * model.unit(j) : 0;
    }
    return StateReader.multipliers(engine.state(), solve(costs, true), costs, false, 1);
  }

  @Override
  public boolean isForced() {
    return engine.isForced();
  }

  @Override
  public boolean includesModelCosts() {
    return engine.weighsCosts();
  }

  /** As a pricing rule sees it. */
  public double rate(int variable) {
    engine.state().reducedCosts.sync();
    return engine.state().rate(variable);
  }

  /** What a caller reads from outside is no work of the solve, and meets none of its limits. */
  public <T> T uncharged(Supplier<T> reading) {
    return engine.state().context.workLimit.aside(reading);
  }
}
