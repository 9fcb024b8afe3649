package org.pivotlab.solver.internal;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.ProgressListener;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Reduction;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.Infeasibilities;
import org.pivotlab.engine.internal.context.Numbering;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.proof.internal.Verifier;
import org.pivotlab.solver.internal.algorithm.PausableAlgorithm;
import org.pivotlab.solver.internal.algorithm.SimplexAlgorithm;
import org.pivotlab.solver.internal.algorithm.SimplexDriver;
import org.pivotlab.solver.internal.schedule.Candidate;
import org.pivotlab.solver.internal.schedule.Scheduler;

/** What the steps of one solve share: its model, options, counters and strategies. */
public final class SolveState {
  final LinearProgram model;
  final Setup setup;
  final StrategySets strategySets;

  /** The model itself, as a reduction. */
  final Reduction whole;

  SolveContext context;

  /** Those of the run that made the last claim. */
  StrategySet strategies;

  /** Which simplex method goes on from a given basis. */
  Function<Infeasibilities, Side> warmSide = Infeasibilities::betterSide;

  final SolveLog log;

  /** The user's listener and the log together; null if there is neither. */
  final @Nullable ProgressListener progress;

  private final RoundingErrors errors;

  /** Starts the clock. */
  public SolveState(LinearProgram model, Setup setup, StrategySets strategySets) {
    this.model = model;
    this.setup = setup;
    this.strategySets = strategySets;
    context = setup.newContext();
    log = new SolveLog(setup.logger().get(), context.workLimit);
    ProgressListener users = setup.progressListener();
    progress =
        !log.isOn
            ? users
            : users == null
                ? log
                : now -> {
                  log.onProgress(now);
                  users.onProgress(now);
                };
    errors = Verifier.errorsOf(Problem.of(model), context.options);
    whole = new Reduction.Unchanged(errors.problem);
    strategies = strategySets.get(strategySets.side().orElse(Side.DUAL), false);
  }

  /**
   * Makes this the rest of a solve that a simplex run has begun with these strategies and counts.
   */
  public SolveState after(SolveContext begun, StrategySet used) {
    context.counters.add(begun.counters);
    context.claims.adopt(begun.claims);
    strategies = used;
    warmSide = start -> used.side();
    return this;
  }

  /** Counts all that was done so far as the work of the one simplex run. */
  public SolveState attributed() {
    return attributed(SimplexAlgorithm.nameOf(strategies.side()));
  }

  SolveState attributed(Algorithm to) {
    context.counters.attribute(to, context.counters.iterations(), context.counters.work(), true);
    return this;
  }

  /** What a solve from scratch works on. */
  Problem withoutNoise() {
    return errors.withoutNoise();
  }

  Reduction presolve(Problem given) {
    if (strategySets.presolver().isEmpty()) {
      return new Reduction.Unchanged(given);
    }
    Reduction reduction = strategySets.presolver().get().reduce(given, context.workLimit());
    context.workLimit.release(WorkLimit.Use.PRESOLVE);
    log.presolve(given, reduction.problem());
    if (reduction.isCutShort()) {
      context.note(Intervention.PRESOLVE_UNDONE);
    }
    return reduction;
  }

  SimplexDriver driver(Reduction reduction) {
    context.numbering = Numbering.of(model, reduction);
    return new SimplexDriver(
        strategySets, setup.get(SolverOption.SCALING), context, observer(reduction));
  }

  /** Only the scheduler may keep the candidates, or it could not free their memory. */
  Scheduler scheduler(
      List<Candidate> candidates, Reduction reduction, @Nullable PausableAlgorithm warm) {

    return new Scheduler(candidates, context, setup.limits(), watcher(reduction, warm));
  }

  Scheduler.@Nullable Watcher watcher(Reduction reduction, @Nullable PausableAlgorithm warm) {
    return progress == null ? null : new ProgressAdapter(model, reduction, warm, progress);
  }

  Scheduler.Result run(Scheduler scheduler) {
    Scheduler.Result result = scheduler.run();
    strategies = result.winner().strategies().orElse(strategies);
    return result;
  }

  private @Nullable ListenerAdapter observer(Reduction reduction) {
    return setup.listener() == null
        ? null
        : new ListenerAdapter(model, reduction, setup.listener());
  }

  /**
   * Checks a claim, and repairs it if need be.
   *
   * @param run what the run that made the claim can lend, if anything
   */
  public Result settle(Answer claim, @Nullable WarmStartState run) {
    long before = context.workLimit.work();
    Answer answer =
        new Verifier(model, errors, strategies, context, observer(whole)).verify(claim, run);
    context.counters.checkWork += context.workLimit.work() - before;
    context.workLimit.rethrow();
    Result result =
        new Result(
            model,
            answer,
            context.statistics(),
            strategies.describe(context.backend()),
            context.refutation(answer),
            context.workLimit.elapsed());
    log.result(result);
    return result;
  }
}
