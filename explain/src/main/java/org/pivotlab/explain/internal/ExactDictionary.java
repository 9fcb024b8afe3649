package org.pivotlab.explain.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Iteration;
import org.pivotlab.core.LinearProgram;

/**
 * The dictionary {@code x_i + sum of alpha_ij x_j = beta_i} in fractions. It makes the pivots it is
 * told to, and chooses none. Variables are numbered as in an {@link Iteration}.
 *
 * <p>A row with only a lower bound is negated, so that every logical is non-negative, as textbooks
 * have it.
 */
final class ExactDictionary {
  final LinearProgram model;
  final int rows;
  final int[] basic;

  /** In the order shown: a variable that leaves takes the column of the one that enters. */
  final List<Integer> nonbasic = new ArrayList<>();

  final BigFraction[] beta;
  private final int columns;
  private final BigFraction[][] alpha;
  private final @Nullable BigFraction[] lower;
  private final @Nullable BigFraction[] upper;
  private final BigFraction[] resting;

  /** By artificial, the sign of its column against its twin's. */
  private final Map<Integer, Integer> artificialSigns = new HashMap<>();

  ExactDictionary(LinearProgram model) {
    this.model = model;
    rows = model.rowCount();
    columns = model.columnCount();
    int variables = 2 * (rows + columns);
    basic = IntStream.range(columns, columns + rows).toArray();
    beta = new BigFraction[rows];
    alpha = new BigFraction[rows][variables];
    lower = new BigFraction[variables];
    upper = new BigFraction[variables];
    resting = new BigFraction[variables];
    Arrays.fill(resting, BigFraction.ZERO);
    Arrays.fill(lower, BigFraction.ZERO);
    for (int j = 0; j < columns; j++) {
      lower[j] = Fractions.bound(model.columnLower(j));
      upper[j] = Fractions.bound(model.columnUpper(j));
      nonbasic.add(j);
      rest(j, false);
    }
    for (int i = 0; i < rows; i++) {
      loadRow(i);
    }
  }

  private void loadRow(int i) {
    Arrays.fill(alpha[i], BigFraction.ZERO);
    for (int j = 0; j < columns; j++) {
      alpha[i][j] = Fractions.of(rowSign(i) * model.coefficient(i, j));
    }
    alpha[i][columns + i] = BigFraction.ONE;
    double bound = rowSign(i) > 0 ? model.rowUpper(i) : -model.rowLower(i);
    beta[i] = Fractions.of(Double.isFinite(bound) ? bound : 0);
    if (Double.isFinite(model.rowLower(i)) && Double.isFinite(model.rowUpper(i))) {
      upper[columns + i] = beta[i].subtract(Fractions.of(model.rowLower(i)));
    }
    if (Double.isInfinite(model.rowLower(i)) && Double.isInfinite(model.rowUpper(i))) {
      lower[columns + i] = null;
    }
  }

  int rowSign(int i) {
    return model.rowUpper(i) == POSITIVE_INFINITY && model.rowLower(i) > NEGATIVE_INFINITY ? -1 : 1;
  }

  /** What turns a rate of the engine's variable into one of ours. */
  int sign(int variable) {
    return variable >= columns && !isArtificial(variable) ? rowSign(variable - columns) : 1;
  }

  boolean isArtificial(int variable) {
    return variable >= rows + columns;
  }

  /** A logical has its row's name, marked if a column has that name too. */
  String name(int variable) {
    if (isArtificial(variable)) {
      int own = variable - rows - columns;
      return "artificial "
          + (own < columns ? model.columnNames().get(own) : model.rowNames().get(own - columns));
    }
    String name =
        variable < columns
            ? model.columnNames().get(variable)
            : model.rowNames().get(variable - columns);
    return variable >= columns && model.columnNames().contains(name) ? name + "'" : name;
  }

  BigFraction entry(int row, int variable) {
    return alpha[row][variable];
  }

  @Nullable BigFraction bound(int variable, boolean isUpper) {
    return isUpper ? upper[variable] : lower[variable];
  }

