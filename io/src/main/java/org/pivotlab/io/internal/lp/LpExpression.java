package org.pivotlab.io.internal.lp;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pivotlab.io.internal.Numeral;

/**
 * The terms of one row or objective, with a repeated variable's summed and the columns in order of
 * appearance.
 */
final class LpExpression {
  int[] columns = {};
  final List<Numeral> coefficients = new ArrayList<>();

  /** By column, its place among the terms; believed only if that term is the column's. */
  private int[] placeOf = {};

  int count() {
    return coefficients.size();
  }

  /** Returns the variable's coefficient so far. */
  double add(int column, Numeral coefficient) {
    placeOf = Ints.ensureCapacity(placeOf, column + 1, column);
    int place = placeOf[column];
    if (place < count() && columns[place] == column) {
      coefficients.set(place, coefficients.get(place).plus(coefficient));
      return coefficients.get(place).value();
    }
    columns = Ints.ensureCapacity(columns, count() + 1, count());
    placeOf[column] = count();
    columns[count()] = column;
    coefficients.add(coefficient);
    return coefficient.value();
  }

  void negate() {
    coefficients.replaceAll(coefficient -> coefficient.timesSign(-1));
  }

  boolean hasSameTerms(LpExpression other) {
    return Arrays.equals(columns, 0, count(), other.columns, 0, other.count())
        && coefficients.equals(other.coefficients);
  }
}
