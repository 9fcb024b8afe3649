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
      Legs.Finish best =
          travel(
              leader,
              route,
              () -> {
                startThreadIfItPays(leader);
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
      toBeat.set(OVER);
    }
  }

  private void startThreadIfItPays(Legs legs) {
    if (legs.context.deadline().work() >= threadPaysFrom) {
      second.start();
    }
  }

  /** Enters a challenger on the second thread. It gives up after a budget of work. */
  void enterBeside(Function<Legs, Answer> route, long budget) {
    second.send(challenger(leader.under(leader.context.forkAside()), route, budget, () -> {}));
  }

  /** Holds the leader up for a challenger, and stops it if that reaches a verdict. */
  void enterInstead(Function<Legs, Answer> route, long budget) {
    Legs legs = leader.under(leader.context.fork());
    FutureTask<Legs.Finish> challenger =
        challenger(legs, route, budget, () -> startThreadIfItPays(legs));
    challenger.run();
    catchUpWith(legs);
    if (await(challenger).answer().status.isVerdict()) {
      throw new Halt(Status.CANCELLED);
    }
  }

  private FutureTask<Legs.Finish> challenger(
      Legs legs, Function<Legs, Answer> route, long budget, Runnable alongTheWay) {
    FutureTask<Legs.Finish> challenger =
        new FutureTask<>(
            () -> legs.context.deadline().within(budget, () -> travel(legs, route, alongTheWay)));
    challengers.add(challenger);
    return challenger;
  }

  /**
   * Begins something that the leader may need, on the second thread if there is one. When the
   * leader asks for it, it is charged as far as it would have had to wait.
   */
  <T> Supplier<T> prepare(Function<Legs, T> task) {
    Legs legs = leader.under(leader.context.forkAside());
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
      catchUpWith(legs);
      return result;
    };
  }

  private void catchUpWith(Legs other) {
    leader.context.deadline().spend(Math.max(0, other.context.deadline().work() - work()));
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
