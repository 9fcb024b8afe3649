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
import org.pivotlab.core.internal.solve.SecondThread;
import org.pivotlab.core.internal.solve.SolveStopped;

/**
 * A leading algorithm and its challengers, which run beside it on the second thread or else hold it
 * up. Each counts its work on from the leader's when it is entered. The algorithm that ends on the
 * lowest count wins, whichever thread is quicker, so every run has the same winner.
 */
public final class ConcurrentSolve {
  /** Some milliseconds, which pay for a thread. */
  private static final long WARM_HEAD_START = 3_000_000;

  /** In a process's first second or so, the JIT needs the second core more than a rival does. */
  private static final long COLD_HEAD_START = 600_000_000;

  /** A count that every algorithm has passed. */
  private static final long OVER = -1;

  private static volatile long headStart = WARM_HEAD_START;

  final SimplexDriver leader;
  private final long threadPaysFrom;

  /** The least work on which a algorithm has reached a verdict. One that passes it has lost. */
  private final AtomicLong toBeat = new AtomicLong(Long.MAX_VALUE);

  private final List<Future<SimplexDriver>> challengers = new ArrayList<>();
  private final SecondThread second;

  ConcurrentSolve(SimplexDriver leader, int threads) {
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
   * The leader wins a tie, and stands if no algorithm reaches a verdict. What is left on the second
   * thread stops at once.
   *
   * @param alongTheWay may enter challengers
   */
  SimplexDriver run(Function<SimplexDriver, Answer> algorithm, Runnable alongTheWay) {
    try {
      Runnable callback =
          () -> {
            if (isParallel()) {
              second.start();
            }
            alongTheWay.run();
          };
      SimplexDriver best = post(solve(leader, algorithm, Long.MAX_VALUE, callback));
      if (best.answer().status == Status.CANCELLED && toBeat.get() == Long.MAX_VALUE) {
        return best; // It has not lost: the user stopped it.
      }
      for (Future<SimplexDriver> challenger : challengers) {
        SimplexDriver other = await(challenger);
        best = other.workToVerdict() < best.workToVerdict() ? other : best;
      }
      return best;
    } finally {
      toBeat.set(OVER);
    }
  }

  /** Enters a challenger on the second thread. It gives up after a budget of work. */
  void enterBeside(Function<SimplexDriver, Answer> algorithm, long budget) {
    SimplexDriver driver = leader.fork();
    FutureTask<SimplexDriver> challenger =
        new FutureTask<>(() -> post(solve(driver, algorithm, budget, () -> {})));
    challengers.add(challenger);
    second.send(challenger);
  }

  /** The algorithm gives up after a budget of work. */
  Speculation startSpeculatively(Function<SimplexDriver, Answer> algorithm, long budget) {
    Speculation speculation = new Speculation(algorithm, budget);
    speculation.shareIfItPays();
    return speculation;
  }

  /**
   * A challenger that counts only if it is told to take over, so a leader that ends first never
   * waits for it. The second thread begins it meanwhile. Whichever thread comes to it later helps
   * the other.
   */
  final class Speculation {
    private final SimplexDriver driver = leader.fork();
    private final FutureTask<SimplexDriver> task;
    private boolean shared;

    private Speculation(Function<SimplexDriver, Answer> algorithm, long budget) {
      task =
          new FutureTask<>(
              () -> {
                SecondThread helper = driver.context.second();
                try (helper) {
                  return solve(driver, algorithm, budget, this::shareIfItPays);
                }
              });
    }

    private void shareIfItPays() {
      if (!shared && driver.context.workLimit().work() >= threadPaysFrom) {
        shared = true;
        second.send(this::join);
      }
    }

    private void join() {
      task.run(); // This does nothing if it was begun.
      driver.context.second().serveAsGuest();
    }

    /**
     * Holds the leader up until this algorithm has ended, and stops it if that is with a verdict.
     */
    void takeOver() {
      join();
      SimplexDriver finish = await(task);
      levelWith(driver);
      challengers.add(task);
      if (post(finish).answer().status.isVerdict()) {
        throw new SolveStopped(Status.CANCELLED);
      }
    }
  }

  /**
   * Begins something that the leader may need, on the second thread if there is one. When the
   * leader asks for it, it is charged as far as it would have had to wait.
   */
  <T> Supplier<T> prepare(Function<SimplexDriver, T> task) {
    SimplexDriver driver = leader.fork();
    driver
        .context
        .workLimit()
        .setCallback(
            () -> {
              if (toBeat.get() == OVER) {
                throw new SolveStopped(Status.CANCELLED);
              }
            });
    FutureTask<T> future = new FutureTask<>(() -> task.apply(driver));
    if (isParallel()) {
      second.send(future);
    }
    return () -> {
      future.run(); // This does nothing if it was begun.
      T result = await(future);
      levelWith(driver);
      return result;
    };
  }

  /** Whichever of the leader and another algorithm is behind has waited for the other. */
  private void levelWith(SimplexDriver other) {
    long lead = work() - other.context.workLimit().work();
    (lead > 0 ? other : leader).context.workLimit().spend(Math.abs(lead));
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SolveStopped(Status.CANCELLED);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  private SimplexDriver solve(
      SimplexDriver driver,
      Function<SimplexDriver, Answer> algorithm,
      long budget,
      Runnable alongTheWay) {
    Runnable callback =
        () -> {
          stopIfLost(driver);
          alongTheWay.run();
        };
    return driver.context.workLimit().within(budget, () -> driver.solve(algorithm, callback));
  }

  /** Lets the other algorithms know what they have to beat. */
  private SimplexDriver post(SimplexDriver finish) {
    toBeat.accumulateAndGet(finish.workToVerdict(), Math::min);
    return finish;
  }

  private void stopIfLost(SimplexDriver driver) {
    if (driver.context.workLimit().work() > toBeat.get()) {
      throw new SolveStopped(Status.CANCELLED);
    }
  }

  private long work() {
    return leader.context.workLimit().work();
  }
}
