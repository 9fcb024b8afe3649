package org.pivotlab.solver.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Halt;
import org.pivotlab.core.internal.solve.SecondThread;

/**
 * A leading route and its challengers, which run beside it on the second thread or else hold it up.
 * Each counts its work on from the leader's when it is entered. The route that ends on the lowest
 * count wins, whichever thread is quicker, so every run has the same winner.
 */
public final class Race {
  /** Some milliseconds, which pay for a thread. */
  private static final long WARM_HEAD_START = 3_000_000;

  /** In a process's first second or so, the JIT needs the second core more than a rival does. */
  private static final long COLD_HEAD_START = 600_000_000;

  /** A count that every route has passed. */
  private static final long OVER = -1;

  private static volatile long headStart = WARM_HEAD_START;

  final Legs leader;
  private final long threadPaysFrom;

  /** The least work on which a route has reached a verdict. One that passes it has lost. */
  private final AtomicLong toBeat = new AtomicLong(Long.MAX_VALUE);

  private final List<Future<Legs.Finish>> challengers = new ArrayList<>();
  private final SecondThread second;

  Race(Legs leader, int threads) {
    this.leader = leader;
    second = leader.context.second();
    threadPaysFrom = threads > 1 ? headStart : Long.MAX_VALUE;
  }

  /** For a process that ends with its solves. */
  public static void expectColdProcess() {
    headStart = COLD_HEAD_START;
  }

  /** Whether the solve has lasted long enough for a second thread, and may have one. */
  boolean isParallel() {
    return work() >= threadPaysFrom;
  }

  /**
   * The leader wins a tie, and stands if no route reaches a verdict. What is left on the second
   * thread stops at once.
   *
   * @param alongTheWay may enter challengers
   */
  Legs.Finish run(Function<Legs, Answer> route, Runnable alongTheWay) {
    try {
      Runnable referee =
          () -> {
            if (isParallel()) {
              second.start();
            }
            alongTheWay.run();
          };
      Legs.Finish best = post(travel(leader, route, Long.MAX_VALUE, referee));
      if (best.answer().status == Status.CANCELLED && toBeat.get() == Long.MAX_VALUE) {
        return best; // It has not lost: the user stopped it.
      }
      for (Future<Legs.Finish> challenger : challengers) {
        Legs.Finish other = await(challenger);
        best = other.work() < best.work() ? other : best;
      }
      return best;
    } finally {
      toBeat.set(OVER);
    }
  }

  /** Enters a challenger on the second thread. It gives up after a budget of work. */
  void enterBeside(Function<Legs, Answer> route, long budget) {
    Legs legs = leader.fork();
    FutureTask<Legs.Finish> challenger =
        new FutureTask<>(() -> post(travel(legs, route, budget, () -> {})));
    challengers.add(challenger);
    second.send(challenger);
  }

  /** The route gives up after a budget of work. */
  Reserve enterInReserve(Function<Legs, Answer> route, long budget) {
    Reserve reserve = new Reserve(route, budget);
    reserve.shareIfItPays();
    return reserve;
  }

  /**
   * A challenger that counts only if it is told to take over, so a leader that ends first never
   * waits for it. The second thread begins it meanwhile. Whichever thread comes to it later helps
   * the other.
   */
  final class Reserve {
    private final Legs legs = leader.fork();
    private final FutureTask<Legs.Finish> task;
    private boolean shared;

    private Reserve(Function<Legs, Answer> route, long budget) {
      task =
          new FutureTask<>(
              () -> {
                SecondThread helper = legs.context.second();
                try (helper) {
                  return travel(legs, route, budget, this::shareIfItPays);
                }
              });
    }

    private void shareIfItPays() {
      if (!shared && legs.context.deadline().work() >= threadPaysFrom) {
        shared = true;
        second.send(this::join);
      }
    }

    private void join() {
      task.run(); // This does nothing if it was begun.
      legs.context.second().serveAsGuest();
    }

    /** Holds the leader up until this route has ended, and stops it if that is with a verdict. */
    void takeOver() {
      join();
      Legs.Finish finish = await(task);
      levelWith(legs);
      challengers.add(task);
      if (post(finish).answer().status.isVerdict()) {
        throw new Halt(Status.CANCELLED);
      }
    }
  }

  /**
   * Begins something that the leader may need, on the second thread if there is one. When the
   * leader asks for it, it is charged as far as it would have had to wait.
   */
  <T> Supplier<T> prepare(Function<Legs, T> task) {
    Legs legs = leader.fork();
    legs.context
        .deadline()
        .setReferee(
            () -> {
              if (toBeat.get() == OVER) {
                throw new Halt(Status.CANCELLED);
              }
            });
    FutureTask<T> future = new FutureTask<>(() -> task.apply(legs));
    if (isParallel()) {
      second.send(future);
    }
    return () -> {
      future.run(); // This does nothing if it was begun.
      T result = await(future);
      levelWith(legs);
      return result;
    };
  }

  /** Whichever of the leader and another route is behind has waited for the other. */
  private void levelWith(Legs other) {
    long lead = work() - other.context.deadline().work();
    (lead > 0 ? other : leader).context.deadline().spend(Math.abs(lead));
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Halt(Status.CANCELLED);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  private Legs.Finish travel(
      Legs legs, Function<Legs, Answer> route, long budget, Runnable alongTheWay) {
    Runnable referee =
        () -> {
          stopIfLost(legs);
          alongTheWay.run();
        };
    return legs.context.deadline().within(budget, () -> legs.travel(route, referee));
  }

  /** Lets the other routes know what they have to beat. */
  private Legs.Finish post(Legs.Finish finish) {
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
