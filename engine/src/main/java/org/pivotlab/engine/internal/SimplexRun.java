package org.pivotlab.engine.internal;

import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.internal.solve.Halt;
import org.pivotlab.core.internal.solve.Keepsakes;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Phase2Method;

/** Phase 1, phase 2 and the clean-up on one working model, to the end or a step at a time. */
public final class SimplexRun {
  /**
   * A method that goes on this many times per variable without an iteration never will make one.
   */
  private static final int IDLE_STEPS_PER_VARIABLE = 20;

  private final Engine engine;
  private final SolveContext context;
  private Recipe recipe;
  private Supplier<Outcome> stage = this::startPhase1;
  private @Nullable Status status;
  private boolean perturbFirst;
  private boolean refine;
  private boolean provedAbove;

  /** A run from statuses, which need not form a basis. */
  public SimplexRun(
      WorkingModel model,
      BasisStatus[] start,
      Recipe recipe,
      SolveContext context,
      @Nullable Observer observer) {
    engine = new Engine(model, start, recipe.rules(), context, observer);
    this.recipe = recipe;
    this.context = context;
  }

  /** Perturbs the costs before a dual solve, which pays on a long way to the optimum. */
  public SimplexRun cold() {
    perturbFirst = recipe.side() == Side.DUAL;
    return this;
  }

  /** Takes what it can from the run that reached its starting basis. */
  public SimplexRun resuming(Basis start) {
    if (Keepsakes.of(start) instanceof Legacy legacy) {
      engine.inherit(legacy);
    }
    return this;
  }

  /** Likewise from a run on another model, whose variables have the given numbers here. */
  public SimplexRun resuming(SimplexRun earlier, int[] numbers) {
    Legacy legacy = earlier.legacy();
    if (legacy != null) {
      engine.inherit(legacy.renumbered(numbers));
    }
    return this;
  }

  /**
   * Runs until the dual simplex has proved that the minimum is above a cutoff, and returns whether
   * it has. If not, the run can be finished as usual.
   */
  public boolean passes(double cutoff) {
    SimplexState state = engine.state();
    double due = 0;
    while (recipe.side() == Side.DUAL && advance()) {
      if (state.dualGain >= due && engine.phase() == Phase.PHASE2) {
        double gap = cutoff - state.objective();
        if (gap < 0) {
          return !goesOn(() -> stopIfProvedAbove(cutoff)) && provedAbove;
        }
        due = state.dualGain + gap;
      }
    }
    return false;
  }

  private void stopIfProvedAbove(double cutoff) {
    provedAbove =
        PreciseVertex.of(
                engine.model.problem,
                Readout.statuses(engine.state()),
                engine.legacy(),
                context.deadline)
            .filter(
                vertex ->
                    vertex.solveValues()
                        && vertex.solveDuals()
                        && vertex.firstImproving() == NONE
                        && vertex.minimum() > cutoff)
            .isPresent();
    status = provedAbove ? Status.CANCELLED : null;
  }

  /** For the proof and for re-solves, once the run has ended. */
  @Nullable Legacy legacy() {
    return engine.legacy();
  }

