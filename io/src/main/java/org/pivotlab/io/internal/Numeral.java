package org.pivotlab.io.internal;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Rational;
import org.pivotlab.core.internal.text.Decimals;

/**
 * A number of a file.
 *
 * @param written its exact value, if that is not the shortest decimal of its double
 */
public record Numeral(double value, @Nullable Rational written) {
  public static final Numeral ZERO = of(0);
  public static final Numeral ONE = of(1);

  public static Numeral of(double value) {
    return new Numeral(value, null);
  }

  public static Numeral of(Rational number) {
    double value = number.doubleValue();
    return new Numeral(
        value,
        !Double.isFinite(value) || value == 0 || Rational.of(value).equals(number) ? null : number);
  }

  public Rational exact() {
    return written != null ? written : Rational.of(value);
  }

  public Numeral timesSign(double sign) {
    return sign > 0 ? this : new Numeral(-value, written == null ? null : written.negate());
  }

  /** A sum of short decimals is rounded to one, unless they are whole. */
  public Numeral plus(Numeral other) {
    if (value == 0 || other.value == 0 || !Double.isFinite(value + other.value)) {
      return other.value == 0 ? this : value == 0 ? other : of(value + other.value);
    }
    boolean whole = value == Math.rint(value) && other.value == Math.rint(other.value);
    return written == null && other.written == null && !whole
        ? of(Decimals.sum(value, other.value))
        : of(exact().plus(other.exact()));
  }

  public Numeral minus(Numeral other) {
    return plus(other.timesSign(-1));
  }
}
