package org.pivotlab.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;

/**
 * A tableau in fractions for any model, written from the definitions and sharing no code with the
 * solver. Variables are the columns, then the rows' activities. Numbers are read as decimals.
 */
public final class Oracle {
  private static final BigFraction ZERO = BigFraction.ZERO;

  private final LinearProgram model;
  private final int columns;
  private final int width;

  /** Each row times the variables is zero. */
  private final BigFraction[][] tableau;

  private final int[] basic;
  private final @Nullable BigFraction[] lower;
  private final @Nullable BigFraction[] upper;
  private final BigFraction[] cost;
  private final BigFraction[] value;
  private Status status = Status.OPTIMAL;

  private Oracle(LinearProgram model, DoubleFunction<BigFraction> reading) {
    this.model = model;
    columns = model.columnCount();
    width = columns + model.rowCount();
    basic = IntStream.range(columns, width).toArray();
    lower = new BigFraction[width];
    upper = new BigFraction[width];
    cost = new BigFraction[width];
    value = new BigFraction[width];
    tableau = new BigFraction[basic.length][width];
    for (int j = 0; j < width; j++) {
      double low = j < columns ? model.columnLower(j) : model.rowLower(j - columns);
      double high = j < columns ? model.columnUpper(j) : model.rowUpper(j - columns);
      lower[j] = Double.isFinite(low) ? reading.apply(low) : null;
      upper[j] = Double.isFinite(high) ? reading.apply(high) : null;
      cost[j] = j < columns ? reading.apply(model.sense().sign() * model.cost(j)) : ZERO;
      status = low > high ? Status.INFEASIBLE : status;
      rest(j, false);
      for (int i = 0; i < basic.length; i++) {
        tableau[i][j] =
            reading.apply(j < columns ? -model.coefficient(i, j) : j == basic[i] ? 1 : 0);
      }
    }
    computeValues();
  }

  /** Solves by Bland's rule, on the sum of the infeasibilities for as long as there are any. */
  public static Oracle solve(LinearProgram model) {
    return solve(model, Oracle::decimal);
  }

  /** The same, with the model's numbers read in another way. */
  public static Oracle solve(LinearProgram model, DoubleFunction<BigFraction> reading) {
    Oracle oracle = new Oracle(model, reading);
    boolean running = oracle.status == Status.OPTIMAL;
    while (running) {
      running = oracle.iterate();
    }
    return oracle;
  }

  /** The tableau of a regular basis. */
  public static Oracle at(LinearProgram model, Basis basis) {
    Oracle oracle = new Oracle(model, Oracle::decimal);
    List<BasisStatus> statuses =
        ImmutableList.<BasisStatus>builder().addAll(basis.columns()).addAll(basis.rows()).build();
    checkArgument(
        Collections.frequency(statuses, BasisStatus.BASIC) == model.rowCount(),
        "the basis has the wrong size");
    for (int j : IntStream.range(0, oracle.width).toArray()) {
      oracle.rest(j, statuses.get(j) == BasisStatus.AT_UPPER);
      if (j < oracle.columns && statuses.get(j) == BasisStatus.BASIC) {
        oracle.pivot(
            IntStream.range(0, oracle.basic.length)
                .filter(
                    i ->
                        statuses.get(oracle.basic[i]) != BasisStatus.BASIC
                            && oracle.tableau[i][j].signum() != 0)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the basis is singular")),
            j);
      }
    }
    oracle.computeValues();
    return oracle;
  }