  /** From a basis that is all but optimal, so that only the clean-up is left to do. */
  public SimplexRun cleaningUp() {
    return cleaningUp(Tolerances.forCleanup(context.settings));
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
  SimplexRun repairing(Tolerances tolerances) {
    refine = true;
    engine.state().refinesValues = true;
    return cleaningUp(tolerances);
  }

  /** Factorises the first basis, so that it can be read. Returns false if a limit came first. */
  public boolean prepare() {
    return goesOn(
        () -> {
          engine.state().refactorizeIfDue();
          engine.state().syncValues();
          engine.state().syncReducedCosts();
        });
  }

  /**
   * Whether bound flips can make the prepared basis dual feasible, as after a change of bounds or a
   * new row.
   */
  public boolean isDualFeasible() {
    SimplexState state = engine.state();
    for (int j = 0; j < state.variables; j++) {
      if (state.rate(j) > 100 * state.dualTolerance
          && Double.isInfinite(state.reducedCost[j] < 0 ? state.upper[j] : state.lower[j])) {
        return false;
      }
    }
    return true;
  }

  /** Begins again from the current basis, with these strategies. */
  public void restartWith(Recipe other) {
    recipe = other;
    stage = this::startPhase1;
    engine.restart(recipe.rules());
  }

  /**
   * A rough guess, by a rule that was fitted to many solves: it grows with the candidates and with
   * the iterations so far.
   */
  public double iterationsLeft() {
    double candidates = engine.state().candidateCount(engine.isDual());
    if (engine.phase() == Phase.PHASE1) {
      candidates = engine.rowCount();
    }
    // Most improving columns never enter, while most infeasible rows leave.
    return (engine.isDual() ? 4.5 : 0.6)
        * Math.cbrt(candidates * candidates * context.tally.iterations());
  }

  /** The infeasible rows in a dual phase 2, and else zero. */
  public int rowsToRepair() {
    return engine.isDual() && engine.phase() == Phase.PHASE2
        ? engine.state().candidateCount(true)
        : 0;
  }

  public Inspector inspector() {
    return engine.inspector;
  }

  /**
   * Makes the caller's pivot, and begins with phase 1 again. Returns false if that ended the run.
   */
  public boolean pivot(int entering, int position) {
    return goesOn(
        () -> {
          status = null;
          restartWith(recipe);
          engine.forced().pivotToNearest(entering, position, false);
        });
  }

  /** Makes one iteration, or as many as end a phase. Returns false once the run has ended. */
  public boolean advance() {
    return goesOn(this::iterate);
  }

  /** Does all that comes before the next choice of a pivot, such as beginning a phase. */
  public void approachChoice() {
    engine.steering.looking = true;
    try {
      while (status == null && !engine.steering.paused) {
        advance();
      }
    } finally {
      engine.steering.release();
    }
  }

  /** Makes one iteration in which this variable enters. Returns whether it could. */
  public boolean enter(int variable) {
    long before = context.tally.iterations();
    engine.steering.entering = variable;
    try {
      advance();
    } finally {
      engine.steering.release();
    }
    return context.tally.iterations() > before;
  }

  /**
   * Before the first factorisation, gives the basic variables the places that they have in another
   * run.
   */
  public SimplexRun orderedAs(SimplexRun other) {
    for (int i = 0; i < engine.rowCount(); i++) {
      engine.state().makeBasic(other.inspector().twin(other.engine.basicVariable(i)), i);
    }
    return this;
  }

  /** Runs to the end. */
  public Answer finish() {
    goesOn(
        () -> {
          while (status == null) {
            iterate();
          }
        });
    context.tally.pause();
    return requireNonNull(status).isVerdict()
        ? engine.answer(status, refine)
        : Readout.stopped(engine.state(), status);
  }

  private boolean goesOn(Runnable work) {
    try {
      work.run();
    } catch (Halt halt) {
      status = halt.status();
    } catch (ListenerFailure failure) {
      throw failure.unwrapped();
    }
    return status == null;
  }

  private void iterate() {
    long before = context.tally.iterations();
    for (long idle = 0;
        status == null && context.tally.iterations() == before && !engine.steering.paused;
        idle++) {
      context.deadline.check();
      if (idle > 1000 + (long) IDLE_STEPS_PER_VARIABLE * engine.variableCount()) {
        throw (engine.phase() == Phase.PHASE1 && recipe.phase1().isPresent()
                ? recipe.phase1().orElseThrow()
                : recipe.phase2())
            .illegal("goes on without making an iteration");
      }
      status =
          switch (stage.get()) {
            case CONTINUE -> null;
            case DONE -> recipe.feasibilityOnly() ? Status.FEASIBLE : Status.OPTIMAL;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNBOUNDED -> Status.UNBOUNDED;
          };
    }
  }

  private Outcome startPhase1() {
    engine.beginPhase(Phase.PHASE1);
    if (perturbFirst) {
      engine.perturbCosts();
    }
    return recipe
        .phase1()
        .map(method -> start(method, 5, this::endPhase1))
        .orElseGet(this::startPhase2);
  }

  /**
   * If no basis is dual feasible, phase 2 runs on shifted costs and the clean-up tells infeasible
   * from unbounded.
   */
  private Outcome endPhase1(Outcome outcome, Audit audit) {
    if (outcome == Outcome.INFEASIBLE) {
      audit.infeasible();
      return outcome;
    }
    if (outcome == Outcome.UNBOUNDED && recipe.side() == Side.DUAL) {
      audit.dualInfeasible(engine.changes.any() && engine.lastOutcome() != Outcome.CONTINUE);
    } else if (outcome == Outcome.UNBOUNDED) {
      audit.unbounded();
    }
    Artificials.driveOut(engine);
    engine.changes.undo(engine.state());
    if (outcome == Outcome.DONE || recipe.side() == Side.PRIMAL) {
      audit.feasible(recipe.side());
    }
    if (recipe.feasibilityOnly()) {
      return startCleanup();
    }
    if (recipe.side() == Side.PRIMAL) {
      engine.state().resetCosts(false);
    }
    return startPhase2();
  }

  private Outcome startPhase2() {
    engine.beginPhase(Phase.PHASE2);
    return start(recipe.phase2(), 6, this::endPhase2);
  }

  private Outcome endPhase2(Outcome outcome, Audit audit) {
    if (outcome == Outcome.INFEASIBLE) {
      audit.infeasible();
      return outcome;
    }
    if (outcome == Outcome.UNBOUNDED) {
      audit.unbounded();
      if (recipe.side() == Side.PRIMAL
          && engine.standsAtRay()
          && !engine.state().hasChangedBounds()) {
        return outcome;
      }
    }
    boolean asTheIterationSaid =
        !engine.changes.any()
            && engine.lastOutcome() == Outcome.DONE
            && engine.isDual() == (recipe.side() == Side.DUAL);
    Artificials.drop(engine);
    engine.changes.undo(engine.state());
    if (outcome == Outcome.DONE) {
      audit.optimal(recipe.side(), asTheIterationSaid);
    }
    return startCleanup();
  }

  private Outcome startCleanup() {
    stage = cleanup(Tolerances.forCleanup(context.settings))::step;
    return Outcome.CONTINUE;
  }

  private Cleanup cleanup(Tolerances tolerances) {
    return new Cleanup(engine, recipe.cleanupRules(), tolerances, recipe.feasibilityOnly());
  }

  private Outcome start(
      Choice<Phase2Method> choice, int kind, BiFunction<Outcome, Audit, Outcome> atEnd) {
    Phase2Method method = context.create(choice, kind);
    Audit audit = new Audit(engine, choice);
    Supplier<Outcome> step = () -> method.step(engine);
    stage =
        () -> {
          Outcome outcome = call(choice, step);
          return outcome == Outcome.CONTINUE ? outcome : atEnd.apply(outcome, audit);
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
}
