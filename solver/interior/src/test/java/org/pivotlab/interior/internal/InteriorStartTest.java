package org.pivotlab.interior.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.Basis;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

/** The method and its crossover alone, with no simplex after them to cover for them. */
class InteriorStartTest {
  private static Optional<Basis> basisOf(LinearProgram model, SolveContext context) {
    InteriorStart start =
        new InteriorStart(WorkingModel.of(Problem.of(model), true), Long.MAX_VALUE, context);
    while (start.step()) {}
    return start.result().map(result -> Statuses.toBasis(model, result.optimum().statuses));
  }

  @Test
  void itEndsOnAnOptimalBasisOfNearlyEveryModelThatHasOne() {
    int optima = 0;
    int reached = 0;
    for (int seed = 0; seed < Integer.getInteger("trials", 1500); seed++) {
      LinearProgram model = RandomModels.general(seed, 10);
      Optional<Basis> basis = basisOf(model, SolveContext.standard());
      optima += Oracle.solve(model).status() == Status.OPTIMAL ? 1 : 0;
      reached += basis.isPresent() && Oracle.at(model, basis.get()).isOptimal() ? 1 : 0;
    }
    assertThat(reached).isGreaterThan(optima * 93 / 100);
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
    SolveContext context = SolveContext.standard();

    assertThat(basisOf(lp.build(), context)).isPresent();
    assertThat(context.statistics().iterations()).isLessThan(4L * size);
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
    return workOf(lp.build());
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
    return workOf(lp.build());
  }

  private static long workOf(LinearProgram model) {
    SolveContext context = SolveContext.standard();
    assertThat(basisOf(model, context)).isPresent();
    return context.workLimit.work();
  }
}
