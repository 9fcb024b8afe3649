package org.pivotlab.proof.internal.ranging;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.internal.check.Rounding;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.proof.internal.vertex.Vertex;

/**
 * Tells which rates in a row or a column of the dictionary the rounding of the matrix alone has
 * made. As in the {@link Check}, a rate that is a sum must be within that sum's allowance, and any
 * other within the allowance of each sum that it is a term of.
 */
final class RoundedRates {
  private final int n;

  /** The entries and their errors, each by column and by row. */
  private final DMatrixSparseCSC[] entries = new DMatrixSparseCSC[2];

  private final DMatrixSparseCSC[] errors = new DMatrixSparseCSC[2];

  /** By variable, the line's rates. */
  private final IndexedVector rates;

  RoundedRates(RoundingErrors rounding) {
    ConstraintMatrix matrix = rounding.problem.matrix();
    n = rounding.problem.columnCount();
    entries[0] = matrix.columns();
    entries[1] = matrix.transposed();
    errors[0] = matrix.columns().copy();
    Arrays.setAll(errors[0].nz_values, p -> p < errors[0].nz_length ? rounding.ofEntry(p) : 0);
    errors[1] = new ConstraintMatrix(errors[0]).transposed();
    rates = new IndexedVector(rounding.problem.variableCount());
  }

  /**
   * Passes on the rates of a line that count.
   *
   * @param isRow whether it is the row of a basic variable, whose sums are the columns'
   * @param line gives the rates, and returns whether it could
   */
  boolean filter(int owner, boolean isRow, Predicate<Vertex.Rates> line, Vertex.Rates counted) {
    rates.clear();
    if (!line.test(rates::add)) {
      return false;
    }
    int count = rates.count;
    rates.add(owner, 1);
    double largest =
        IntStream.range(0, rates.count)
            .mapToDouble(k -> size(rates.indices[k]))
            .max()
            .orElseThrow();
    for (int k = 0; k < count; k++) {
      int j = rates.indices[k];
      boolean isSmall = size(j) <= Rounding.COARSEST * largest;
      if (!(isSmall && ((j < n) == isRow ? size(j) <= allowance(j) : isCovered(j)))) {
        counted.accept(j, rates.values[j]);
      }
    }
    return true;
  }

  private double size(int variable) {
    return Math.abs(rates.values[variable]);
  }

  private double allowance(int variable) {
    return along(errors, variable, (other, error) -> error * size(other)).sum();
  }

  private boolean isCovered(int variable) {
    return along(
            entries,
            variable,
            (other, entry) -> Math.abs(entry) * size(variable) - allowance(other))
        .allMatch(excess -> excess <= 0);
  }

  @FunctionalInterface
  private interface Term {
    double of(int other, double number);
  }

  /** A term for each number in a variable's column or row. */
  private DoubleStream along(DMatrixSparseCSC[] numbers, int variable, Term term) {
    DMatrixSparseCSC lines = numbers[variable < n ? 0 : 1];
    int line = variable < n ? variable : variable - n;
    return IntStream.range(lines.col_idx[line], lines.col_idx[line + 1])
        .mapToDouble(p -> term.of(lines.nz_rows[p] + (variable < n ? n : 0), lines.nz_values[p]));
  }
}
