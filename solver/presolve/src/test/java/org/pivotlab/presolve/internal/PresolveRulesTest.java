package org.pivotlab.presolve.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Reduction;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

/**
 * Each rule alone, and all together. What postsolve returns must be optimal as it stands, with no
 * repair.
 */
class PresolveRulesTest {

  private static void onRows(Workspace w, IntPredicate which) {
    IntStream.range(0, w.rows).filter(which).forEach(new RowRules(w, new Substitution(w))::reduce);
  }

  private static void onColumns(Workspace w, IntPredicate which) {
    IntStream.range(0, w.columns)
        .filter(which)
        .forEach(new ColumnRules(w, new Substitution(w))::reduce);
  }

  private static boolean isForcing(Workspace w, int i) {
    return w.activities.prepare(i)
        && (w.activities.least(i) == w.rowUpper[i] || w.activities.most(i) == w.rowLower[i]);
  }

  static Stream<Named<Consumer<Workspace>>> rules() {
    return Stream.of(
        Named.of("empty rows", w -> onRows(w, i -> w.matrix.rowLength[i] == 0)),
        Named.of("singleton rows", w -> onRows(w, i -> w.matrix.rowLength[i] == 1)),
        Named.of("forcing rows", w -> onRows(w, i -> w.matrix.rowLength[i] > 1 && isForcing(w, i))),
        Named.of(
            "redundant rows",
            w -> onRows(w, i -> w.matrix.rowLength[i] > 1 && !w.isEquation(i) && !isForcing(w, i))),
        Named.of(
            "doubleton equations",
            w -> onRows(w, i -> w.matrix.rowLength[i] == 2 && w.isEquation(i))),
        Named.of("fixed columns", w -> onColumns(w, j -> w.lower[j] == w.upper[j])),
        Named.of(
            "empty and unopposed columns",
            w -> onColumns(w, j -> w.lower[j] < w.upper[j] && w.matrix.columnLength[j] != 1)),
        Named.of(
            "singleton columns",
            w -> onColumns(w, j -> w.lower[j] < w.upper[j] && w.matrix.columnLength[j] == 1)),
        Named.of("dominated columns", w -> new DualBounds(w).reduce()),
        Named.of("duplicates", w -> new Duplicates(w).reduce()),
        Named.of("aggregation", w -> new Substitution(w).aggregate(5)));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void eachRuleKeepsTheOptimumItsDualsAndABasis(Consumer<Workspace> rule) {
    assertRestores(
        3000,
        7,
        problem -> {
          Workspace w = new Workspace(problem);
          try {
            rule.accept(w);
          } catch (Workspace.NoOptimum e) {
            return new ReducedProblem(problem, w, true);
          }
          return new ReducedProblem(problem, w, false);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 12, 30})
  void soDoAllTogether(int size) {
    assertRestores(
        Integer.getInteger("trials", 150_000 / (size * size)),
        size,
        problem -> new StandardPresolver().reduce(problem, new WorkLimit(null)));
  }

  private static void assertRestores(int trials, int size, Function<Problem, Reduction> presolve) {
    int shrunk = 0;
    for (int seed = 0; seed < trials; seed++) {
      LinearProgram model = RandomModels.general(seed, size);
      Status expected = Oracle.solve(model).status();
      Reduction reduction = presolve.apply(Problem.of(model));
      assertThat(reduction.isCutShort() && expected == Status.OPTIMAL)
          .as("seed %s", seed)
          .isFalse();
      Problem small = reduction.problem();
      Oracle solved =
          Oracle.solve(
              LinearProgram.of(
                  Sense.MINIMIZE,
                  small.cost,
                  small.matrix().columns(),
                  small.rowLower,
                  small.rowUpper,
                  small.columnLower,
                  small.columnUpper),
              // Presolve divides, so its numbers are small fractions, rounded.
              number -> BigFraction.from(number, 1e-11, 100));
      assertThat(solved.status()).as("seed %s", seed).isEqualTo(expected);
      if (expected != Status.OPTIMAL) {
        continue;
      }
      Answer restored =
          reduction.restore(
              new Answer(
                  Status.OPTIMAL,
                  solved.statuses(),
                  solved.values(),
                  solved.duals(),
                  new double[0]));
      assertThat(restored.certificate(model.sense()).orElseThrow().flaw(model))
          .as("seed %s", seed)
          .isEmpty();
      assertThat(restored.statuses).filteredOn(BasisStatus.BASIC::equals).hasSize(model.rowCount());
      Oracle again = Oracle.at(model, Statuses.toBasis(model, restored.statuses));
      assertThat(again.isOptimal()).as("seed %s", seed).isTrue();
      assertThat(again.values()).as("seed %s", seed).containsExactly(restored.values, within(1e-7));
      shrunk +=
          small.rowCount() + small.columnCount() < model.rowCount() + model.columnCount() ? 1 : 0;
    }
    assertThat(shrunk).isGreaterThan(20);
  }
}
