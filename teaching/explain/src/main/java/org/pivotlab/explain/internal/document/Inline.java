package org.pivotlab.explain.internal.document;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.core.internal.text.Escapes;

/**
 * Running text in which names and numbers are marked, so that each format can set them as
 * mathematics. The marks are control characters, which are taken out of whatever a user wrote.
 */
public final class Inline {
  private static final char NAME = '\u0001';
  private static final char NUMBER = '\u0002';
  private static final char END = '\u0003';

  /** Past this a fraction teaches nothing, and LaTeX cannot set the table. */
  private static final int MOST_DIGITS = 200;

  private Inline() {}

  /** A user's words. */
  public static String words(String text) {
    return Escapes.terminal(text);
  }

  public static String name(String name) {
    return NAME + words(name) + END;
  }

  public static String number(BigFraction value) {
    BigInteger below = value.getDenominator().abs();
    String text =
        (value.signum() < 0 ? "-" : "")
            + value.getNumerator().abs()
            + (below.equals(BigInteger.ONE) ? "" : "/" + below);
    checkArgument(
        text.length() <= MOST_DIGITS,
        "the model is too large to show: a fraction has more than the limit of %s digits",
        MOST_DIGITS);
    return NUMBER + text + END;
  }

  /**
   * A term of a sum, such as {@code - 3 x}; empty for zero. A first term has no plus sign, and an
   * empty name makes a constant.
   */
  public static String term(BigFraction coefficient, String name, boolean isFirst) {
    if (coefficient.signum() == 0) {
      return "";
    }
    boolean isOne = !name.isEmpty() && coefficient.abs().subtract(1).signum() == 0;
    String size =
        isOne ? name : number(coefficient.abs()) + (name.isEmpty() ? "" : "\u2009" + name);
    return coefficient.signum() < 0
        ? "\u2212" + (isFirst ? "" : " ") + size
        : isFirst ? size : "+ " + size;
  }

  public static String list(Stream<String> items) {
    return items.collect(joining(", "));
  }

  /** Such as "a, b and c". */
  public static String series(Stream<String> items) {
    List<String> all = items.toList();
    int last = all.size() - 1;
    return last < 1
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
  }

  /** Such as "1 hint" or "2 hints". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String capitalised(String text) {
    return Ascii.toUpperCase(text.substring(0, 1)) + text.substring(1);
  }

  /** With the parts written by three functions. */
  static String render(
      String text,
      UnaryOperator<String> words,
      UnaryOperator<String> name,
      UnaryOperator<String> number) {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == NAME || c == NUMBER) {
        int end = text.indexOf(END, at);
        out.append(words.apply(text.substring(from, at)))
            .append((c == NAME ? name : number).apply(text.substring(at + 1, end)));
        at = end;
        from = end + 1;
      }
    }
    return out.append(words.apply(text.substring(from))).toString();
  }

  /** With the signs of a keyboard. */
  public static String plain(String text) {
    return render(text, Inline::keyboard, name -> name, number -> number);
  }

  static String keyboard(String words) {
    return words
        .replace('\u2212', '-')
        .replace('\u2009', ' ')
        .replace("\u2264", "<=")
        .replace("\u2265", ">=")
        .replace("\u221e", "infinity");
  }

  /**
   * Where the digits begin that end a name such as {@code x12}; its length if it has no such
   * subscript.
   */
  static int subscriptOf(String name) {
    int start = CharMatcher.inRange('0', '9').trimTrailingFrom(name).length();
    return start > 0 && Character.isLetter(name.charAt(start - 1)) ? start : name.length();
  }
}
