package org.pivotlab.solver.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.solver.internal.Setup;
import org.pivotlab.solver.internal.algorithm.PausableAlgorithm;

/** The scheduler and the roles, on scripted algorithms whose estimates lie. */
class SchedulerTest {
  private static final Problem PROBLEM = Problem.of(LinearProgram.builder().build());
  private static final long NEVER = Long.MAX_VALUE;
  private static final long MILLION = 1_000_000;

  /** Ends after so much work, with one iteration for each thousand. */
  private static final class Scripted implements PausableAlgorithm {
    final Algorithm name;
    final SolveContext context;
    final long cost;
    final LongUnaryOperator estimate;
    Status ending = Status.OPTIMAL;
    boolean exhaustsTheHeap;
    boolean isAbandoned;

    Scripted(Algorithm name, SolveContext whole, long cost, LongUnaryOperator estimate) {
      this.name = name;
      this.cost = cost;
      this.estimate = estimate;
      context = whole.fork();
    }

    @Override
    public Algorithm name() {
      return name;
    }

    @Override
    public SolveContext context() {
      return context;
    }

    @Override
    public void advance(long work) {
      if (exhaustsTheHeap) {
        throw new OutOfMemoryError();
      }

      for (long spent = 0; spent < work && answer().isEmpty(); spent += 1000) {
        context.workLimit.check();
        context.requireIterationLeft();
        context.workLimit.spend(1000);
        context.counters.iteration(Phase.PHASE2, false);
      }
    }

    @Override
    public long estimatedWorkLeft() {
      return estimate.applyAsLong(context.workLimit.work());
    }

    @Override
    public Residuals residuals() {
      return Residuals.UNKNOWN;
    }

    @Override
    public Optional<Answer> answer() {
      return context.workLimit.work() < cost ? Optional.empty() : stop(ending);
    }

    @Override
    public Optional<Answer> stop(Status reason) {
      return Optional.of(Answer.stopped(reason, PROBLEM, PROBLEM.slackBasis()));
    }

    @Override
    public void abandon() {
      isAbandoned = true;
    }

    @Override
    public Optional<StrategySet> strategies() {
      return Optional.empty();
    }

    @Override
    public boolean isParallel() {
      return name == Algorithm.INTERIOR;
    }
  }

  private Setup setup = Setup.of(SolverOptions.DEFAULTS);
  private SolveContext whole = setup.newContext();

  private Scheduler.Result run(Scripted leader, Scripted rival, Scripted interior) {
    return new Scheduler(
            List.of(
                new Candidate(leader, Role.LEADER, PROBLEM),
                new Candidate(rival, Role.TRIAL, PROBLEM),
                new Candidate(interior, Role.INTERIOR, PROBLEM)),
            whole,
            new Scheduler.Limits(
                setup.get(SolverOption.ITERATION_LIMIT), setup.get(SolverOption.WORK_LIMIT), NEVER),
            null)
        .run();
  }

  private Scheduler.Result run(long[] costs, List<LongUnaryOperator> estimates) {
    whole = setup.newContext();
    return run(
        new Scripted(Algorithm.DUAL, whole, costs[0], estimates.get(0)),
        new Scripted(Algorithm.PRIMAL, whole, costs[1], estimates.get(1)),
        new Scripted(Algorithm.INTERIOR, whole, costs[2], estimates.get(2)));
  }

  private static final List<LongUnaryOperator> LIES =
      List.of(done -> 0, done -> 1000 * MILLION * MILLION, done -> done / 100, done -> 100 * done);

  @Test
  void whateverTheSimplexRunsClaimTheLossIsBounded() {
    for (List<LongUnaryOperator> lies : Lists.cartesianProduct(LIES, LIES)) {
      for (int best = 0; best < 3; best++) {
        long[] costs = {NEVER, NEVER, NEVER};
        costs[best] = 100 * MILLION;
        // The interior point never admits that it overruns.
        Scheduler.Result result = run(costs, List.of(lies.get(0), lies.get(1), done -> MILLION));

        assertThat(result.winner().context().workLimit.work()).isEqualTo(costs[best]);
        assertThat((double) whole.counters.work() / costs[best]).isLessThan(Role.WORST_LOSS);
      }
    }
  }

