package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.testing.RandomModels;

/** The default's ways to an answer: the scheduler, sifting, and back through presolve. */
@Isolated("It counts the threads of the process, and takes the room that its solves share.")
class AlgorithmsTest {
  private static final Solver THREADED = Solver.builder().threads(2).build();
  private static final Solver PLAIN = Solver.builder().phase1("dp1").build();

  /**
   * Each row needs one of a few columns: tall or wide as asked, with a row that no point meets if
   * asked.
   */
  private static LinearProgram covering(
      long seed, int rows, int columns, int entries, boolean feasible) {
    Random random = new Random(seed);
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Variable> x =
        IntStream.range(0, columns).mapToObj(j -> lp.variable("x" + j).between(0, 1)).toList();
    List<Constraint> covers =
        IntStream.range(0, rows).mapToObj(i -> lp.constraint("r" + i).atLeast(1)).toList();
    x.forEach(column -> lp.objective().add(1 + random.nextInt(50), column));
    for (int k = 0; k < entries; k++) {
      covers.get(k % rows).add(1 + random.nextInt(3), x.get(random.nextInt(columns)));
    }
    if (!feasible) {
      Constraint budget = lp.constraint("budget").atMost(1.5);
      x.forEach(column -> budget.add(1, column));
    }
    return lp.build();
  }

  private static void assertSameAnswer(Solution found, Solution expected) {
    assertThat(found.status()).isEqualTo(expected.status());
    assertThat(found.certificate().orElseThrow().flaw(found.model())).isEmpty();
    if (expected.status() == Status.OPTIMAL) {
      assertThat(found.objective()).isCloseTo(expected.objective(), withinPercentage(1e-8));
    }
  }

