package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkState;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Objective;
import org.pivotlab.core.Sense;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.strategy.StrategyException;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.testing.IllConditionedModels;

class IncrementalSolverTest {
  private static final int[] NO_INDEX = {};

  /** The same edits in plain lists, from which a model is built afresh. */
  private static final class Mirror {
    final List<double[]> columns = new ArrayList<>();
    final List<double[]> rows = new ArrayList<>();
    final List<List<Double>> entries = new ArrayList<>();

    LinearProgram model(Sense sense) {
      LinearProgramBuilder lp = LinearProgram.builder();
      Objective objective = (sense == Sense.MINIMIZE ? lp.minimize() : lp.maximize()).constant(3);
      columns.forEach(
          column -> objective.add(column[2], lp.variable().between(column[0], column[1])));
      for (int i = 0; i < rows.size(); i++) {
        Constraint row = lp.constraint().between(rows.get(i)[0], rows.get(i)[1]);
        for (int j = 0; j < columns.size(); j++) {
          row.add(entries.get(i).get(j), lp.getVariable(j));
        }
      }
      return lp.build();
    }
  }

  static Stream<SolverBuilder> solvers() {
    return Stream.of(
        Solver.builder(),
        Solver.builder().phase1("dp1"),
        Solver.builder().phase1("sp1"),
        Solver.builder().phase1("dual-dp1"),
        Solver.builder().phase2("dual").dualPricing("devex"),
        Solver.builder().pricing("steepest-edge").ratioTest("lexicographic"),
        Solver.builder().pricing("largest-distance"),
        Solver.builder().phase2("criss-cross"),
        Solver.builder().phase1("big-m"),
        Solver.builder().textbook(),
        Solver.builder().matrix(MatrixBackend.DENSE),
        Solver.builder().exact(true),
        Solver.builder().listener(iteration -> true));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void longChainsOfEveryEditAgreeWithColdSolves(SolverBuilder builder) {
    Multiset<Status> seen = EnumMultiset.create(Status.class);
    for (int seed = 0; seed < Integer.getInteger("trials", 600) / 200; seed++) {
      Random random = new Random(seed);
      Sense sense = seed % 2 == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE;
      Mirror mirror = new Mirror();
      IncrementalSolver solver = builder.build().incremental(mirror.model(sense));
      List<Basis> saved = new ArrayList<>(List.of(solver.basis()));
      for (int step = 0; step < 250; step++) {
        for (int k = random.nextInt(3); k >= 0; k--) {
          edit(solver, mirror, saved, random, 4 + 5 * (seed % 5));
        }
        if (random.nextInt(8) == 0) {
          solver.solve(SolveLimits.none().withIterations(random.nextInt(3)));
        }
        LinearProgram model = mirror.model(sense);
        Solution cold = Solver.create().solve(model);
        assertThat(solver.solve()).as("seed %s, step %s", seed, step).isEqualTo(cold.status());
        seen.add(cold.status());
        if (cold.status() == Status.OPTIMAL) {
          assertThat(solver.objective())
              .isCloseTo(cold.objective(), within(1e-7 * (1 + Math.abs(cold.objective()))));
          assertThat(
                  new Certificate.Optimal(
                          ImmutableDoubleArray.copyOf(solver.values()),
                          ImmutableDoubleArray.copyOf(solver.duals()))
                      .flaw(model))
              .as("seed %s, step %s", seed, step)
              .isEmpty();
        }
        if (random.nextInt(10) == 0) {
          assertThat(solver.solution().certificate().orElseThrow().flaw(model)).isEmpty();
        }
      }
    }
    assertThat(List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED))
        .allMatch(status -> seen.count(status) > 10, seen.toString());
  }

