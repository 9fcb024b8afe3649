package org.pivotlab.solver.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Deadline;
import org.pivotlab.core.internal.solve.Halt;

/**
 * Two routes on two threads. The second sets out once the first has done enough work to pay for a
 * thread, and counts its work on from there. The route that ends on the lower count wins, whichever
 * thread is quicker, so every run has the same winner.
 */
public final class Race {
  /** Some milliseconds, which pay for a thread. */
  private static final long WARM_HEAD_START = 3_000_000;

  /** In a process's first second or so, the JIT needs the second core more than a rival does. */
  private static final long COLD_HEAD_START = 600_000_000;

  private static volatile long headStart = WARM_HEAD_START;

  private final Legs leader;
  private final Trials trials;
  private final long rivalsStart;

  /** The least work on which a route has reached a verdict. One that passes it has lost. */
  private final AtomicLong toBeat = new AtomicLong(Long.MAX_VALUE);

  private @Nullable FutureTask<Legs.Finish> rival;
  private @Nullable Thread thread;

  private Race(Legs leader, Trials trials) {
    this.leader = leader;
    this.trials = trials;
    rivalsStart = leader.context.deadline().work() + headStart;
  }

  /** For a process that ends with its solves. */
  public static void expectColdProcess() {
    headStart = COLD_HEAD_START;
  }

  /**
   * The first route wins a tie, and stands if neither reaches a verdict. No thread outlives the
   * call.
   */
  static Legs.Finish run(Legs legs, Function<Legs, Answer> first, Trials trials) {
    Race race = new Race(legs, trials);
    try {
      Legs.Finish own = race.travel(legs, first, race::startRivalIfDue);
      if (race.rival == null) {
        return trials.winner(own);
      }
      if (own.answer().status == Status.CANCELLED
          && race.toBeat.get() >= legs.context.deadline().work()) {
        return own; // It has not lost: the user stopped it.
      }
      Legs.Finish other = race.rival.get();
      return other.work() < own.work() ? other : own;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Halt(Status.CANCELLED);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    } finally {
      race.stopRival();
    }
  }

  private Legs.Finish travel(Legs legs, Function<Legs, Answer> route, Runnable alongTheWay) {
    Deadline deadline = legs.context.deadline();
    Legs.Finish finish =
        legs.travel(
            route,
            () -> {
              alongTheWay.run();
              if (deadline.work() > toBeat.get()) {
                throw new Halt(Status.CANCELLED);
              }
            });
    toBeat.accumulateAndGet(finish.work(), Math::min);
    return finish;
  }

  private void startRivalIfDue() {
    trials.stopIfLost();
    if (rival != null || !trials.forecast.update()) {
      return;
    }
    if (leader.context.deadline().work() < rivalsStart) {
      trials.holdIfDue();
    } else if (trials.interiorStandsAChance(0)) {
      Function<Legs, Answer> second = trials.forSecondThread();
      Legs legs = leader.fork();
      rival = new FutureTask<>(() -> travel(legs, second, () -> {}));
      thread = new Thread(rival, "pivotlab-race");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void stopRival() {
    toBeat.set(-1);
    if (thread != null) {
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }
}
