package org.pivotlab.solver.internal;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Presolver;
import org.pivotlab.core.internal.solve.SecondThread;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.SolveContext;
import org.pivotlab.engine.internal.StrategySet;
import org.pivotlab.engine.internal.Verdict;
import org.pivotlab.engine.internal.Verifier;
import org.pivotlab.engine.internal.WorkingModel;

/** One solve, from the model in memory to the checked answer. */
public final class Solve {
  private final LinearProgram model;
  private final Problem problem;
  private final Options options;
  private final StrategySets strategySets;
  private SolveContext context;
  private final Presolver.Reduction whole;
  private StrategySet strategies;
  private boolean cutOff;

  public Solve(LinearProgram model, Options options, StrategySets strategySets) {
    this.model = model;
    this.options = options;
    this.strategySets = strategySets;
    context = options.newContext();
    problem = Problem.of(model);
    whole = new Presolver.Unchanged(problem);
    strategies = strategySets.get(strategySets.side().orElse(Side.DUAL), false);
  }

  /** Solves from a basis, or from scratch. */
  public Verdict run(@Nullable Basis start) {
    if (problem.hasCrossedBounds()) {
      return settle(Answer.crossedBounds(problem));
    }
    context.requireRoom(problem.rowCount(), problem.columnCount());
    SecondThread second = context.second();
    try (second) {
      context.workLimit().check();
      return start == null ? settle(cold()) : warm(start);
    } catch (SolveStopped stopped) {
      return Verdict.plain(
          Answer.stopped(
              stopped.status(), problem, start == null ? problem.slackBasis() : statuses(start)));
    }
  }

  /**
   * A model's whole algorithm: presolve; scale, start, the phases and clean-up; map back. The proof
   * follows once their memory is free.
   */
  private Answer cold() {
    Presolver.Reduction reduction = presolve();
    SimplexDriver.Finish finish =
        solve(
            reduction.problem(),
            new SimplexDriver(
                reduction.problem(), options, strategySets, context, observer(reduction)));
    context = finish.driver().context;
    strategies = finish.driver().strategies().orElse(strategies);
    return reduction.restore(finish.answer());
  }

  /** A named strategy must really be used, and a listener must see one plain run. */
  private SimplexDriver.Finish solve(Problem reduced, SimplexDriver driver) {
    if (strategySets.isAnyNamed()
        || (options.listener != null && !(options.listener instanceof ProgressListener))) {
      return new SimplexDriver.Finish(
          driver,
          driver.cold(
              reduced, strategySets.side().orElseGet(() -> ModelFeatures.of(reduced).bestSide())));
    }
    SimplexAlgorithm best = ModelFeatures.of(reduced).bestAlgorithm();
    return new Scheduler(
            reduced,
            new ConcurrentSolve(driver, options.threads),
            own -> best.rival().solve(reduced, own))
        .run(own -> best.solve(reduced, own));
  }

  private Presolver.Reduction presolve() {
    if (strategySets.presolver().isEmpty()) {
      return whole;
    }
    Presolver.Reduction reduction =
        strategySets.presolver().get().reduce(problem, context.workLimit());
    if (reduction.isCutShort()) {
      context.note(Intervention.PRESOLVE_UNDONE);
    }
    return reduction;
  }

  private Verdict warm(Basis start) {
    strategies = strategySets.get(strategies.side(), true);
    SimplexRun run = runFrom(start, options.scaling).resuming(start);
    if (!run.prepare()) {
      return Verdict.plain(run.finish());
    }
    strategies =
        strategySets.get(
            strategySets.side().orElseGet(() -> run.isDualFeasible() ? Side.DUAL : Side.PRIMAL),
            true);
    run.restartWith(strategies);
    if (options.cutoff.isPresent() && !options.phase1Only) {
      cutOff =
          run.passes(
              model.sense().sign() * (options.cutoff.getAsDouble() - model.objectiveConstant()));
    }
    return verifier().settle(run);
  }

  /** A run on the whole model. */
  public SimplexRun runFrom(Basis start, boolean scaled) {
    return new SimplexRun(
        WorkingModel.shared(problem, scaled),
        statuses(start),
        strategies,
        context,
        observer(whole));
  }

  /** A solve of the same model that begins now, and that nobody listens to. */
  public Solve another() {
    Options quiet = options.copy();
    quiet.listener = null;
    return new Solve(model, quiet, strategySets);
  }

  /** What may be said of a claim. */
  public Verdict settle(Answer claim) {
    return verifier().settle(claim);
  }

  public Optional<Refutation> refutation(Verdict verdict) {
    return context.refutation(verdict);
  }

  public boolean isCutOff() {
    return cutOff;
  }

  public Statistics statistics() {
    return context.statistics();
  }

  /** The strategies that were used, under their JSON keys. */
  public ImmutableMap<String, String> strategies() {
    return strategies.describe(context.backend());
  }

  public Duration elapsed() {
    return context.workLimit().elapsed();
  }

  private BasisStatus[] statuses(Basis start) {
    return Statuses.of(start.carriedTo(model));
  }

  private Verifier verifier() {
    return new Verifier(model, strategies, context, observer(whole));
  }

  private @Nullable ListenerAdapter observer(Presolver.Reduction reduction) {
    return options.listener == null
        ? null
        : new ListenerAdapter(model, reduction, options.listener);
  }
}