  private static void edit(
      IncrementalSolver solver, Mirror mirror, List<Basis> saved, Random random, int size) {
    int m = solver.rowCount();
    int n = solver.columnCount();
    int i = random.nextInt(Math.max(1, m));
    int j = random.nextInt(Math.max(1, n));
    double lower =
        random.nextInt(6) == 0
            ? NEGATIVE_INFINITY
            : random.nextInt(40) == 0 ? 4 : -random.nextInt(4);
    double upper =
        random.nextInt(5) == 0 ? POSITIVE_INFINITY : Math.max(0, lower) + random.nextInt(6);
    double number =
        random.nextInt(4) == 0 ? 0 : (random.nextInt(19) - 9) * (random.nextInt(9) == 0 ? 16 : 1);
    switch (m == 0 || n == 0 ? random.nextInt(2) : random.nextInt(11)) {
      case 0 -> {
        double[] line = random.ints(m, -12, 13).mapToDouble(v -> Math.abs(v) > 4 ? 0 : v).toArray();
        assertThat(solver.addColumn(number, lower, upper, IntStream.range(0, m).toArray(), line))
            .isEqualTo(n);
        mirror.columns.add(new double[] {lower, upper, number});
        IntStream.range(0, m).forEach(row -> mirror.entries.get(row).add(line[row]));
      }
      case 1 -> {
        double[] line = random.ints(n, -12, 13).mapToDouble(v -> Math.abs(v) > 4 ? 0 : v).toArray();
        solver.addRow(lower, upper, IntStream.range(0, n).toArray(), line);
        mirror.rows.add(new double[] {lower, upper});
        mirror.entries.add(new ArrayList<>(Doubles.asList(line)));
      }
      case 2 -> {
        solver.removeRows(m > size ? new int[] {i} : NO_INDEX);
        if (m > size) {
          mirror.rows.remove(i);
          mirror.entries.remove(i);
        }
      }
      case 3 -> {
        solver.removeColumns(n > size ? new int[] {j} : NO_INDEX);
        if (n > size) {
          mirror.columns.remove(j);
          mirror.entries.forEach(row -> row.remove(j));
        }
      }
      case 4 -> {
        solver.setCost(j, number);
        mirror.columns.get(j)[2] = number;
      }
      case 5 -> {
        solver.setColumnBounds(j, lower, upper);
        mirror.columns.set(j, new double[] {lower, upper, mirror.columns.get(j)[2]});
      }
      case 6 -> {
        solver.setRowBounds(i, lower, upper);
        mirror.rows.set(i, new double[] {lower, upper});
      }
      case 7, 8 -> {
        solver.setEntry(i, j, number);
        mirror.entries.get(i).set(j, number);
      }
      case 9 -> saved.add(solver.basis());
      default -> {
        if (random.nextInt(3) == 0) {
          solver.clearBasis();
        } else if (random.nextBoolean()) {
          solver.setBasis(saved.get(random.nextInt(saved.size())));
        }
      }
    }
  }

  @Test
  void raisesThePrecisionOnIllConditionedModels() {
    Solver exact = Solver.builder().feasibilityTolerance(0).optimalityTolerance(0).build();
    for (int seed = 0; seed < Integer.getInteger("trials", 1000) * 2; seed++) {
      LinearProgram model =
          seed % 4 == 0
              ? IllConditionedModels.trend(seed)
              : IllConditionedModels.spread(seed, 3 * (seed % 4) + 1);
      Solution truth = exact.solve(model);
      IncrementalSolver solver = exact.incremental(model);
      assertThat(solver.solve()).as("seed %s", seed).isEqualTo(truth.status());
      if (truth.status() == Status.OPTIMAL) {
        assertThat(solver.objective())
            .as("seed %s", seed)
            .isCloseTo(truth.objective(), within(1e-6 * (1e-6 + Math.abs(truth.objective()))));
      }
    }
  }

  private static LinearProgram knapsack() {
    Random random = new Random(1);
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Variable> items = lp.variables(60, 0, 1);
    lp.maximize().add(random.ints(60, 10, 99).asDoubleStream().toArray(), items);
    IntStream.range(0, 12)
        .forEach(
            i ->
                lp.constraint()
                    .add(random.ints(60, 1, 99).asDoubleStream().toArray(), items)
                    .atMost(1200));
    return lp.build();
  }

  @Test
  void aBadEditChangesNothing() {
    IncrementalSolver solver = Solver.create().incremental(knapsack());
    solver.solve();
    double[] values = solver.values();
    LinearProgram before = solver.model();
    List<Runnable> edits =
        List.of(
            () -> solver.setCost(0, Double.NaN),
            () -> solver.setCost(60, 1),
            () -> solver.setEntry(0, 0, POSITIVE_INFINITY),
            () -> solver.setColumnBounds(0, 1e30, 1e30),
            () -> solver.setRowBounds(0, 0, Double.NaN),
            () -> solver.addRow(0, 1, new int[] {1, 1}, new double[] {1, 2}),
            () -> solver.addColumn(1, 0, 1, new int[] {0, 12}, new double[] {1, 2}),
            () -> solver.addColumn(1, 0, 1, new int[] {0}, new double[] {1, 2}),
            () -> solver.removeRows(new int[] {0, -1}),
            () -> solver.removeColumns(new int[] {3, 3}));
    edits.forEach(
        edit ->
            assertThatThrownBy(edit::run)
                .isInstanceOfAny(IllegalArgumentException.class, IndexOutOfBoundsException.class));
    assertThat(solver.model()).isSameAs(before);
    assertThat(solver.values()).isEqualTo(values);
    solver.setCost(0, 5);
    assertThatThrownBy(solver::objective).hasMessageContaining("since it was last edited");
  }

