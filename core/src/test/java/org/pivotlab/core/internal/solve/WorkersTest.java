package org.pivotlab.core.internal.solve;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  private static Workers started(int threads) {
    Workers workers = new Workers(threads, null);
    workers.start(() -> false);
    return workers;
  }

  @Test
  void eachPartRunsOnce() {
    try (Workers workers = started(4)) {
      for (int parts = 0; parts < 300; parts++) {
        AtomicIntegerArray runs = new AtomicIntegerArray(parts);
        workers.forEach(parts, runs::incrementAndGet);
        assertThat(IntStream.range(0, parts).allMatch(part -> runs.get(part) == 1)).isTrue();
      }
    }
  }

  @Test
  void aFailureInAnyPartReachesTheCaller() {
    try (Workers workers = started(3)) {
      assertThatIllegalStateException()
          .isThrownBy(() -> workers.forEach(50, part -> checkState(part != 37)));
    }
  }

  /** Where one index has all the work, the first parts are empty. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSumIsRoundedAlikeOnAnyNumberOfThreads(boolean lopsided) {
    double[] terms = new Random(1).doubles(10_000).toArray();
    Set<Double> sums = new HashSet<>();
    for (int threads : new int[] {1, 2, 8}) {
      try (Workers workers = started(threads)) {
        ParallelRange range =
            ParallelRange.of(
                terms.length, k -> lopsided ? Math.min(k, 1) * 1_000_000L : 100L * k, workers);
        for (int round = 0; round < 200; round++) {
          sums.add(range.sum((from, stop) -> Arrays.stream(terms, from, stop).sum()));
        }
      }
    }
    assertThat(sums).hasSize(1);
    assertThat(sums.iterator().next()).isCloseTo(Arrays.stream(terms).sum(), within(1e-9));
  }

  @Test
  void anIdleHelperSleeps() throws InterruptedException {
    List<Thread> helpers = new ArrayList<>();
    try (Workers workers = new Workers(2, task -> helpers.add(new Thread(task)))) {
      workers.start(() -> false);
      helpers.get(0).start();
      for (int tries = 0;
          tries < 1000 && helpers.get(0).getState() != Thread.State.WAITING;
          tries++) {
        Thread.sleep(5);
      }
      assertThat(helpers.get(0).getState()).isEqualTo(Thread.State.WAITING);
    }
  }
}
