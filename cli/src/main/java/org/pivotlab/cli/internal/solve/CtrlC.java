package org.pivotlab.cli.internal.solve;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/**
 * While it is open, a signal to end the process interrupts this thread, and waits for what that has
 * to print and write.
 */
final class CtrlC implements AutoCloseable {
  /** A plug-in's loop may never look at the interrupt. */
  private static final Duration MOST_TO_STOP = Duration.ofSeconds(10);

  private static final Duration MOST_TO_WRITE = Duration.ofMinutes(2);

  private final Thread solving = Thread.currentThread();
  private final Thread hook = new Thread(this::stopAndWait, "pivotlab-stop");
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);

  CtrlC() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void stopAndWait() {
    solving.interrupt();
    if (Uninterruptibles.awaitUninterruptibly(stopped, MOST_TO_STOP)) {
      boolean unused = Uninterruptibles.awaitUninterruptibly(closed, MOST_TO_WRITE);
    }
  }

  /** The solve has returned. */
  void noteStopped() {
    stopped.countDown();
  }

  /**
   * After a signal it does not return: the process ends with the signal's status, and no later file
   * is begun.
   */
  @Override
  public void close() {
    stopped.countDown();
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      Uninterruptibles.sleepUninterruptibly(MOST_TO_WRITE);
    }
  }
}
