package org.pivotlab.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class OracleTest {
  @Test
  void everyConfigurationAgreesWithExactArithmetic() {
    List<SolverBuilder> combinations = TestData.combinations();
    Multiset<Status> verdicts = HashMultiset.create();
    for (int seed = 0; seed < Integer.getInteger("trials", 2500); seed++) {
      LinearProgram model = RandomModels.general(seed, 8);
      Oracle oracle = Oracle.solve(model);
      verdicts.add(oracle.status());
      Solver chosen = combinations.get(seed % combinations.size()).build();
      for (Solver solver :
          List.of(
              Solver.create(),
              chosen,
              chosen.toBuilder().presolve(false).build(),
              chosen.toBuilder().textbook().build())) {
        Solution solution = solver.solve(model);
        TestData.assertAgrees(oracle, solution, seed);
        // A basis that comes back from half a presolve may not bear its Farkas vector.
        assertThat(solution.statistics().count(Intervention.ANSWER_REPAIR))
            .as("repairs on %s with %s", seed, solution.strategies())
            .isLessThanOrEqualTo(solution.statistics().count(Intervention.PRESOLVE_UNDONE));
      }
      assertThat(
              chosen.toBuilder()
                  .build()
                  .solve(model, WarmStartTest.randomBasis(model, seed))
                  .status())
          .as("%s", seed)
          .isEqualTo(oracle.status());
    }
    assertThat(List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED))
        .allMatch(verdict -> verdicts.count(verdict) > 200);
  }

  @Test
  void phase1AloneTellsFeasibleFromInfeasible() {
    for (int seed = 0; seed < 500; seed++) {
      LinearProgram model = RandomModels.general(seed, 7);
      Status expected =
          Oracle.solve(model).status() == Status.INFEASIBLE ? Status.INFEASIBLE : Status.FEASIBLE;
      for (Phase1MethodFactory method : Registry.standard().all(Phase1MethodFactory.class)) {
        assertThat(
                Solver.builder()
                    .phase1(method)
                    .phase1Only(true)
                    .presolve(seed % 2 == 0)
                    .build()
                    .solve(model)
                    .status())
            .as("%s on %s", method.name(), seed)
            .isEqualTo(expected);
      }
    }
  }

  /**
   * Scaling by powers of two is exact, so the answer is known however badly the model is scaled.
   */
  @Test
  void badScalingChangesNoVerdict() {
    for (int seed = 0; seed < Integer.getInteger("trials", 2000); seed++) {
      LinearProgram model = RandomModels.general(seed, 7);
      Random random = new Random(seed);
      LinearProgramBuilder scaled = model.toBuilder();
      double[] unit =
          random
              .ints(model.columnCount(), -12, 13)
              .mapToDouble(exponent -> Math.scalb(1.0, exponent))
              .toArray();
      for (int j = 0; j < unit.length; j++) {
        scaled
            .objective()
            .set(
                model.cost(j) * unit[j],
                scaled
                    .getVariable(j)
                    .between(model.columnLower(j) / unit[j], model.columnUpper(j) / unit[j]));
      }
      for (int i = 0; i < model.rowCount(); i++) {
        double factor = Math.scalb(1.0, random.nextInt(25) - 12);
        Constraint row =
            scaled.getConstraint(i).between(factor * model.rowLower(i), factor * model.rowUpper(i));
        for (int j = 0; j < unit.length; j++) {
          row.set(factor * model.coefficient(i, j) * unit[j], scaled.getVariable(j));
        }
      }
      Oracle oracle = Oracle.solve(model);
      for (SolverBuilder builder :
          List.of(
              Solver.builder(), Solver.builder().presolve(false), Solver.builder().textbook())) {
        TestData.assertAgrees(oracle, builder.build().solve(scaled.build()), seed);
      }
    }
  }

  @Test
  void aRayWithATinyRateIsFoundWithoutScalingToo() throws IOException {
    LinearProgram model =
        ModelFiles.read(
            new ByteArrayInputStream(
                "min -0.000012 x + 88 z\nst\n970000 x - 0.00029 y = 892400000000\nz >= 1\nend"
                    .getBytes(UTF_8)),
            "model",
            warning -> {});
    assertThat(Solver.builder().textbook().build().solve(model).status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void crossedBoundsAndEmptyModelsHaveVerdicts() {
    LinearProgramBuilder lp = LinearProgram.builder();
    lp.minimize().constant(4);
    assertThat(Solver.create().solve(lp.build()).objective()).isEqualTo(4);
    lp.variable("x").between(2, 1);
    assertThat(Solver.create().solve(lp.build()).status()).isEqualTo(Status.INFEASIBLE);
  }
}
