package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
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
}
