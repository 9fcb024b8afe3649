package org.pivotlab.engine.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.Tolerances;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.engine.internal.iteration.Artificials;
import org.pivotlab.engine.internal.iteration.ClaimChecker;
import org.pivotlab.engine.internal.iteration.Engine;
import org.pivotlab.engine.internal.iteration.ListenerFailure;
import org.pivotlab.engine.internal.state.StateReader;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Phase2Method;

/** Phase 1, phase 2 and the clean-up on one working model, to the end or a step at a time. */
public final class SimplexRun {
  /**
   * A method that goes on this many times per variable without an iteration never will make one.
   */
  private static final int IDLE_STEPS_PER_VARIABLE = 20;

  final Engine engine;
  private final Inspector inspector;
  private final SolveContext context;
  private StrategySet strategies;
  private Supplier<Outcome> stage = this::startPhase1;
  private @Nullable Status status;
  private boolean perturbFirst;
  private boolean refine;
  private @Nullable Cutoff cutoff;
  private BooleanSupplier isAccurate = () -> false;

  /** A run from statuses, which need not form a basis. */
  public SimplexRun(
      WorkingModel model,
      BasisStatus[] start,
      StrategySet strategies,
      SolveContext context,
      @Nullable IterationObserver observer) {
    this(new Engine(model, start, strategies.rules(), context), strategies);
    if (observer != null) {
      engine.reportTo(observer, inspector);
    }
  }

  /** A run from where an engine stands. */
  public SimplexRun(Engine engine, StrategySet strategies) {
    this.engine = engine;
    this.strategies = strategies;
    inspector = new Inspector(engine);
    context = engine.state().context;
  }

  /** From a basis that is feasible on its side. */
  public SimplexRun skippingPhase1() {
    stage = this::startPhase2;
    return this;
  }

  /** Spares the clean-up if a check of the optimum passes. */
  public SimplexRun acceptingIf(BooleanSupplier check) {
    isAccurate = check;
    return this;
  }

  /** Perturbs the costs before a dual solve, which pays on a long way to the optimum. */
  public SimplexRun cold() {
    perturbFirst = strategies.side() == Side.DUAL;
    return this;
  }

  /** Takes what it can of the factor and the weights of the run that reached its starting basis. */
  public SimplexRun resuming(@Nullable WarmStartState earlier) {
    if (earlier != null) {
      engine.inherit(earlier);
    }
    return this;
  }

  /**
   * Has a dual run end with {@link Status#CUTOFF} once a proof shows that the minimum is above a
   * value.
   */
  public SimplexRun withCutoff(double value, BooleanSupplier proof) {
    cutoff = strategies.side() == Side.DUAL ? new Cutoff(value, proof) : null;
    return this;
  }

  /** For the proof and for re-solves, once the run has ended. */
  public @Nullable WarmStartState warmStart() {
    return engine.warmStart();
  }

  /** From a basis that is all but optimal, so that only the clean-up is left to do. */
  public SimplexRun cleaningUp() {
    return cleaningUp(Tolerances.forCleanup(context.options));
  }

  private SimplexRun cleaningUp(Tolerances tolerances) {
    stage =
        () -> {
          stage = cleanup(tolerances).breakingTies()::step;
          return Outcome.CONTINUE;
        };
    return this;
  }

  /** Skips the user's methods: the engine alone takes the basis to a verdict. */
  public SimplexRun repairing(Tolerances tolerances) {
    refine = true;
    engine.state().values.areRefined = true;
    return cleaningUp(tolerances);
  }

  /** Factorises the first basis, so that it can be read. Returns false if a limit came first. */
  public boolean prepare() {
    return goesOn(
        () -> {
          engine.state().refactorizeIfDue();
          engine.state().values.sync();
          engine.state().reducedCosts.sync();
        });
  }

  /**
   * Whether bound flips can make the prepared basis dual feasible, as after a change of bounds or a
   * new row.
   */
  public Infeasibilities infeasibilities() {
    return Infeasibilities.of(engine.state());
  }

