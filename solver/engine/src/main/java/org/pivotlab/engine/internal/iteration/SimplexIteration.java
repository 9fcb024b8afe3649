package org.pivotlab.engine.internal.iteration;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.Trial;
import org.pivotlab.core.strategy.Counter;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.state.PivotVectors;
import org.pivotlab.engine.internal.state.SimplexState;
import org.pivotlab.engine.internal.state.StateView;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.ratiotests.Step;

/**
 * One simplex iteration: price, compute the candidate's vector, test the ratios, and pivot. In the
 * primal a candidate is a variable that may enter, and its vector is the pivot column {@code
 * inverse(B) a_q}. In the dual it is a row that may leave, and its vector is the pivot row {@code
 * e_p' inverse(B) N}.
 */
abstract class SimplexIteration extends StateView {
  final Engine engine;
  final SimplexState state;
  final PivotVectors pivot;
  final Step step = new Step();

  /** By candidate, how much it has to offer; zero if it may not be chosen. */
  final double[] merit;

  final Choice<?> pricing;
  private final Choice<?> ratioTest;
  private final Counter ofPricing;
  private final Counter ofRatioTest;
  private AntiCycling antiCycling = new AntiCycling();

  /** Whether the engine, not the rule, chose the candidate under way. */
  private boolean missed;

  /** Whether the engine, not the ratio test, chose the step under way. */
  private boolean overruled;

  /** Whether every candidate was rejected, so that the next one is taken even if it is unsafe. */
  private boolean lastResort;

  private boolean rejected;
  private boolean newPhase;
  private boolean readsAll;
  private boolean restricted;

  /** What the ratio test is still to be told. */
  private @Nullable ResetReason testsReason;

  private long basisSeen = -1;
  private long matrixSeen;

  SimplexIteration(
      Engine engine, double[] merit, Side side, Choice<?> pricing, Choice<?> ratioTest) {
    this.engine = engine;
    this.merit = merit;
    this.pricing = pricing;
    this.ratioTest = ratioTest;
    state = engine.state();
    pivot = new PivotVectors(state, this);
    matrixSeen = state.matrixVersion;
    ofPricing =
        state.context.counters.iterationsOf(
            (side == Side.DUAL ? "dualPricing=" : "pricing=") + pricing.spec());
    ofRatioTest =
        state.context.counters.iterationsOf(
            (side == Side.DUAL ? "dualRatioTest=" : "ratioTest=") + ratioTest.spec());
  }

  @Override
  public final SimplexState state() {
    return state;
  }

  /**
   * @param resumes whether the lists of changes hold all that is new in the phase
   */
  final void beginPhase(boolean resumes) {
    newPhase = true;
    readsAll |= !resumes;
    antiCycling = new AntiCycling();
    if (rejected || !resumes) {
      releaseSetAside();
    }
    rejected = false;
    lastResort = false;
  }

  final Outcome iterate() {
    StepperRequest request = engine.request;
    if (request.isActive() && pausesFor(request)) {
      request.paused = true;
      return Outcome.CONTINUE;
    }
    int candidate = price();
    candidate = request.entering == NONE ? candidate : request.entering;
    if (candidate == NONE) {
      return refreshMerits() || recallRejected() ? Outcome.CONTINUE : Outcome.DONE;
    }
    computePivotVector(candidate);
    while (true) {
      PackedBreakpoints breakpoints = collectBreakpoints(candidate);
      testRatios(breakpoints);
      reads += 4L * breakpoints.count + breakpoints.reads;
      breakpoints.reads = 0;
      overruleIfIllegal(breakpoints);
      switch (step.kind()) {
        case PIVOT -> {
          if (!tryPivot(candidate, breakpoints)) {
            continue;
          }
        }
        case FLIP -> flip(candidate);
        case REJECT -> reject(candidate);
        case UNBOUNDED -> {
          return unblocked(candidate);
        }
        case UNDECIDED -> throw ratioTest.illegal("made no decision");
      }
      if (step.removesShifts()) {
        removeShifts();
      }
      return Outcome.CONTINUE;
    }
  }

