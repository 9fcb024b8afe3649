package org.pivotlab.io.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.CharBuffer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Rational;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.io.internal.file.LineReader;

/** Decimal numbers, read without regard to the locale. */
public final class Numbers {
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  /** A double holds any number of so many characters. */
  private static final int SHORT = 15;

  private static final int LONGEST = 300;

  private Numbers() {}

  /**
   * The number, or NaN if the text is none. The exponent may follow a D, and "inf" or "infinity" is
   * infinite.
   */
  public static double parse(char[] text, int from, int stop) {
    int p = from;
    boolean negative = p < stop && isMinus(text[p]);
    if (negative || (p < stop && text[p] == '+')) {
      p++;
    }
    int first = p;
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (; p < stop; p++) {
      if (isDigit(text[p])) {
        mantissa = 10 * mantissa + (text[p] - '0');
        digits++;
      } else if (text[p] == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    if (digits == 0) {
      return isInfinity(new String(text, first, stop - first))
          ? Math.copySign(POSITIVE_INFINITY, negative ? -1 : 1)
          : Double.NaN;
    }
    int exponent = p == stop ? 0 : exponent(text, p, stop);
    if (exponent == Integer.MIN_VALUE) {
      return Double.NaN;
    }
    exponent -= point < 0 ? 0 : digits - point;
    if (digits > 15 || Math.abs(exponent) >= POWERS_OF_TEN.length) {
      double size =
          p == stop
              ? JavaDoubleParser.parseDouble(text, first, stop - first)
              : JavaDoubleParser.parseDouble(withExponentE(text, first, stop));
      return negative ? -size : size;
    }
    // Both operands are exact, so the one rounding gives the nearest double.
    double size =
        exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent];
    return negative ? 0 - size : size;
  }

  /**
   * The exact value of a number's text, or null if its double stands for it. A double that was
   * printed with more digits than it needs stays that double, but an integer is meant as it is.
   */
  public static @Nullable Rational written(char[] text, int from, int stop, double value) {
    if (stop - from <= SHORT
        || stop - from > LONGEST
        || value == 0
        || !Double.isFinite(value)
        || isPrinted(text, from, stop, value)) {
      return null;
    }
    BigDecimal literal = new BigDecimal(withExponentE(text, from, stop));
    BigDecimal number = literal.stripTrailingZeros();
    boolean integer =
        number.scale() <= 0
            && CharMatcher.anyOf("eEdD").matchesNoneOf(CharBuffer.wrap(text, from, stop - from));
    boolean printedInFull =
        !integer
            && new BigDecimal(value)
                    .round(new MathContext(number.precision(), RoundingMode.HALF_EVEN))
                    .compareTo(number)
                == 0;
    return printedInFull || Decimals.shortest(value).compareTo(number) == 0
        ? null
        : Rational.of(number);
  }

  /** A quick test for the usual long number, which is its double rounded to some decimal place. */
  private static boolean isPrinted(char[] text, int from, int stop, double value) {
    long digits = 0;
    int point = -1;
    int p = from;
    for (; p < stop && text[p] < 'A' && digits < Long.MAX_VALUE / 20; p++) {
      digits = isDigit(text[p]) ? 10 * digits + (text[p] - '0') : digits;
      point = text[p] == '.' ? p : point;
    }
    int exponent = p == stop ? 0 : exponent(text, p, stop);
    return point >= 0
        && exponent != Integer.MIN_VALUE
        && Decimals.roundsTo(Math.abs(value), digits, p - point - 1 - exponent);
  }

  public static String withExponentE(char[] text, int from, int stop) {
    String plain = Signs.DASHES.replaceFrom(CharBuffer.wrap(text, from, stop - from), '-');
    return plain.replace('D', 'e').replace('d', 'e');
  }

  private static int exponent(char[] text, int from, int stop) {
    if ("eEdD".indexOf(text[from]) < 0) {
      return Integer.MIN_VALUE;
    }
    int p = from + 1;
    boolean negative = p < stop && isMinus(text[p]);
    if (negative || (p < stop && text[p] == '+')) {
      p++;
    }
    int exponent = p == stop ? Integer.MIN_VALUE : 0;
    for (; p < stop; p++) {
      if (!isDigit(text[p])) {
        return Integer.MIN_VALUE;
      }
      exponent = Math.min(100_000_000, 10 * exponent + (text[p] - '0'));
    }
    return negative ? -exponent : exponent;
  }

  public static boolean isMinus(char c) {
    return Signs.plain(c) == '-';
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isInfinity(String word) {
    return word.equalsIgnoreCase("inf")
        || word.equalsIgnoreCase("infinity")
        || word.equals("\u221e");
  }

  /** Why a text is no number. */
  public static String complaint(String text) {
    if (text.matches("(?i)[+-]?nan")) {
      return "NaN is not a value that a model can hold";
    }
    return LineReader.quote(text)
        + " is not a number"
        + (text.matches("[+-]?[0-9.]*,[0-9].*")
            ? "; write decimals with a point, and no comma"
            : "");
  }
}
