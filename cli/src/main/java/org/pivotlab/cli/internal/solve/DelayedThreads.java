package org.pivotlab.cli.internal.solve;

import com.google.common.base.Stopwatch;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.Executor;

/**
 * Holds back a solve's helper threads in the first second, when the JIT compiler needs the other
 * cores more.
 */
final class DelayedThreads implements Executor {
  private static final Duration WARM_UP = Duration.ofSeconds(1);

  private final Stopwatch clock = Stopwatch.createStarted();

  @Override
  public void execute(Runnable task) {
    Thread thread =
        new Thread(
            () -> {
              Uninterruptibles.sleepUninterruptibly(WARM_UP.minus(clock.elapsed()));
              task.run();
            },
            "pivotlab-helper");
    thread.setDaemon(true);
    thread.start();
  }
}
