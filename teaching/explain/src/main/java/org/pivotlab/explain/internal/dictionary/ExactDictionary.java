package org.pivotlab.explain.internal.dictionary;

import static com.google.common.base.Preconditions.checkState;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.internal.document.Inline;

/**
 * The dictionary {@code x_i + sum of alpha_ij x_j = beta_i} in fractions. It makes the pivots it is
 * told to, and chooses none. Variables are numbered as in an {@link org.pivotlab.core.Iteration},
 * and the auxiliary variable comes last.
 *
 * <p>A row with only a lower bound is negated, so that every logical is non-negative, as textbooks
 * have it.
 */
public final class ExactDictionary {
  public final LinearProgram model;
  public final Symbols symbols;
  public final int rows;
  public final int columns;
  public final int[] basic;

  /** In the order shown: a variable that leaves takes the column of the one that enters. */
  public final List<Integer> nonbasic;

  public final BigFraction[] beta;
  private final BigFraction[][] alpha;
  private final BigFraction[] costs;
  private final @Nullable BigFraction[] lower;
  private final @Nullable BigFraction[] upper;
  private final BigFraction[] resting;

  /** By artificial, the sign of its column against its twin's. */
  private final Map<Integer, Integer> artificialSigns;

  public ExactDictionary(LinearProgram model) {
    this.model = model;
    symbols = new Symbols(model);
    rows = model.rowCount();
    columns = model.columnCount();
    int variables = auxiliary() + 1;
    basic = IntStream.range(columns, columns + rows).toArray();
    nonbasic = new ArrayList<>();
    artificialSigns = new HashMap<>();
    beta = new BigFraction[rows];
    alpha = new BigFraction[rows][];
    costs = zeros(variables);
    lower = zeros(variables);
    upper = new BigFraction[variables];
    resting = zeros(variables);
    for (int j = 0; j < columns; j++) {
      costs[j] = Fractions.of(model.exactCost(j));
      lower[j] = Fractions.bound(model.exactColumnLower(j));
      upper[j] = Fractions.bound(model.exactColumnUpper(j));
      nonbasic.add(j);
      rest(j, false);
    }
    for (int i = 0; i < rows; i++) {
      loadRow(i);
    }
  }

  private ExactDictionary(ExactDictionary other) {
    model = other.model;
    symbols = other.symbols;
    rows = other.rows;
    columns = other.columns;
    basic = other.basic.clone();
    nonbasic = new ArrayList<>(other.nonbasic);
    artificialSigns = new HashMap<>(other.artificialSigns);
    beta = other.beta.clone();
    alpha = Arrays.stream(other.alpha).map(row -> row.clone()).toArray(BigFraction[][]::new);
    costs = other.costs;
    lower = other.lower;
    upper = other.upper;
    resting = other.resting.clone();
  }

  public ExactDictionary copy() {
    return new ExactDictionary(this);
  }

  private static BigFraction[] zeros(int count) {
    BigFraction[] zeros = new BigFraction[count];
    Arrays.fill(zeros, BigFraction.ZERO);
    return zeros;
  }

  private void loadRow(int i) {
    alpha[i] = zeros(auxiliary() + 1);
    for (int j = 0; j < columns; j++) {
      alpha[i][j] = Fractions.of(model.exactCoefficient(i, j)).multiply(rowSign(i));
    }
    alpha[i][columns + i] = BigFraction.ONE;
    BigFraction least = Fractions.bound(model.exactRowLower(i));
    BigFraction most = Fractions.bound(model.exactRowUpper(i));
    beta[i] = most != null ? most : least != null ? least.negate() : BigFraction.ZERO;
    upper[columns + i] = least != null && most != null ? most.subtract(least) : null;
    lower[columns + i] = least == null && most == null ? null : BigFraction.ZERO;
  }

  public int rowSign(int i) {
    return model.rowUpper(i) == POSITIVE_INFINITY && model.rowLower(i) > NEGATIVE_INFINITY ? -1 : 1;
  }

  /** What turns a rate of the engine's variable into one of ours. */
  public int sign(int variable) {
    return variable >= columns && !isArtificial(variable) ? rowSign(variable - columns) : 1;
  }

  /** The auxiliary variable is one too. */
  public boolean isArtificial(int variable) {
    return variable >= rows + columns;
  }

  /** The number of {@code x0}. */
  public int auxiliary() {
    return 2 * (rows + columns);
  }

  /** A variable's place in ties: an artificial has its twin's, and {@code x0} comes first. */
  public int rank(int variable) {
    return variable == auxiliary() ? -1 : variable % (rows + columns);
  }

  public String name(int variable) {
    return variable == auxiliary() ? symbols.auxiliary : symbols.variable(variable);
  }

  public BigFraction entry(int row, int variable) {
    return alpha[row][variable];
  }

  public @Nullable BigFraction bound(int variable, boolean isUpper) {
    return isUpper ? upper[variable] : lower[variable];
  }

  public boolean isFixed(int variable) {
    return lower[variable] != null
        && upper[variable] != null
        && Fractions.compare(lower[variable], upper[variable]) == 0;
  }

  public int rowOf(int variable) {
    return Ints.indexOf(basic, variable);
  }

  public BigFraction value(int variable) {
    int row = rowOf(variable);
    BigFraction value = row < 0 ? resting[variable] : beta[row];
    for (int j : row < 0 ? List.<Integer>of() : nonbasic) {
      value = resting[j].signum() == 0 ? value : value.subtract(alpha[row][j].multiply(resting[j]));
    }
    return value;
  }

  /** -1 below the bounds, 1 above, and else 0. */
  public int violation(int variable) {
    BigFraction value = value(variable);
    if (lower[variable] != null && Fractions.compare(value, lower[variable]) < 0) {
      return -1;
    }
    return upper[variable] != null && Fractions.compare(value, upper[variable]) > 0 ? 1 : 0;
  }

