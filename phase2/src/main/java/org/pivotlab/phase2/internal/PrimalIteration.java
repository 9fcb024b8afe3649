package org.pivotlab.phase2.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.Ints;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.Step;

/** One primal simplex iteration: price, solve for the column, ratio test, pivot. */
final class PrimalIteration extends SideIteration implements PricingView {
  private final Rules rules;
  private final PricingRule rule;
  private final RatioTest ratioTest;
  private final PrimalBreakpoints breakpoints;
  private final double[] rate;
  private int[] setAside = new int[16];
  private int setAsideCount;

  PrimalIteration(Engine engine, Rules rules) {
    super(engine);
    this.rules = rules;
    rule = rules.pricing().create(state.context.seed());
    ratioTest = rules.ratioTest().create(state.context.seed() + 1);
    breakpoints = new PrimalBreakpoints(state);
    rate = new double[state.variables];
  }

  @Override
  public double rate(int variable) {
    return rate[variable];
  }

  Outcome iterate() {
    int entering = price();
    if (entering == NONE) {
      return state.refreshReducedCosts() || recallRejected() ? Outcome.CONTINUE : Outcome.DONE;
    }
    pivot.loadColumn(entering);
    double direction = state.reducedCost[entering] < 0 ? 1 : -1;
    boolean decided = false;
    while (!decided) {
      breakpoints.collect(
          entering, direction, pivot.column, engine.allowsLongSteps(), engine.perturbation());
      testRatios();
      decided = true;
      switch (step.kind()) {
        case PIVOT -> decided = pivot(entering, direction);
        case FLIP -> flip(entering, direction);
        case REJECT -> reject(entering);
        case UNBOUNDED -> {
          return unbounded(entering);
        }
        case UNDECIDED -> throw rules.ratioTest().illegal("made no decision");
      }
    }
    return Outcome.CONTINUE;
  }

  private int price() {
    ResetReason reason = resetReason();
    refreshRates();
    int chosen;
    try {
      if (reason != null) {
        rule.reset(this, reason);
      }
      chosen = rule.select(this);
    } catch (RuntimeException | Error e) {
      throw rules.pricing().blame(e);
    }
    clearChanges();
    if (chosen != NONE && (chosen < 0 || chosen >= rate.length || rate[chosen] == 0)) {
      throw rules.pricing().illegal("chose variable " + chosen + ", which may not enter");
    }
    missed = false;
    if (chosen != NONE && !guard.usesBland()) {
      return chosen;
    }
    int own = NONE;
    for (int j = 0; j < rate.length; j++) {
      if (rate[j] > 0 && (own == NONE || (!guard.usesBland() && rate[j] > rate[own]))) {
        own = j;
      }
    }
    missed = chosen == NONE;
    return own;
  }

  private void refreshRates() {
    Changes changes = changedVariables();
    if (changes.isEverything()) {
      for (int j = 0; j < rate.length; j++) {
        rate[j] = state.rate(j);
      }
    } else {
      for (int k = 0, count = changes.count(); k < count; k++) {
        int j = changes.index(k);
        rate[j] = state.rate(j);
      }
    }
    for (int k = 0; k < setAsideCount; k++) {
      rate[setAside[k]] = 0;
    }
  }

  private void testRatios() {
    step.clear();
    if (!guard.usesBland()) {
      try {
        ratioTest.choose(breakpoints, step);
      } catch (RuntimeException | Error e) {
        throw rules.ratioTest().blame(e);
      }
      if (step.passedCount() > 0) {
        throw rules.ratioTest().illegal("called pass, which is for dual ratio tests");
      }
    }
    if (guard.usesBland() || (lastResort && step.kind() == Step.Kind.REJECT)) {
      breakpoints.chooseByBland(step, breakpoints.flipLength());
    }
  }

  private void flip(int entering, double direction) {
    if (breakpoints.flipLength() == POSITIVE_INFINITY) {
      throw rules
          .ratioTest()
          .illegal("flipped variable " + entering + ", which has no other bound");
    }
    breakpoints.requireNoOvershoot(breakpoints.flipLength(), rules.ratioTest());
    engine.requireIterationLeft();
    state.moveAlong(
        entering, direction > 0 ? state.upper[entering] : state.lower[entering], pivot.column);
    state.context.tally().flips(1);
    finish(entering, entering, false);
  }

  /**
   * Returns false if the chosen entry proved to be noise, so that the ratio test must choose again.
   */
  private boolean pivot(int entering, double direction) {
    double length = breakpoints.lengthOf(step, rules.ratioTest());
    breakpoints.requireNoOvershoot(length, rules.ratioTest());
    if (length * (1 - 1e-6) > breakpoints.flipLength() + state.primalTolerance) {
      throw rules.ratioTest().illegal("stepped past the entering variable's other bound");
    }
    int k = step.breakpoint();
    int row = breakpoints.row(k);
    pivot.forgetRow();
    pivot.loadRow(row);
    PivotVectors.Safety safety = pivot.judge(lastResort);
    if (safety == PivotVectors.Safety.REJECT) {
      reject(entering);
    }
    if (safety == PivotVectors.Safety.NOISE) {
      pivot.column.values[row] = 0;
      return false;
    }
    if (safety != PivotVectors.Safety.TAKE) {
      return true;
    }
    engine.requireIterationLeft();
    try {
      rule.beforePivot(pivot);
    } catch (RuntimeException | Error e) {
      throw rules.pricing().blame(e);
    }
    int leaving = state.basic[row];
    double rest = breakpoints.bound[k];
    if (breakpoints.distance[k] < -Engine.ROUNDING || length > breakpoints.ratio(k)) {
      rest = state.basicValue[row] - direction * length * pivot.element();
      shiftBound(leaving, breakpoints.bound[k], rest);
    }
    state.pivot(row, entering, rest, direction * length, pivot.column, pivot.pivotRow);
    finish(entering, leaving, length * breakpoints.speed[k] <= Engine.ROUNDING);
    return true;
  }

  /**
   * Lets a variable leave where it is, since putting it back on its bound would be a step
   * backwards.
   */
  private void shiftBound(int variable, double bound, double rest) {
    double lower = state.lower[variable];
    double upper = state.upper[variable];
    state.setBounds(
        variable,
        lower == bound ? rest : Math.min(lower, rest),
        upper == bound ? rest : Math.max(upper, rest));
    state.context.tally().note(Intervention.SHIFT);
  }

  private void finish(int entering, int leaving, boolean degenerate) {
    releaseSetAside();
    if (finishIteration(entering, leaving, degenerate)) {
      engine.perturbation().perturbDegenerateBounds(state);
    }
  }

  private void reject(int entering) {
    setAside = Ints.ensureCapacity(setAside, setAsideCount + 1, setAsideCount);
    setAside[setAsideCount++] = entering;
    state.changedVariables.add(entering);
    noteRejection();
  }

  @Override
  void releaseSetAside() {
    while (setAsideCount > 0) {
      state.changedVariables.add(setAside[--setAsideCount]);
    }
  }

  private Outcome unbounded(int entering) {
    if (breakpoints.count > 0 || breakpoints.flipLength() < POSITIVE_INFINITY) {
      throw rules.ratioTest().illegal("called a step unbounded that is blocked");
    }
    if (state.refactorize()) {
      return Outcome.CONTINUE;
    }
    if (engine.isSeekingFeasibility()) {
      // A sum of infeasibilities is bounded below, so this reduced cost is a sum of negligible
      // entries.
      reject(entering);
      return Outcome.CONTINUE;
    }
    engine.noteRay(entering);
    return Outcome.UNBOUNDED;
  }
}
