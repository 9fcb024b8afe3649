package org.pivotlab.phase1.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.engine.Answer;
import org.pivotlab.core.internal.engine.Choice;
import org.pivotlab.core.internal.engine.Halt;
import org.pivotlab.core.internal.engine.Readout;
import org.pivotlab.core.internal.engine.Tally;
import org.pivotlab.core.internal.engine.Tolerances;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.phase2.internal.Artificials;
import org.pivotlab.phase2.internal.Cleanup;
import org.pivotlab.phase2.internal.Engine;

/** Phase 1, phase 2 and the clean-up on one engine, a step at a time. */
public final class SimplexRun {
  /**
   * A method that goes on this many times per variable without an iteration never will make one.
   */
  private static final int IDLE_STEPS_PER_VARIABLE = 20;

  private final Engine engine;
  private final Recipe recipe;
  private final Tally tally;
  private Supplier<Outcome> stage = this::startPhase1;
  private @Nullable Status status;
  private boolean perturbFirst;
  private boolean refine;

  public SimplexRun(Engine engine, Recipe recipe) {
    this.engine = engine;
    this.recipe = recipe;
    tally = engine.state().context.tally();
  }

  /** Perturbs the costs before a dual solve, which pays on a long way to the optimum. */
  public SimplexRun cold() {
    perturbFirst = recipe.side() == Side.DUAL;
    return this;
  }

  /** Skips the user's methods: the engine alone takes the basis to a verdict. */
  public SimplexRun repairing(Tolerances tolerances) {
    refine = true;
    engine.state().refinesValues = true;
    stage = () -> startCleanup(tolerances);
    return this;
  }

  /**
   * Makes one iteration, or as many as end a phase. Returns false once there is a verdict. Limits
   * throw {@link Halt}.
   */
  public boolean advance() {
    long before = tally.iterations();
    for (long idle = 0; status == null && tally.iterations() == before; idle++) {
      engine.state().context.deadline().check();
      if (idle > 1000 + (long) IDLE_STEPS_PER_VARIABLE * engine.variableCount()) {
        throw (engine.phase() == Phase.PHASE1 ? recipe.phase1() : recipe.phase2())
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
    return status == null;
  }

  /** Runs to the end. */
  public Answer finish() {
    try {
      boolean running = true;
      while (running) {
        running = advance();
      }
      tally.pause();
      return engine.answer(requireNonNull(status), refine);
    } catch (Halt halt) {
      tally.pause();
      return Readout.stopped(engine.state(), halt.status());
    }
  }

  private Outcome startPhase1() {
    engine.beginPhase(Phase.PHASE1);
    if (perturbFirst) {
      engine.perturbCosts();
    }
    Phase1Method method = recipe.phase1().create(engine.state().context.seed() + 5);
    Supplier<Outcome> step = () -> method.step(engine);
    call(
        recipe.phase1(),
        () -> {
          method.start(engine);
          return Outcome.CONTINUE;
        });
    stage = () -> afterPhase1Step(call(recipe.phase1(), step));
    return Outcome.CONTINUE;
  }

  /**
   * If no basis is dual feasible, phase 2 runs on shifted costs and the clean-up tells infeasible
   * from unbounded.
   */
  private Outcome afterPhase1Step(Outcome outcome) {
    if (outcome == Outcome.CONTINUE || outcome == Outcome.INFEASIBLE) {
      return outcome;
    }
    Artificials.driveOut(engine);
    engine.undoMethodBounds();
    if (recipe.feasibilityOnly()) {
      return startCleanup(Tolerances.CLEANUP);
    }
    if (recipe.side() == Side.PRIMAL) {
      engine.state().resetCosts(false);
    }
    engine.beginPhase(Phase.PHASE2);
    Phase2Method method = recipe.phase2().create(engine.state().context.seed() + 6);
    Supplier<Outcome> step = () -> method.step(engine);
    call(
        recipe.phase2(),
        () -> {
          method.start(engine);
          return Outcome.CONTINUE;
        });
    stage = () -> afterPhase2Step(call(recipe.phase2(), step));
    return Outcome.CONTINUE;
  }

  private Outcome afterPhase2Step(Outcome outcome) {
    boolean proved =
        outcome == Outcome.INFEASIBLE
            || (outcome == Outcome.UNBOUNDED
                && recipe.side() == Side.PRIMAL
                && !engine.state().hasChangedBounds());
    if (outcome == Outcome.CONTINUE || proved) {
      return outcome;
    }
    Artificials.drop(engine);
    engine.undoMethodBounds();
    return startCleanup(Tolerances.CLEANUP);
  }

  private Outcome startCleanup(Tolerances tolerances) {
    stage = new Cleanup(engine, recipe.cleanupRules(), tolerances, recipe.feasibilityOnly())::step;
    return Outcome.CONTINUE;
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
