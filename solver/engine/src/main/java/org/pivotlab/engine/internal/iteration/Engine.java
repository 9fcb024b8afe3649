package org.pivotlab.engine.internal.iteration;

import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.simplex.Trial;
import org.pivotlab.core.strategy.Counter;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.IterationReport;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.SolveCounters;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.Tolerances;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.engine.internal.state.Perturbation;
import org.pivotlab.engine.internal.state.SimplexState;
import org.pivotlab.engine.internal.state.StartingBasis;
import org.pivotlab.engine.internal.state.StateEdits;
import org.pivotlab.engine.internal.state.StateReader;
import org.pivotlab.phase2.Outcome;

/** A state with its two iterations, which a method steers. */
public final class Engine extends MethodControls {
  /**
   * A distance up to this is rounding error: a step that short is degenerate, and no shift is
   * needed for it.
   */
  static final double ROUNDING = 1e-11;

  /** Without artificials. */
  public final WorkingModel model;

  public final StepperRequest request = new StepperRequest();
  public final LastStep lastStep = new LastStep();
  private final SolveContext context;
  private final Perturbation perturbation;

  /** Of the rules that are no longer in use. */
  private final List<Consumer<Status>> endings = new ArrayList<>();

  private SimplexState state;
  private @Nullable IterationObserver observer;
  private @Nullable IterationReport report;
  private StrategySet.Rules rules;
  private @Nullable PrimalIteration primal;
  private @Nullable DualIteration dual;
  private @Nullable SimplexIteration lastUsed;
  private @Nullable ForcedPivots forced;

  /** The user's dual iteration, kept through the clean-up for its weights. */
  private @Nullable DualIteration weighted;

  private @Nullable WarmStartState inherited;
  private Phase phase = Phase.PHASE1;
  private boolean cleanup;
  private boolean mayPerturb;

  private boolean offeredRay;

  /** Counts the iterations of the phase's method. */
  private Counter ofMethod = amount -> {};

  /** An engine on a basis that {@link #beginPhase} will factorise. */
  public Engine(
      WorkingModel model, BasisStatus[] start, StrategySet.Rules rules, SolveContext context) {
    this.model = model;
    this.rules = rules;
    this.context = context;

    perturbation = new Perturbation(context.options.get(SolverOption.SEED) + 4);
    state = StartingBasis.of(model, start, context);
    mayPerturb = context.options.get(SolverOption.PERTURBATION);
  }

  /** A copy for a rule's trial. It takes no long steps, as no method renews its penalties. */
  Engine(Engine original, StrategySet.Rules rules) {
    this.rules = rules;
    model = original.model;
    context = original.context.forTrial();
    perturbation = new Perturbation(context.options.get(SolverOption.SEED) + 4);
    state = StartingBasis.copy(original.state, context);
    phase = original.phase;
  }

  @Override
  public Trial fork() {
    return new TrialView(this, rules);
  }

  /** Tells the rules that the run has ended. */
  public void end(Status status) {
    List<Consumer<Status>> all = new ArrayList<>(endings);
    endings.clear();
    collectEndings(all);
    all.forEach(ending -> ending.accept(status));
  }

  private void collectEndings(List<Consumer<Status>> into) {
    if (primal != null) {
      into.add(primal.endings());
    }
    if (dual != null) {
      into.add(dual.endings());
    }
  }

  private void dropIterations() {
    collectEndings(endings);
    primal = null;
    dual = null;
  }

  /** Counts the iterations from now on, but for the clean-up, as a method's. */
  public void steeredBy(Choice<?> method) {
    ofMethod =
        context.counters.iterationsOf(
            (phase == Phase.PHASE1 ? "phase1=" : "phase2=") + method.spec());
  }

  /** Switches to other rules of the user's, unless these are in use. */
  public void switchTo(StrategySet.Rules other) {
    if (!other.areSameAs(rules)) {
      useRules(other, false);
    }
  }

  @Override
  public SimplexState state() {
    return state;
  }

