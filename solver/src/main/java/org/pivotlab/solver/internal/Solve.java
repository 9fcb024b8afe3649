package org.pivotlab.solver.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.FarBounds;
import org.pivotlab.core.internal.solve.Reduction;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.Infeasibilities;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.Numbering;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.proof.internal.Verifier;
import org.pivotlab.solver.internal.algorithm.ModelFeatures;
import org.pivotlab.solver.internal.algorithm.PausableAlgorithm;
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
  private final Reduction whole;
  private SolveContext context;
  private StrategySet strategies;
  private Function<Infeasibilities, Side> warmSide = Infeasibilities::betterSide;

  public Solve(LinearProgram model, Options options, StrategySets strategySets) {
    this.model = model;
    this.options = options;
    this.strategySets = strategySets;
    context = options.newContext();
    problem = Problem.of(model);
    whole = new Reduction.Unchanged(problem);
    strategies = strategySets.get(strategySets.side().orElse(Side.DUAL), false);
  }

  /**
   * Makes this the rest of a solve that a simplex run has begun with these strategies and counts.
   */
  public Solve after(SolveContext begun, StrategySet used) {
    context.counters.add(begun.counters);
    context.claims.adopt(begun.claims);
    strategies = used;
    warmSide = start -> used.side();
    return this;
  }

  /** Counts all that was done so far as the work of the one simplex run. */
  public Solve attributed() {
    context.counters.attribute(
        SimplexAlgorithm.nameOf(strategies.side()),
        context.counters.iterations(),
        context.counters.work(),
        true);
    return this;
  }

  public LinearProgram model() {
    return model;
  }

  /** Solves from a basis, or from scratch. */
  public Answer run(@Nullable Basis start) {
    if (problem.hasCrossedBounds()) {
      return settle(Answer.crossedBounds(problem));
    }
    context.requireRoom(problem.rowCount(), problem.columnCount());
    try {
      context.workLimit().check();
      return start == null ? settleCold(cold()) : warm(start);
    } catch (SolveStopped stopped) {
      return Answer.stopped(
          stopped.status(), problem, start == null ? problem.slackBasis() : statuses(start));
    }
  }

  private Answer settleCold(Answer claim) {
    return verifier().verify(claim, null, () -> secondOpinion(claim));
  }

  /**
   * The dual simplex claims infeasibility on the first row that it cannot mend, however thin that
   * proof is. The primal's phase 1 ends on the least infeasibility, and so on the widest margin. It
   * may take twice the work so far.
   */
  private Answer secondOpinion(Answer infeasible) {
    if (strategies.side() == Side.PRIMAL || !strategySets.allowsColdRival(options)) {
      return infeasible;
    }
    long iterations = context.counters.iterations();
    long work = context.counters.work();
    SimplexRun run = driver(whole).cold(WorkingModel.of(problem, true), Side.PRIMAL, false);
    boolean won = !run.advanceTo(3 * work) && run.status() == Status.INFEASIBLE;
    context.counters.attribute(
        Algorithm.PRIMAL,
        context.counters.iterations() - iterations,
        context.counters.work() - work,
        won);
    strategies = won ? run.strategies() : strategies;
    return won ? run.finish() : infeasible;
  }

  /** Bounds that only stand for infinity are left out, unless the answer shows the need. */
  private Answer cold() {
    FarBounds farBounds = new FarBounds(problem);
    if (strategySets.presolver().isPresent() && farBounds.any()) {
      Answer found = cold(new Reduction.Unchanged(farBounds.leftOut()), null);
      if (!farBounds.areBrokenBy(found, 0)) {
        return found.withStatuses(problem.restingStatuses(found.statuses));
      }
    }
    return cold(whole, null);
  }

  /**
   * A solve from scratch: presolve; fold; scale, start, the phases and clean-up; map back. The
   * proof follows once their memory is free.
   *
   * @param given leads from the model to the problem that is to be answered
   * @param warm a run from a given basis, which then takes turns with the others
   */
  private Answer cold(Reduction given, @Nullable PausableAlgorithm warm) {
    Reduction presolved = presolve(given.problem());
    Reduction reduction = given.then(presolved);
    Scheduler.Result result = run(scheduler(candidates(reduction, warm), reduction, warm));
    return result.winner().equals(warm) ? result.answer() : presolved.restore(result.answer());
  }

  private List<Candidate> candidates(Reduction reduction, @Nullable PausableAlgorithm warm) {
    Algorithm algorithm = algorithmFor(reduction.problem());
    Optional<Answer> optimum = optimumByFolding(reduction, algorithm);
    Portfolio portfolio =
        new Portfolio(reduction.problem(), driver(reduction), options.roomForInteriorPoint());
    List<Candidate> candidates =
        new ArrayList<>(
            optimum
                .map(point -> portfolio.from(point, context.counters.algorithm()))
                .orElseGet(() -> portfolio.of(algorithm)));
    if (warm != null) {
      candidates.add(Portfolio.warm(warm, problem));
    }
    return candidates;
  }

  /**
   * An optimal point of a symmetric problem, from a solve of its folded form. It needs a crossover,
   * which is no part of the simplex algorithms.
   */
  private Optional<Answer> optimumByFolding(Reduction reduction, Algorithm algorithm) {
    return strategySets
        .presolver()
        .filter(unused -> algorithm == Algorithm.AUTO || algorithm == Algorithm.INTERIOR)
        .flatMap(presolver -> presolver.fold(reduction.problem(), context.workLimit))
        .map(folded -> folded.restore(cold(reduction.then(folded), null)))
        .filter(answer -> answer.status == Status.OPTIMAL);
  }

  /** Only the scheduler may keep the candidates, or it could not free their memory. */
  private Scheduler scheduler(
      List<Candidate> candidates, Reduction reduction, @Nullable PausableAlgorithm warm) {
    Scheduler.Watcher watcher =
        options.progressListener == null
            ? null
            : new ProgressAdapter(model, reduction, warm, options.progressListener);
    return new Scheduler(candidates, context, options.limits(), watcher);
  }

  private Scheduler.Result run(Scheduler scheduler) {
    Scheduler.Result result = scheduler.run();
    strategies = result.winner().strategies().orElse(strategies);
    return result;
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
    context.numbering = Numbering.of(model, reduction);
    return new SimplexDriver(strategySets, options.scaling, context, observer(reduction));
  }

  private Reduction presolve(Problem given) {
    if (strategySets.presolver().isEmpty()) {
      return new Reduction.Unchanged(given);
    }
    Reduction reduction = strategySets.presolver().get().reduce(given, context.workLimit());
    context.workLimit.hold(WorkLimit.Use.PRESOLVE, 0);
    context.hasRoundedDependency |= reduction.hasRoundedDependency();
    if (reduction.isCutShort()) {
      context.note(Intervention.PRESOLVE_UNDONE);
    }
    return reduction;
  }

  /**
   * A solve from a basis. Most end within their head start; the others must then compete with a
   * solve from scratch.
   */
  private Answer warm(Basis start) {
    SolveContext own = context;
    SimplexDriver driver = driver(whole);
    SimplexAlgorithm run = new SimplexAlgorithm(own, () -> warmRun(driver, start));
    boolean competes = strategySets.allowsColdRival(options);
    if (competes) {
      Portfolio.giveHeadStart(run, problem);
    } else {
      run.advance(options.progressListener == null ? Long.MAX_VALUE : 0);
    }
    Answer claim = run.answer().orElse(null);
    if (claim != null && !(competes && claim.status == Status.NUMERICAL_FAILURE)) {
      strategies = run.strategies().orElse(strategies);
      return attributed().verifier().verify(claim, run.warmStart());
    }
    context = own.successor();
    context.workLimit.allow(options.workLimit - own.workLimit.work(), options.memoryLimit);
    try {
      Answer found =
          competes
              ? cold(whole, run)
              : run(scheduler(List.of(Portfolio.warm(run, problem)), whole, run)).answer();
      context.workLimit.allow(options.workLimit - context.workLimit.work(), options.memoryLimit);
      return settleCold(found);
    } catch (SolveStopped inPresolve) {
      context.counters.add(own.counters);
      return run.stop(inPresolve.status()).orElseThrow();
    }
  }

  private SimplexRun warmRun(SimplexDriver driver, Basis start) {
    SimplexRun run =
        driver.warm(
            WorkingModel.shared(problem, options.scaling), statuses(start), null, true, warmSide);
    double cutoff = options.cutoffFor(model.sense(), model.objectiveConstant());
    return cutoff == POSITIVE_INFINITY
        ? run
        : run.withCutoff(
            cutoff,
            () ->
                Verifier.lowerBound(
                        model,
                        run.inspector().statuses(),
                        run.warmStart(),
                        driver.context().workLimit)
                    > cutoff);
  }

  /** What a stepper works on: a reduction of the model, in the engine's form. */
  public record Stepped(Reduction reduction, WorkingModel model) {}

  /** The model as it is given. */
  public Stepped asGiven() {
    return new Stepped(whole, WorkingModel.shared(problem, false));
  }

  /** The model as a solve from scratch would see it. */
  public Stepped prepared() {
    Reduction reduction = whole;
    try {
      reduction = problem.hasCrossedBounds() ? whole : presolve(problem);
    } catch (SolveStopped stopped) {
      // The stepper meets the same limit in its first step.
    }
    return new Stepped(reduction, WorkingModel.of(reduction.problem(), options.scaling));
  }

  /** A run from the given statuses, or else as in a solve from scratch. */
  public SimplexRun runOn(Stepped on, BasisStatus @Nullable [] start) {
    SimplexDriver driver = driver(on.reduction);
    return start == null
        ? driver.cold(on.model, strategies.side(), false)
        : new SimplexRun(on.model, start, strategies, context, driver.observer());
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
    context.workLimit.rethrow();
    return context.refutation(verdict);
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

  public Statistics statisticsSoFar() {
    return context.counters.copy();
  }
}
