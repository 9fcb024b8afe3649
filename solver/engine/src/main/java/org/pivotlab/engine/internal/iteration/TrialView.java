package org.pivotlab.engine.internal.iteration;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.core.simplex.Trial;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.state.ChangeLog;
import org.pivotlab.engine.internal.state.PivotVectors;
import org.pivotlab.engine.internal.state.SimplexState;
import org.pivotlab.engine.internal.state.StateView;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.PricingRule;

/** An engine as a rule steers it in a trial. Only a copy's may be pivoted. */
public final class TrialView extends StateView implements Trial {
  private final Engine engine;
  private @Nullable PivotVectors vectors;
  private int wanted = NONE;
  private double gain;

  /** A view of an engine itself. */
  public TrialView(Engine engine) {
    this.engine = engine;
  }

  /** A view of a copy, whose iterations take the trial's choice and the original's ratio tests. */
  TrialView(Engine original, StrategySet.Rules rules) {
    StrategySet.Rules chosen =
        new StrategySet.Rules(
            Choice.given("trial", (PricingRule) view -> wanted, rules.pricing().registry()),
                rules.ratioTest(),
            Choice.given("trial", (DualPricingRule) view -> wanted, rules.pricing().registry()),
                rules.dualRatioTest());
    engine = new Engine(original, chosen);
    sync();
  }

  @Override
  public SimplexState state() {
    return engine.state();
  }

  @Override
  public Phase phase() {
    return engine.phase();
  }

  @Override
  public Trial fork() {
    return engine.fork();
  }

  /** Nothing else would charge a trial's reads. */
  @Override
  public double rate(int variable) {
    state().context.workLimit.spend(1);
    return state().rate(variable);
  }

  @Override
  public double infeasibility(int row) {
    state().context.workLimit.spend(1);
    return state().infeasibility[row];
  }

  @Override
  public Changes changedRows() {
    return ChangeLog.everything(rowCount());
  }

  @Override
  public Changes changedVariables() {
    return ChangeLog.everything(variableCount());
  }

  @Override
  public double stepLength(int variable) {
    return stepLength(variable, vectors().column);
  }

  @Override
  public SparseVector inverseRow(int row) {
    vectors().forgetRow();
    vectors().loadInverseRow(checkElementIndex(row, rowCount()));
    return vectors().inverseRow;
  }

  private PivotVectors vectors() {
    vectors = vectors == null ? new PivotVectors(state(), this) : vectors;
    return vectors;
  }

  @Override
  public boolean enter(int variable) {
    checkArgument(rate(variable) > 0, "variable %s may not enter", variable);
    wanted = variable;
    return iterates(-1, engine::primalStep);
  }

  @Override
  public boolean leave(int row) {
    checkArgument(infeasibility(row) > 0, "row %s may not leave", row);
    wanted = row;
    return iterates(1, engine::dualStep);
  }

  @Override
  public boolean pivot(int entering, int row, boolean toUpper) {
    return iterates(
        -1,
        () -> {
          engine.pivot(entering, row, toUpper);
          return Outcome.CONTINUE;
        });
  }

  private boolean iterates(int sign, Supplier<Outcome> step) {
    double[] costs = state().cost.clone();
    double before = objective(costs);
    Outcome outcome = step.get();
    sync();
    gain += outcome == Outcome.CONTINUE ? sign * (objective(costs) - before) : POSITIVE_INFINITY;
    return engine.entering() != NONE;
  }

  private double objective(double[] costs) {
    double sum = 0;
    for (int j = 0; j < costs.length; j++) {
      sum += costs[j] * state().valueOf(j);
    }
    reads += costs.length;
    return sum;
  }

  private void sync() {
    state().refactorizeIfDue();
    state().values.sync();
    state().reducedCosts.sync();
  }

  @Override
  public double gain() {
    chargeReads();
    return gain;
  }
}
