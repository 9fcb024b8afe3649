package org.pivotlab.core.internal.solve;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The helper threads of one solve. They take parts of parallel loops, and between loops run a
 * background task. Whoever begins a loop also works on it, so everything gets done if no helper
 * ever starts, and no result may depend on which thread did a part.
 */
public final class Workers implements AutoCloseable {
  /**
   * Waking a thread takes about 50 microseconds, so an idle one spins for a few times that before
   * it sleeps.
   */
  private static final long SPIN_NANOS = 200_000;

  private static final int SPINS_PER_YIELD = 1 << 8;

  private final int threads;
  private final Executor executor;
  private final List<Thread> ownThreads = new ArrayList<>();
  private final AtomicReference<@Nullable Loop> offered = new AtomicReference<>();
  private final Queue<Thread> sleeping = new ConcurrentLinkedQueue<>();
  private final AtomicInteger helping = new AtomicInteger();

  /** Rises with each event that may give a sleeping thread something to do. */
  private final AtomicInteger events = new AtomicInteger();

  private final AtomicInteger closings = new AtomicInteger();
  private volatile BooleanSupplier background = () -> false;
  private volatile boolean closed;
  private boolean started;

  private static final class Loop {
    final IntConsumer body;
    final int parts;
    final AtomicInteger taken = new AtomicInteger();
    final AtomicInteger takenByHelpers = new AtomicInteger();
    final AtomicInteger done = new AtomicInteger();
    int takenByOwner;
    volatile @Nullable Throwable failure;

    Loop(int parts, IntConsumer body) {
      this.parts = parts;
      this.body = body;
    }

    /**
     * Returns false if no part was left. The owner works from the front and the helpers from the
     * back, so a part mostly stays with the core that has its data from the last loop.
     */
    boolean runPart(boolean isOwner) {
      if (taken.get() >= parts || taken.getAndIncrement() >= parts) {
        return false;
      }
      int part = isOwner ? takenByOwner++ : parts - takenByHelpers.incrementAndGet();
      try {
        body.accept(part);
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      done.incrementAndGet();
      return true;
    }
  }

  /**
   * @param threads the most that may work at once, the caller's included
   * @param executor null to start threads that end with the solve
   */
  public Workers(int threads, @Nullable Executor executor) {
    this.threads = threads;
    this.executor = executor == null ? this::onNewThread : executor;
  }

  /** No helpers. */
  public static Workers none() {
    return new Workers(1, Runnable::run);
  }

  private void onNewThread(Runnable task) {
    Thread thread = new Thread(task, "pivotlab-helper");
    thread.setDaemon(true);
    thread.start();
    ownThreads.add(thread);
  }

  public int threads() {
    return threads;
  }

  /**
   * Asks the executor for the helpers, the first time only.
   *
   * @param task does a piece of background work, and returns false if there was none
   */
  public void start(BooleanSupplier task) {
    background = task;
    Thread caller = Thread.currentThread();
    int closedBefore = closings.get();
    try {
      for (int k = 1; k < threads && !started; k++) {
        executor.execute(() -> help(caller, closedBefore));
      }
    } catch (RejectedExecutionException full) {
      // The solve goes on with the helpers that it has.
    }
    started = true;
  }

  /**
   * An executor may run a task on the thread that submits it, which has the solve to get on with.
   */
  private void help(Thread caller, int closedBefore) {
    helping.incrementAndGet();
    try {
      workUntil(() -> closings.get() != closedBefore || Thread.currentThread().equals(caller));
    } finally {
      helping.decrementAndGet();
      signal();
    }
  }

  /** Runs the parts from 0 of a loop, in any order and on any threads. */
  public void forEach(int parts, IntConsumer body) {
    Loop loop = parts > 1 && helping.get() > 0 ? new Loop(parts, body) : null;
    if (loop == null || !offered.compareAndSet(null, loop)) {
      for (int part = 0; part < parts; part++) {
        body.accept(part);
      }
      return;
    }
    signal();
    for (int spins = 1; loop.done.get() < parts; spins++) {
      if (!loop.runPart(true)) {
        pause(spins);
      }
    }
    offered.set(null);
    if (loop.failure != null) {
      Throwables.throwIfUnchecked(loop.failure);
    }
  }

  /**
   * Works as a helper until an interrupt, or a condition whose change is followed by a {@link
   * #signal}.
   */
  public void workUntil(BooleanSupplier condition) {
    while (!Thread.currentThread().isInterrupted()) {
      int seen = events.get();
      if (condition.getAsBoolean()) {
        return;
      }
      Loop loop = offered.get();
      if (!(loop != null && loop.runPart(false)) && !background.getAsBoolean()) {
        awaitEventAfter(seen);
      }
    }
  }

  private void awaitEventAfter(int seen) {
    long since = System.nanoTime();
    for (int spins = 1; events.get() == seen && System.nanoTime() - since < SPIN_NANOS; spins++) {
      pause(spins);
    }
    if (events.get() == seen) {
      sleeping.add(Thread.currentThread());
      if (events.get() == seen) {
        LockSupport.park(this);
      }
      sleeping.remove(Thread.currentThread());
    }
  }

  /** Tells the idle threads to look for work again. */
  public void signal() {
    events.incrementAndGet();
    if (!sleeping.isEmpty()) {
      sleeping.forEach(thread -> LockSupport.unpark(thread));
    }
  }

  /**
   * One turn of a short wait for another thread. Now and then it gives way, in case the two share a
   * core.
   */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
  public static void pause(int spins) {
    if (spins > 64 * SPINS_PER_YIELD) {
      LockSupport.parkNanos(SPIN_NANOS / 4);
    } else if (spins % SPINS_PER_YIELD == 0) {
      Thread.yield();
    } else {
      Thread.onSpinWait();
    }
  }

  /** Whether the helpers are being waited for, so that a background task should stop. */
  public boolean isClosed() {
    return closed;
  }

  /**
   * Waits for the helpers that have begun. One that begins later ends at once. The next {@link
   * #start} asks for new ones.
   */
  @Override
  public void close() {
    closed = true;
    closings.incrementAndGet();
    signal();
    for (int spins = 1; helping.get() > 0; spins++) {
      pause(spins);
    }
    for (Thread thread : ownThreads) {
      for (int spins = 1; thread.isAlive(); spins++) {
        pause(spins);
      }
    }
    ownThreads.clear();
    background = () -> false;
    closed = false;
    started = false;
  }
}