  @Test
  void anInteriorPointThatIsTooDearIsNeverBegun() {
    run(
        new long[] {100 * MILLION, NEVER, NEVER},
        List.of(done -> done, done -> done, done -> 100_000 * MILLION));

    assertThat(whole.counters.algorithms()).containsOnlyKeys(Algorithm.DUAL, Algorithm.PRIMAL);
    assertThat(whole.counters.work() - whole.counters.sharedWork).isEqualTo(100 * MILLION);
  }

  @Test
  void anInteriorPointThatKeepsItsWordCostsLittleMore() {
    long cost = 400 * MILLION;
    run(
        new long[] {NEVER, NEVER, cost},
        List.of(done -> 10 * done, done -> 10 * done, done -> cost - done));

    assertThat(whole.counters.algorithm()).isEqualTo(Algorithm.INTERIOR);
    assertThat(whole.counters.work()).isLessThan(3 * cost / 2);
    assertThat(whole.counters.sharedWork).isEqualTo(whole.counters.work());
  }

  @Test
  void anAlgorithmThatFailsLeavesTheSolveToTheOthers() {
    Scripted failing = new Scripted(Algorithm.DUAL, whole, MILLION, done -> 0);
    failing.ending = Status.NUMERICAL_FAILURE;
    Scheduler.Result result =
        run(
            failing,
            new Scripted(Algorithm.PRIMAL, whole, 50 * MILLION, done -> done),
            new Scripted(Algorithm.INTERIOR, whole, NEVER, done -> 1000 * MILLION));

    assertThat(result.answer().status).isEqualTo(Status.OPTIMAL);
    assertThat(result.winner().name()).isEqualTo(Algorithm.PRIMAL);
  }

  @Test
  void aTrialThatAlwaysExpectsToEndSoonGetsAboutTwiceTheLeadersWork() {
    run(
        new long[] {100 * MILLION, NEVER, NEVER},
        List.of(done -> 1000 * done, done -> 0, done -> 100_000 * MILLION));
    assertThat(whole.counters.algorithms().get(Algorithm.PRIMAL).work())
        .isBetween(150 * MILLION, 230 * MILLION);
  }

  @Test
  void anInteriorPointThatOverrunsItsEstimateHandsTheTurnBack() {
    run(
        new long[] {100 * MILLION, NEVER, NEVER},
        List.of(done -> Math.max(0, 100 * MILLION - done), done -> 100 * done, done -> 0));
    assertThat(whole.counters.algorithms().get(Algorithm.INTERIOR).work())
        .isLessThan(2 * 100 * MILLION);
  }

  @Test
  void theCountsAreTheSameForAnyNumberOfThreads() {
    long[] costs = {300 * MILLION, 90 * MILLION, 500 * MILLION};
    List<LongUnaryOperator> estimates = List.of(done -> done, done -> done, done -> 30 * MILLION);
    run(costs, estimates);
    Map<Algorithm, Statistics.Effort> alone = whole.counters.algorithms();
    for (int threads : new int[] {2, 4, 8}) {
      setup = setup.with(setup.options().with(SolverOption.THREADS, threads));
      run(costs, estimates);
      assertThat(whole.counters.algorithms()).isEqualTo(alone);
    }
  }

  @Test
  void anAlgorithmThatExhaustsTheHeapFreesItForTheOthers() {
    Scripted leader = new Scripted(Algorithm.DUAL, whole, NEVER, done -> 0);
    Scripted rival = new Scripted(Algorithm.PRIMAL, whole, MILLION, done -> MILLION);
    Scripted interior = new Scripted(Algorithm.INTERIOR, whole, NEVER, done -> 0);
    leader.exhaustsTheHeap = true;
    interior.exhaustsTheHeap = true;

    assertThat(run(leader, rival, interior).winner()).isSameAs(rival);
    assertThat(List.of(leader.isAbandoned, interior.isAbandoned)).containsOnly(true);
  }

  @Test
  void limitsCountAllTheAlgorithms() {
    long[] costs = {NEVER, NEVER, NEVER};
    List<LongUnaryOperator> estimates = List.of(done -> done, done -> done, done -> MILLION);
    setup = setup.with(setup.options().with(SolverOption.ITERATION_LIMIT, 54_321L));
    assertThat(run(costs, estimates).answer().status).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(whole.counters.iterations()).isEqualTo(54_321);

    setup = setup.with(setup.options().with(SolverOption.WORK_LIMIT, 12 * MILLION));
    assertThat(run(costs, estimates).answer().status).isEqualTo(Status.WORK_LIMIT);
    assertThat(whole.counters.work()).isEqualTo(12 * MILLION);
  }
}
