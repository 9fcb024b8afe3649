package org.pivotlab.phase2.internal;

import static com.google.common.base.Preconditions.checkElementIndex;
import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.core.Intervention;
import org.pivotlab.core.internal.engine.SimplexState;
import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.ratiotests.DualRatioTest;
import org.pivotlab.ratiotests.Step;

/** One dual simplex iteration: price, solve for the row, ratio test, flip bounds, pivot. */
final class DualIteration extends SideIteration implements DualPricingView {
  private final Rules rules;
  private final DualPricingRule rule;
  private final DualRatioTest ratioTest;
  private final DualBreakpoints breakpoints;
  private final double[] infeasibility;
  private long reducedCostsSeen = -1;

  DualIteration(Engine engine, Rules rules) {
    super(engine);
    this.rules = rules;
    rule = rules.dualPricing().create(state.context.seed() + 2);
    ratioTest = rules.dualRatioTest().create(state.context.seed() + 3);
    breakpoints = new DualBreakpoints(state);
    infeasibility = state.infeasibility;
  }

  @Override
  public double infeasibility(int row) {
    return infeasibility[row];
  }

  @Override
  public SparseVector inverseRow(int row) {
    state.context.deadline().check();
    pivot.loadInverseRow(checkElementIndex(row, state.rows));
    return pivot.inverseRow;
  }

  Outcome iterate() {
    int row = price();
    if (row == NONE) {
      return state.refreshValues() || recallRejected() ? Outcome.CONTINUE : Outcome.DONE;
    }
    boolean above = state.basicValue[row] > state.basicUpper[row];
    pivot.loadRow(row);
    boolean decided = false;
    while (!decided) {
      breakpoints.collect(row, above ? 1 : -1, pivot.pivotRow, engine.perturbation());
      testRatios();
      decided = true;
      switch (step.kind()) {
        case PIVOT -> decided = pivot(row, above ? state.basicUpper[row] : state.basicLower[row]);
        case REJECT -> reject(row);
        case UNBOUNDED -> {
          return infeasible(row);
        }
        case FLIP ->
            throw rules.dualRatioTest().illegal("called flip, which is for primal ratio tests");
        case UNDECIDED -> throw rules.dualRatioTest().illegal("made no decision");
      }
    }
    return Outcome.CONTINUE;
  }

  private int price() {
    ResetReason reason = resetReason();
    if (reason != null || reducedCostsSeen != state.reducedCostVersion) {
      restoreDualFeasibility();
    }
    state.syncValues();
    pivot.forgetRow();
    int chosen;
    try {
      if (reason != null) {
        rule.reset(this, reason);
      }
      chosen = rule.select(this);
    } catch (RuntimeException | Error e) {
      throw rules.dualPricing().blame(e);
    }
    clearChanges();
    if (chosen != NONE && (chosen < 0 || chosen >= state.rows || infeasibility[chosen] == 0)) {
      throw rules.dualPricing().illegal("chose row " + chosen + ", which may not leave");
    }
    missed = false;
    if (chosen != NONE && !guard.usesBland()) {
      return chosen;
    }
    int own = NONE;
    for (int i = 0; i < state.rows; i++) {
      if (infeasibility[i] > 0
          && (own == NONE
              || (guard.usesBland()
                  ? state.basic[i] < state.basic[own]
                  : infeasibility[i] > infeasibility[own]))) {
        own = i;
      }
    }
    missed = chosen == NONE;
    return own;
  }

  /**
   * Flips each variable whose reduced cost has the wrong sign or, if it has no other bound, shifts
   * its cost.
   */
  private void restoreDualFeasibility() {
    reducedCostsSeen = state.reducedCostVersion;
    for (int j = 0; j < state.variables; j++) {
      if (state.rate(j) == 0) {
        continue;
      }
      double d = state.reducedCost[j];
      double other = d < 0 ? state.upper[j] : state.lower[j];
      if (Double.isFinite(other)) {
        state.moveTo(j, other);
      } else {
        boolean free = state.freedom[j] == (SimplexState.CAN_RISE | SimplexState.CAN_FALL);
        state.setCost(
            j,
            state.cost[j]
                - d
                - (free ? 0 : Math.copySign(engine.perturbation().margin(state.dualTolerance), d)));
        state.context.tally().note(Intervention.SHIFT);
      }
    }
  }

  private void testRatios() {
    step.clear();
    if (!guard.usesBland()) {
      try {
        ratioTest.choose(breakpoints, step);
      } catch (RuntimeException | Error e) {
        throw rules.dualRatioTest().blame(e);
      }
    }
    if (guard.usesBland() || (lastResort && step.kind() == Step.Kind.REJECT)) {
      step.clear();
      breakpoints.chooseByBland(step, POSITIVE_INFINITY);
    }
  }

  /**
   * Returns false if the chosen entry proved to be noise, so that the ratio test must choose again.
   */
  private boolean pivot(int row, double bound) {
    double length = breakpoints.lengthOf(step, rules.dualRatioTest());
    breakpoints.requireNoOvershoot(length, rules.dualRatioTest());
    int k = step.breakpoint();
    int entering = breakpoints.variable(k);
    pivot.loadColumn(entering);
    PivotVectors.Safety safety = pivot.judge(lastResort);
    if (safety == PivotVectors.Safety.REJECT) {
      reject(row);
    }
    if (safety == PivotVectors.Safety.NOISE) {
      pivot.pivotRow.values[entering] = 0;
      return false;
    }
    if (safety != PivotVectors.Safety.TAKE) {
      return true;
    }
    engine.requireIterationLeft();
    try {
      rule.beforePivot(pivot);
    } catch (RuntimeException | Error e) {
      throw rules.dualPricing().blame(e);
    }
    if (step.passedCount() > 0) {
      flipPassed(k);
    }
    // A reduced cost already past zero would make the step go backwards.
    if (breakpoints.distance[k] < 0 || length > breakpoints.ratio(k)) {
      breakpoints.shift(k, length * breakpoints.speed[k]);
    }
    int leaving = state.basic[row];
    state.pivot(
        row,
        entering,
        bound,
        (state.basicValue[row] - bound) / pivot.element(),
        pivot.column,
        pivot.pivotRow);
    if (finishIteration(entering, leaving, breakpoints.distance[k] <= Engine.ROUNDING)) {
      engine.perturbation().perturbDegenerateCosts(state);
    }
    return true;
  }

  private void flipPassed(int chosen) {
    for (int p = 0; p < step.passedCount(); p++) {
      int k = step.passed(p);
      if (k < 0
          || k >= breakpoints.count
          || k == chosen
          || breakpoints.slopeLoss(k) == POSITIVE_INFINITY) {
        throw rules.dualRatioTest().illegal("passed breakpoint " + k + ", which cannot flip");
      }
      state.rest(breakpoints.variable(k), breakpoints.rises(k));
    }
    state.context.tally().flips(step.passedCount());
    state.syncValues();
  }

  /** Hides a row until its value next changes. */
  private void reject(int row) {
    infeasibility[row] = 0;
    state.changedRows.add(row);
    noteRejection();
  }

  @Override
  void releaseSetAside() {
    state.measureAllRows();
  }

  private Outcome infeasible(int row) {
    breakpoints.requireNoOvershoot(POSITIVE_INFINITY, rules.dualRatioTest());
    if (state.refactorize()) {
      return Outcome.CONTINUE;
    }
    engine.noteInfeasibleRow(row);
    return Outcome.INFEASIBLE;
  }
}
