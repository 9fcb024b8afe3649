package org.pivotlab.explain;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;

/**
 * An oracle: each method straight from its definition, on a full tableau of fractions, for
 * variables that are all non-negative. It shares no code with the lessons.
 */
final class BookTableau {
  /** Each as its entering and leaving variable. */
  final List<List<Integer>> pivots = new ArrayList<>();

  private final String method;
  private final boolean isBland;
  private final Set<Integer> fixed = new HashSet<>();
  private final Map<Integer, Integer> flags = new HashMap<>();
  private LinearProgram model;
  private int real;
  private int rhs;
  private BigFraction[][] t;
  private int[] basis;

  BookTableau(LinearProgram given, String method, boolean isBland) {
    this.method = method;
    this.isBland = isBland;
    load(given);
    if (method.equals("dual")) {
      dual();
      return;
    }
    if (rows().allMatch(i -> miss(i) == 0) || phase1(given)) {
      while (primal(j -> List.of(rate(j, this::cost)), i -> 0)) {}
    }
  }

  private static BigFraction exact(Rational number) {
    return BigFraction.of(number.numerator(), number.denominator());
  }

  private void load(LinearProgram given) {
    model = given;
    int n = model.columnCount();
    real = n + model.rowCount();
    rhs = 2 * real + 1;
    basis = IntStream.range(n, real).toArray();
    t = new BigFraction[basis.length][rhs + 1];
    fixed.clear();
    for (int i = 0; i < basis.length; i++) {
      int sign = model.exactRowUpper(i).isPresent() ? 1 : -1;
      Arrays.fill(t[i], BigFraction.ZERO);
      for (int j = 0; j < n; j++) {
        t[i][j] = exact(model.exactCoefficient(i, j)).multiply(sign);
      }
      t[i][n + i] = BigFraction.ONE;
      t[i][rhs] =
          exact((sign > 0 ? model.exactRowUpper(i) : model.exactRowLower(i)).orElseThrow())
              .multiply(sign);
      if (model.rowLower(i) == model.rowUpper(i)) {
        fixed.add(n + i);
      }
    }
  }

  private IntStream rows() {
    return IntStream.range(0, basis.length);
  }

  private int miss(int i) {
    return t[i][rhs].signum() < 0 || fixed.contains(basis[i]) ? t[i][rhs].signum() : 0;
  }

  private BigFraction cost(int j) {
    return j < model.columnCount()
        ? exact(model.exactCost(j)).multiply(model.sense().sign())
        : BigFraction.ZERO;
  }

  private BigFraction rate(int j, IntFunction<BigFraction> cost) {
    return rows()
        .mapToObj(i -> cost.apply(basis[i]).multiply(t[i][j]))
        .reduce(cost.apply(j), BigFraction::subtract);
  }

  private int rank(int j) {
    return j == 2 * real ? -1 : j % real;
  }

  private static int compare(BigFraction a, BigFraction b) {
    return a.subtract(b).signum();
  }

  private IntStream movable() {
    return IntStream.range(0, real).filter(j -> !fixed.contains(j) && !Ints.contains(basis, j));
  }