  /** Begins again from the current basis, with these strategies. */
  public void restartWith(StrategySet other) {
    strategies = other;
    stage = this::startPhase1;
    engine.restart(strategies.rules());
  }

  /**
   * The rows that may leave or the variables that may enter, whichever the last iteration chose
   * from. No more count than there are rows.
   */
  public int candidateCount() {
    Infeasibilities now = infeasibilities();
    return Math.min(engine.rowCount(), engine.isDual() ? now.rows() : now.variables());
  }

  /** Whether the last iteration was one of the dual simplex. */
  public boolean isDual() {
    return engine.isDual();
  }

  /** The sum of the infeasibilities that the run is now reducing. */
  public double infeasibility() {
    Residuals residuals = residuals();
    return engine.isDual() || engine.phase() == Phase.PHASE1
        ? residuals.primal()
        : residuals.dual();
  }

  /** Reads the state as it is, so that looking changes nothing. */
  public Residuals residuals() {
    return StateReader.residuals(engine.state(), engine.changes.bounds.isEmpty());
  }

  /**
   * Makes iterations until the count of work has reached a mark. Returns false once the run has
   * ended.
   */
  public boolean advanceTo(long work) {
    return goesOn(
        () -> {
          while (status == null && context.workLimit.work() < work) {
            iterate();
          }
        });
  }

  /** The basis and point so far, under a status that ends the solve. */
  public Answer stop(Status reason) {
    return StateReader.stopped(engine.state(), reason);
  }

  public StrategySet strategies() {
    return strategies;
  }

  public Inspector inspector() {
    return inspector;
  }

  /** Makes one iteration, or as many as end a phase. Returns false once the run has ended. */
  public boolean advance() {
    return goesOn(this::iterate);
  }

  /** How the run has ended. */
  public Status status() {
    return requireNonNull(status);
  }

  /** Runs to the end. */
  public Answer finish() {
    advanceTo(Long.MAX_VALUE);
    context.counters.pause();
    return requireNonNull(status).isVerdict()
        ? engine.lastStep.answer(engine.state(), status, refine)
        : StateReader.stopped(engine.state(), status);
  }

  boolean hasEnded() {
    return status != null;
  }

  /** Begins with phase 1 again, even after the end, and changes the basis first. */
  boolean reopen(Runnable change) {
    return goesOn(
        () -> {
          status = null;
          restartWith(strategies);
          change.run();
        });
  }

  private boolean goesOn(Runnable work) {
    boolean wasOpen = status == null;
    try {
      work.run();
    } catch (SolveStopped stopped) {
      status = stopped.status();
    } catch (ListenerFailure failure) {
      throw failure.unwrapped();
    }
    if (wasOpen && status != null) {
      engine.end(status);
    }
    return status == null;
  }

  private void iterate() {
    long before = context.counters.iterations();
    for (long idle = 0;
        status == null && context.counters.iterations() == before && !engine.request.paused;
        idle++) {
      context.workLimit.check();
      if (idle > 1000 + (long) IDLE_STEPS_PER_VARIABLE * engine.variableCount()) {
        throw (engine.phase() == Phase.PHASE1 && strategies.phase1().isPresent()
                ? strategies.phase1().orElseThrow()
                : strategies.phase2())
            .illegal("goes on without making an iteration");
      }
      status =
          switch (stage.get()) {
            case CONTINUE -> null;
            case DONE -> strategies.feasibilityOnly() ? Status.FEASIBLE : Status.OPTIMAL;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNBOUNDED -> Status.UNBOUNDED;
          };
    }
    if (cutoff != null
        && status == null
        && engine.phase() == Phase.PHASE2
        && cutoff.isPassed(engine.state())) {
      throw new SolveStopped(Status.CUTOFF);
    }
  }

