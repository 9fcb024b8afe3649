package org.pivotlab.core.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SecondThreadTest {
  /** Returns the thread that did a job which the caller had to wait for. */
  private static Thread handOver(SecondThread second, Runnable job) {
    CountDownLatch begun = new CountDownLatch(1);
    AtomicReference<Thread> worker = new AtomicReference<>();
    second.bothIf(
        true,
        () -> Uninterruptibles.awaitUninterruptibly(begun),
        () -> {
          worker.set(Thread.currentThread());
          begun.countDown();
          job.run();
        });
    return worker.get();
  }

  @Test
  void eachJobIsDoneOnceWhoeverTakesIt() {
    int[] done = new int[2];
    try (SecondThread second = new SecondThread()) {
      second.start();
      for (int k = 0; k < 200_000; k++) {
        second.bothIf(true, () -> done[0]++, () -> done[1]++);
      }
    }
    assertThat(done).containsExactly(200_000, 200_000);
  }

  @Test
  void aSleepingThreadIsWokenAndAClosedOneIsGone() throws InterruptedException {
    Thread worker;
    try (SecondThread second = new SecondThread()) {
      second.start();
      worker = handOver(second, () -> {});
      while (worker.getState() != Thread.State.WAITING) {
        Thread.sleep(1);
      }
      assertThat(handOver(second, () -> {})).isSameAs(worker).isNotSameAs(Thread.currentThread());
    }
    assertThat(worker.isAlive()).isFalse();
  }

  @Test
  void aGuestTakesJobsUntilTheCloseOrAnInterrupt() throws InterruptedException {
    for (boolean interrupted : new boolean[] {false, true}) {
      SecondThread second = new SecondThread();
      Thread guest = new Thread(second::serveAsGuest);
      guest.start();
      while (guest.getState() != Thread.State.WAITING) {
        Thread.sleep(1);
      }
      assertThat(handOver(second, () -> {})).isSameAs(guest);

      if (interrupted) {
        guest.interrupt();
      } else {
        second.close();
      }
      guest.join();
      assertThat(second.isFree()).isFalse();
    }
  }

  @Test
  void theOwnerDoesItsJobsDuringAnErrand() {
    CountDownLatch release = new CountDownLatch(1);
    AtomicReference<Thread> worker = new AtomicReference<>();
    try (SecondThread second = new SecondThread()) {
      second.send(() -> Uninterruptibles.awaitUninterruptibly(release));
      second.bothIf(true, () -> {}, () -> worker.set(Thread.currentThread()));
      release.countDown();
    }
    assertThat(worker.get()).isSameAs(Thread.currentThread());
  }

  @Test
  void aFailureOverThereReachesTheOwnerOnce() {
    try (SecondThread second = new SecondThread()) {
      second.start();
      assertThatThrownBy(
              () ->
                  handOver(
                      second,
                      () -> {
                        throw new ArithmeticException("over there");
                      }))
          .hasMessage("over there");
      assertThat(handOver(second, () -> {})).isNotSameAs(Thread.currentThread());
    }
  }
}
