package org.pivotlab.core.internal.model;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;

/**
 * The numbers of a file that no double stands for, such as {@code 1/3} or an integer of twenty
 * digits. The algorithms work with the nearest doubles, and the proof with these.
 */
public record WrittenNumbers(ImmutableMap<Place, Rational> byPlace) {
  public static final WrittenNumbers NONE = new WrittenNumbers(ImmutableMap.of());

  public boolean any() {
    return !byPlace.isEmpty();
  }

  /** The integers and fractions. A long decimal was rounded, so its double serves as well. */
  public WrittenNumbers withoutDecimals() {
    return new WrittenNumbers(
        ImmutableMap.copyOf(
            Maps.filterValues(byPlace, number -> !isDecimal(number.denominator()))));
  }

  private static boolean isDecimal(BigInteger below) {
    return !below.equals(BigInteger.ONE)
        && BigInteger.TEN.pow(below.bitLength()).mod(below).signum() == 0;
  }

  /** The arrays give each old index its new one, or -1. */
  public WrittenNumbers renumbered(int[] newRow, int[] newColumn) {
    ImmutableMap.Builder<Place, Rational> moved = ImmutableMap.builder();
    byPlace.forEach(
        (place, number) -> {
          int row = place.row() < 0 ? place.row() : newRow[place.row()];
          int column = place.column() < 0 ? place.column() : newColumn[place.column()];
          if ((row >= 0 || place.row() < 0) && (column >= 0 || place.column() < 0)) {
            moved.put(new Place(row, column), number);
          }
        });
    return new WrittenNumbers(moved.buildOrThrow());
  }

  /** Those that a model still has the double of. */
  WrittenNumbers unchangedIn(LinearProgram model) {
    return new WrittenNumbers(
        ImmutableMap.copyOf(
            Maps.filterEntries(
                byPlace,
                entry -> entry.getValue().doubleValue() == entry.getKey().valueIn(model))));
  }
}