  private Outcome startPhase1() {
    engine.switchTo(strategies.phase1Rules());
    engine.beginPhase(Phase.PHASE1);
    if (perturbFirst) {
      engine.perturbCosts();
    }
    return strategies
        .phase1()
        .map(method -> start(method, 5, this::endPhase1))
        .orElseGet(this::startPhase2);
  }

  /**
   * If no basis is dual feasible, phase 2 runs on shifted costs and the clean-up tells infeasible
   * from unbounded.
   */
  private Outcome endPhase1(Outcome outcome, ClaimChecker checker) {
    if (outcome == Outcome.INFEASIBLE) {
      checker.infeasible();
      return outcome;
    }
    if (outcome == Outcome.UNBOUNDED && strategies.side() == Side.DUAL) {
      checker.dualInfeasible(engine.changes.any() && engine.lastStep.outcome != Outcome.CONTINUE);
    } else if (outcome == Outcome.UNBOUNDED) {
      checker.unbounded();
    }
    Artificials.driveOut(engine);
    engine.changes.undo(engine.state());
    if (outcome == Outcome.DONE || strategies.side() == Side.PRIMAL) {
      checker.feasible(strategies.side());
    }
    if (strategies.feasibilityOnly()) {
      return startCleanup();
    }
    if (strategies.side() == Side.PRIMAL) {
      engine.state().resetCosts(false);
    }
    return startPhase2();
  }

  private Outcome startPhase2() {
    engine.switchTo(strategies.rules());
    engine.beginPhase(Phase.PHASE2);
    return start(strategies.phase2(), 6, this::endPhase2);
  }

  private Outcome endPhase2(Outcome outcome, ClaimChecker checker) {
    if (outcome == Outcome.INFEASIBLE) {
      checker.infeasible();
      return outcome;
    }
    if (outcome == Outcome.UNBOUNDED) {
      checker.unbounded();
      if (strategies.side() == Side.PRIMAL
          && engine.lastStep.standsAtRay()
          && !engine.state().hasChangedBounds()) {
        return outcome;
      }
    }
    boolean asTheIterationSaid =
        !engine.changes.any()
            && engine.lastStep.outcome == Outcome.DONE
            && engine.isDual() == (strategies.side() == Side.DUAL);
    Artificials.drop(engine);
    engine.changes.undo(engine.state());
    if (outcome == Outcome.DONE) {
      checker.optimal(strategies.side(), asTheIterationSaid);
    }
    return outcome == Outcome.DONE && isAccurate.getAsBoolean() ? outcome : startCleanup();
  }

  private Outcome startCleanup() {
    stage = cleanup(Tolerances.forCleanup(context.options))::step;
    return Outcome.CONTINUE;
  }

  private Cleanup cleanup(Tolerances tolerances) {
    return new Cleanup(engine, strategies.cleanupRules(), tolerances, strategies.feasibilityOnly());
  }

  private Outcome start(
      Choice<Phase2Method> choice, int kind, BiFunction<Outcome, ClaimChecker, Outcome> atEnd) {
    Phase2Method method = context.create(choice, kind);
    engine.steeredBy(choice);
    ClaimChecker checker = new ClaimChecker(engine, choice);
    Supplier<Outcome> step = () -> method.step(engine);
    stage =
        () -> {
          Outcome outcome = call(choice, step);
          return outcome == Outcome.CONTINUE ? outcome : atEnd.apply(outcome, checker);
        };
    return call(
        choice,
        () -> {
          method.start(engine);
          return Outcome.CONTINUE;
        });
  }

  private static Outcome call(Choice<?> method, Supplier<Outcome> call) {
    try {
      return requireNonNull(call.get(), "the method returned null");
    } catch (ListenerFailure e) {
      throw e;
    } catch (RuntimeException | Error e) {
      throw method.blame(e);
    }
  }

  /** About what it takes to make the arrays of a run. */
  public static long setUpWork(Problem problem) {
    return setUpWork(problem.variableCount(), problem.matrix().columns().nz_length);
  }

  public static long setUpWork(long variables, long entries) {
    return 40 * variables + 15 * entries;
  }
}
