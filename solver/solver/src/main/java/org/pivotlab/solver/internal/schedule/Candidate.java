package org.pivotlab.solver.internal.schedule;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.SolveCounters;
import org.pivotlab.solver.internal.algorithm.PausableAlgorithm;
import org.pivotlab.solver.internal.algorithm.WorkEstimate;

/**
 * An algorithm in a schedule. The length of each turn depends on the algorithm alone, so a helper
 * thread may take turns ahead of the scheduler, which later finds just what it would have got
 * itself.
 */
public final class Candidate {
  /**
   * A few hundredths of a second, so that progress is shown and helpers change their tasks in time.
   */
  public static final long LONGEST_TURN = 20_000_000;

  /** A turn adds this share to an algorithm's work, which bounds what is lost by deciding late. */
  private static final int TURNS_PER_DOUBLING = 16;

  public final PausableAlgorithm algorithm;

  final Role role;
  private final Problem problem;
  private final long leastExpected;
  private final AtomicBoolean busy = new AtomicBoolean();
  private final Queue<Turn> ahead = new ConcurrentLinkedQueue<>();

  /** The last turn that was made, and the last that the scheduler has counted. */
  private volatile Turn made;

  Turn counted;

  /** Its last estimate before its first iteration. */
  private long expected;

  Candidate(PausableAlgorithm algorithm, Role role, Problem problem) {
    this.algorithm = algorithm;
    this.role = role;
    this.problem = problem;
    leastExpected =
        role == Role.WARM
                || algorithm.name() == Algorithm.INTERIOR
                || algorithm.name() == Algorithm.NETWORK
            ? 0
            : WorkEstimate.onFullColumns(problem);
    made = look(Optional.empty(), null, false);
    counted = made;
  }

  /**
   * Makes a turn, unless the algorithm has ended or another thread is at it. Returns whether it
   * did.
   */
  boolean tryTurn(boolean watched) {
    if (!busy.compareAndSet(false, true)) {
      return false;
    }
    boolean open = made.answer().isEmpty();
    if (open) {
      made = turn(watched);
      ahead.add(made);
    }
    busy.set(false);
    algorithm.context().workers.signal();
    return open;
  }

  private Turn turn(boolean watched) {
    SolveCounters counters = algorithm.context().counters;
    // A turn ends with a pass over the variables, which should be a small part of it.
    long least = 10_000 + 40L * problem.variableCount();
    try {
      long before = counters.work();
      counters.resume();
      algorithm.advance(
          Math.max(least, Math.min(LONGEST_TURN, counters.work() / TURNS_PER_DOUBLING)));
      counters.pause();
      counters.sharedWork += made.isParallel() ? counters.work() - before : 0;
      return look(algorithm.answer(), null, watched);
    } catch (SolveStopped stopped) {
      if (stopped.status() == Status.MEMORY_LIMIT) {
        free();
      }
      return ended(stopped.status(), null);
    } catch (OutOfMemoryError e) {
      free();
      return ended(Status.MEMORY_LIMIT, e);
    } catch (RuntimeException | Error e) {
      return ended(Status.NUMERICAL_FAILURE, e);
    }
  }

  /** The others need the memory that this one could not do with. */
  private void free() {
    algorithm.abandon();
    leaveSharedRoom();
  }

  void leaveSharedRoom() {
    algorithm.context().workLimit.release(WorkLimit.Use.NEWTON_SYSTEM);
  }

  private Turn ended(Status status, @Nullable Throwable failure) {
    return look(Optional.of(Answer.stopped(status, problem, problem.slackBasis())), failure, false);
  }

  private Turn look(Optional<Answer> answer, @Nullable Throwable failure, boolean watched) {
    SolveContext context = algorithm.context();
    boolean goesOn = answer.isEmpty();
    long done = context.workLimit.work();
    long left = goesOn ? Math.max(algorithm.estimatedWorkLeft(), leastExpected - done) : 0;
    expected = context.counters.iterations() == 0 ? left : expected;
    Role.Progress progress = new Role.Progress(done, left, expected, SimplexRun.setUpWork(problem));
    return new Turn(
        context.counters.copy(),
        context.claims.copy(),
        goesOn ? context.workLimit.bytesHeld() : 0,
        goesOn ? role.priority(progress) : Double.POSITIVE_INFINITY,
        role.floor(progress),
        watched ? algorithm.residuals() : Residuals.UNKNOWN,
        goesOn && algorithm.isParallel(),
        answer,
        failure);
  }

  /** Counts the next turn, which it makes unless a helper has. Meanwhile this thread helps. */
  Turn nextTurn(boolean watched) {
    while (ahead.isEmpty()) {
      if (!tryTurn(watched)) {
        algorithm.context().workers.workUntil(() -> !ahead.isEmpty() || !busy.get());
      }
    }
    counted = ahead.remove();
    return counted;
  }

  /** For a helper, which looks as far ahead as the algorithm has been run. */
  double priorityAhead() {
    return busy.get() || made.answer().isPresent()
        ? Double.POSITIVE_INFINITY
        : Math.min(made.priority(), role.patience() * (double) made.floor());
  }
}
