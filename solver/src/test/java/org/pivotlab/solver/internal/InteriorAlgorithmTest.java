package org.pivotlab.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

/** The algorithm alone, with no presolve before it and no proof after it to cover for it. */
class InteriorAlgorithmTest {
  @Test
  void itEndsOnAnOptimalBasisOrGivesUpAndIsNeverWrong() {
    int optima = 0;
    int reached = 0;
    int needingNoCleanup = 0;
    for (int seed = 0; seed < Integer.getInteger("trials", 1500); seed++) {
      LinearProgram model = RandomModels.general(seed, 10);
      Problem problem = Problem.of(model);
      SimplexDriver driver = driverOf(problem);
      Oracle oracle = Oracle.solve(model);

      Answer answer = solve(problem, driver);

      assertThat(answer.status).as("%s", seed).isIn(oracle.status(), Status.NUMERICAL_FAILURE);
      optima += oracle.status() == Status.OPTIMAL ? 1 : 0;
      if (answer.status == Status.OPTIMAL) {
        assertThat(answer.objective(model))
            .as("%s", seed)
            .isCloseTo(oracle.objective().doubleValue(), within(1e-7));
        reached++;
        needingNoCleanup += driver.context.statistics().iterations(Phase.CLEANUP) == 0 ? 1 : 0;
      }
    }
    assertThat(reached).isGreaterThan(optima * 95 / 100);
    assertThat(needingNoCleanup).isGreaterThan(reached * 95 / 100);
  }

  /** Every assignment is optimal, so the first point has all of its columns inside. */
  @Test
  void aCrowdedOptimalFaceTakesFewPivots() {
    int size = 150;
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Constraint> sums =
        IntStream.range(0, 2 * size).mapToObj(i -> lp.constraint("r" + i).equalTo(1)).toList();
    for (int j = 0; j < size * size; j++) {
      Variable x = lp.variable("x" + j).atLeast(0);
      sums.get(j / size).add(1, x);
      sums.get(size + j % size).add(1, x);
      lp.objective().add(1, x);
    }
    LinearProgram model = lp.build();
    Problem problem = Problem.of(model);
    SimplexDriver driver = driverOf(problem);

    Answer answer = solve(problem, driver);

    assertThat(answer.objective(model)).isCloseTo(size, within(1e-7));
    assertThat(driver.context.statistics().iterations()).isLessThan(4L * size);
  }

  @Test
  void theUnitsOfTheBoundsHardlyChangeTheWork() {
    long inOnes = workOfCirculation(1);

    assertThat(workOfCirculation(1e6)).isLessThan(inOnes * 3 / 2);
    assertThat(workOfCirculation(1e9)).isLessThan(inOnes * 3 / 2);
  }

  @Test
  void onlyTheUpperBoundsThatNoRowImpliesTakeWork() {
    long unbounded = workOfAssignment(Double.POSITIVE_INFINITY);

    assertThat(workOfAssignment(1)).isCloseTo(unbounded, withinPercentage(3));
    assertThat(workOfAssignment(0.9)).isGreaterThan(unbounded * 11 / 10);
  }

  private static long workOfAssignment(double upper) {
    int size = 40;
    Random random = new Random(1);
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Constraint> sums =
        IntStream.range(0, 2 * size).mapToObj(i -> lp.constraint("r" + i).equalTo(1)).toList();
    for (int j = 0; j < size * size; j++) {
      Variable x = lp.variable("x" + j).between(0, upper);
      sums.get(j / size).add(1, x);
      sums.get(size + j % size).add(1, x);
      lp.objective().add(random.nextDouble(), x);
    }
    Problem problem = Problem.of(lp.build());
    SimplexDriver driver = driverOf(problem);
    assertThat(solve(problem, driver).status).isEqualTo(Status.OPTIMAL);
    assertThat(driver.context.statistics().iterations(Phase.CLEANUP)).isZero();
    return driver.context.workLimit().work();
  }

  /** Every right-hand side is zero, so only the capacities tell how large the flows are. */
  private static long workOfCirculation(double unit) {
    int nodes = 100;
    Random random = new Random(1);
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Constraint> balances =
        IntStream.range(0, nodes).mapToObj(i -> lp.constraint("r" + i).equalTo(0)).toList();
    for (int j = 0; j < 6 * nodes; j++) {
      Variable flow = lp.variable("x" + j).between(0, unit * (1 + random.nextInt(20)));
      balances.get(j % nodes).add(1, flow);
      balances.get((j + 1 + random.nextInt(nodes - 1)) % nodes).add(-1, flow);
      lp.objective().add(random.nextDouble() - 0.7, flow);
    }
    Problem problem = Problem.of(lp.build());
    SimplexDriver driver = driverOf(problem);
    assertThat(solve(problem, driver).status).isEqualTo(Status.OPTIMAL);
    return driver.context.workLimit().work();
  }

  private static SimplexDriver driverOf(Problem problem) {
    Options options = new Options();
    return new SimplexDriver(
        problem, options, new StrategySets(options), options.newContext(), null);
  }

  private static Answer solve(Problem problem, SimplexDriver driver) {
    InteriorAlgorithm algorithm = new InteriorAlgorithm(problem, new ConcurrentSolve(driver, 1));
    algorithm.expectedWork(1);
    return algorithm.solve(driver);
  }
}
