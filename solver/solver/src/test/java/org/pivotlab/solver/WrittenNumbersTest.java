package org.pivotlab.solver;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Status;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

/** Fractions and long numbers, which no double holds. */
class WrittenNumbersTest {
  private static final Solver EXACT = Solver.builder().exact(true).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x + y >= 100000000000000002; x + y <= 100000000000000001 | infeasible",
        "x + y >= 100000000000000001; x + y <= 100000000000000002 | optimal",
        "100000000000000001 x - 100000000000000000 y = 0; x - y = 0; x >= 1 | infeasible",
        "1/3 x + 2/3 x + y = 1; x + y = 1 | optimal",
        "3 x = 1; x <= 1/3 | optimal",
        "3 x = 1; x <= 333333333333/1000000000001 | infeasible"
      })
  void theVerdictIsThatOfTheNumbersAsWritten(String rows, String status) {
    LinearProgram model = TestData.parse("min x\nst\n" + rows.replace(';', '\n') + "\nend");
    for (Solver solver : List.of(Solver.create(), EXACT)) {
      Solution solution = solver.solve(model);
      assertThat(solution.status().label()).isEqualTo(status);
      assertThat(solution.caveat()).isEmpty();
    }
  }

  @Test
  void aDoubleThatWasPrintedInFullStaysThatDouble() {
    LinearProgram model =
        TestData.parse(
            "min 0.10000000000000001 x + 0.1000000000000000055511151231257827 y + 0.10000000000000000001 z\nst\nx >= 1\nend");

    assertThat(List.of(model.exactCost(0), model.exactCost(1))).containsOnly(Rational.of(0.1));
    assertThat(model.exactCost(2)).hasToString("10000000000000000001/100000000000000000000");
  }

  @Test
  void aDerivedModelKeepsTheNumbersThatWereNotChanged() {
    LinearProgramBuilder builder =
        TestData.parse("max w + 1/3 x + 1/7 y\nst\nx + y = 2/3\nend").toBuilder();
    builder.getVariable("w").remove();
    builder.objective().set(0.25, builder.getVariable("y"));

    assertThat(EXACT.solve(builder.build().withEqualitiesSplit()).exact().orElseThrow().objective())
        .hasToString("2/9");
  }

  /**
   * Dividing a row, the costs or the units of all columns by a number changes the answer in a known
   * way.
   */
  @Test
  void modelsOfFractionsAgreeWithTheirWholeTwins() {
    for (int seed = 0; seed < Integer.getInteger("trials", 400); seed++) {
      LinearProgram whole = RandomModels.general(seed, 6);
      Oracle oracle = Oracle.solve(whole);
      LinearProgram model = TestData.parse(inFractions(whole));
      Solution solution = EXACT.solve(model);

      assertThat(List.of(solution.status(), Solver.create().solve(model).status()))
          .as("seed %s", seed)
          .containsOnly(oracle.status());
      assertThat(solution.certificate().orElseThrow().flaw(model)).as("seed %s", seed).isEmpty();
      if (oracle.status() == Status.OPTIMAL) {
        Rational expected =
            Rational.of(
                oracle.objective().getNumerator(),
                oracle.objective().getDenominator().multiply(BigInteger.valueOf(21)));
        assertThat(solution.exact().orElseThrow().objective()).isEqualTo(expected);
        assertThat(
                Solver.builder()
                    .exact(true)
                    .iterationLimit(0)
                    .build()
                    .solve(model, solution.basis())
                    .exact()
                    .map(ExactSolution::objective))
            .contains(expected);
        for (int j = 0; j < model.columnCount(); j++) {
          assertThat(solution.exact().orElseThrow().reducedCost(j).doubleValue())
              .isCloseTo(solution.reducedCost(j), within(1e-9));
        }
      }
    }
  }

  /** With the costs over 7, the rows over 11 and all values over 3. */
  private static String inFractions(LinearProgram whole) {
    Function<IntToDoubleFunction, String> terms =
        entry ->
            IntStream.range(0, whole.columnCount())
                .mapToObj(j -> " + " + (long) entry.applyAsDouble(j) + "/OVER x" + j)
                .collect(joining());
    BiFunction<Double, Integer, String> bound =
        (value, over) ->
            value.isInfinite() ? (value > 0 ? "inf" : "-inf") : value.longValue() + "/" + over;
    StringBuilder text =
        new StringBuilder(whole.sense() + terms.apply(whole::cost).replace("OVER", "7") + "\nst\n");
    IntStream.range(0, whole.rowCount())
        .forEach(
            i ->
                text.append(
                    bound.apply(whole.rowLower(i), 33)
                        + " <= "
                        + terms.apply(j -> whole.coefficient(i, j)).replace("OVER", "11")
                        + " <= "
                        + bound.apply(whole.rowUpper(i), 33)
                        + "\n"));
    text.append("bounds\n");
    IntStream.range(0, whole.columnCount())
        .forEach(
            j ->
                text.append(
                    bound.apply(whole.columnLower(j), 3)
                        + " <= x"
                        + j
                        + " <= "
                        + bound.apply(whole.columnUpper(j), 3)
                        + "\n"));
    return text + "end";
  }
}
