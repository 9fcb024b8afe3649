package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class WarmStartTest {
  /** Statuses at random: too many or too few basic, singular, or on bounds that do not exist. */
  static Basis randomBasis(LinearProgram model, long seed) {
    Random random = new Random(seed);
    IntFunction<List<BasisStatus>> draw =
        count ->
            random
                .ints(count, 0, 6)
                .mapToObj(k -> List.of(BasisStatus.values()).get(Math.max(0, k - 2)))
                .toList();
    return Basis.of(model, draw.apply(model.columnCount()), draw.apply(model.rowCount()));
  }

  @Test
  void anOptimalBasisNeedsNoPivot() {
    for (TestData.Entry entry : TestData.entries("netlib")) {
      if (entry.isSlow()) {
        continue;
      }
      LinearProgram model = entry.model();
      Basis optimal = Solver.create().solve(model).basis();
      for (SolverBuilder builder : List.of(Solver.builder(), Solver.builder().phase1("dp1"))) {
        Solution again = builder.build().solve(model, optimal);
        entry.assertRight(again);
        assertThat(again.statistics().iterations()).as("%s", entry).isZero();
      }
    }
  }

  @Test
  void aChainOfChangesAgreesWithTheOracle() {
    List<Solver> solvers =
        List.of(
            Solver.create(),
            Solver.builder().phase1("dp1").build(),
            Solver.builder().phase2("dual").build());
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Solution solution = solvers.get(0).solve(RandomModels.general(seed, 6));
      for (int link = 0; link < 6; link++) {
        LinearProgram changed = change(solution.model(), random, "new" + link);
        solution = solvers.get(seed % 3).solve(changed, solution.basis());
        TestData.assertAgrees(Oracle.solve(changed), solution, seed);
      }
    }
  }

  private static LinearProgram change(LinearProgram model, Random random, String name) {
    LinearProgramBuilder lp = model.toBuilder();
    Variable column = lp.getVariable(random.nextInt(model.columnCount()));
    Constraint row =
        model.rowCount() == 0 || random.nextInt(4) == 0
            ? lp.constraint(name).add(1, column).atMost(1)
            : lp.getConstraint(random.nextInt(model.rowCount()));
    int number = random.nextInt(7) - 3;
    switch (random.nextInt(7)) {
      case 0 -> column.between(number, number + 2);
      case 1 -> row.between(number, number + 3);
      case 2 -> lp.objective().set(number, column);
      case 3 -> row.set(number, column);
      case 4 -> row.remove();
      case 5 -> row.add(number, lp.variable(name).atLeast(0));
      default -> {
        if (model.columnCount() > 1) {
          column.remove();
        }
      }
    }
    return lp.build();
  }

  @Test
  void theDefaultRecoversOnTheSideThatIsStillFeasible() {
    Solution first = Solver.create().solve(TestData.sample("furniture.lp"));
    LinearProgramBuilder cut = first.model().toBuilder();
    cut.getVariable("tables").atMost(10);
    LinearProgramBuilder repriced = first.model().toBuilder();
    repriced.objective().set(1, repriced.getVariable("tables"));
    assertThat(Solver.create().solve(cut.build(), first.basis()).strategies())
        .containsEntry("phase2", "dual");
    assertThat(Solver.create().solve(repriced.build(), first.basis()).strategies())
        .containsEntry("phase2", "primal");
  }

  @Test
  void aResolveDependsOnTheStatusesAlone() {
    Solution node = Solver.create().solve(TestData.model("netlib/sc205.mps.gz"));
    node = Solver.create().solve(node.model(), node.basis());
    int column =
        IntStream.range(0, node.model().columnCount())
            .boxed()
            .max(Comparator.comparingDouble(node::value))
            .orElseThrow();
    LinearProgramBuilder child = node.model().toBuilder();
    child.getVariable(column).atMost(0.9 * node.value(column));
    LinearProgram model = child.build();
    Solution warm = Solver.create().solve(model, node.basis());
    Solution again =
        Solver.create().solve(model, Basis.of(model, node.basis().columns(), node.basis().rows()));

    assertThat(warm.statistics().iterations()).isPositive();

    assertThat(warm.objective()).isCloseTo(Solver.create().solve(model).objective(), within(1e-9));
    assertThat(again.statistics().work()).isEqualTo(warm.statistics().work());
  }

  @Test
  void aCutoffStopsOnlyASolveWhoseOptimumIsWorse() {
    int cutOff = 0;
    for (int seed = 0; seed < 400; seed++) {
      Solution root = Solver.create().solve(RandomModels.general(seed, 14));
      if (root.status() != Status.OPTIMAL) {
        continue;
      }
      Random random = new Random(seed);
      LinearProgramBuilder lp = root.model().toBuilder();
      for (int j = 0; j < root.model().columnCount(); j += 1 + random.nextInt(3)) {
        lp.getVariable(j)
            .atMost(Math.max(root.model().columnLower(j), Math.floor(root.value(j)) - 1));
      }
      LinearProgram child = lp.build();
      int sign = child.sense().sign();
      double cutoff = root.objective() + sign * 1.37;
      Oracle truth = Oracle.solve(child);
      Solution solution =
          Solver.builder().objectiveCutoff(cutoff).build().solve(child, root.basis());

      if (solution.status() != Status.CUTOFF) {
        TestData.assertAgrees(truth, solution, seed);
        continue;
      }
      cutOff++;

      if (truth.status() != Status.INFEASIBLE) {
        assertThat(sign * truth.objective().doubleValue()).isGreaterThan(sign * cutoff);
      }
    }
    assertThat(cutOff).isGreaterThan(20);
  }

  @Test
  void aPoorBasisCostsLittleMoreThanNone() {
    LinearProgram model = TestData.model("netlib/fit2p.mps.gz");
    LinearProgramBuilder other = model.toBuilder();
    Random random = new Random(1);
    IntStream.range(0, model.columnCount())
        .forEach(
            j ->
                other
                    .objective()
                    .set(
                        model.cost(j) * 100 * random.nextDouble() + random.nextDouble(),
                        other.getVariable(j)));
    Solution cold = Solver.create().solve(model);
    Solution warm = Solver.create().solve(model, Basis.slack(model));
    assertThat(warm.objective()).isCloseTo(cold.objective(), within(1e-6));
    assertThat(warm.statistics().work()).isLessThan((long) (2.5 * cold.statistics().work()));
    IncrementalSolver solver = Solver.create().incremental(model);
    solver.setBasis(Solver.create().solve(other.build()).basis());
    assertThat(solver.solution().objective()).isCloseTo(cold.objective(), within(1e-6));
    assertThat(solver.statistics().work()).isLessThan((long) (2.5 * cold.statistics().work()));
  }
}