  /** The shortest decimal that reads back as the double. */
  public static BigFraction decimal(double number) {
    if (number == (int) number) {
      return BigFraction.of((int) number);
    }
    for (int digits = 15; ; digits++) {
      BigDecimal text =
          new BigDecimal(number).round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(text.toString()) == number) {
        return BigFraction.of(text.unscaledValue()).multiply(BigFraction.of(10).pow(-text.scale()));
      }
    }
  }

  public Status status() {
    return status;
  }

  public BigFraction objective() {
    return IntStream.range(0, columns)
        .mapToObj(j -> cost[j].multiply(value[j]).multiply(model.sense().sign()))
        .reduce(decimal(model.objectiveConstant()), BigFraction::add);
  }

  public double[] values() {
    return Arrays.stream(value, 0, columns).mapToDouble(BigFraction::doubleValue).toArray();
  }

  /** Those of the minimisation. */
  public double[] duals() {
    return IntStream.range(columns, width)
        .mapToDouble(j -> reducedCost(j, cost).doubleValue())
        .toArray();
  }

  /** Columns, then rows. */
  public BasisStatus[] statuses() {
    return IntStream.range(0, width)
        .mapToObj(
            j ->
                Ints.contains(basic, j)
                    ? BasisStatus.BASIC
                    : !canMove(j, -1)
                        ? BasisStatus.AT_LOWER
                        : !canMove(j, 1) ? BasisStatus.AT_UPPER : BasisStatus.FREE)
        .toArray(BasisStatus[]::new);
  }

  /** Whether the basis is primal and dual feasible. */
  public boolean isOptimal() {
    return Arrays.stream(basic).allMatch(j -> violation(j) == 0) && entering(cost) < 0;
  }

  /**
   * The least and the greatest change of a column's cost, in the minimisation, that keep the basis
   * optimal.
   */
  public double[] costChanges(int column) {
    BigFraction[] unit =
        IntStream.range(0, width)
            .mapToObj(j -> BigFraction.of(j == column ? 1 : 0))
            .toArray(BigFraction[]::new);
    double[] range = {NEGATIVE_INFINITY, POSITIVE_INFINITY};
    for (int j = 0; j < width; j++) {
      for (int side : new int[] {1, -1}) {
        if (!Ints.contains(basic, j) && canMove(j, side)) {
          keepNonNegative(
              range, reducedCost(j, cost).multiply(side), reducedCost(j, unit).multiply(side));
        }
      }
    }
    return range;
  }

  /** The same for the activity of a tight row, as far as the basic variables' bounds go. */
  public double[] activityChanges(int row) {
    double[] range = {NEGATIVE_INFINITY, POSITIVE_INFINITY};
    for (int i = 0; i < basic.length; i++) {
      for (int side : new int[] {1, -1}) {
        BigFraction bound = bound(basic[i], side);
        if (bound != null) {
          keepNonNegative(
              range,
              bound.subtract(value[basic[i]]).multiply(side),
              tableau[i][columns + row].multiply(side));
        }
      }
    }
    return range;
  }

  private static void keepNonNegative(double[] range, BigFraction room, BigFraction rate) {
    if (rate.signum() > 0) {
      range[0] = Math.max(range[0], -room.divide(rate).doubleValue());
    } else if (rate.signum() < 0) {
      range[1] = Math.min(range[1], -room.divide(rate).doubleValue());
    }
  }

  private boolean iterate() {
    boolean feasible = Arrays.stream(basic).allMatch(j -> violation(j) == 0);
    BigFraction[] costs =
        feasible
            ? cost
            : IntStream.range(0, width)
                .mapToObj(j -> BigFraction.of(violation(j)))
                .toArray(BigFraction[]::new);
    int entering = entering(costs);
    if (entering < 0) {
      status = feasible ? Status.OPTIMAL : Status.INFEASIBLE;
      return false;
    }
    int direction = -reducedCost(entering, costs).signum();
    int leaving = -1;
    BigFraction step = ZERO;
    BigFraction reached = ZERO;
    for (int j = 0; j < width; j++) {
      int row = Ints.indexOf(basic, j);
      BigFraction rate =
          row >= 0
              ? tableau[row][entering].multiply(-direction)
              : BigFraction.of(j == entering ? direction : 0);
      BigFraction bound =
          rate.signum() == 0 || rate.signum() == violation(j)
              ? null
              : bound(j, violation(j) != 0 ? violation(j) : rate.signum());
      if (bound != null
          && (leaving < 0 || bound.subtract(value[j]).divide(rate).subtract(step).signum() < 0)) {
        leaving = j;
        step = bound.subtract(value[j]).divide(rate);
        reached = bound;
      }
    }
    if (leaving < 0) {
      status = Status.UNBOUNDED;
      return false;
    }
    if (leaving != entering) {
      pivot(Ints.indexOf(basic, leaving), entering);
    }
    value[leaving] = reached;
    computeValues();
    return true;
  }

  private int entering(BigFraction[] costs) {
    return IntStream.range(0, width)
        .filter(j -> !Ints.contains(basic, j) && canMove(j, -reducedCost(j, costs).signum()))
        .findFirst()
        .orElse(-1);
  }

  private BigFraction reducedCost(int j, BigFraction[] costs) {
    return IntStream.range(0, basic.length)
        .mapToObj(i -> costs[basic[i]].multiply(tableau[i][j]))
        .reduce(costs[j], BigFraction::subtract);
  }

  private void pivot(int row, int entering) {
    BigFraction[] source = tableau[row];
    BigFraction element = source[entering];
    Arrays.setAll(source, j -> source[j].divide(element));
    for (BigFraction[] target : tableau) {
      BigFraction factor = target[entering];
      if (target != source && factor.signum() != 0) {
        Arrays.setAll(target, j -> target[j].subtract(factor.multiply(source[j])));
      }
    }
    basic[row] = entering;
  }

  private void computeValues() {
    for (int i = 0; i < basic.length; i++) {
      BigFraction[] row = tableau[i];
      value[basic[i]] = ZERO;
      value[basic[i]] =
          IntStream.range(0, width)
              .mapToObj(j -> row[j].multiply(value[j]))
              .reduce(ZERO, BigFraction::subtract);
    }
  }

  private void rest(int j, boolean preferUpper) {
    value[j] =
        Stream.of(bound(j, preferUpper ? 1 : -1), lower[j], upper[j], ZERO)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
  }

  private @Nullable BigFraction bound(int j, int side) {
    return side > 0 ? upper[j] : lower[j];
  }

  private boolean canMove(int j, int side) {
    BigFraction bound = bound(j, side);
    return side != 0 && (bound == null || bound.subtract(value[j]).signum() == side);
  }

  private int violation(int j) {
    for (int side : new int[] {1, -1}) {
      BigFraction bound = bound(j, side);
      if (bound != null && value[j].subtract(bound).signum() == side) {
        return side;
      }
    }
    return 0;
  }
}
