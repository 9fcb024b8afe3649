package org.pivotlab.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SecondThread;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.testing.RandomModels;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConcurrentSolveTest {
  private final Options options = new Options();
  private final Problem problem = Problem.of(RandomModels.dictionary(3, 30, 9));

  /** Comes to a verdict after so many units of work, and dawdles before each. */
  private Function<SimplexDriver, Answer> algorithm(long work, long microseconds) {
    return driver -> {
      Status status = Status.OPTIMAL;
      try {
        for (long k = 0; k < work; k++) {
          Uninterruptibles.sleepUninterruptibly(Duration.ofNanos(1000 * microseconds));
          driver.context.workLimit().check();
          driver.context.workLimit().spend(1);
        }
      } catch (SolveStopped stopped) {
        status = stopped.status();
      }
      return Answer.stopped(status, problem, problem.slackBasis());
    };
  }

  @ParameterizedTest
  @CsvSource({
    "30, 0, 20, 2000, 99, false",
    "30, 2000, 20, 0, 99, false",
    "20, 2000, 30, 0, 99, true",
    "20, 2000, 20, 0, 99, true",
    "30, 0, 20, 0, 10, true",
    "9000000000000, 0, 20, 500, 99, false",
    "20, 500, 9000000000000, 0, 9000000000000, true"
  })
  void theLowerCountWinsWhicheverThreadIsQuicker(
      long leaderWork,
      long leaderDelay,
      long rivalWork,
      long rivalDelay,
      long budget,
      boolean leaderWins) {
    SimplexDriver leader =
        new SimplexDriver(problem, options, new StrategySets(options), options.newContext(), null);
    ConcurrentSolve concurrent = new ConcurrentSolve(leader, 2);
    AtomicBoolean entered = new AtomicBoolean();
    SecondThread second = leader.context.second();
    try (second) {
      SimplexDriver finish =
          concurrent.run(
              algorithm(leaderWork, leaderDelay),
              () -> {
                if (!entered.getAndSet(true)) {
                  concurrent.enterBeside(algorithm(rivalWork, rivalDelay), budget);
                }
              });

      assertThat(finish == leader).isEqualTo(leaderWins);
      assertThat(finish.workToVerdict()).isEqualTo(leaderWins ? leaderWork : rivalWork);
    }
  }

  /** The counts start from a point at which the second thread pays. */
  @ParameterizedTest
  @CsvSource({
    // It ends first, but is never asked.
    "2, 1000, 5, 0, 99, -1, true, 40",
    // The leader does not wait for it.
    "2, 0, 9000000000000, 500, 9000000000000, -1, true, 40",
    // It has had a head start, or has already ended.
    "2, 0, 30, 1000, 99, 20, false, 30",
    "2, 1000, 30, 0, 99, 20, false, 30",
    "2, 1000, 5, 0, 99, 20, false, 20",
    // It runs out of work, and the leader goes on.
    "2, 0, 99, 0, 29, 20, true, 50",
    "1, 0, 30, 0, 99, 0, false, 30"
  })
  void aReserveCountsOnlyOnceItTakesOver(
      int threads,
      long leaderDelay,
      long reserveWork,
      long reserveDelay,
      long budget,
      long takeOverAt,
      boolean leaderWins,
      long winningWork) {
    long start = 100_000_000;
    SimplexDriver leader =
        new SimplexDriver(problem, options, new StrategySets(options), options.newContext(), null);
    leader.context.workLimit().spend(start);
    ConcurrentSolve concurrent = new ConcurrentSolve(leader, threads);
    SecondThread second = leader.context.second();
    try (second) {
      ConcurrentSolve.Speculation speculation =
          concurrent.startSpeculatively(algorithm(reserveWork, reserveDelay), budget);
      SimplexDriver finish =
          concurrent.run(
              algorithm(40, leaderDelay),
              () -> {
                if (leader.context.workLimit().work() == start + takeOverAt) {
                  speculation.takeOver();
                }
              });

      assertThat(finish == leader).isEqualTo(leaderWins);
      assertThat(finish.workToVerdict() - start).isEqualTo(winningWork);
    }
  }
}
