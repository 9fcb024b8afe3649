package org.pivotlab.solver.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.math.LongMath;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Halt;

/**
 * A leading route and its challengers, which take turns on a second thread or else hold the leader
 * up. Each counts its work on from the leader's when it is entered. The route that ends on the
 * lowest count wins, whichever thread is quicker, so every run has the same winner.
 */
public final class Race {
  /** Some milliseconds, which pay for a thread. */
  private static final long WARM_HEAD_START = 3_000_000;

  /** In a process's first second or so, the JIT needs the second core more than a rival does. */
  private static final long COLD_HEAD_START = 600_000_000;

  private static volatile long headStart = WARM_HEAD_START;

  final Legs leader;
  private final long threadPaysFrom;

  /** The least work on which a route has reached a verdict. One that passes it has lost. */
  private final AtomicLong toBeat = new AtomicLong(Long.MAX_VALUE);

  private final List<Future<Legs.Finish>> challengers = new ArrayList<>();
  private @Nullable Thread lastThread;

  /** The work at which the leader is to wait for its challengers. */
  private long pause = Long.MAX_VALUE;

  Race(Legs leader, int threads) {
    this.leader = leader;
    threadPaysFrom = threads > 1 ? work() + headStart : Long.MAX_VALUE;
  }

  /** For a process that ends with its solves. */
  public static void expectColdProcess() {
    headStart = COLD_HEAD_START;
  }

  /** Whether a challenger that is entered now runs beside the leader. */
  boolean isParallel() {
    return work() >= threadPaysFrom;
  }

  /**
   * The leader wins a tie, and stands if no route reaches a verdict. No thread outlives the call.
   *
   * @param alongTheWay may enter challengers
   */
  Legs.Finish run(Function<Legs, Answer> route, Runnable alongTheWay) {
    try {
      Legs.Finish best =
          travel(
              leader,
              route,
              () -> {
                if (work() >= pause) {
                  awaitChallengers();
                }
                alongTheWay.run();
              });
      if (best.answer().status == Status.CANCELLED && toBeat.get() == Long.MAX_VALUE) {
        return best; // It has not lost: the user stopped it.
      }
      for (Future<Legs.Finish> challenger : challengers) {
        Legs.Finish other = await(challenger);
        best = other.work() < best.work() ? other : best;
      }
      return best;
    } finally {
      toBeat.set(-1);
      if (lastThread != null) {
        Uninterruptibles.joinUninterruptibly(lastThread);
      }
    }
  }

  /**
   * @param budget the work after which the challenger gives up
   * @param lead the work after which a leader that runs beside it waits, as two threads can slow
   *     one another
   */
  void enter(Function<Legs, Answer> route, long budget, long lead) {
    Legs legs = leader.fork();
    FutureTask<Legs.Finish> challenger =
        new FutureTask<>(
            () -> legs.context.deadline().within(budget, () -> travel(legs, route, () -> {})));
    challengers.add(challenger);
    if (isParallel()) {
      pause = Math.min(pause, LongMath.saturatedAdd(work(), lead));
      startAfterTheOthers(challenger);
    } else {
      challenger.run();
      leader.context.deadline().spend(legs.context.deadline().work() - work());
      pause = work();
      awaitChallengers();
    }
  }

  private void startAfterTheOthers(Runnable challenger) {
    Thread before = lastThread;
    lastThread =
        new Thread(
            () -> {
              if (before != null) {
                Uninterruptibles.joinUninterruptibly(before);
              }
              challenger.run();
            },
            "pivotlab-race");
    lastThread.setDaemon(true);
    lastThread.start();
  }

  /** Stops the leader if one of them reaches a verdict, on whatever count. */
  private void awaitChallengers() {
    for (Future<Legs.Finish> challenger : challengers) {
      if (await(challenger).answer().status.isVerdict()) {
        throw new Halt(Status.CANCELLED);
      }
    }
    pause = Long.MAX_VALUE;
  }

  private static Legs.Finish await(Future<Legs.Finish> challenger) {
    try {
      return challenger.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Halt(Status.CANCELLED);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  private Legs.Finish travel(Legs legs, Function<Legs, Answer> route, Runnable alongTheWay) {
    Legs.Finish finish =
        legs.travel(
            route,
            () -> {
              stopIfLost(legs);
              alongTheWay.run();
            });
    toBeat.accumulateAndGet(finish.work(), Math::min);
    return finish;
  }

  private void stopIfLost(Legs legs) {
    if (legs.context.deadline().work() > toBeat.get()) {
      throw new Halt(Status.CANCELLED);
    }
  }

  private long work() {
    return leader.context.deadline().work();
  }
}