  /** The basic variables that are outside their bounds. */
  public List<Integer> infeasible() {
    return Arrays.stream(basic).filter(j -> violation(j) != 0).boxed().toList();
  }

  /** Whether a nonbasic variable has room in a direction, 1 or -1. */
  public boolean canMove(int variable, int direction) {
    BigFraction bound = bound(variable, direction > 0);
    return direction != 0 && (bound == null || Fractions.compare(resting[variable], bound) != 0);
  }

  public boolean hasObjective() {
    return Symbols.hasObjective(model);
  }

  /** The user's cost of a variable. */
  public BigFraction cost(int variable) {
    return costs[variable];
  }

  /** An objective's change per unit of a nonbasic variable. */
  public BigFraction reducedCost(int variable, IntFunction<BigFraction> cost) {
    BigFraction rate = cost.apply(variable);
    for (int i = 0; i < rows; i++) {
      rate = rate.subtract(cost.apply(basic[i]).multiply(alpha[i][variable]));
    }
    return rate;
  }

  public BigFraction objective() {
    return IntStream.range(0, columns)
        .mapToObj(j -> cost(j).multiply(value(j)))
        .reduce(Fractions.of(model.exactObjectiveConstant()), BigFraction::add);
  }

  /** Such as "x = 1, y = 2". */
  public String point() {
    return Inline.list(
        IntStream.range(0, columns).mapToObj(j -> name(j) + " = " + Inline.number(value(j))));
  }

  /** Equal for two dictionaries just if they have the same basis and vertex. */
  public String key() {
    return nonbasic.stream().sorted().map(j -> j + Inline.number(resting[j])).collect(joining());
  }

  public void rest(int variable, boolean preferUpper) {
    BigFraction bound =
        bound(variable, preferUpper) != null
            ? bound(variable, preferUpper)
            : bound(variable, !preferUpper);
    resting[variable] = bound == null ? BigFraction.ZERO : bound;
  }

  /** Puts each nonbasic variable on the bound where the solver has it. */
  public void follow(Basis basis) {
    for (int j : nonbasic) {
      BasisStatus status = status(basis, j);
      if (status != BasisStatus.BASIC) {
        rest(
            j,
            status == (j < columns ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER)
                && !(j >= columns && upper[j] == null));
      }
    }
  }

  /** An artificial has the status of the variable that it stands in for. */
  public BasisStatus status(Basis basis, int variable) {
    int j = rank(variable);
    return j < columns ? basis.columns().get(j) : basis.rows().get(j - columns);
  }

  /**
   * The factor by which the engine's column for a variable is ours, an artificial's being its
   * twin's.
   */
  public int columnSign(int variable) {
    return isArtificial(variable)
        ? artificialSigns.getOrDefault(variable, 1) * sign(rank(variable))
        : sign(variable);
  }

  /** Gives an infeasible basic variable's place to an artificial. */
  public void addArtificial(int twin) {
    int artificial = twin + rows + columns;
    int row = rowOf(twin);
    int side = violation(twin) > 0 ? 1 : -1;
    artificialSigns.put(artificial, side);
    alpha[row][artificial] = BigFraction.of(side);
    nonbasic.add(artificial);
    pivot(row, artificial);
    rest(twin, side > 0);
  }

  /** Adds {@code x0} to the slack of every row. */
  public void addAuxiliary() {
    Arrays.stream(alpha).forEach(row -> row[auxiliary()] = BigFraction.ONE.negate());
    nonbasic.add(auxiliary());
  }

  /**
   * From the first dictionary, pivots to the basis of some variables. False if that is singular.
   */
  public boolean pivotTo(IntPredicate isBasic) {
    for (int j : IntStream.range(0, columns).filter(isBasic).toArray()) {
      OptionalInt row =
          IntStream.range(0, rows)
              .filter(i -> !isBasic.test(basic[i]) && alpha[i][j].signum() != 0)
              .findFirst();
      if (row.isEmpty()) {
        return false;
      }
      pivot(row.getAsInt(), j);
    }
    return true;
  }

  /**
   * The same vertex of the model whose equations were split to give this one. The two slacks of an
   * equation add up to zero, so one is always basic, and the whole equation's is if both are.
   */
  public ExactDictionary joined(LinearProgram whole) {
    ExactDictionary d = new ExactDictionary(whole);
    List<Integer> equations = Arrays.stream(d.basic).filter(d::isFixed).boxed().toList();
    checkState(
        d.pivotTo(
            j ->
                rowOf(j) >= 0
                    && (!equations.contains(j)
                        || rowOf(columns + d.rows + equations.indexOf(j)) >= 0)));
    System.arraycopy(resting, 0, d.resting, 0, columns);
    return d;
  }

  /** An artificial that leaves is dropped, as it may never return. */
  public void pivot(int row, int entering) {
    nonbasic.set(nonbasic.indexOf(entering), basic[row]);
    BigFraction element = alpha[row][entering];
    nonbasic.forEach(j -> alpha[row][j] = alpha[row][j].divide(element));
    alpha[row][entering] = BigFraction.ONE;
    beta[row] = beta[row].divide(element);
    for (int i = 0; i < rows; i++) {
      BigFraction[] target = alpha[i];
      BigFraction factor = target[entering];
      if (i != row && factor.signum() != 0) {
        nonbasic.forEach(j -> target[j] = target[j].subtract(factor.multiply(alpha[row][j])));
        target[entering] = BigFraction.ZERO;
        beta[i] = beta[i].subtract(factor.multiply(beta[row]));
      }
    }
    nonbasic.removeIf(this::isArtificial);
    basic[row] = entering;
  }
}