  int rowOf(int variable) {
    return Ints.indexOf(basic, variable);
  }

  BigFraction value(int variable) {
    int row = rowOf(variable);
    if (row < 0) {
      return resting[variable];
    }
    return nonbasic.stream()
        .map(j -> alpha[row][j].multiply(resting[j]))
        .reduce(beta[row], BigFraction::subtract);
  }

  /** -1 below the bounds, 1 above, and else 0. */
  int violation(int variable) {
    BigFraction value = value(variable);
    if (lower[variable] != null && Fractions.compare(value, lower[variable]) < 0) {
      return -1;
    }
    return upper[variable] != null && Fractions.compare(value, upper[variable]) > 0 ? 1 : 0;
  }

  /** Whether a nonbasic variable has room in a direction, 1 or -1. */
  boolean canMove(int variable, int direction) {
    BigFraction bound = bound(variable, direction > 0);
    return direction != 0 && (bound == null || Fractions.compare(resting[variable], bound) != 0);
  }

  /** The user's cost of a variable. */
  BigFraction cost(int variable) {
    return variable < columns ? Fractions.of(model.cost(variable)) : BigFraction.ZERO;
  }

  /** The objective's change per unit of a nonbasic variable. */
  BigFraction reducedCost(int variable, IntFunction<BigFraction> cost) {
    return IntStream.range(0, rows)
        .mapToObj(i -> cost.apply(basic[i]).multiply(alpha[i][variable]))
        .reduce(cost.apply(variable), BigFraction::subtract);
  }

  BigFraction objective() {
    return IntStream.range(0, columns)
        .mapToObj(j -> cost(j).multiply(value(j)))
        .reduce(Fractions.of(model.objectiveConstant()), BigFraction::add);
  }

  void rest(int variable, boolean preferUpper) {
    BigFraction bound =
        bound(variable, preferUpper) != null
            ? bound(variable, preferUpper)
            : bound(variable, !preferUpper);
    resting[variable] = bound == null ? BigFraction.ZERO : bound;
  }

  /** Puts each nonbasic variable on the bound where the solver has it. */
  void follow(Basis basis) {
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
  BasisStatus status(Basis basis, int variable) {
    int j = variable % (rows + columns);
    return j < columns ? basis.columns().get(j) : basis.rows().get(j - columns);
  }

  /** Whether the basis is the solver's, an artificial counting as its twin. */
  boolean matches(Basis basis) {

    return Arrays.stream(basic).allMatch(variable -> status(basis, variable) == BasisStatus.BASIC);
  }

  /**
   * The factor by which the engine's column for a variable is ours, an artificial's being its
   * twin's.
   */
  int columnSign(int variable) {
    return isArtificial(variable)
        ? artificialSigns.getOrDefault(variable, 1) * sign(variable - rows - columns)
        : sign(variable);
  }

  void addArtificial(int artificial) {
    int twin = artificial - rows - columns;
    int row = rowOf(twin);
    int side = violation(twin) > 0 ? 1 : -1;
    artificialSigns.put(artificial, side);
    alpha[row][artificial] = BigFraction.of(side);
    nonbasic.add(artificial);
    pivot(row, artificial);
    rest(twin, side > 0);
  }

  /** An artificial that leaves is dropped, as it may never return. */
  void pivot(int row, int entering) {
    BigFraction element = alpha[row][entering];
    Arrays.setAll(alpha[row], j -> alpha[row][j].divide(element));
    beta[row] = beta[row].divide(element);
    for (int i = 0; i < rows; i++) {
      BigFraction[] target = alpha[i];
      BigFraction factor = target[entering];
      if (i != row && factor.signum() != 0) {
        Arrays.setAll(target, j -> target[j].subtract(factor.multiply(alpha[row][j])));
        beta[i] = beta[i].subtract(factor.multiply(beta[row]));
      }
    }
    nonbasic.set(nonbasic.indexOf(entering), basic[row]);
    nonbasic.removeIf(this::isArtificial);
    basic[row] = entering;
  }
}
