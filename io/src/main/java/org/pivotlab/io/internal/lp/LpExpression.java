package org.pivotlab.io.internal.lp;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.pivotlab.core.internal.text.Decimals;

/**
 * The terms of one row or objective, with a repeated variable's summed and the columns in order of
 * appearance.
 */
final class LpExpression {
  int[] columns = {};
  double[] coefficients = {};
  int count;

  /** By column, its place among the terms; believed only if that term is the column's. */
  private int[] placeOf = {};

  /** Returns the variable's coefficient so far. */
  public double add(int column, double coefficient) {
    placeOf = Ints.ensureCapacity(placeOf, column + 1, column);
    int place = placeOf[column];
    if (place < count && columns[place] == column) {
      coefficients[place] = Decimals.sum(coefficients[place], coefficient);
      return coefficients[place];
    }
    columns = Ints.ensureCapacity(columns, count + 1, count);
    coefficients = Doubles.ensureCapacity(coefficients, count + 1, count);
    placeOf[column] = count;
    columns[count] = column;
    coefficients[count++] = coefficient;
    return coefficient;
  }

  void negate() {
    for (int k = 0; k < count; k++) {
      coefficients[k] = -coefficients[k];
    }
  }

  boolean hasSameTerms(LpExpression other) {
    return Arrays.equals(columns, 0, count, other.columns, 0, other.count)
        && Arrays.equals(coefficients, 0, count, other.coefficients, 0, other.count);
  }
}