  @Test
  void aChangeOfCostsTakesThePrimalAndKeepsAFeasiblePointAtALimit() {
    IncrementalSolver solver = Solver.create().incremental(knapsack());
    solver.solve();
    Basis start = solver.basis();
    IntStream.range(0, 60).forEach(j -> solver.setCost(j, j));
    assertThat(solver.solve(SolveLimits.none().withIterations(3)))
        .isEqualTo(Status.ITERATION_LIMIT);
    assertThat(solver.statistics().algorithm()).isEqualTo(Algorithm.PRIMAL);
    assertThat(
            new Certificate.Feasible(ImmutableDoubleArray.copyOf(solver.values()))
                .flaw(solver.model()))
        .isEmpty();
    double reached = solver.objective();
    Solution immutable = Solver.builder().iterationLimit(3).build().solve(solver.model(), start);
    solver.solve();
    assertThat(solver.objective()).isGreaterThan(reached).isGreaterThan(immutable.objective());
  }

  @Test
  void theBoundTightensWithEachDualPivotUntilTheCutoff() {
    IncrementalSolver solver = Solver.create().incremental(knapsack());
    solver.solve();
    double root = solver.objective();
    Basis start = solver.basis();
    IntStream.range(0, 25).forEach(j -> solver.setColumnBounds(j, 0, 0));
    double optimum = Solver.create().solve(solver.model()).objective();
    double last = root;
    for (int pivots = 1; pivots <= 3; pivots++) {
      solver.setBasis(start);
      assertThat(solver.solve(SolveLimits.none().withIterations(pivots)))
          .isEqualTo(Status.ITERATION_LIMIT);
      assertThat(solver.bound()).isLessThan(last).isGreaterThan(optimum);
      last = solver.bound();
      assertThat(solver.hasValues()).isFalse();
      assertThat(solver.solution().bound()).isCloseTo(last, within(1e-6));
    }
    solver.setBasis(start);
    solver.solve(SolveLimits.none().withCutoff(last));
    assertThat(solver.status()).isEqualTo(Status.CUTOFF);
    assertThat(solver.bound()).isBetween(optimum, last);
    assertThat(solver.solution().status()).isEqualTo(Status.CUTOFF);
    assertThat(solver.solve(SolveLimits.none().withCutoff(optimum - 1))).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void theTableauHoldsAtEveryPoint() {
    IncrementalSolver solver = Solver.create().incremental(knapsack());
    solver.solve();
    solver.removeRows(new int[] {2});
    solver.addRow(0, 700, new int[] {1, 2, 3}, new double[] {900, 800, 0.5});
    solver.solve();
    LinearProgram model = solver.model();
    double[] x = new Random(2).doubles(60).toArray();
    double[] point =
        Doubles.concat(
            x,
            IntStream.range(0, 12)
                .mapToDouble(
                    i ->
                        IntStream.range(0, 60)
                            .mapToDouble(j -> model.coefficient(i, j) * x[j])
                            .sum())
                .toArray());
    List<BasisStatus> statuses =
        ImmutableList.copyOf(Iterables.concat(solver.basis().columns(), solver.basis().rows()));
    Stepper stepper = Solver.create().stepper(model, solver.basis());
    for (int basic :
        IntStream.range(0, 72).filter(j -> statuses.get(j) == BasisStatus.BASIC).toArray()) {
      TableauLine row = solver.tableauRow(basic);
      double[] expected =
          CommonOps_DDRM.extractRow(
                  stepper.tableau(), Ints.indexOf(stepper.basicVariables(), basic), null)
              .data;
      double[] entries = new double[72];
      entries[basic] = 1;
      IntStream.range(0, row.entries().length())
          .forEach(k -> entries[row.variables().get(k)] = row.entries().get(k));
      assertThat(entries).containsExactly(expected, within(1e-9));
      // With slacks that are minus the activities, each row of the tableau is zero at every point.
      assertThat(
              IntStream.range(0, 72)
                  .mapToDouble(j -> entries[j] * (j < 60 ? point[j] : -point[j]))
                  .sum())
          .isCloseTo(0, within(1e-7));
      TableauLine column = solver.tableauColumn(row.variables().get(0));
      assertThat(column.entries().get(column.variables().indexOf(basic)))
          .isCloseTo(row.entries().get(0), within(1e-9));
      assertThatIllegalArgumentException().isThrownBy(() -> solver.tableauColumn(basic));
    }
  }

  @Test
  void anEditCostsWhatItChanges() {
    IncrementalSolver solver = Solver.create().incremental(LinearProgram.builder().build());
    int size = 20_000;
    for (int j = 0; j < size; j++) {
      solver.addColumn(
          1, 0, 9, new int[] {solver.addRow(1, 5, NO_INDEX, new double[0])}, new double[] {1});
    }
    solver.solve();
    List<Runnable> edits =
        List.of(
            () -> solver.addRow(0, 99, new int[] {1, 2}, new double[] {1, 1}),
            () -> solver.addColumn(7, 0, 1, new int[] {4}, new double[] {1}),
            () -> solver.setCost(5, 2),
            () -> solver.setRowBounds(6, 2, 5),
            () -> solver.setEntry(7, 7, 0.5));
    edits.subList(0, 2).forEach(Runnable::run);
    solver.solve();
    for (Runnable edit : edits) {
      edit.run();
      solver.solve();
      assertThat(solver.statistics().work()).isLessThan(size);
    }
    assertThat(solver.objective()).isEqualTo(size + 3);
  }

  /** Each row is 0.7 x + 0.3 y >= 1.1, where x is the cheaper and both are boxed. */
  @Test
  void stepsThatPivotOrEndInfeasibleCostLessThanTheModelToo() {
    int size = 20_000;
    IncrementalSolver solver = Solver.create().incremental(LinearProgram.builder().build());
    for (int i = 0; i < size; i++) {
      solver.addRow(1.1, Double.POSITIVE_INFINITY, new int[0], new double[0]);
      solver.addColumn(1, 0, 1e6, new int[] {i}, new double[] {0.7});
      solver.addColumn(1, 0, 1e6, new int[] {i}, new double[] {0.3});
    }
    solver.solve();
    double optimum = size * 1.1 / 0.7;
    for (int row = 0; row < 5; row++) {
      long work = 0;
      solver.setColumnBounds(2 * row, 0, 0);
      solver.solve();
      assertThat(solver.objective()).isCloseTo(optimum + 1.1 / 0.3 - 1.1 / 0.7, within(1e-6));
      work += solver.statistics().work();

      solver.setColumnBounds(2 * row + 1, 0, 1);
      assertThat(solver.solve()).isEqualTo(Status.INFEASIBLE);
      double[] farkas = solver.farkas();
      assertThat(IntStream.range(0, size).filter(i -> farkas[i] != 0)).containsExactly(row);
      work += solver.statistics().work();

      solver.setColumnBounds(2 * row, 0, 1e6);
      solver.setColumnBounds(2 * row + 1, 0, 1e6);
      solver.solve();
      assertThat(solver.objective()).isCloseTo(optimum, within(1e-6));
      work += solver.statistics().work();
      // The first steps load the model and the rule.
      assertThat(work).isLessThan(row == 0 ? Long.MAX_VALUE : size);
    }
  }

  @Test
  void aPlugInThatThrowsLeavesTheSolverUsable() {
    AtomicBoolean broken = new AtomicBoolean();
    PricingRule rule =
        view -> {
          checkState(!broken.get());
          return IntStream.range(0, view.variableCount())
              .filter(j -> view.rate(j) > 0)
              .findFirst()
              .orElse(-1);
        };
    IncrementalSolver solver = Solver.builder().pricing(rule).build().incremental(knapsack());
    solver.solve();
    IntStream.range(0, 60).forEach(j -> solver.setCost(j, j));
    broken.set(true);
    assertThatThrownBy(solver::solve).isInstanceOf(StrategyException.class);
    broken.set(false);
    assertThat(solver.solution().objective())
        .isCloseTo(Solver.create().solve(solver.model()).objective(), within(1e-8));
  }
}
