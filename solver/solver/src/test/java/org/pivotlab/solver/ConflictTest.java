package org.pivotlab.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class ConflictTest {
  private static final Solver SOLVER = Solver.create();

  private static LinearProgram without(Conflict conflict, Conflict.Member member) {
    LinearProgramBuilder lp = conflict.model().toBuilder();
    switch (member.kind()) {
      case ROW_LOWER -> lp.getConstraint(member.name()).atLeast(NEGATIVE_INFINITY);
      case ROW_UPPER -> lp.getConstraint(member.name()).atMost(POSITIVE_INFINITY);
      case COLUMN_LOWER -> lp.getVariable(member.name()).atLeast(NEGATIVE_INFINITY);
      case COLUMN_UPPER -> lp.getVariable(member.name()).atMost(POSITIVE_INFINITY);
    }
    return lp.build();
  }

  static void assertIrreducible(
      Solution infeasible, Function<LinearProgram, Status> judge, Object what) {
    Conflict conflict = Conflict.find(SOLVER, infeasible);
    assertThat(conflict.minimal()).as("%s", what).isTrue();
    assertThat(judge.apply(conflict.model())).as("%s", what).isEqualTo(Status.INFEASIBLE);
    for (Conflict.Member member : conflict.members()) {
      assertThat(judge.apply(without(conflict, member)))
          .as("%s without %s", what, member)
          .isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void theOracleConfirmsSmallConflicts() {
    List<Solution> infeasible =
        IntStream.range(0, 800)
            .mapToObj(seed -> SOLVER.solve(RandomModels.general(seed, 7)))
            .filter(solution -> solution.status() == Status.INFEASIBLE)
            .toList();
    assertThat(infeasible)
        .hasSizeGreaterThan(50)
        .allSatisfy(
            solution ->
                assertIrreducible(solution, model -> Oracle.solve(model).status(), solution));
  }

  @Test
  @Tag("full")
  void netlibsConflictsAreIrreducible() {
    for (TestData.Entry entry : TestData.entries("infeasible/(?!cplex2)")) {
      assertIrreducible(SOLVER.solve(entry.model()), model -> SOLVER.solve(model).status(), entry);
    }
  }

  @Test
  void aSearchThatIsCutShortSaysSo() {
    Conflict conflict =
        Conflict.find(
            Solver.builder().timeLimit(Duration.ZERO).build(),
            SOLVER.solve(TestData.sample("paper-example-2.lp")));
    assertThat(conflict.minimal()).isFalse();
    assertThat(SOLVER.solve(conflict.model()).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void crossedBoundsAreTheirOwnConflict() {
    LinearProgramBuilder lp = TestData.sample("furniture.lp").toBuilder();
    lp.getVariable("chairs").between(2, 1);
    assertThat(Conflict.find(SOLVER, SOLVER.solve(lp.build())).members())
        .extracting(Conflict.Member::kind, Conflict.Member::name, Conflict.Member::bound)
        .containsExactly(
            tuple(Conflict.Kind.COLUMN_LOWER, "chairs", 2.0),
            tuple(Conflict.Kind.COLUMN_UPPER, "chairs", 1.0));
  }

  @Test
  void aLongChainIsOneConflictWithoutASolveForEachLink() {
    LinearProgramBuilder lp = LinearProgram.builder();
    int n = 3000;
    lp.variable("t0").atLeast(0);
    for (int j = 1; j <= n; j++) {
      lp.constraint("p" + j)
          .add(0.1, lp.variable("t" + j))
          .add(-0.1, lp.getVariable(j - 1))
          .atLeast(0.1);
    }
    lp.getVariable(n).atMost(n - 1);
    AtomicInteger solves = new AtomicInteger();
    Solver counting =
        Solver.builder()
            .dualPricing(
                new DualPricingRuleFactory(
                    "counting",
                    "",
                    context -> {
                      solves.incrementAndGet();
                      return context.create(DualPricingRuleFactory.class, "devex");
                    }))
            .build();

    Conflict conflict = Conflict.find(counting, Solver.create().solve(lp.build()));

    assertThat(conflict.minimal()).isTrue();
    assertThat(conflict.members()).hasSize(n + 2);
    assertThat(solves).hasValueLessThan(5);
  }
}
