package org.pivotlab.core.internal.solve;

import com.google.common.base.Throwables;
import com.google.common.math.LongMath;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;

/**
 * The count of a solve's work and memory, and the limits that are polled wherever work can take
 * long. A unit of work is about one entry touched.
 */
public final class WorkLimit {
  /** What memory is held for. Each new object of a kind takes the place of the last. */
  public enum Use {
    PRESOLVE,
    SIMPLEX_STATE,
    BASIS_FACTOR,
    NEWTON_SYSTEM,
    NETWORK,
    PROOF
  }

  /** What the Newton systems of all the solves in this process hold. */
  private static final AtomicLong NEWTON_BYTES = new AtomicLong();

  private long start;
  private long nanos;
  private final BooleanSupplier cancelled;
  private final Map<Use, Long> held = new EnumMap<>(Use.class);

  /** What the condition threw, on any of the solve's threads. */
  private final AtomicReference<@Nullable Throwable> failure;

  private long work;
  private boolean suspended;

  private long workLimit = Long.MAX_VALUE;
  private long memoryLimit = Long.MAX_VALUE;

  /** Where the task of {@link #within} is given up. */
  private long budgetEnd = Long.MAX_VALUE;

  /** Starts the clock; null is no limit. An interrupt of the calling thread cancels. */
  public WorkLimit(@Nullable Duration limit) {
    this(limit, () -> false);
  }

  /** The same, with one more reason to cancel. */
  public WorkLimit(@Nullable Duration limit, BooleanSupplier cancelled) {
    this(System.nanoTime(), nanosOf(limit), cancelled, new AtomicReference<>());
  }

  private WorkLimit(
      long start,
      long nanos,
      BooleanSupplier cancelled,
      AtomicReference<@Nullable Throwable> failure) {
    this.failure = failure;
    this.start = start;
    this.nanos = nanos;
    this.cancelled = cancelled;
  }

  /**
   * The same clock with counts of its own, for an algorithm that any thread may run for the calling
   * one.
   */
  public WorkLimit fork(BooleanSupplier abandoned) {
    Thread caller = Thread.currentThread();
    return new WorkLimit(
        start,
        nanos,
        () -> caller.isInterrupted() || abandoned.getAsBoolean() || cancelled.getAsBoolean(),
        failure);
  }

  /** Starts the clock and the count of work again. */
  public void restart(@Nullable Duration limit) {
    start = System.nanoTime();
    nanos = nanosOf(limit);
    work = 0;
  }

  /** Ends the limits on time and work. A solve can still be cancelled. */
  public void lift() {
    nanos = Long.MAX_VALUE;
    workLimit = Long.MAX_VALUE;
  }

  /** Allows so much more work, and so many bytes in all. */
  public void allow(long moreWork, long bytes) {
    workLimit = LongMath.saturatedAdd(work, moreWork);
    memoryLimit = bytes;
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

  /**
   * Call before a large allocation. Throws {@link SolveStopped} if it would pass the memory limit,
   * or the room that all solves' Newton systems share. Whoever holds one must {@link #release} it.
   */
  public void hold(Use use, long bytes) {
    long ofOthers = set(use, bytes);
    // Alone, a solve keeps to its room anyway, so only a crowded heap can change its path.
    boolean isCrowded = ofOthers > 0 && bytes > 0 && ofOthers + bytes > roomForNewtonSystems();
    if (isCrowded || (memoryLimit != Long.MAX_VALUE && bytesHeld() > memoryLimit)) {
      release(use);
      throw new SolveStopped(Status.MEMORY_LIMIT);
    }
  }

  public void release(Use use) {
    set(use, 0);
  }

  /** Returns what other solves hold for that use, if they share a room. */
  private long set(Use use, long bytes) {
    Long before = held.put(use, bytes);
    return use == Use.NEWTON_SYSTEM
        ? NEWTON_BYTES.addAndGet(bytes - (before == null ? 0 : before)) - bytes
        : 0;
  }

  /** A quarter of the heap leaves room for the models, the simplex runs and the program. */
  public static long roomForNewtonSystems() {
    return Runtime.getRuntime().maxMemory() / 4;
  }

  public long bytesHeld() {
    return held.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Does something that is given up, as a numerical failure, once it has taken so much work. */
  public <T> T within(long budget, Supplier<T> task) {
    long outer = budgetEnd;
    budgetEnd = Math.min(outer, LongMath.saturatedAdd(work, budget));
    try {
      return task.get();
    } finally {
      budgetEnd = outer;
    }
  }

  /**
   * Throws {@link SolveStopped} when it is time to stop. The interrupt flag stays set for the
   * caller.
   */
  public void check() {
    if (suspended) {
      return;
    }
    if (Thread.currentThread().isInterrupted() || isCancelled()) {
      throw new SolveStopped(Status.CANCELLED);
    }
    if (nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos) {
      throw new SolveStopped(Status.TIME_LIMIT);
    }
    if (work >= workLimit) {
      throw new SolveStopped(Status.WORK_LIMIT);
    }
    if (work > budgetEnd) {
      throw new SolveStopped(Status.NUMERICAL_FAILURE);
    }
  }

  /**
   * An exception in the condition cancels the solve, and {@link #rethrow} hands it over at the end.
   * Thrown from here, it could be taken for a strategy's or be lost with a helper thread.
   */
  private boolean isCancelled() {
    try {
      return failure.get() != null || cancelled.getAsBoolean();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      return true;
    }
  }

  /** Throws what the condition for cancelling has thrown, if anything. */
  public void rethrow() {
    Throwable thrown = failure.getAndSet(null);
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }

  /** Does something that does not count, and that no limit stops. */
  public <T> T aside(Supplier<T> task) {
    long before = work;
    suspended = true;
    try {
      return task.get();
    } finally {
      suspended = false;
      work = before;
    }
  }

  private static long nanosOf(@Nullable Duration limit) {
    return limit == null || limit.toSeconds() >= Long.MAX_VALUE / 1_000_000_000
        ? Long.MAX_VALUE
        : limit.toNanos();
  }
}