  @Override
  public Phase phase() {
    return phase;
  }

  /** The report is a view of this engine. */
  public void reportTo(IterationObserver newObserver, IterationReport view) {
    observer = newObserver;
    report = view;
  }

  public void inherit(WarmStartState warmStart) {
    inherited = warmStart;
    if (warmStart.hasFactorFor(state.model.matrix, state.rowOf)) {
      state.adoptFactor(warmStart.algebra, warmStart.basic);
    }
  }

  /** Only the first rule to ask gets them. */
  double[] takeInheritedWeights(String rule) {
    double[] weights =
        inherited == null
            ? new double[0]
            : inherited.weightsFor(state.model.matrix, state.rowOf, rule);
    inherited = null;
    return weights;
  }

  /**
   * Null if artificials or a limit have left no factor to go on from. The engine must not be used
   * again.
   */
  public @Nullable WarmStartState warmStart() {
    if (state.variables != model.ownVariables() || !state.hasSoundFactor()) {
      return null;
    }
    return weighted != null && weighted.state == state
        ? weighted.warmStart()
        : state.warmStart("", new double[0]);
  }

  /** Whether the last step was a dual one. */
  public boolean isDual() {
    return lastUsed instanceof DualIteration;
  }

  public void beginPhase(Phase next) {
    // Between two incremental solves, the edits have listed all that they changed.
    boolean resumes = state.trustsUpdates && phase == Phase.PHASE2 && next == Phase.PHASE2;
    phase = next;
    offeredRay = false;
    forgetRequests();
    lastStep.forget();
    context.counters.enter(cleanup ? Phase.CLEANUP : next);
    if (primal != null) {
      primal.beginPhase(resumes);
    }
    if (dual != null) {
      dual.beginPhase(resumes);
    }
    state.refactorizeIfDue();
  }

  /**
   * Switches to other rules. While {@code cleanup} holds, every iteration is counted as the
   * engine's own.
   */
  public void useRules(StrategySet.Rules other, boolean cleanup) {
    dropIterations();
    rules = other;
    this.cleanup = cleanup;
  }

  @Override
  public Outcome primalStep() {
    if (primal == null) {
      primal = new PrimalIteration(this, rules);
    }
    beginStep(primal);
    state.values.sync();
    return endStep(primal.iterate());
  }

  @Override
  public Outcome dualStep() {
    if (dual == null) {
      dual = new DualIteration(this, rules);
      weighted = cleanup ? weighted : dual;
    }
    beginStep(dual);
    return endStep(dual.iterate());
  }

  private void beginStep(SimplexIteration iteration) {
    context.workLimit.check();
    lastStep.forget();
    if (!iteration.equals(lastUsed)) {
      iteration.beginPhase(false);
      lastUsed = iteration;
    }
    state.reducedCosts.sync();
  }

  private Outcome endStep(Outcome outcome) {
    requireNonNull(lastUsed).chargeReads();
    lastStep.outcome = outcome;
    state.refactorizeIfDue();
    return outcome;
  }

  void record(
      int entered, int left, double length, boolean degenerate, boolean ownChoice, boolean bland) {
    lastStep.length = length;
    lastStep.isDegenerate = degenerate;
    lastStep.entering = entered;
    lastStep.leaving = left;
    chargeReads();
    SolveCounters counters = context.counters;
    counters.iteration(cleanup || ownChoice ? Phase.CLEANUP : phase, degenerate);
    ofMethod.add(cleanup || ownChoice ? 0 : 1);
    if (bland) {
      counters.note(Intervention.BLAND_PIVOT);
    }
    if (observer != null && !tell(observer, cleanup || ownChoice, bland)) {
      throw new SolveStopped(Status.CANCELLED);
    }
  }

  private boolean tell(IterationObserver watching, boolean isCleanup, boolean bland) {
    long work = context.workLimit.work();
    try {
      return watching.afterIteration(requireNonNull(report), isCleanup, bland);
    } catch (RuntimeException | Error e) {
      throw new ListenerFailure(e);
    } finally {
      chargeReads();
      context.workLimit.rewind(work);
    }
  }