  private boolean phase1(LinearProgram given) {
    if (method.equals("x0")) {
      load(given.withEqualitiesSplit());
      rows().forEach(i -> t[i][2 * real] = BigFraction.of(-1));
      pivot(rows().boxed().min((a, b) -> compare(t[a][rhs], t[b][rhs])).orElseThrow(), 2 * real);
    }
    for (int i : rows().filter(row -> miss(row) != 0).toArray()) {
      int sign = miss(i);
      if (method.equals("asm")) {
        flags.put(basis[i], sign);
      } else if (!method.equals("dp1")) {
        Arrays.setAll(t[i], j -> t[i][j].multiply(sign));
        basis[i] += real;
        t[i][basis[i]] = BigFraction.ONE;
      }
    }
    IntUnaryOperator side = i -> method.equals("dp1") ? miss(i) : flags.getOrDefault(basis[i], 0);
    IntFunction<BigFraction> w =
        j ->
            BigFraction.of(
                !Ints.contains(basis, j)
                    ? 0
                    : j >= real ? 1 : side.applyAsInt(Ints.indexOf(basis, j)));
    BooleanSupplier isFeasible =
        () -> rows().allMatch(i -> w.apply(basis[i]).multiply(t[i][rhs]).signum() == 0);
    if (method.equals("big-m")) {
      while (!isFeasible.getAsBoolean()
          && primal(
              j ->
                  leaving(j, side).isEmpty() ? List.of() : List.of(rate(j, w), rate(j, this::cost)),
              side)) {}
    } else {
      while (primal(j -> List.of(rate(j, w)), side)) {}
    }
    if (!isFeasible.getAsBoolean()) {
      return false;
    }
    rows().filter(i -> basis[i] >= real).forEach(i -> pivot(i, rank(basis[i])));
    return true;
  }

  /** The rates are compared in their order, so that M comes first. */
  private boolean primal(IntFunction<List<BigFraction>> rates, IntUnaryOperator side) {
    Comparator<Iterable<BigFraction>> order = Comparators.lexicographical(BookTableau::compare);
    Optional<Integer> entering =
        movable()
            .boxed()
            .filter(
                j ->
                    rates.apply(j).stream()
                            .mapToInt(BigFraction::signum)
                            .filter(sign -> sign != 0)
                            .findFirst()
                            .orElse(0)
                        < 0)
            .min((a, b) -> isBland ? 0 : order.compare(rates.apply(a), rates.apply(b)));
    Optional<Integer> row = entering.flatMap(j -> leaving(j, side));
    row.ifPresent(i -> pivot(i, entering.orElseThrow()));
    return row.isPresent();
  }

  private Optional<Integer> leaving(int j, IntUnaryOperator side) {
    return rows()
        .boxed()
        .filter(
            i ->
                side.applyAsInt(i) != 0
                    ? t[i][j].signum() == side.applyAsInt(i)
                    : t[i][j].signum() > 0 || (t[i][j].signum() < 0 && fixed.contains(basis[i])))
        .min(
            Comparator.comparing(
                    (Integer i) -> t[i][rhs].divide(t[i][j]).abs(), BookTableau::compare)
                .thenComparing(i -> rank(basis[i])));
  }

  private void dual() {
    while (movable().allMatch(j -> rate(j, this::cost).signum() >= 0)) {
      Optional<Integer> row =
          rows()
              .boxed()
              .filter(i -> miss(i) != 0)
              .min(
                  Comparator.comparing(
                          (Integer i) -> isBland ? BigFraction.ZERO : t[i][rhs].abs().negate(),
                          BookTableau::compare)
                      .thenComparing(i -> basis[i]));
      Optional<Integer> entering =
          row.flatMap(
              i ->
                  movable()
                      .boxed()
                      .filter(j -> t[i][j].signum() == miss(i))
                      .min(
                          Comparator.comparing(
                              (Integer j) -> rate(j, this::cost).divide(t[i][j]).abs(),
                              BookTableau::compare)));
      if (entering.isEmpty()) {
        return;
      }
      pivot(row.orElseThrow(), entering.get());
    }
  }

  private void pivot(int row, int j) {
    pivots.add(List.of(j, basis[row]));
    checkState(pivots.size() < 100, "it cycles");
    flags.remove(basis[row]);
    BigFraction element = t[row][j];
    Arrays.setAll(t[row], k -> t[row][k].divide(element));
    rows()
        .filter(i -> i != row)
        .forEach(
            i -> {
              BigFraction factor = t[i][j];
              Arrays.setAll(t[i], k -> t[i][k].subtract(factor.multiply(t[row][k])));
            });
    basis[row] = j;
  }
}
