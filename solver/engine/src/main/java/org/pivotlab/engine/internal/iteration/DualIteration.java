package org.pivotlab.engine.internal.iteration;

import static com.google.common.base.Preconditions.checkElementIndex;
import static com.google.common.base.Preconditions.checkState;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.state.ChangeLog;
import org.pivotlab.engine.internal.state.SimplexState;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.ratiotests.DualRatioTest;

/** One dual simplex iteration: price, solve for the row, ratio test, flip bounds, pivot. */
final class DualIteration extends SimplexIteration implements DualPricingView {
  /** Well above what a perturbation or a crossover leaves. */
  private static final double SMALL_REDUCED_COST = 1e-3;

  private final Choice<DualPricingRule> ruleChoice;
  private DualPricingRule rule;

  /** For the rule's next reset. */
  private double[] carriedWeights;

  private final String ruleName;
  private final DualRatioTest ratioTest;
  private final DualBreakpoints breakpoints;
  private final Changes everyVariable = ChangeLog.everything(state.variables);
  private long reducedCostsSeen = -1;

  /** Whether the leaving variable is above its bounds, and not below. */
  private boolean above;

  DualIteration(Engine engine, StrategySet.Rules rules) {
    super(
        engine,
        engine.state().infeasibility,
        Side.DUAL,
        rules.dualPricing(),
        rules.dualRatioTest());
    ruleChoice = rules.dualPricing();
    rule = state.context.create(ruleChoice, 2);
    ratioTest = state.context.create(rules.dualRatioTest(), 3);
    ruleName = rules.dualPricing().spec();
    carriedWeights = engine.takeInheritedWeights(ruleName);
    breakpoints = new DualBreakpoints(this, ratioTest.needsOnlyNearBreakpoints());
  }

  /** With the rule's weights, if it has seen every pivot. */
  WarmStartState warmStart() {
    return state.warmStart(ruleName, hasSeenBasis() ? askForWeights() : new double[0]);
  }

  private double[] askForWeights() {
    try {
      double[] weights = rule.saveWeights();
      checkState(
          weights.length == 0 || weights.length == state.rows,
          "saved weights must be one for each row");
      return weights;
    } catch (RuntimeException | Error e) {
      throw pricing.blame(e);
    }
  }

  @Override
  public double infeasibility(int row) {
    reads++;
    return merit[row];
  }

  @Override
  public SparseVector inverseRow(int row) {
    state.context.workLimit.check();
    pivot.loadInverseRow(checkElementIndex(row, state.rows));
    return pivot.inverseRow;
  }

  @Override
  public DualPricingView restrictedToRows(IntPredicate allowed) {
    noteRestriction();
    return DualPricingView.super.restrictedToRows(allowed);
  }

  @Override
  void updateMerits(boolean afterReset) {
    if (reducedCostsSeen != state.reducedCosts.version) {
      restoreDualFeasibility(everyVariable);
    } else if (afterReset) {
      restoreDualFeasibility(changedVariables());
    }
    state.values.sync();
    pivot.forgetRow();
  }

  /**
   * Flips each variable whose reduced cost has the wrong sign or, if it has no other bound, shifts
   * its cost.
   */
  private void restoreDualFeasibility(Changes among) {
    reducedCostsSeen = state.reducedCosts.version;
    for (int k = 0, count = among.count(); k < count; k++) {
      int j = among.index(k);
      if (state.rate(j) == 0) {
        continue;
      }
      double d = state.reducedCost[j];
      double other = d < 0 ? state.upper[j] : state.lower[j];
      // The clean-up begins near the optimum, and a flip would throw the values far from it.
      if (Double.isFinite(other) && !(engine.isCleaningUp() && Math.abs(d) < SMALL_REDUCED_COST)) {
        state.moveTo(j, other);
      } else {
        boolean free = state.freedom[j] == (SimplexState.CAN_RISE | SimplexState.CAN_FALL);
        state.setCost(
            j,
            state.cost[j]
                - d
                - (free ? 0 : Math.copySign(engine.perturbation().margin(state.dualTolerance), d)));
        state.context.counters.note(Intervention.SHIFT);
      }
    }
  }

  @Override
  Changes changes() {
    return changedRows();
  }

  @Override
  boolean refreshMerits() {
    return state.values.refresh();
  }

