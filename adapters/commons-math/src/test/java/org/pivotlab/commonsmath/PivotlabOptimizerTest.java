package org.pivotlab.commonsmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Solver;
import org.pivotlab.testing.CommonsMathModels;
import org.pivotlab.testing.IllConditionedModels;
import org.pivotlab.testing.Manual;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.PublicModels;
import org.pivotlab.testing.RandomModels;

class PivotlabOptimizerTest {
  private final PivotlabOptimizer optimizer = new PivotlabOptimizer();

  /** The optimum, or the exception's class. */
  private static Object outcome(SimplexSolver solver, OptimizationData... data) {
    try {
      return solver.optimize(data).getValue();
    } catch (MathIllegalStateException e) {
      return e.getClass();
    }
  }

  @Test
  void simpleBoundsApply() {
    assertThat(
            outcome(
                optimizer,
                new LinearObjectiveFunction(new double[] {1, -1}, 0),
                new LinearConstraintSet(
                    new LinearConstraint(new double[] {1, 1}, Relationship.LEQ, 10)),
                GoalType.MAXIMIZE,
                new NonNegativeConstraint(true),
                new SimpleBounds(new double[] {-5, -5}, new double[] {4, 4})))
        .isEqualTo(4.0);
  }

  private static boolean agree(Object one, Object other) {
    return (one instanceof Double a && other instanceof Double b)
        ? Math.abs(a - b) <= 1e-7 * (1 + Math.abs(a))
        : one.equals(other);
  }

  @Test
  void anImpreciseAnswerIsNoOptimum() {
    LinearProgram fit = IllConditionedModels.minimaxFit(8, 10);
    PivotlabOptimizer optimizer = new PivotlabOptimizer();

    assertThatThrownBy(() -> optimizer.optimize(CommonsMathModels.of(fit)))
        .isExactlyInstanceOf(MathIllegalStateException.class)
        .hasMessageContaining("imprecise");
  }

  @Test
  void answersAsTheHostDoesWhereverThatIsRight() {
    Multiset<Status> agreed = HashMultiset.create();
    for (int seed = 0; seed < Integer.getInteger("trials", 2000); seed++) {
      LinearProgram model =
          seed % 2 == 0 ? RandomModels.general(seed, 7) : RandomModels.dictionary(seed, 7, 4);
      Oracle oracle = Oracle.solve(model);
      Object exact =
          oracle.status() == Status.OPTIMAL
              ? (Object) oracle.objective().doubleValue()
              : oracle.status() == Status.INFEASIBLE
                  ? NoFeasibleSolutionException.class
                  : UnboundedSolutionException.class;
      Object ours = outcome(optimizer, CommonsMathModels.of(model));

      assertThat(agree(ours, exact)).as("%s: %s for %s", seed, ours, exact).isTrue();
      if (agree(
          ours,
          outcome(
              new SimplexSolver(),
              ObjectArrays.concat(CommonsMathModels.of(model), new MaxIter(1000))))) {
        agreed.add(oracle.status());
      }
    }
    assertThat(agreed.size()).isGreaterThan(Integer.getInteger("trials", 2000) * 95 / 100);
    assertThat(agreed.elementSet()).hasSize(3);
  }

  @Test
  void defaultsAndRememberedDataAreTheHosts() {
    for (SimplexSolver solver : List.of(new SimplexSolver(), optimizer)) {
      PointValuePair least =
          solver.optimize(
              new LinearObjectiveFunction(new double[] {1, 2}, 10),
              new LinearConstraintSet(
                  new LinearConstraint(new double[] {1}, Relationship.GEQ, -3),
                  new LinearConstraint(
                      new double[] {1, 1}, 1, Relationship.LEQ, new double[] {0, 0}, 5),
                  new LinearConstraint(new double[] {0, 1}, Relationship.EQ, 1)));

      assertThat(least.getPoint()).containsExactly(new double[] {-3, 1}, within(1e-9));
      assertThat(least.getValue()).isCloseTo(9, within(1e-9));
      assertThat(solver.optimize(GoalType.MAXIMIZE).getPoint())
          .containsExactly(new double[] {3, 1}, within(1e-9));
    }
  }

  @Test
  void limitsAreExceptionsAndLeaveTheSolution() {
    OptimizationData[] data = CommonsMathModels.of(RandomModels.dictionary(3, 30, 9));
    Object unlimited = outcome(optimizer, data);
    int needed = optimizer.getIterations();

    assertThat(needed).isGreaterThan(1);
    assertThat(outcome(optimizer, new MaxIter(needed))).isEqualTo(unlimited);
    assertThat(outcome(optimizer, new MaxIter(needed - 1)))
        .isEqualTo(TooManyIterationsException.class);
    assertThat(optimizer.lastSolution().orElseThrow().status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThatThrownBy(
            () ->
                new PivotlabOptimizer(Solver.builder().timeLimit(Duration.ZERO).build())
                    .optimize(data))
        .isInstanceOf(MathIllegalStateException.class)
        .hasMessageContaining("time-limit");
  }

  /** Dense, the rows would take 80 GB. */
  @Test
  void sparseVectorsStaySparse() {
    int n = 100_000;
    LinearProgramBuilder lp = LinearProgram.builder();
    IntStream.range(0, n).forEach(j -> lp.maximize().add(1, lp.variable("x" + j).between(0, j)));

    assertThat(optimizer.optimize(CommonsMathModels.of(lp.build())).getValue())
        .isEqualTo(n * (n - 1.0) / 2);
  }

  @Test
  void aConstraintWithTooManyTermsIsRefused() {
    assertThatThrownBy(
            () ->
                optimizer.optimize(
                    new LinearObjectiveFunction(new double[] {1}, 0),
                    new LinearConstraintSet(
                        new LinearConstraint(new double[] {1, 1}, Relationship.GEQ, 0))))
        .isInstanceOf(DimensionMismatchException.class);
  }

  @Test
  @Tag("full")
  void solvesNetlib() throws IOException {
    solveNetlib(true);
  }

  @Tag("slow")
  @Test
  void solvesTheLargestToo() throws IOException {
    solveNetlib(false);
  }

  private void solveNetlib(boolean small) throws IOException {
    List<PublicModels.Expected> netlib = PublicModels.netlib(small);
    assumeFalse(netlib.isEmpty(), "the test models are absent");
    for (PublicModels.Expected expected : netlib) {

      LinearProgram model = ModelFiles.read(expected.path());
      assertThat(optimizer.optimize(CommonsMathModels.of(model)).getValue())
          .as("%s", expected.file())
          .isCloseTo(expected.objective(), withinPercentage(1e-5));
    }
  }

  @Test
  void theManualsSnippetRuns(@TempDir Path folder) throws Exception {
    assertThat(Manual.failureOf(Path.of("../../docs/library.md"), "PivotlabOptimizer", folder))
        .isEmpty();
  }
}
