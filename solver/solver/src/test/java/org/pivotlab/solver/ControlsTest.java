package org.pivotlab.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Progress;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;
import org.pivotlab.testing.RoundedModel;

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
  @EnumSource(
      value = Algorithm.class,
      names = {"AUTO", "NETWORK"},
      mode = EnumSource.Mode.EXCLUDE)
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

  private static LinearProgram chain(int rows) {
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Variable> x = lp.variables(rows + 1, 0, POSITIVE_INFINITY);
    x.forEach(each -> lp.minimize().add(1, each));
    for (int i = 0; i < rows; i++) {
      lp.constraint().add(1, x.get(i)).add(1, x.get(i + 1)).atLeast(1);
    }
    return lp.build();
  }

  @Test
  void everyMemoryLimitEndsInAStatus() {
    LinearProgram model = chain(5000);
    assertThat(
            LongStream.rangeClosed(1, 16)
                .mapToObj(
                    k -> Solver.builder().memoryLimit(500_000 * k).build().solve(model).status()))
        .containsOnly(Status.MEMORY_LIMIT, Status.OPTIMAL);
  }

  @Test
  void theMemoryLimitCoversTheProof() {
    LinearProgram model = RoundedModel.of(RoundedModel.Family.CLOSED_ECONOMY, 0, 8, 17).plain();
    SolverBuilder tight = Solver.builder().memoryLimit(2_000_000);

    assertThat(tight.build().solve(model).status()).isEqualTo(Status.OPTIMAL);
    assertThat(tight.exact(true).build().solve(model).exact()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void anExceptionInTheConditionReachesTheCaller(int threads) {
    LinearProgram model = chain(5000);
    for (int failing : new int[] {1, 10, 100, 1000, 2000}) {
      AtomicInteger calls = new AtomicInteger();
      Solver solver =
          Solver.builder()
              .threads(threads)
              .cancelWhen(() -> 1 / (failing - calls.incrementAndGet()) > 1)
              .build();
      assertThatThrownBy(() -> solver.solve(model)).isInstanceOf(ArithmeticException.class);
      calls.set(0);
      assertThatThrownBy(() -> solver.incremental(model).solve())
          .isInstanceOf(ArithmeticException.class);
    }
  }

  @Test
  void aFarBoundDoesNotSwallowTheBound() {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").between(-1e18, 5.3);
    Variable y = lp.variable("y").between(0, 1);
    lp.constraint("c").add(1, x).add(1, y).atMost(50);
    lp.maximize().add(1, x).add(1, y);

    assertThat(Solver.builder().workLimit(0).build().solve(lp.build()).bound()).isEqualTo(6.3);
  }

  @Test
  void aDefaultHasNoAdvantageOverTheSameStrategyByName() {
    LinearProgram model = model("25fv47");
    assertSamePath(
        Solver.builder().dualRatioTest("bound-flipping").build().solve(model),
        Solver.builder().algorithm(Algorithm.DUAL).build().solve(model));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "NETWORK"})
  void theNetworkSimplexMeetsLimitsAndShowsItsProgress(Algorithm algorithm) {
    TestData.Entry entry = TestData.entries("gfrd-pnc").get(0);
    List<Progress> seen = new ArrayList<>();
    Solver solver = Solver.builder().algorithm(algorithm).progressListener(seen::add).build();
    Solution solution = solver.solve(entry.model());
    entry.assertRight(solution);
    assertThat(solution.statistics().algorithms()).containsOnlyKeys(Algorithm.NETWORK);
    assertThat(Iterables.getLast(seen).objective())
        .isCloseTo(entry.objective(), withinPercentage(1e-6));
    Solution stopped = solver.toBuilder().iterationLimit(40).build().solve(entry.model());
    assertThat(stopped.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(stopped.statistics().iterations()).isEqualTo(40);
    entry.assertRight(solver.solve(entry.model(), stopped.basis()));
  }
}
