package org.pivotlab.solver.internal.schedule;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.core.internal.solve.Workers;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.SolveCounters;
import org.pivotlab.solver.internal.algorithm.PausableAlgorithm;

/**
 * Gives turns to several algorithms until one has a verdict. Every decision rests on counted work,
 * so the answer and the counts are the same in every run, and for any number of threads.
 */
public final class Scheduler {
  /** Some milliseconds, which pay for starting a thread. */
  private static final long WORK_BEFORE_HELPERS = 3_000_000;

  private final List<Candidate> candidates;
  private final SolveContext whole;
  private final Limits limits;
  private final @Nullable Watcher watcher;
  private volatile Candidate current;

  /** Of the whole solve; {@link Long#MAX_VALUE} for none. */
  public record Limits(long iterations, long work, long bytes) {
    boolean any() {
      return Math.min(iterations, Math.min(work, bytes)) < Long.MAX_VALUE;
    }
  }

  /** Told of each turn, with the counts of the whole solve. */
  @FunctionalInterface
  public interface Watcher {
    void afterTurn(PausableAlgorithm algorithm, long iterations, long work, Residuals residuals);
  }

  /** The algorithm whose basis the solve ends on, and its answer. */
  public record Result(PausableAlgorithm winner, Answer answer) {}

  /**
   * @param whole the solve's own counters, to which the algorithms' are added at the end
   */
  public Scheduler(
      List<Candidate> candidates, SolveContext whole, Limits limits, @Nullable Watcher watcher) {
    this.candidates = List.copyOf(candidates);
    this.whole = whole;
    this.limits = limits;
    this.watcher = watcher;
    current = candidates.get(0);
  }

  public Result run() {
    Answer answer;
    try (Workers workers = whole.workers) {
      do {
        current = next();
        if (total(SolveCounters::work) > WORK_BEFORE_HELPERS) {
          workers.start(this::runAhead);
        }

        passOnLimits();
        Turn turn = current.nextTurn(watcher != null);
        rethrow(turn.failure());
        if (watcher != null) {
          watcher.afterTurn(
              current.algorithm,
              total(SolveCounters::iterations),
              total(SolveCounters::work),
              turn.residuals());
        }
        answer = turn.answer().filter(this::endsTheSolve).orElse(null);
      } while (answer == null);
    } finally {
      candidates.forEach(Candidate::leaveSharedRoom);
    }

    return account(
        answer.status.isVerdict() ? new Result(current.algorithm, answer) : furthest(answer));
  }

  /** The first candidate with the lowest value, unless none is below a bound. */
  private @Nullable Candidate lowest(ToDoubleFunction<Candidate> value, double bound) {
    Candidate best = null;
    double least = bound;
    for (Candidate each : candidates) {
      double own = value.applyAsDouble(each);
      if (own < least) {
        best = each;
        least = own;
      }
    }
    return best;
  }

  /** By the rules of {@link Role}. The first candidate is the leader. */
  private Candidate next() {
    Candidate owed = lowest(this::owedFrom, (double) total(SolveCounters::work));
    if (owed != null) {
      return owed;
    }
    Candidate best =
        requireNonNull(lowest(each -> each.counted.priority(), Double.POSITIVE_INFINITY));
    Turn leader = candidates.get(0).counted;
    return best.role == Role.TRIAL
            && leader.answer().isEmpty()
            && best.counted.counters().work() > Role.MOST_AHEAD * leader.counters().work()
        ? candidates.get(0)
        : best;
  }

  /** The whole work from which a candidate is owed a turn. */
  private double owedFrom(Candidate candidate) {
    if (candidate.counted.answer().isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    if (candidate.role == Role.WARM) {
      return candidate.role.patience() * (double) candidate.counted.floor();
    }
    // A warm start has its share of the whole, and the others divide the rest as they would alone.
    long ofWarm =
        candidates.stream()
            .filter(each -> each.role == Role.WARM)
            .mapToLong(each -> each.counted.counters().work())
            .sum();
    return (double) ofWarm
        + candidate.role.patience()
            * (double) (1 + whole.counters.work() + candidate.counted.floor());
  }

  /** An algorithm that fails, or has no room, leaves the solve to the others. */
  private boolean endsTheSolve(Answer answer) {
    return (answer.status != Status.NUMERICAL_FAILURE && answer.status != Status.MEMORY_LIMIT)
        || !othersGoOn();
  }

  private boolean othersGoOn() {
    return candidates.stream().anyMatch(each -> each.counted.answer().isEmpty());
  }

  private void rethrow(@Nullable Throwable failure) {
    if (failure != null && !(failure instanceof OutOfMemoryError && othersGoOn())) {
      Throwables.throwIfUnchecked(failure);
    }
  }

  /** The current algorithm may use what the others have left. */
  private void passOnLimits() {
    if (limits.any()) {
      SolveContext context = current.algorithm.context();
      long heldByOthers =
          candidates.stream().mapToLong(each -> each.counted.bytesHeld()).sum()
              - current.counted.bytesHeld();
      context.allowIterations(limits.iterations - total(SolveCounters::iterations));
      context.workLimit.allow(
          limits.work - total(SolveCounters::work), limits.bytes - heldByOthers);
    }
  }

  /**
   * A helper's task: a turn of the algorithm that will be wanted next. Under a limit, what a turn
   * may use depends on the turns before it, so none is made ahead.
   */
  private boolean runAhead() {
    Candidate next =
        limits.any() || current.counted.isParallel()
            ? null
            : lowest(
                each -> each == current ? Double.MAX_VALUE : each.priorityAhead(),
                Double.MAX_VALUE);
    return next != null && next.tryTurn(watcher != null);
  }

  /** Without a verdict, the solve ends on the basis that has had the most work. */
  private Result furthest(Answer last) {
    return candidates.stream()
        .filter(each -> each.counted.counters().work() > 0)
        .sorted(comparingDouble(each -> -each.counted.counters().work()))
        .flatMap(
            each ->
                each
                    .algorithm
                    .stop(last.status)
                    .map(answer -> new Result(each.algorithm, answer))
                    .stream())
        .findFirst()
        .orElse(new Result(current.algorithm, last));
  }

  private Result account(Result result) {
    candidates.forEach(each -> account(each, each.algorithm.equals(result.winner)));

    return result;
  }

  private void account(Candidate candidate, boolean won) {
    SolveCounters counters = candidate.counted.counters();
    whole.counters.add(counters);
    whole.claims.adopt(candidate.counted.claims());
    whole.counters.sharedWork += won ? 0 : counters.work() - counters.sharedWork;
    if (won || counters.work() > 0) {
      whole.counters.attribute(
          candidate.algorithm.name(), counters.iterations(), counters.work(), won);
    }
  }

  private long total(ToLongFunction<SolveCounters> count) {
    long sum = count.applyAsLong(whole.counters);
    for (Candidate each : candidates) {
      sum += count.applyAsLong(each.counted.counters());
    }
    return sum;
  }
}
