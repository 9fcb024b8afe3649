package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;

/**
 * The oracle: a tableau in fractions for {@code min c'x, Ax <= b, x >= 0}, written from the
 * definitions and sharing nothing with the engine.
 */
final class TextbookOracle {
  /** Each pivot as its leaving and its entering variable. */
  final List<List<Integer>> pivots = new ArrayList<>();

  Status status;
  double objective;
  private final List<BigFraction[]> tableau = new ArrayList<>();
  private final List<Integer> basic = new ArrayList<>();
  private final BigFraction[] cost;
  private final BigFraction[] columnNorms;
  private final int width;
  private final String rule;

  /** Each row has its right-hand side last. With flags, phase 1 is ASM; without, DP1. */
  private TextbookOracle(List<double[]> rows, double[] costs, String rule, boolean flags) {
    this.rule = rule;
    width = costs.length + rows.size();
    cost =
        IntStream.range(0, width)
            .mapToObj(j -> j < costs.length ? BigFraction.from(costs[j]) : BigFraction.ZERO)
            .toArray(BigFraction[]::new);
    for (double[] row : rows) {
      int slack = costs.length + basic.size();
      basic.add(slack);
      tableau.add(
          IntStream.rangeClosed(0, width)
              .mapToObj(
                  j ->
                      BigFraction.from(
                          j < costs.length
                              ? row[j]
                              : j == width ? row[costs.length] : j == slack ? 1 : 0))
              .toArray(BigFraction[]::new));
    }
    columnNorms = IntStream.range(0, width).mapToObj(this::squaredNorm).toArray(BigFraction[]::new);
    status = findFeasible(flags) ? optimize() : Status.INFEASIBLE;
  }

  static TextbookOracle onDictionary(LinearProgram model, String rule, boolean flags) {
    int n = model.columnCount();
    return new TextbookOracle(
        IntStream.range(0, model.rowCount())
            .mapToObj(
                i ->
                    IntStream.rangeClosed(0, n)
                        .mapToDouble(j -> j < n ? model.coefficient(i, j) : model.rowUpper(i))
                        .toArray())
            .toList(),
        IntStream.range(0, n).mapToDouble(model::cost).toArray(),
        rule,
        flags);
  }

  void assertAgrees(Solution solution, Object what) {
    assertThat(solution.status()).as("%s with %s", what, solution.strategies()).isEqualTo(status);
    if (status == Status.OPTIMAL) {
      assertThat(solution.objective())
          .as("%s", what)
          .isCloseTo(objective, within(1e-9 * (1 + Math.abs(objective))));
    }
  }

  private boolean findFeasible(boolean flags) {
    Set<Integer> charged = negativeRows();
    while (true) {
      Set<Integer> rows = flags ? charged : negativeRows();
      int entering = price(j -> sum(rows.stream().map(i -> tableau.get(i)[j])));
      if (entering < 0) {
        return negativeRows().isEmpty();
      }
      charged.remove(pivot(entering, rows));
    }
  }

  private Status optimize() {
    IntFunction<BigFraction> basicCostOf =
        j ->
            sum(
                IntStream.range(0, basic.size())
                    .mapToObj(i -> cost[basic.get(i)].multiply(tableau.get(i)[j])));
    while (true) {
      objective = basicCostOf.apply(width).doubleValue();
      int entering = price(j -> cost[j].subtract(basicCostOf.apply(j)));
      if (entering < 0) {
        return Status.OPTIMAL;
      }
      if (pivot(entering, Set.of()) < 0) {
        return Status.UNBOUNDED;
      }
    }
  }

  private int price(IntFunction<BigFraction> reducedCost) {
    int best = -1;
    BigFraction bestScore = BigFraction.ZERO;
    for (int j = 0; j < width && !(best >= 0 && rule.equals("bland")); j++) {
      BigFraction d = basic.contains(j) ? BigFraction.ZERO : reducedCost.apply(j);
      if (d.signum() >= 0) {
        continue;
      }
      BigFraction weight =
          rule.equals("steepest-edge")
              ? squaredNorm(j).add(1)
              : rule.equals("largest-distance") ? columnNorms[j] : BigFraction.ONE;
      BigFraction score =
          d.multiply(d).divide(weight.signum() == 0 ? BigFraction.of(1, 1_000_000) : weight);
      if (score.subtract(bestScore).signum() > 0) {
        best = j;
        bestScore = score;
      }
    }
    return best;
  }

  /** Returns the pivot row, or -1. */
  private int pivot(int entering, Set<Integer> charged) {
    IntFunction<BigFraction> ratio = i -> tableau.get(i)[width].divide(tableau.get(i)[entering]);
    Comparator<Integer> byRatio = (a, b) -> ratio.apply(a).subtract(ratio.apply(b)).signum();
    int row =
        IntStream.range(0, basic.size())
            .filter(i -> tableau.get(i)[entering].signum() == (charged.contains(i) ? -1 : 1))
            .boxed()
            .min(byRatio.thenComparing(basic::get))
            .orElse(-1);
    if (row < 0) {
      return row;
    }
    BigFraction[] source = tableau.get(row);
    BigFraction element = source[entering];
    Arrays.setAll(source, j -> source[j].divide(element));
    for (BigFraction[] target : tableau) {
      BigFraction factor = target[entering];
      if (target != source && factor.signum() != 0) {
        Arrays.setAll(target, j -> target[j].subtract(factor.multiply(source[j])));
      }
    }
    pivots.add(List.of(basic.set(row, entering), entering));
    checkState(pivots.size() < 1000, "the oracle cycles");
    return row;
  }

  private Set<Integer> negativeRows() {
    return IntStream.range(0, basic.size())
        .filter(i -> tableau.get(i)[width].signum() < 0)
        .boxed()
        .collect(Collectors.toCollection(HashSet::new));
  }

  private BigFraction squaredNorm(int j) {
    return sum(tableau.stream().map(row -> row[j].multiply(row[j])));
  }

  private static BigFraction sum(Stream<BigFraction> terms) {
    return terms.reduce(BigFraction.ZERO, BigFraction::add);
  }
}
