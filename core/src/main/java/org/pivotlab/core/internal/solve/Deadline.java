package org.pivotlab.core.internal.solve;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;

/** A time limit and the thread's interrupt flag, polled wherever work can take long. */
public final class Deadline {
  private final long start = System.nanoTime();
  private final long nanos;

  /** Starts the clock; null is no limit. */
  public Deadline(@Nullable Duration limit) {
    nanos = limit == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(limit);
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Throws {@link Halt} when it is time to stop. The interrupt flag stays set for the caller. */
  public void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Halt(Status.CANCELLED);
    }
    if (nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos) {
      throw new Halt(Status.TIME_LIMIT);
    }
  }
}
