package org.pivotlab.core.internal.solve;

import com.google.common.math.LongMath;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;

/**
 * A time limit and the thread's interrupt flag, polled wherever work can take long, and the count
 * of that work. A unit of work is about one entry touched.
 */
public final class WorkLimit {
  private final long start;
  private final long nanos;
  private long work;
  private long mostWork = Long.MAX_VALUE;
  private @Nullable Runnable callback;

  /** Starts the clock; null is no limit. */
  public WorkLimit(@Nullable Duration limit) {
    this(System.nanoTime(), limit == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(limit));
  }

  private WorkLimit(long start, long nanos) {
    this.start = start;
    this.nanos = nanos;
  }

  /** The same clock for another algorithm, whose work is counted on from here. */
  public WorkLimit fork() {
    WorkLimit fork = new WorkLimit(start, nanos);
    fork.work = work;
    return fork;
  }

  /** Who else is asked at each check, and may throw {@link SolveStopped}; null for nobody. */
  public void setCallback(@Nullable Runnable callback) {
    this.callback = callback;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  public void spend(long amount) {
    work += amount;
  }

  public long work() {
    return work;
  }

  /** Forgets the work since an earlier count. */
  public void rewind(long earlier) {
    work = earlier;
  }

  /** Does something that is given up, as a numerical failure, once it has taken so much work. */
  public <T> T within(long budget, Supplier<T> task) {
    long outer = mostWork;
    mostWork = Math.min(outer, LongMath.saturatedAdd(work, budget));
    try {
      return task.get();
    } finally {
      mostWork = outer;
    }
  }

  /**
   * Throws {@link SolveStopped} when it is time to stop. The interrupt flag stays set for the
   * caller.
   */
  public void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new SolveStopped(Status.CANCELLED);
    }
    if (nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos) {
      throw new SolveStopped(Status.TIME_LIMIT);
    }
    if (callback != null) {
      callback.run();
    }
    if (work > mostWork) {
      throw new SolveStopped(Status.NUMERICAL_FAILURE);
    }
  }
}
