package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.testing.RandomModels;

class LimitsTest {
  private final LinearProgram model =
      RandomModels.general(
          LongStream.iterate(0, seed -> seed + 1)
              .filter(seed -> isLong(RandomModels.general(seed, 60)))
              .findFirst()
              .orElseThrow(),
          60);

  private static boolean isLong(LinearProgram model) {
    Solution solution = Solver.builder().algorithm(Algorithm.DUAL).build().solve(model);
    return solution.status() == Status.OPTIMAL && solution.statistics().iterations() > 15;
  }

  private void assertResumes(Solution stopped, Status status) {
    assertThat(stopped.status()).isEqualTo(status);
    assertThat(stopped.certificate()).isEmpty();
    double optimum = model.sense().sign() * Solver.create().solve(model).objective();
    assertThat(model.sense().sign() * stopped.bound()).isLessThanOrEqualTo(optimum + 1e-9);
    if (stopped.hasValues()) {
      assertThat(model.sense().sign() * stopped.objective()).isGreaterThanOrEqualTo(optimum - 1e-9);
    } else {
      assertThatThrownBy(stopped::objective).isInstanceOf(IllegalStateException.class);
    }
    assertThat(Iterables.concat(stopped.basis().columns(), stopped.basis().rows()))
        .filteredOn(BasisStatus.BASIC::equals)
        .hasSize(model.rowCount());
    assertThat(Solver.create().solve(model, stopped.basis()).objective())
        .isCloseTo(Solver.create().solve(model).objective(), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp1", "sp1", "dual-dp1"})
  void theIterationLimitHoldsExactly(String method) {
    SolverBuilder builder = Solver.builder().phase1(method);
    long needed = builder.build().solve(model).statistics().iterations();
    for (long limit = 0; limit < needed; limit++) {
      Solution stopped = builder.iterationLimit(limit).build().solve(model);
      assertThat(stopped.statistics().iterations()).isEqualTo(limit);
      assertResumes(stopped, Status.ITERATION_LIMIT);
    }
    assertThat(builder.iterationLimit(needed).build().solve(model).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void theTimeLimitStopsTheSolveAtTheNextIteration() {
    Solution stopped =
        Solver.builder()
            .timeLimit(Duration.ofMillis(50))
            .listener(
                iteration -> {
                  com.google.common.util.concurrent.Uninterruptibles.sleepUninterruptibly(
                      Duration.ofMillis(60));
                  return true;
                })
            .build()
            .solve(model);
    assertThat(stopped.statistics().iterations()).isLessThanOrEqualTo(1);
    assertResumes(stopped, Status.TIME_LIMIT);
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Solution stopped =
        Solver.builder()
            .listener(
                iteration -> {
                  Thread.currentThread().interrupt();
                  return true;
                })
            .build()
            .solve(model);
    assertThat(Thread.interrupted()).isTrue();
    assertResumes(stopped, Status.CANCELLED);
  }

  @Test
  void aListenerSeesTheUsersModelThroughPresolveAndCanStop() {
    List<Basis> seen = new ArrayList<>();
    Solution stopped =
        Solver.builder()
            .phase1("dp1")
            .listener(iteration -> seen.add(iteration.basis()) && iteration.number() < 5)
            .build()
            .solve(model);
    assertThat(seen).hasSize(5).last().isEqualTo(stopped.basis());
    assertResumes(stopped, Status.CANCELLED);
  }

  @Test
  void aListenersExceptionIsItsOwn() {
    RuntimeException own = new IllegalStateException();
    assertThatThrownBy(
            () ->
                Solver.builder()
                    .listener(
                        iteration -> {
                          throw own;
                        })
                    .build()
                    .solve(model))
        .isSameAs(own);
  }
}