  @Override
  int askRule(@Nullable ResetReason reason) {
    if (reason != null) {
      rule.reset(this, reason);
      if (carriedWeights.length > 0) {
        rule.restoreWeights(carriedWeights);
        carriedWeights = new double[0];
      }
    }
    return rule.select(this);
  }

  @Override
  String describeIllegal(int row) {
    return "chose row " + row + ", which may not leave";
  }

  @Override
  String describeMissed(int row) {
    return "variable " + state.basic[row] + " is still out of bounds";
  }

  @Override
  double meritTolerance() {
    return state.primalTolerance;
  }

  @Override
  int variableOf(int row) {
    return state.basic[row];
  }

  @Override
  void computePivotVector(int row) {
    above = state.basicValue[row] > state.basicUpper[row];

    pivot.loadRow(row);
  }

  @Override
  PackedBreakpoints collectBreakpoints(int row) {
    breakpoints.collect(row, above ? 1 : -1, pivot.pivotRow, engine.perturbation());
    return breakpoints;
  }

  @Override
  void resetRatioTest(ResetReason reason) {
    ratioTest.reset(breakpoints, reason);
  }

  @Override
  void announcePivotToTest() {
    ratioTest.beforePivot(breakpoints, pivot);
  }

  @Override
  void removeShifts() {
    engine.changes.removeCostShifts(state);
  }

  @Override
  void askRatioTest() {
    ratioTest.choose(breakpoints, step);
  }

  @Override
  void flip(int row) {
    throw new AssertionError("a dual step that flips is not well formed");
  }

  @Override
  void computeOtherPivotVector(int breakpoint) {
    pivot.loadColumn(breakpoints.variable(breakpoint));
  }

  @Override
  void dropEntry() {
    pivot.pivotRow.values[pivot.entering()] = 0;
  }

  @Override
  void announcePivot() {
    rule.beforePivot(pivot);
    for (int p = 0; p < step.passedCount(); p++) {
      rule.beforeFlip(this, breakpoints.variable(step.passed(p)));
    }
  }

  @Override
  void makePivot(int k, double length) {
    int row = pivot.row();
    int entering = pivot.entering();
    state.dualGain += length * merit[row] / state.model.costScale;
    double bound = above ? state.basicUpper[row] : state.basicLower[row];
    if (step.passedCount() > 0) {
      flipPassed();
    }
    // A reduced cost already past zero would make the step go backwards.
    if (breakpoints.distance[k] < 0 || length > breakpoints.ratio(k)) {
      breakpoints.shift(k, length * breakpoints.pivotSize[k]);
    }
    int leaving = state.basic[row];
    state.pivot(
        row,
        entering,
        bound,
        (state.basicValue[row] - bound) / pivot.element(),
        pivot.column,
        pivot.pivotRow);
    if (finishIteration(entering, leaving, length, breakpoints.distance[k] <= Engine.ROUNDING)) {
      engine.perturbation().perturbDegenerateCosts(state);
    }
  }

  private void flipPassed() {
    for (int p = 0; p < step.passedCount(); p++) {
      int k = step.passed(p);
      state.rest(breakpoints.variable(k), breakpoints.rises(k));
    }
    state.context.counters.flips(step.passedCount());
    state.values.sync();
  }

  /** Hides a row until its value next changes. */
  @Override
  void setAside(int row) {
    merit[row] = 0;
    state.changedRows.add(row);
  }

  @Override
  void releaseSetAside() {
    state.values.measureAll();
  }

  @Override
  Outcome unblocked(int row) {

    if (!state.trustsUpdates && state.refactorize()) {
      return Outcome.CONTINUE;
    }
    engine.lastStep.infeasibleRow = row;
    return Outcome.INFEASIBLE;
  }

  /** An edit of a row whose logical is basic changes no other row of the basis inverse. */
  @Override
  void renewRule() {
    double[] weights = hasSeenBasis() ? askForWeights().clone() : new double[0];
    state.rewrittenRows.stream()
        .filter(row -> row < weights.length)
        .forEach(row -> weights[row] = Double.NaN);
    state.rewrittenRows.clear();
    carriedWeights = weights;
    rule = state.context.create(ruleChoice, 2);
  }

  @Override
  Consumer<Status> endings() {
    return endings(rule::end, ratioTest::end);
  }
}