  /**
   * Whether there is a choice to stop short of, or the caller's cannot be made. The rule is not
   * asked.
   */
  private boolean pausesFor(StepperRequest request) {
    state.changedVariables.addEverything();
    updateMerits(true);
    return request.looking ? ownChoice() != NONE : engine.isDual() || merit[request.entering] == 0;
  }

  /** Another rule that was shown part of the candidates has missed the others' changes. */
  final void noteRestriction() {
    restricted = true;
  }

  private int price() {
    ResetReason reason = resetReason();
    updateMerits(reason != null);
    reads += 300 + (changes().isEverything() ? changes().count() / 2 : 2L * changes().count());
    int chosen;
    try {
      chosen = askRule(reason);
    } catch (RuntimeException | Error e) {
      throw pricing.blame(e);
    }
    state.changedRows.clear();
    state.changedVariables.clear();
    if (restricted) {
      state.changedRows.addEverything();
      state.changedVariables.addEverything();
      restricted = false;
    }
    if (reason != null && testsReason != ResetReason.NEW_BASIS) {
      testsReason = reason;
    }
    if (chosen != NONE && (chosen < 0 || chosen >= merit.length || merit[chosen] == 0)) {
      throw pricing.illegal(describeIllegal(chosen));
    }
    missed = chosen == NONE;
    overruled = false;
    int candidate = missed || antiCycling.usesBland() ? ownChoice() : chosen;
    if (missed && candidate != NONE && merit[candidate] > ClaimChecker.CLEARLY * meritTolerance()) {
      engine.refute(pricing, Refutation.Claim.OPTIMAL, describeMissed(candidate));
    }
    return candidate;
  }

  private int ownChoice() {
    int own = NONE;
    for (int c = 0; c < merit.length; c++) {
      if (merit[c] > 0
          && (own == NONE
              || (antiCycling.usesBland()
                  ? variableOf(c) < variableOf(own)
                  : merit[c] > merit[own]))) {
        own = c;
      }
    }
    return own;
  }

  private void testRatios(PackedBreakpoints breakpoints) {
    step.clear();
    try {
      if (testsReason != null) {
        resetRatioTest(testsReason);
        testsReason = null;
      }
      if (!antiCycling.usesBland()) {
        askRatioTest();
      }
    } catch (RuntimeException | Error e) {
      throw ratioTest.blame(e);
    }
    if (antiCycling.usesBland() || (lastResort && step.kind() == Step.Kind.REJECT)) {
      step.clear();
      breakpoints.chooseByBland(step);
    }
  }

  private void overruleIfIllegal(PackedBreakpoints breakpoints) {
    breakpoints.requireWellFormed(step, ratioTest);
    String flaw = breakpoints.flawOf(step);
    if (flaw != null) {
      engine.refute(
          ratioTest,
          step.kind() == Step.Kind.UNBOUNDED
              ? Refutation.Claim.UNBOUNDED
              : Refutation.Claim.LEGAL_STEP,
          flaw);
      overruled = true;
      step.clear();
      breakpoints.chooseByBland(step);
    }
  }

  /**
   * Returns false if the chosen entry proved to be noise, so that the ratio test must choose again.
   */
  private boolean tryPivot(int candidate, PackedBreakpoints breakpoints) {
    double length = breakpoints.lengthOf(step);
    computeOtherPivotVector(step.breakpoint());
    switch (pivot.judge(lastResort)) {
      case NOISE -> {
        dropEntry();
        return false;
      }
      case RETRY -> {}
      case REJECT -> reject(candidate);
      case TAKE -> {
        state.context.requireIterationLeft();
        try {
          announcePivot();
        } catch (RuntimeException | Error e) {
          throw pricing.blame(e);
        }
        try {
          announcePivotToTest();
        } catch (RuntimeException | Error e) {
          throw ratioTest.blame(e);
        }
        makePivot(step.breakpoint(), length);
      }
    }
    return true;
  }

