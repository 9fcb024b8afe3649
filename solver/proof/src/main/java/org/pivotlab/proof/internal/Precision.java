package org.pivotlab.proof.internal;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.internal.model.Problem;

/** The arithmetic in which a basis is repaired. */
public enum Precision {
  /** The simplex method on a {@link Correction}, with no pivot that rounding could explain. */
  DOUBLES,
  /**
   * The same with pivots however small. Each correction gains about six digits, and double-double
   * arithmetic has some fifteen more to give.
   */
  REFINED,
  /** The simplex method in rational arithmetic, which is right the first time. */
  RATIONAL;

  /** With so few entries and variables, an exact proof takes about a millisecond. */
  private static final int SMALL_MODEL = 1000;

  /** The third power of this ratio is more than double-double arithmetic can tell from zero. */
  private static final double WIDE_SPREAD = 1e9;

  Precision next() {
    return this == DOUBLES ? REFINED : RATIONAL;
  }

  /**
   * Whether a problem is small, and its exact numbers so far apart that a product of a few could
   * hide even in a double-double sum.
   *
   * @param size the number of its entries and variables
   */
  public static boolean hidesProducts(long size, Spread spread) {
    return size <= SMALL_MODEL && spread.ratio() > WIDE_SPREAD;
  }

  public static boolean hidesProducts(Problem problem) {
    DMatrixSparseCSC matrix = problem.matrix().columns();
    long size = (long) matrix.nz_length + problem.variableCount();
    if (size > SMALL_MODEL) {
      return false;
    }
    Spread spread = new Spread();
    for (double[] numbers :
        List.of(
            Arrays.copyOf(matrix.nz_values, matrix.nz_length),
            problem.cost,
            problem.columnLower,
            problem.columnUpper,
            problem.rowLower,
            problem.rowUpper)) {
      for (double number : numbers) {
        spread.note(number);
      }
    }
    return hidesProducts(size, spread);
  }
}
