package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Progress;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

/** Choosing, watching, limiting and cancelling a solve. */
class ControlsTest {
  private static LinearProgram model(String name) {
    return TestData.entries(name).get(0).model();
  }

  private static void assertSamePath(Solution found, Solution expected) {
    assertThat(found.basis()).isEqualTo(expected.basis());
    assertThat(found.statistics().work()).isEqualTo(expected.statistics().work());
    assertThat(found.statistics().algorithms()).isEqualTo(expected.statistics().algorithms());
  }

  @ParameterizedTest
  @EnumSource(value = Algorithm.class, names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
  void aChosenAlgorithmGivesTheAnswerAndItsProgress(Algorithm algorithm) {
    List<Progress> seen = new ArrayList<>();
    TestData.Entry entry = TestData.entries("25fv47").get(0);
    Solution solution =
        Solver.builder()
            .algorithm(algorithm)
            .progressListener(seen::add)
            .build()
            .solve(entry.model());

    entry.assertRight(solution);
    assertThat(solution.statistics().algorithm()).isEqualTo(algorithm);
    assertThat(solution.statistics().algorithms()).containsOnlyKeys(algorithm);
    assertThat(seen).extracting(Progress::work).isSorted().hasSizeGreaterThan(5);
    assertThat(Iterables.getLast(seen).objective())
        .isCloseTo(entry.objective(), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void everyAlgorithmGivesTheOraclesVerdict(Algorithm algorithm) {
    Solver solver = Solver.builder().algorithm(algorithm).presolve(false).build();
    for (int seed = 0; seed < 150; seed++) {
      LinearProgram model = RandomModels.general(seed, 10);
      TestData.assertAgrees(Oracle.solve(model), solver.solve(model), seed);
    }
  }

  @Test
  void neitherThreadsNorAProgressListenerChangeTheSolve() {
    for (TestData.Entry entry : TestData.entries("25fv47|greenbeb|degen3|fit2p|d6cube")) {
      Solution alone = Solver.create().solve(entry.model());
      assertSamePath(
          Solver.builder().progressListener(progress -> {}).build().solve(alone.model()), alone);
      for (int threads : new int[] {2, 4, 8}) {
        assertSamePath(Solver.builder().threads(threads).build().solve(alone.model()), alone);
      }
    }
  }

  @Test
  void whatIsReportedIsWhatTheLimitsCount() {
    LinearProgram model = model("25fv47");
    Statistics free = Solver.create().solve(model).statistics();

    assertThat(Solver.builder().iterationLimit(free.iterations()).build().solve(model).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(Solver.builder().workLimit(free.work() + 1).build().solve(model).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(Solver.builder().iterationLimit(free.iterations() - 1).build().solve(model).status())
        .isEqualTo(Status.ITERATION_LIMIT);
    Solution stopped = Solver.builder().workLimit(free.work() / 2).build().solve(model);
    assertThat(stopped.status()).isEqualTo(Status.WORK_LIMIT);
    assertThat(stopped.statistics().work()).isBetween(free.work() / 2, free.work() * 6 / 10);
  }

  @Test
  void theSolveNeedsNothingOfItsExecutor() {
    Solution alone = Solver.create().solve(model("25fv47"));
    AtomicInteger asked = new AtomicInteger();
    for (Executor executor :
        List.<Executor>of(
            Runnable::run,
            task -> asked.incrementAndGet(),
            task -> {
              throw new RejectedExecutionException();
            })) {
      assertSamePath(
          Solver.builder().threads(3).executor(executor).build().solve(alone.model()), alone);
    }
    assertThat(asked).hasValue(2);
  }

  @Test
  void aConditionCancelsWithoutAnInterrupt() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Solution solution =
        Solver.builder()
            .cancelWhen(cancelled::get)
            .progressListener(progress -> cancelled.set(progress.iterations() > 50))
            .build()
            .solve(model("25fv47"));

    assertThat(solution.status()).isEqualTo(Status.CANCELLED);
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  void anAlgorithmWithoutRoomLeavesTheSolveToTheOthers() {
    LinearProgram model = model("25fv47");
    Solution tight = Solver.builder().memoryLimit(1_300_000).build().solve(model);

    assertThat(tight.status()).isEqualTo(Status.OPTIMAL);
    assertThat(tight.statistics().algorithm()).isNotEqualTo(Algorithm.INTERIOR);
    assertThat(Solver.builder().memoryLimit(10_000).build().solve(model).status())
        .isEqualTo(Status.MEMORY_LIMIT);
  }

  @Test
  void aDefaultHasNoAdvantageOverTheSameStrategyByName() {
    LinearProgram model = model("25fv47");
    assertSamePath(
        Solver.builder().dualRatioTest("bound-flipping").build().solve(model),
        Solver.builder().algorithm(Algorithm.DUAL).build().solve(model));
  }
}