  /** Why the rule must be reset before it chooses, or null if it need not. */
  private @Nullable ResetReason resetReason() {
    if (matrixSeen != state.matrixVersion) {
      renewRule();
      matrixSeen = state.matrixVersion;
      basisSeen = -1;
    }
    ResetReason reason =
        basisSeen != state.basisVersion
            ? ResetReason.NEW_BASIS
            : newPhase ? ResetReason.NEW_PHASE : null;
    if (reason == ResetReason.NEW_BASIS || readsAll) {
      state.changedRows.addEverything();
      state.changedVariables.addEverything();
    }
    basisSeen = state.basisVersion;
    newPhase = false;
    readsAll = false;
    return reason;
  }

  final boolean hasSeenBasis() {
    return basisSeen == state.basisVersion;
  }

  final void reject(int candidate) {
    setAside(candidate);
    rejected = true;
    state.context.counters.note(Intervention.REJECTED_PIVOT);
  }

  /** With no candidate left, brings back the rejected ones once. Returns whether it did. */
  private boolean recallRejected() {
    if (!rejected || lastResort) {
      return false;
    }
    rejected = false;
    lastResort = true;
    releaseSetAside();
    return true;
  }

  /** Books an iteration that was made. Returns whether to perturb. */
  final boolean finishIteration(int entering, int leaving, double length, boolean degenerate) {
    reads += pivot.column.takeReads() + pivot.pivotRow.takeReads() + pivot.inverseRow.takeReads();
    chargeReads();
    basisSeen = state.basisVersion;
    lastResort = false;
    ofPricing.add(missed || antiCycling.usesBland() ? 0 : 1);
    ofRatioTest.add(overruled || antiCycling.usesBland() ? 0 : 1);
    if (missed) {
      state.context.counters.note(Intervention.MISSED_CANDIDATE);
    }
    engine.record(
        entering,
        leaving,
        length,
        degenerate && entering != leaving,
        missed || overruled,
        antiCycling.usesBland());
    return antiCycling.record(engine, degenerate, engine.mayPerturb());
  }

  /** The candidates whose merit may have changed since the last choice. */
  abstract Changes changes();

  abstract void updateMerits(boolean afterReset);

  /** Has the merits recomputed if they carry the rounding of updates. Returns whether they did. */
  abstract boolean refreshMerits();

  abstract int askRule(@Nullable ResetReason reason);

  abstract String describeIllegal(int candidate);

  abstract String describeMissed(int candidate);

  /** Up to this a merit counts as zero. */
  abstract double meritTolerance();

  abstract int variableOf(int candidate);

  /** Solves for the candidate's column or row. */
  abstract void computePivotVector(int candidate);

  abstract PackedBreakpoints collectBreakpoints(int candidate);

  abstract void resetRatioTest(ResetReason reason);

  abstract void announcePivotToTest();

  abstract void removeShifts();

  abstract void askRatioTest();

  /** Solves for the row or column that crosses the candidate's vector at a breakpoint. */
  abstract void computeOtherPivotVector(int breakpoint);

  /** Takes the pivot's entry in the candidate's vector for zero. */
  abstract void dropEntry();

  abstract void announcePivot();

  abstract void makePivot(int breakpoint, double length);

  abstract void flip(int candidate);

  /** What it means that nothing ends the candidate's step. */
  abstract Outcome unblocked(int candidate);

  abstract void setAside(int candidate);

  /** Makes the candidates that were set aside eligible again. */
  abstract void releaseSetAside();

  /**
   * Replaces the pricing rule, which may remember the columns of a matrix that has since been
   * edited.
   */
  abstract void renewRule();

  @Override
  public final Phase phase() {
    return engine.phase();
  }

  @Override
  public final Trial fork() {
    return engine.fork();
  }

  /**
   * Tells the rule and the ratio test of the run's end. It does not keep this iteration's arrays
   * alive.
   */
  abstract Consumer<Status> endings();

  final Consumer<Status> endings(Consumer<Status> ofRule, Consumer<Status> ofTest) {
    return blaming(pricing, ofRule).andThen(blaming(ratioTest, ofTest));
  }

  private static Consumer<Status> blaming(Choice<?> strategy, Consumer<Status> call) {
    return status -> {
      try {
        call.accept(status);
      } catch (RuntimeException | Error e) {
        throw strategy.blame(e);
      }
    };
  }
}
