package org.pivotlab.core.internal.solve;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A thread that runs long tasks in turn, and between them takes short jobs off its owner. A job
 * that it has not begun when the owner needs it, the owner does. So no result may depend on who did
 * a job, and all of them work the same if the thread is busy or was never started.
 */
public final class SecondThread implements AutoCloseable {
  /** Waking a thread takes longer than most jobs, so it spins for this long after each. */
  private static final long SPIN_NANOS = 2_000_000;

  private static final int SPINS_PER_YIELD = 1 << 9;

  private static final int NO_JOB = 0;
  private static final int OFFERED = 1;
  private static final int TAKEN = 2;

  /** The middle of {@link #state}, whose cache line thus holds nothing else. */
  private static final int CELL = 16;

  private final AtomicIntegerArray state = new AtomicIntegerArray(2 * CELL);
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private @Nullable Thread own;

  /** The thread that takes the jobs: its own, or a guest. */
  private volatile @Nullable Thread thread;

  private volatile boolean asleep;
  private volatile boolean closed;

  // Published by the changes of state.
  private @Nullable Runnable job;
  private @Nullable Throwable failure;

  /** Does nothing the second time. */
  public void start() {
    if (own == null && !closed) {
      own = new Thread(this::serve, "pivotlab-second");
      own.setDaemon(true);
      thread = own;
      own.start();
    }
  }

  /** Has the caller take the jobs in place of a new thread, until the close or an interrupt. */
  public void serveAsGuest() {
    thread = Thread.currentThread();
    serve();
    thread = null;
  }

  /** Whether a job is likely to be taken. */
  public boolean isFree() {
    return thread != null && !closed && tasks.isEmpty();
  }

  /** Starts the thread if need be. The task must keep its own failures, as a future does. */
  public void send(Runnable task) {
    checkState(!closed, "the thread has ended");
    start();
    tasks.add(task);
    LockSupport.unpark(thread);
  }

  /** An earlier job is recalled first. */
  public void offer(Runnable next) {
    recall();
    job = next;
    state.set(CELL, OFFERED);
    if (asleep) {
      asleep = false;
      LockSupport.unpark(thread);
    }
  }

  /** Takes the job back, or waits for it if it was begun. Returns whether it was not taken back. */
  public boolean recall() {
    if (state.get(CELL) == OFFERED && state.compareAndSet(CELL, OFFERED, NO_JOB)) {
      return false;
    }
    for (int spins = 1; state.get(CELL) == TAKEN; spins++) {
      pause(spins);
    }
    Throwable thrown = failure;
    if (thrown != null) {
      failure = null;
      Throwables.throwIfUnchecked(thrown);
    }
    return true;
  }

  /** Does two things, at the same time if that pays. Neither may offer a job. */
  public void bothIf(boolean pays, Runnable here, Runnable there) {
    if (!pays || thread == null) {
      here.run();
      there.run();
      return;
    }
    offer(there);
    boolean done;
    try {
      here.run();
    } finally {
      done = recall();
    }
    if (!done) {
      there.run();
    }
  }

  /** One turn of a busy wait. Now and then it gives way, in case the two threads share a core. */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
  public static void pause(int spins) {
    if (spins % SPINS_PER_YIELD == 0) {
      Thread.yield();
    } else {
      Thread.onSpinWait();
    }
  }

  /** Waits for the task under way, which its sender must have told to stop, and drops the rest. */
  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    thread = null;
    if (own != null) {
      Uninterruptibles.joinUninterruptibly(own);
      own = null;
    }
    recall(); // A guest may still be at a job.
    job = null;
    tasks.clear();
  }

  private void serve() {
    while (!closed && !Thread.currentThread().isInterrupted()) {
      Runnable task = tasks.peek();
      if (task != null) {
        task.run();
        tasks.remove();
      } else if (awaitOffer() && state.compareAndSet(CELL, OFFERED, TAKEN)) {
        doJob();
      }
    }
  }

  private void doJob() {
    try {
      requireNonNull(job).run();
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      state.set(CELL, NO_JOB);
    }
  }

  /** Returns false if there may be something else to do. */
  private boolean awaitOffer() {
    long since = System.nanoTime();
    for (int spins = 1; state.get(CELL) != OFFERED; spins++) {
      pause(spins);
      if (spins % SPINS_PER_YIELD == 0) {
        if (closed || !tasks.isEmpty()) {
          return false;
        }
        if (System.nanoTime() - since > SPIN_NANOS) {
          sleep();
          return false;
        }
      }
    }
    return true;
  }

  private void sleep() {
    asleep = true;
    if (state.get(CELL) != OFFERED && !closed) {
      LockSupport.park(this);
    }
    asleep = false;
  }
}
