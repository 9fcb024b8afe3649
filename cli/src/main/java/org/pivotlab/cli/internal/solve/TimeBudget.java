package org.pivotlab.cli.internal.solve;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Stopwatch;
import com.google.common.base.Throwables;
import com.google.common.collect.Comparators;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.pivotlab.solver.Solver;

/** What is left of the time limit for one file: for reading it, solving it and the analysis. */
final class TimeBudget {
  private final @Nullable Duration limit;
  private final Stopwatch clock = Stopwatch.createStarted();

  TimeBudget(@Nullable Duration limit) {
    this.limit = limit;
  }

  /** Work that can be interrupted. */
  @FunctionalInterface
  interface Task<T> {
    T call() throws IOException;
  }

  Duration elapsed() {
    return clock.elapsed();
  }

  Solver limit(Solver solver) {
    return limit == null
        ? solver
        : solver.toBuilder()
            .timeLimit(Comparators.max(Duration.ZERO, limit.minus(elapsed())))
            .build();
  }

  /**
   * A task's result, or empty if the time ran out or this thread was interrupted. Under a limit it
   * has a thread of its own, since reading from a pipe can block for ever.
   *
   * @param least the time that it gets even if less is left
   */
  <T> Optional<T> await(Task<T> task, Duration least) throws IOException {
    if (limit == null) {
      return Optional.of(task.call());
    }
    FutureTask<T> future = new FutureTask<>(task::call);
    Thread thread = new Thread(future, "pivotlab-limited");
    thread.setDaemon(true);
    thread.start();
    try {
      return Optional.of(
          future.get(
              TimeUnit.NANOSECONDS.convert(Comparators.max(least, limit.minus(elapsed()))),
              TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      Throwable cause = requireNonNull(e.getCause());
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(e);
    } finally {
      future.cancel(true);
    }
  }
}