  private static boolean aSecondThreadIsAlive() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("pivotlab-helper"));
  }

  @ParameterizedTest
  @CsvSource({
    "3000, 150, 15000, true",
    "3000, 150, 15000, false",
    "60, 30000, 150000, true",
    "60, 30000, 90000, false"
  })
  void tallAndWideModelsGetTheAnswerOfAPlainRun(
      int rows, int columns, int entries, boolean feasible) {
    LinearProgram model = covering(1, rows, columns, entries, feasible);
    Solution plain = PLAIN.solve(model);

    assertSameAnswer(Solver.create().solve(model), plain);
    assertSameAnswer(THREADED.solve(model), plain);
  }

  @Test
  @Tag("full")
  void aWideModelWhoseRowsMostlyHoldAtTheStartGetsTheAnswerOfAPlainRun() {
    Random random = new Random(4);
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Constraint> demands =
        IntStream.range(0, 60).mapToObj(i -> lp.constraint("d" + i).atLeast(8)).toList();
    List<Constraint> capacities =
        IntStream.range(0, 1200).mapToObj(i -> lp.constraint("c" + i).atMost(1)).toList();
    for (int j = 0; j < 24_000; j++) {
      Variable x = lp.variable("x" + j).between(0, 1);
      lp.objective().add(1 + random.nextInt(500), x);
      demands.get(j % 60).add(1, x);
      capacities.get(random.nextInt(600)).add(1, x);
      capacities.get(600 + random.nextInt(600)).add(1, x);
    }
    LinearProgram model = lp.build();

    assertSameAnswer(Solver.create().solve(model), PLAIN.solve(model));
  }

  @Test
  void aThreadedSolveEndsTheSameWayInEveryRunAndLeavesNoThread() {
    for (TestData.Entry entry :
        TestData.entries("25fv47|greenbeb|degen3|woodw|fit2p|pilotnov|truss|nesm|d6cube")) {
      LinearProgram model = entry.model();
      Solution first = THREADED.solve(model);
      Solution again = THREADED.solve(model);

      entry.assertRight(first);
      assertThat(again.basis()).isEqualTo(first.basis());
      assertThat(again.statistics().work()).isEqualTo(first.statistics().work());
      assertThat(aSecondThreadIsAlive()).isFalse();
    }
  }

  @Test
  void aSlowSimplexGivesWayToAnInteriorStartUnlessAStrategyIsNamed() {
    for (TestData.Entry entry : TestData.entries("25fv47|truss|fit2p")) {
      for (Solver solver : List.of(Solver.create(), THREADED)) {
        Solution solution = solver.solve(entry.model());

        entry.assertRight(solution);
        assertThat(solution.strategies()).containsEntry("start", "interior-point");
        assertThat(PLAIN.solve(entry.model(), solution.basis()).statistics().iterations()).isZero();
      }
      assertThat(PLAIN.solve(entry.model()).strategies()).doesNotContainKey("start");
    }
  }

  @Test
  void theIterationLimitHoldsInEveryAlgorithm() {
    LinearProgram model = TestData.entries("25fv47").get(0).model();
    for (long limit : new long[] {0, 30, 150, 400, 900}) {
      for (Solver solver : List.of(Solver.create(), THREADED)) {
        Solution solution = solver.toBuilder().iterationLimit(limit).build().solve(model);

        assertThat(solution.status()).isIn(Status.ITERATION_LIMIT, Status.OPTIMAL);
        assertThat(solution.statistics().iterations()).isLessThanOrEqualTo(limit);
      }
    }
  }

  @Test
  void anInterruptStopsBothThreads() throws Exception {
    LinearProgram model = covering(2, 4000, 4000, 60_000, true);
    FutureTask<Solution> solve = new FutureTask<>(() -> THREADED.solve(model));
    Thread caller = new Thread(solve);
    caller.start();
    while (!aSecondThreadIsAlive() && caller.isAlive()) {
      Thread.sleep(5);
    }
    caller.interrupt();

    assertThat(solve.get().status()).isEqualTo(Status.CANCELLED);
    assertThat(aSecondThreadIsAlive()).isFalse();
  }

  @Test
  void aNamedStrategyOrAListenerGetsOneSimplexRun() {
    LinearProgram model = covering(3, 700, 700, 7000, true);
    AtomicLong heard = new AtomicLong();
    Solution watched =
        THREADED.toBuilder()
            .listener(iteration -> heard.incrementAndGet() > 0)
            .build()
            .solve(model);

    assertThat(heard.get()).isEqualTo(watched.statistics().iterations());
    assertThat(PLAIN.toBuilder().threads(2).build().solve(model).statistics().work())
        .isEqualTo(PLAIN.solve(model).statistics().work());
  }

  @Test
  void raysComeBackThroughPresolveWithNoFurtherPivot() {
    int mapped = 0;
    int repaired = 0;
    for (int seed = 0; seed < 4000; seed++) {
      Solution solution =
          Solver.create()
              .solve(
                  seed % 2 == 0
                      ? RandomModels.general(seed, 30)
                      : RandomModels.dictionary(seed, 6, 2));
      if (solution.status() != Status.OPTIMAL) {
        assertThat(solution.certificate().orElseThrow().flaw(solution.model())).isEmpty();
        mapped++;
        repaired += solution.statistics().count(Intervention.ANSWER_REPAIR) > 0 ? 1 : 0;
      }
    }
    assertThat(mapped).isGreaterThan(100);
    assertThat(repaired).isLessThan(mapped / 10);
  }

  @Test
  void presolveRemovesVariableUpperBounds() {
    LinearProgramBuilder lp = LinearProgram.builder();
    Constraint demand = lp.constraint("demand").atLeast(75);
    for (int k = 0; k < 20; k++) {
      Variable flow = lp.variable("flow" + k).atLeast(0);
      Variable open = lp.variable("open" + k).between(0, 1);
      lp.constraint("link" + k).add(1, flow).add(-10, open).atMost(0);
      demand.add(1, flow);
      lp.objective().add(k + 1, flow).add(10, open);
    }
    Solution solution = Solver.builder().algorithm(Algorithm.DUAL).build().solve(lp.build());

    assertThat(solution.objective()).isEqualTo(10 * (2 + 3 + 4 + 5 + 6 + 7 + 8) + 5 * 9);
    assertThat(solution.statistics().iterations()).isLessThanOrEqualTo(1);
  }

  @Test
  void theInteriorPointGivesWayWhileOtherSolvesHoldItsRoom() {
    LinearProgram model = TestData.model("netlib/25fv47.mps.gz");
    Solver interior = Solver.builder().algorithm(Algorithm.INTERIOR).build();
    WorkLimit other = new WorkLimit(null);
    other.hold(WorkLimit.Use.NEWTON_SYSTEM, WorkLimit.roomForNewtonSystems());
    try {
      Solution crowded = interior.solve(model);
      assertThat(crowded.status()).isEqualTo(Status.OPTIMAL);
      assertThat(crowded.statistics().algorithm()).isEqualTo(Algorithm.DUAL);
    } finally {
      other.release(WorkLimit.Use.NEWTON_SYSTEM);
    }
    assertThat(interior.solve(model).statistics().algorithm()).isEqualTo(Algorithm.INTERIOR);
  }
}
