package org.pivotlab.engine.internal.iteration;

import com.google.common.primitives.Ints;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.ratiotests.RatioTest;

/** One primal simplex iteration: price, solve for the column, ratio test, pivot. */
final class PrimalIteration extends SimplexIteration implements PricingView {
  private final Choice<PricingRule> ruleChoice;
  private PricingRule rule;
  private final RatioTest ratioTest;
  private final PrimalBreakpoints breakpoints;
  private int[] setAside = new int[16];
  private int setAsideCount;
  private @Nullable IndexedVector tried;

  /** 1 if the entering variable rises, and -1 if it falls. */
  private double direction;

  PrimalIteration(Engine engine, StrategySet.Rules rules) {
    super(
        engine,
        new double[engine.variableCount()],
        Side.PRIMAL,
        rules.pricing(),
        rules.ratioTest());
    ruleChoice = rules.pricing();
    rule = state.context.create(ruleChoice, 0);
    ratioTest = state.context.create(rules.ratioTest(), 1);
    breakpoints = new PrimalBreakpoints(this);
  }

  @Override
  public double rate(int variable) {
    reads++;
    return merit[variable];
  }

  @Override
  public double stepLength(int variable) {
    tried = tried == null ? new IndexedVector(state.rows) : tried;
    return stepLength(variable, tried);
  }

  @Override
  public PricingView restrictedTo(IntPredicate allowed) {
    noteRestriction();
    return PricingView.super.restrictedTo(allowed);
  }

  @Override
  void updateMerits(boolean afterReset) {
    double[] rate = merit;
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

  @Override
  Changes changes() {
    return changedVariables();
  }

  @Override
  boolean refreshMerits() {
    return state.reducedCosts.refresh();
  }

  @Override
  int askRule(@Nullable ResetReason reason) {
    if (reason != null) {
      rule.reset(this, reason);
    }
    return rule.select(this);
  }

  @Override
  String describeIllegal(int variable) {
    return "chose variable " + variable + ", which may not enter";
  }

  @Override
  String describeMissed(int variable) {
    return "variable " + variable + " still improves the objective";
  }

  @Override
  double meritTolerance() {
    return state.dualTolerance;
  }

  @Override
  int variableOf(int candidate) {
    return candidate;
  }

  @Override
  void computePivotVector(int entering) {
    pivot.loadColumn(entering);

    direction = state.reducedCost[entering] < 0 ? 1 : -1;
  }

  @Override
  PackedBreakpoints collectBreakpoints(int entering) {
    breakpoints.collect(
        entering, direction, pivot.column, engine.allowsLongSteps(), engine.perturbation());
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
    engine.changes.removeBoundShifts(state);
  }

  @Override
  void askRatioTest() {
    ratioTest.choose(breakpoints, step);
  }

  @Override
  void flip(int entering) {
    state.context.requireIterationLeft();
    try {
      rule.beforeFlip(this, entering);
    } catch (RuntimeException | Error e) {
      throw pricing.blame(e);
    }
    state.moveAlong(
        entering, direction > 0 ? state.upper[entering] : state.lower[entering], pivot.column);
    state.context.counters.flips(1);
    finish(entering, entering, breakpoints.flipLength(), false);
  }

  @Override
  void computeOtherPivotVector(int breakpoint) {
    pivot.forgetRow();
    pivot.loadRow(breakpoints.row(breakpoint));
  }

  @Override
  void dropEntry() {
    pivot.column.values[pivot.row()] = 0;
  }

  @Override
  void announcePivot() {
    rule.beforePivot(pivot);
  }

  @Override
  void makePivot(int k, double length) {
    int row = pivot.row();
    int entering = pivot.entering();
    int leaving = pivot.leaving();
    double rest = breakpoints.bound[k];
    if (breakpoints.distance[k] < -Engine.ROUNDING || length > breakpoints.ratio(k)) {
      rest = state.basicValue[row] - direction * length * pivot.element();
      shiftBound(leaving, breakpoints.bound[k], rest);
    }
    state.pivot(row, entering, rest, direction * length, pivot.column, pivot.pivotRow);
    finish(entering, leaving, length, length * breakpoints.pivotSize[k] <= Engine.ROUNDING);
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
    state.context.counters.note(Intervention.SHIFT);
  }

  private void finish(int entering, int leaving, double length, boolean degenerate) {
    releaseSetAside();
    if (finishIteration(entering, leaving, direction * length, degenerate)) {
      engine.perturbation().perturbDegenerateBounds(state);
    }
  }

  @Override
  void setAside(int entering) {
    setAside = Ints.ensureCapacity(setAside, setAsideCount + 1, setAsideCount);
    setAside[setAsideCount++] = entering;
    state.changedVariables.add(entering);
  }

  @Override
  void releaseSetAside() {
    while (setAsideCount > 0) {
      state.changedVariables.add(setAside[--setAsideCount]);
    }
  }

  @Override
  Outcome unblocked(int entering) {
    if (state.refactorize()) {
      return Outcome.CONTINUE;
    }
    if (engine.isSeekingFeasibility()) {
      // A sum of infeasibilities is bounded below, so this reduced cost is a sum of negligible
      // entries.
      reject(entering);
      return Outcome.CONTINUE;
    }
    engine.lastStep.rayVariable = entering;
    return Outcome.UNBOUNDED;
  }

  @Override
  void renewRule() {
    rule = state.context.create(ruleChoice, 0);
  }

  @Override
  Consumer<Status> endings() {
    return endings(rule::end, ratioTest::end);
  }
}
