package org.pivotlab.engine.internal.iteration;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.algebra.internal.Branchless;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.engine.internal.state.MethodChanges;
import org.pivotlab.engine.internal.state.StateView;
import org.pivotlab.phase2.Simplex;

/**
 * The part of {@link Simplex} through which a method reads the state, always up to date, and sets
 * its costs, bounds and penalties.
 */
abstract class MethodControls extends StateView implements Simplex {
  public final MethodChanges changes = new MethodChanges();
  private boolean longSteps;
  private boolean addsPenalties;
  private boolean costsCleared;

  /** What a method asked for holds for its phase only. */
  final void forgetRequests() {
    longSteps = false;
    costsCleared = false;
    addsPenalties = false;
  }

  /** Whether the method minimises penalties and costs together. */
  public final boolean weighsCosts() {
    return addsPenalties && !costsCleared;
  }

  final boolean allowsLongSteps() {
    return longSteps;
  }

  @Override
  public double value(int variable) {
    state().values.sync();
    return super.value(variable);
  }

  @Override
  public double reducedCost(int variable) {
    state().reducedCosts.sync();
    return super.reducedCost(variable);
  }

  @Override
  public Changes changedRows() {
    state().values.sync();
    return super.changedRows();
  }

  @Override
  public Changes changedVariables() {
    state().reducedCosts.sync();
    return super.changedVariables();
  }

  @Override
  public int violation(int row) {
    reads++;
    state().values.sync();
    if (state().infeasibility[row] == 0) {
      return 0;
    }
    return state().basicValue[row] > state().basicUpper[row] ? 1 : -1;
  }

  @Override
  public int reducedCostSign(int variable) {
    double d = reducedCost(variable);
    return (1 - 2 * Branchless.signBit(d)) * Branchless.exceeds(d, state().dualTolerance);
  }

  @Override
  public double modelLower(int variable) {
    return state().model.lower[variable];
  }

  @Override
  public double modelUpper(int variable) {
    return state().model.upper[variable];
  }

  @Override
  public void clearCosts() {
    costsCleared = true;
    changes.costs.set(0, state().variables);
    state().resetCosts(true);
  }

  @Override
  public void setCost(int variable, double cost) {
    checkArgument(Double.isFinite(cost), "a cost must be finite");
    costsCleared = false;
    changes.costs.set(variable);
    state().setCost(variable, cost);
  }

  @Override
  public void setBounds(int variable, double lower, double upper) {
    checkArgument(
        lower <= upper && lower < POSITIVE_INFINITY && upper > NEGATIVE_INFINITY,
        "the bounds must admit a value");
    if (variable < state().model.ownVariables()) {
      changes.bounds.set(variable);
    }
    state().setBounds(variable, lower, upper);
  }

  @Override
  public void moveTo(int variable, double value) {
    checkArgument(
        rowOf(variable) == NONE
            && Double.isFinite(value)
            && value >= lower(variable)
            && value <= upper(variable),
        "only a nonbasic variable can be moved, and only within its bounds");
    state().moveTo(variable, value);
  }

  @Override
  public void penalize(int row, int sign) {
    setPenalty(row, sign, 0);
  }

  @Override
  public void addPenalty(int row, int sign) {
    addsPenalties = true;
    setPenalty(
        row,
        sign,
        state().penalty[row] == 0
            ? state().cost[state().basic[row]]
            : state().costWithoutPenalty[row]);
  }

  private void setPenalty(int row, int sign, double cost) {
    if (sign == state().penalty[row]) {
      return;
    }
    checkArgument(Math.abs(sign) <= 1, "a penalty is -1, 0 or 1");
    state().penalty[row] = (byte) sign;
    state().costWithoutPenalty[row] = cost;
    changes.costs.set(state().basic[row]);
    state().setCost(state().basic[row], cost + sign);
  }

  @Override
  public int penalty(int row) {
    return state().penalty[row];
  }

  @Override
  public void allowLongSteps() {
    longSteps = true;
  }
}
