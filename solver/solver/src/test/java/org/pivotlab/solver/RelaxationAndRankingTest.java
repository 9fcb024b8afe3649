package org.pivotlab.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Expression;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Sense;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.engine.internal.context.SolveCounters;
import org.pivotlab.solver.internal.Bounds;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class RelaxationAndRankingTest {
  private final Solver solver = Solver.create();

  private static double weight(Conflict.Member bound) {
    int code = Math.floorMod(bound.name().hashCode() + (bound.isLower() ? 1 : 0), 4);
    return code == 0 ? POSITIVE_INFINITY : code;
  }

  /** Free columns, and a row with a variable of its own for each bound. */
  private static LinearProgram elasticByHand(LinearProgram model) {
    var lp = LinearProgram.builder();
    List<Variable> x = lp.variables(model.columnCount(), NEGATIVE_INFINITY, POSITIVE_INFINITY);
    Bounds bounds = new Bounds(model);
    for (int k = 0; k < 2 * (model.rowCount() + model.columnCount()); k++) {
      int line = k / 2;
      double sign = k % 2 == 0 ? -1 : 1;
      if (Double.isFinite(bounds.value(k))) {
        Constraint row = lp.constraint().atMost(sign * bounds.value(k));
        IntStream.range(0, x.size())
            .forEach(
                j ->
                    row.add(
                        sign
                            * (line < model.rowCount()
                                ? model.coefficient(line, j)
                                : line - model.rowCount() == j ? 1 : 0),
                        x.get(j)));
        if (weight(bounds.member(k)) < POSITIVE_INFINITY) {
          Variable miss = lp.variable().atLeast(0);
          row.add(-1, miss);
          lp.minimize().add(weight(bounds.member(k)), miss);
        }
      }
    }
    return lp.build();
  }

  @Test
  void aRelaxationIsTheExactOptimumOfAModelBuiltByHand() {
    int relaxed = 0;
    for (int seed = 0; seed < 250; seed++) {
      LinearProgram model = RandomModels.general(seed, 6);
      Oracle oracle = Oracle.solve(elasticByHand(model));
      FeasibilityRelaxation found =
          FeasibilityRelaxation.of(solver, model, RelaxationAndRankingTest::weight);
      if (oracle.status() == Status.INFEASIBLE) {
        assertThat(found.total()).isInfinite();
        continue;
      }
      relaxed += found.changes().isEmpty() ? 0 : 1;
      assertThat(found.total())
          .as("seed %s", seed)
          .isCloseTo(oracle.objective().doubleValue(), within(1e-9));
      assertThat(
              found.changes().stream()
                  .mapToDouble(change -> weight(change.bound()) * Math.abs(change.amount()))
                  .sum())
          .isCloseTo(found.total(), within(1e-9));
      LinearProgramBuilder best = elasticByHand(model).toBuilder();
      LinearProgram elastic = best.build();
      best.constraint()
          .add(objectiveOf(elastic, best))
          .atMost(oracle.objective().doubleValue() + 1e-11);
      (model.sense() == Sense.MINIMIZE ? best.minimize() : best.maximize())
          .clear()
          .add(objectiveOf(model, best))
          .constant(model.objectiveConstant());
      Solution expected = solver.solve(best.build());
      assertThat(found.solution().status()).as("seed %s", seed).isEqualTo(expected.status());
      if (expected.status() == Status.OPTIMAL) {
        assertThat(found.solution().objective()).isCloseTo(expected.objective(), within(1e-7));
      }
    }
    assertThat(relaxed).isGreaterThan(20);
  }

  private static Expression objectiveOf(LinearProgram model, LinearProgramBuilder over) {
    return Expression.sum(
        IntStream.range(0, model.columnCount())
            .mapToObj(j -> over.getVariable(j).times(model.cost(j)))
            .toList());
  }

  @Test
  void twoFaultsAndCrossedBoundsAreEachChangedAndComeWithTheirHandles() {
    var lp = LinearProgram.builder();
    Variable x = lp.variable("x").between(0, 4);
    Constraint demand = lp.constraint("demand").add(x).atLeast(7);
    Constraint crossed = lp.constraint("crossed").add(lp.variable("y")).between(2, 1.5);
    lp.maximize(x);
    FeasibilityRelaxation found = FeasibilityRelaxation.ofRows(solver, lp.build());
    assertThat(found.total()).isEqualTo(3.5);
    assertThat(found.changes())
        .extracting(change -> change.bound().constraint().orElseThrow())
        .containsExactly(demand, crossed);
    assertThat(found.solution().value(x)).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0, true", "0.5, false"})
  void rankedGoalsAreThoseOfModelsWithARowForEachEarlierGoal(double slack, boolean exact) {
    int complete = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      LinearProgram model = RandomModels.general(seed, 8);
      LinearProgramBuilder byHand = model.toBuilder();
      List<Goal> goals =
          IntStream.range(0, 3)
              .mapToObj(
                  k ->
                      new Goal(
                          k % 2 == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE,
                          Expression.sum(
                                  IntStream.range(0, model.columnCount())
                                      .mapToObj(
                                          j ->
                                              byHand
                                                  .getVariable(j)
                                                  .times(
                                                      random.nextInt(3) == 0
                                                          ? random.nextInt(5) - 2
                                                          : 0))
                                      .toList())
                              .plus(k),
                          slack))
              .toList();
      List<Solution> stages =
          RankedSolution.of(Solver.builder().exact(exact).build(), model, goals).stages();
      for (int k = 0; k < stages.size(); k++) {
        Goal goal = goals.get(k);
        (goal.sense() == Sense.MINIMIZE ? byHand.minimize() : byHand.maximize())
            .clear()
            .add(goal.objective());
        Solution expected = solver.solve(byHand.build());
        assertThat(stages.get(k).status()).as("seed %s", seed).isEqualTo(expected.status());
        if (expected.status() == Status.OPTIMAL) {
          assertThat(stages.get(k).objective())
              .as("seed %s", seed)
              .isCloseTo(expected.objective(), within(1e-6));
          byHand
              .constraint()
              .add(goal.objective().times(goal.sense().sign()))
              .atMost(goal.sense().sign() * expected.objective() + slack + 1e-11);
        }
      }
      complete += stages.size() == 3 ? 1 : 0;
    }
    assertThat(complete).isGreaterThan(40);
  }

  @Test
  void aConflictAmongTheRowsIsIrreducibleUnderAllTheBounds() {
    int found = 0;
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram model = RandomModels.general(seed, 9);
      Solution solution = solver.solve(model);
      List<Integer> untested = new ArrayList<>();
      if (solution.status() != Status.INFEASIBLE || Problem.of(model).hasCrossedBounds()) {
        continue;
      }
      Conflict conflict =
          Conflict.find(
              solver, solution, Conflict.Member::isRow, (needed, left) -> untested.add(left));
      found++;
      assertThat(untested).isSortedAccordingTo(Comparator.reverseOrder()).endsWith(0);
      assertThat(Oracle.solve(conflict.model()).status()).isEqualTo(Status.INFEASIBLE);
      for (int dropped = -1; dropped < conflict.members().size(); dropped++) {
        LinearProgramBuilder rest = model.toBuilder();
        IntStream.range(0, model.rowCount())
            .forEach(i -> rest.getConstraint(i).between(NEGATIVE_INFINITY, POSITIVE_INFINITY));
        for (int k = 0; k < conflict.members().size(); k++) {
          Conflict.Member member = conflict.members().get(k);
          Constraint row = rest.own(member.constraint().orElseThrow());
          if (k != dropped && member.isLower()) {
            row.atLeast(member.bound());
          } else if (k != dropped) {
            row.atMost(member.bound());
          }
        }
        assertThat(Oracle.solve(rest.build()).status() == Status.INFEASIBLE)
            .as("seed %s", seed)
            .isEqualTo(dropped < 0);
      }
    }
    assertThat(found).isGreaterThan(20);
  }

  @Test
  void anIncrementalSolversFarkasVectorsAndRaysAreCertificatesMostlyWithoutTheFullCheck() {
    Multiset<String> seen = HashMultiset.create();
    for (int seed = 0; seed < 400; seed++) {
      LinearProgram model = RandomModels.general(seed, 8);
      IncrementalSolver edited = solver.incremental(model);
      Status status = edited.solve();
      assertThat(status).isEqualTo(Oracle.solve(model).status());
      if (status == Status.OPTIMAL) {
        assertThatIllegalStateException().isThrownBy(edited::ray);
        continue;
      }
      Certificate proof =
          status == Status.INFEASIBLE
              ? new Certificate.Infeasible(ImmutableDoubleArray.copyOf(edited.farkas()))
              : new Certificate.Unbounded(
                  ImmutableDoubleArray.copyOf(edited.values()),
                  ImmutableDoubleArray.copyOf(edited.ray()));
      assertThat(proof.flaw(model)).as("seed %s", seed).isEmpty();
      seen.add(
          status + (((SolveCounters) edited.statistics()).checkWork == 0 ? " quick" : " full"));
    }
    assertThat(seen.count("UNBOUNDED quick")).isGreaterThan(3 * seen.count("UNBOUNDED full"));
    assertThat(seen.count("INFEASIBLE quick")).isGreaterThan(3 * seen.count("INFEASIBLE full"));
  }
}
