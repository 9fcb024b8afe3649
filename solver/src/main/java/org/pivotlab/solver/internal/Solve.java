package org.pivotlab.solver.internal;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.StopReason;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Reduction;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WarmStartCache;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.proof.internal.Verifier;
import org.pivotlab.solver.internal.algorithm.ModelFeatures;
import org.pivotlab.solver.internal.algorithm.SimplexAlgorithm;
import org.pivotlab.solver.internal.algorithm.SimplexDriver;
import org.pivotlab.solver.internal.schedule.Candidate;
import org.pivotlab.solver.internal.schedule.Portfolio;
import org.pivotlab.solver.internal.schedule.Scheduler;

/** One solve, from the model in memory to the checked answer. */
public final class Solve {
  private final LinearProgram model;
  private final Problem problem;
  private final Options options;
  private final StrategySets strategySets;
  private final SolveContext context;
  private final Reduction whole;
  private StrategySet strategies;

  private @Nullable WarmStartState warmStart;

  public Solve(LinearProgram model, Options options, StrategySets strategySets) {
    this.model = model;
    this.options = options;
    this.strategySets = strategySets;
    context = options.newContext();
    problem = Problem.of(model);
    whole = new Reduction.Unchanged(problem);
    strategies = strategySets.get(strategySets.side().orElse(Side.DUAL), false);
  }

  /** Solves from a basis, or from scratch. */
  public Answer run(@Nullable Basis start) {
    if (problem.hasCrossedBounds()) {
      return settle(Answer.crossedBounds(problem));
    }
    context.requireRoom(problem.rowCount(), problem.columnCount());
    try {
      context.workLimit().check();
      return start == null ? settle(cold()) : warm(start);
    } catch (SolveStopped stopped) {
      return Answer.stopped(
          stopped.status(), problem, start == null ? problem.slackBasis() : statuses(start));
    }
  }

  /**
   * A solve from scratch: presolve; scale, start, the phases and clean-up; map back. The proof
   * follows once their memory is free.
   */
  private Answer cold() {
    Reduction reduction = presolve();
    Problem reduced = reduction.problem();
    List<Candidate> candidates =
        new Portfolio(reduced, driver(reduction), options.roomForInteriorPoint())
            .of(algorithmFor(reduced));
    Scheduler.Result result =
        new Scheduler(candidates, context, options.limits(), watcher(reduction)).run();
    strategies = result.winner().strategies().orElse(strategies);
    return reduction.restore(result.answer());
  }

  /**
   * A named strategy must really be used, and a listener of iterations must see one simplex run.
   */
  private Algorithm algorithmFor(Problem reduced) {
    return strategySets.isAnyNamed()
            || options.listener != null
            || (options.matrix == MatrixBackend.DENSE && options.algorithm == Algorithm.AUTO)
        ? SimplexAlgorithm.nameOf(
            strategySets.side().orElseGet(() -> ModelFeatures.of(reduced).bestSide()))
        : options.algorithm;
  }

  private SimplexDriver driver(Reduction reduction) {
    return new SimplexDriver(strategySets, options.scaling, context, observer(reduction));
  }

  private Scheduler.@Nullable Watcher watcher(Reduction reduction) {
    return options.progressListener == null
        ? null
        : new ProgressAdapter(model, reduction, options.progressListener);
  }

  private Reduction presolve() {
    if (strategySets.presolver().isEmpty()) {
      return whole;
    }
    Reduction reduction = strategySets.presolver().get().reduce(problem, context.workLimit());
    context.workLimit.hold(WorkLimit.Use.PRESOLVE, 0);
    if (reduction.isCutShort()) {
      context.note(Intervention.PRESOLVE_UNDONE);
    }
    return reduction;
  }

  private Answer warm(Basis start) {
    SimplexRun run =
        driver(whole)
            .warm(
                WorkingModel.shared(problem, options.scaling),
                statuses(start),
                WarmStartCache.of(start) instanceof WarmStartState kept ? kept : null,
                true);
    strategies = run.strategies();
    if (options.cutoff.isPresent() && !options.phase1Only) {
      double cutoff =
          model.sense().sign() * (options.cutoff.getAsDouble() - model.objectiveConstant());
      if (run.passes(cutoff, () -> verifier().provesBoundAbove(cutoff, run))) {
        context.workLimit.note(StopReason.CUTOFF);
      }
    }
    Answer claim = run.finish();
    warmStart = run.warmStart();
    context.counters.attribute(
        SimplexAlgorithm.nameOf(strategies.side()),
        context.counters.iterations(),
        context.counters.work(),
        true);
    return verifier().verify(claim, warmStart);
  }

  /** The answer's basis, made when first asked for, with whatever helps a re-solve from it. */
  public Supplier<Basis> basisOf(Answer answer) {
    LinearProgram solved = model;
    SoftReference<@Nullable WarmStartState> kept = new SoftReference<>(warmStart);
    return Suppliers.memoize(
        () -> {
          Basis basis = Statuses.toBasis(solved, answer.statuses);
          WarmStartState state = kept.get();
          if (state != null) {
            WarmStartCache.keep(basis, state);
          }
          return basis;
        });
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
  public Answer settle(Answer claim) {
    return verifier().verify(claim, null);
  }

  public Optional<Refutation> refutation(Answer verdict) {
    return context.refutation(verdict);
  }

  public Optional<StopReason> stopReason(Answer answer) {
    return context.workLimit.reasonFor(answer.status);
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

  private @Nullable ListenerAdapter observer(Reduction reduction) {
    return options.listener == null
        ? null
        : new ListenerAdapter(model, reduction, options.listener);
  }
}