  /** Begins an iteration that no rule chooses. */
  public ForcedPivots forced() {
    if (forced == null || forced.state != state) {
      forced = new ForcedPivots(this);
    }
    lastStep.forget();
    lastUsed = null;
    return forced;
  }

  @Override
  public boolean pivot(int variable, int row, boolean toUpper) {
    request.paused = request.isActive();
    return !request.paused && forced().pivotIfSound(variable, row, toUpper);
  }

  @Override
  public boolean flip(int variable) {
    request.paused = request.isActive();
    if (!request.paused) {
      forced().flip(variable);
    }
    return !request.paused;
  }

  @Override
  public void offerRay(int variable) {
    if (forced().isRay(variable) && !changes.any()) {
      lastStep.rayVariable = variable;
      offeredRay = true;
    }
  }

  @Override
  public void removeShifts() {
    changes.removeBoundShifts(state);
    changes.removeCostShifts(state);
  }

  @Override
  public void addArtificials() {
    Artificials.add(this);
  }

  void replaceState(WorkingModel other, int[] basic) {
    state = StartingBasis.transfer(state, other, basic);
    dropIterations();
    state.refactorize();
  }

  /**
   * Goes back to the model's own costs and bounds, and to the start of phase 1, keeping the basis.
   */
  public void restart(StrategySet.Rules first) {
    Artificials.drop(this);
    state.restoreBounds();
    state.resetCosts(false);
    state.setTolerances(Tolerances.forIterations(context.options));
    changes.forget();
    useRules(first, false);
    beginPhase(Phase.PHASE1);
  }

  /** Like {@link #restart}, but it keeps the rules with their weights where it can. */
  public void returnToModel(StrategySet.Rules first) {
    if (cleanup || changes.any() || state.variables > model.ownVariables()) {
      restart(first);
    }
    StateEdits.undoShifts(state);
    mayPerturb = context.options.get(SolverOption.PERTURBATION);
  }

  /** A bound as the engine has shifted it, whatever the method did. */
  double ownBound(int variable, boolean isUpper) {
    boolean replaced = changes.bounds.get(variable);
    return isUpper
        ? (replaced ? model.upper : state.upper)[variable]
        : (replaced ? model.lower : state.lower)[variable];
  }

  public void perturbCosts() {
    if (mayPerturb) {
      perturbation.perturbAllCosts(state);
    }
  }

  /** The columns' values now, on the model's bounds even if a method has replaced them. */
  public double[] point() {
    return StateReader.values(state, !changes.bounds.isEmpty());
  }

  /** Whether this phase came to a ray that the method's changes have no part in. */
  boolean foundRay() {
    return offeredRay || (lastStep.standsAtRay() && !changes.any());
  }

  /** Likewise for a row that cannot be repaired. */
  boolean foundInfeasibleRow() {
    return lastStep.infeasibleRow != NONE && changes.bounds.isEmpty();
  }

  /** A rule's false claim. The engine's own rules claim nothing. */
  public void refute(Choice<?> rule, Refutation.Claim claim, String evidence) {
    if (!cleanup) {
      context.claims.refute(rule, claim, evidence);
    }
  }

  boolean isSeekingFeasibility() {
    return phase == Phase.PHASE1 && !cleanup && !weighsCosts();
  }

  /** Whether no rule chose the last iteration. */
  public boolean isForced() {
    return lastUsed == null;
  }

  public boolean mayPerturb() {
    return mayPerturb;
  }

  public void forbidPerturbation() {
    mayPerturb = false;
  }

  public Perturbation perturbation() {
    return perturbation;
  }

  @Override
  public int entering() {
    return lastStep.entering;
  }

  @Override
  public int leaving() {
    return lastStep.leaving;
  }

  boolean isCleaningUp() {
    return cleanup;
  }
}
