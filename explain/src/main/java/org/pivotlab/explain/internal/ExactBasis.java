package org.pivotlab.explain.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.exact.Lifting;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Decimals;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Deadline;
import org.pivotlab.explain.ExactCheck;

/**
 * A basis's values and duals in exact arithmetic. Only the basic columns and the tight rows form a
 * system to solve. Each vector is kept as numerators over one denominator, so that no sum needs a
 * gcd.
 */
public final class ExactBasis {
  private final LinearProgram model;
  private final Basis basis;
  private final Deadline deadline;
  private final DMatrixSparseCSC byColumn;
  private final DMatrixSparseCSC byRow;
  private final int[] basicColumns;
  private final int[] tightRows;
  private final Map<Double, BigDecimal> decimals = new HashMap<>();

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Scaled(BigDecimal[] numerators, BigDecimal denominator) {}

  public ExactBasis(LinearProgram model, Basis basis, Deadline deadline) {
    this.model = model;
    this.basis = basis;
    this.deadline = deadline;
    ConstraintMatrix matrix = Problem.of(model).matrix();
    byColumn = matrix.columns();
    byRow = matrix.transposed();
    basicColumns =
        IntStream.range(0, model.columnCount())
            .filter(j -> basis.columns().get(j) == BasisStatus.BASIC)
            .toArray();
    tightRows =
        IntStream.range(0, model.rowCount())
            .filter(i -> basis.rows().get(i) != BasisStatus.BASIC)
            .toArray();
  }

  public ExactCheck check() {
    BigDecimal[] resting = new BigDecimal[model.columnCount()];
    Arrays.setAll(
        resting,
        j -> restingValue(basis.columns().get(j), model.columnLower(j), model.columnUpper(j)));
    Scaled x =
        solve(
            byRow,
            tightRows,
            basicColumns,
            resting,
            i -> restingValue(basis.rows().get(i), model.rowLower(i), model.rowUpper(i)));
    if (x == null) {
      return inexact("the basis is singular");
    }
    for (int j = 0; j < model.columnCount(); j++) {
      if (!isWithin(x.numerators[j], x, model.columnLower(j), model.columnUpper(j))) {
        return inexact("column '" + model.columnNames().get(j) + "' is outside its bounds");
      }
    }
    for (int i = 0; i < model.rowCount(); i++) {
      if (!isWithin(dot(byRow, i, x.numerators), x, model.rowLower(i), model.rowUpper(i))) {
        return inexact("row '" + model.rowNames().get(i) + "' is violated");
      }
    }
    BigDecimal[] zeros = new BigDecimal[model.rowCount()];
    Arrays.fill(zeros, BigDecimal.ZERO);
    Scaled y = solve(byColumn, basicColumns, tightRows, zeros, j -> decimal(model.cost(j)));
    if (y == null) {
      return inexact("the basis is singular");
    }
    BigDecimal objective = decimal(model.objectiveConstant()).multiply(x.denominator);
    for (int j = 0; j < model.columnCount(); j++) {
      BigDecimal reducedCost =
          decimal(model.cost(j)).multiply(y.denominator).subtract(dot(byColumn, j, y.numerators));
      if (canImprove(
          reducedCost, basis.columns().get(j), model.columnLower(j) == model.columnUpper(j))) {
        return inexact(
            "column '" + model.columnNames().get(j) + "' has a reduced cost of the wrong sign");
      }
      objective = objective.add(decimal(model.cost(j)).multiply(x.numerators[j]));
    }
    for (int i : tightRows) {
      if (canImprove(
          y.numerators[i], basis.rows().get(i), model.rowLower(i) == model.rowUpper(i))) {
        return inexact("row '" + model.rowNames().get(i) + "' has a dual of the wrong sign");
      }
    }
    return new ExactCheck(
        ExactCheck.Result.OPTIMAL,
        Optional.of(Fractions.of(objective, x.denominator.toBigIntegerExact())),
        "");
  }

  private static ExactCheck inexact(String reason) {
    return new ExactCheck(ExactCheck.Result.WITHIN_TOLERANCE, Optional.empty(), reason);
  }

  private boolean canImprove(BigDecimal rate, BasisStatus status, boolean fixed) {
    int sign = model.sense().sign() * rate.signum();
    return !fixed
        && sign != 0
        && status != (sign > 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER);
  }

  private boolean isWithin(BigDecimal numerator, Scaled vector, double lower, double upper) {
    deadline.check();
    return (Double.isInfinite(lower)
            || numerator.compareTo(decimal(lower).multiply(vector.denominator)) >= 0)
        && (Double.isInfinite(upper)
            || numerator.compareTo(decimal(upper).multiply(vector.denominator)) <= 0);
  }

  /**
   * Solves the given lines of a matrix for the unknown entries of a vector, whose others are known.
   * Null if they are singular.
   */
  private @Nullable Scaled solve(
      DMatrixSparseCSC lines,
      int[] equations,
      int[] unknowns,
      BigDecimal[] known,
      IntFunction<BigDecimal> rightHandSide) {
    int[] place = new int[known.length];
    Arrays.fill(place, NONE);
    for (int k = 0; k < unknowns.length; k++) {
      place[unknowns[k]] = k;
    }
    List<Lifting.Equation> system = new ArrayList<>();
    for (int line : equations) {
      int[] entries =
          IntStream.range(lines.col_idx[line], lines.col_idx[line + 1])
              .filter(p -> place[lines.nz_rows[p]] != NONE)
              .toArray();
      system.add(
          new Lifting.Equation(
              Arrays.stream(entries).map(p -> place[lines.nz_rows[p]]).toArray(),
              Arrays.stream(entries).mapToObj(p -> decimal(lines.nz_values[p])).toList(),
              rightHandSide.apply(line).subtract(dot(lines, line, known))));
    }
    Lifting lifting = new Lifting(system, deadline);
    if (!lifting.solve()) {
      return null;
    }
    BigDecimal denominator = new BigDecimal(lifting.denominator);
    BigDecimal[] numerators = new BigDecimal[known.length];
    Arrays.setAll(
        numerators,
        k ->
            place[k] == NONE
                ? known[k].multiply(denominator)
                : new BigDecimal(lifting.numerators[place[k]]));
    return new Scaled(numerators, denominator);
  }

  private BigDecimal dot(DMatrixSparseCSC lines, int line, BigDecimal[] vector) {
    deadline.check();
    BigDecimal sum = BigDecimal.ZERO;
    for (int p = lines.col_idx[line]; p < lines.col_idx[line + 1]; p++) {
      if (vector[lines.nz_rows[p]].signum() != 0) {
        sum = sum.add(decimal(lines.nz_values[p]).multiply(vector[lines.nz_rows[p]]));
      }
    }
    return sum;
  }

  private BigDecimal restingValue(BasisStatus status, double lower, double upper) {
    return decimal(
        status == BasisStatus.AT_LOWER ? lower : status == BasisStatus.AT_UPPER ? upper : 0);
  }

  private BigDecimal decimal(double value) {
    return decimals.computeIfAbsent(value, Decimals::shortest);
  }
}
