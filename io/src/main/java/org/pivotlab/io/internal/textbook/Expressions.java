package org.pivotlab.io.internal.textbook;

import static java.util.Objects.requireNonNull;
import static org.pivotlab.io.internal.textbook.Text.rule;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Rational;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.Signs;
import org.pivotlab.io.internal.file.LineReader;
import org.pivotlab.io.internal.textbook.Text.Word;

/** Reads sums of products, with brackets, and refuses what is not linear. */
final class Expressions {
  private static final int MOST_BRACKETS = 40;
  private static final int MOST_DIGITS = 100;

  /** Products of many long numbers would take long to reduce. */
  private static final int MOST_BITS = 2000;

  private static final String VULGAR =
      "\u00bd\u2153\u2154\u00bc\u00be\u2155\u2156\u2157\u2158\u2159\u215a\u215b\u215c\u215d\u215e";
  private static final String VULGAR_DIGITS = "121323143415253545165618385878";
  private static final String NUMBER =
      "(?=\\.?\\d|[" + VULGAR + "])(\\d*+(?:\\.\\d+)?%s)([" + VULGAR + "])?([,.]\\d)?";

  static final Pattern RELATION = rule("RELATION");
  private static final Pattern VARIABLE = rule("(?!CONNECTIVE|(?:for|inf|infinity|nan)\\b)NAME");
  private static final Pattern SIGN = rule("\\+|-(?!>)");
  private static final Pattern OPERATOR = rule("[*/^]");
  private static final Pattern OPEN = rule("\\(");
  private static final Pattern CLOSE = rule("\\s*+\\)");
  private static final Pattern INDEX = rule("\\(\\d+[,)]");
  private static final Pattern REMARK = rule("\\(([^()\\n]++)\\)(?= (?:\\n|$|[,;.]))");
  private static final Pattern PROSE =
      rule("^(?![^+*]*[+*])(?=.*\\p{L}{3}).*\\p{L}\\d*+(?:\\x20+[\\p{L}\\d]| ,)|RELATION");
  private static final Pattern ARITHMETIC =
      rule("[^\\p{L}\\d\\x20.'_/-]|(?<!\\p{L})[-/]|[-/](?!\\p{L})");

  private final Text text;
  private final Variables variables;
  private final Pattern number;
  private Part part = Part.LEFT;

  /** The last factor, if that was a variable. */
  private @Nullable Word last;

  /**
   * Where a sum may go on in the next line. A line that could be a row by itself continues no
   * other.
   */
  enum Part {
    OBJECTIVE("[-+]NO_COMPARISON", "NO_COMPARISON"),
    LEFT("\\+|RELATION|-NO_COMPARISON", ""),
    RIGHT("(?!)", "NO_COMPARISON");

    private final Pattern afterTerm;
    private final Pattern afterOperator;

    Part(String afterTerm, String afterOperator) {
      this.afterTerm = rule("\\n\\s*+(?=" + afterTerm + ")");
      this.afterOperator = rule("\\n\\s*+(?=\\S)(?=" + afterOperator + ")");
    }
  }

  Expressions(Text text, Variables variables) {
    this.text = text;
    this.variables = variables;
    // Where a variable is called e or e1, 2e1 is twice that.
    boolean hasE = rule("(?<![\\w.])e\\d*+(?![\\w.])").matcher(text.plain).find();
    number = rule(NUMBER.replace("%s", hasE ? "" : "(?:e[+-]?\\d{1,3}(?![\\d.]))?"));
  }

  Sum read(Part part) throws FileFormatException {
    this.part = part;
    return sum(0);
  }

  /** Reads a relation: -1 is at most, 0 is equal, and 1 is at least. */
  int relation() throws FileFormatException {
    Matcher found = text.next(RELATION);
    if (found == null) {
      throw text.expected("<=, >= or =");
    }
    return found
        .group()
        .toLowerCase(Locale.ROOT)
        .replace('l', '<')
        .replace('g', '>')
        .chars()
        .map(Signs::side)
        .sum();
  }

  /** The brackets that come next, if they end a statement and hold words rather than a sum. */
  @Nullable Matcher remark() {
    Matcher found = text.peek(REMARK);
    if (found == null || (text.at > 0 && text.plain.charAt(text.at - 1) > ' ')) {
      return null;
    }
    boolean isSum =
        ARITHMETIC.matcher(found.group(1)).find()
            || (!VARIABLE.matcher(found.group(1)).matches()
                && text.words(found, 1).stream().anyMatch(variables::has));
    return !isSum || PROSE.matcher(found.group(1)).find() ? found : null;
  }

  private Sum sum(int depth) throws FileFormatException {
    Sum sum = new Sum();
    do {
      requireShort(sum.add(Sum.ONE, product(depth)).constant);
      text.take(depth > 0 ? Part.LEFT.afterOperator : part.afterTerm);
    } while (text.sees(SIGN));
    return sum;
  }

  private Sum product(int depth) throws FileFormatException {
    Sum product = factor(depth);
    while (true) {
      Matcher written = text.next(OPERATOR);
      int at = written == null ? text.at : written.start();
      String operator = written == null ? "" : written.group();
      if (operator.isEmpty() && !hasFactor()) {
        return product;
      }
      if (operator.equals("^")) {
        throw text.error(at, "a power is not linear");
      }
      Sum factor = factor(depth);
      if (operator.equals("/") && (!factor.terms.isEmpty() || factor.constant.equals(Sum.ZERO))) {
        throw text.error(
            at,
            factor.terms.isEmpty()
                ? "this divides by zero"
                : "dividing by a variable is not linear");
      }
      if (!factor.terms.isEmpty() && !product.terms.isEmpty()) {
        throw text.error(
            at, "a product of two variables is not linear; expected +, - or a comparison");
      }
      Rational times = operator.equals("/") ? Sum.ONE.dividedBy(factor.constant) : factor.constant;
      product =
          factor.terms.isEmpty()
              ? new Sum().add(times, product)
              : new Sum().add(product.constant, factor);
      for (Rational each : Iterables.concat(List.of(product.constant), product.terms.values())) {
        requireShort(each);
      }
    }
  }

  /** Whether one follows with no operator. */
  private boolean hasFactor() throws FileFormatException {
    Matcher name = text.peek(VARIABLE);
    if (last != null
        && name != null
        && !(variables.leading.contains(name.group())
            && requireNonNull(variables.uses.get(last.name())).size() > 1)) {
      throw text.error(
          last.at(),
          "expected a keyword such as max or 'subject to', or an operator between "
              + LineReader.quote(last.name())
              + " and "
              + LineReader.quote(name.group()));
    }
    if (last != null && text.sees(INDEX) && text.plain.charAt(text.at - 1) != ' ') {
      throw text.error(text.at, "write an index as in x1, and a coefficient before its variable");
    }
    boolean mayEnd = part == Part.RIGHT || (part == Part.OBJECTIVE && last != null);
    return name != null || (text.sees(OPEN) && !(mayEnd && remark() != null));
  }

  private Sum factor(int depth) throws FileFormatException {
    int sign = 1;
    for (text.take(part.afterOperator); text.take(SIGN); text.take(part.afterOperator)) {
      sign *= text.plain.charAt(text.at - 1) == '-' ? -1 : 1;
    }
    int at = text.at;
    Matcher digits = text.next(number);
    Matcher name = digits == null ? text.next(VARIABLE) : null;
    Word variable = name == null ? null : text.words(name, 0).get(0);
    Sum factor = new Sum();
    if (digits != null) {
      factor.constant = valueOf(digits);
    } else if (variable != null) {
      variables.use(text, variable, part != Part.RIGHT);
      factor = Sum.of(variable.name());
    } else if (depth < MOST_BRACKETS && text.take(OPEN)) {
      factor = sum(depth + 1);
      if (!text.take(CLOSE)) {
        throw text.error(at, "expected a closing bracket for this one");
      }
    } else {
      throw text.expected(
          text.sees(OPEN)
              ? "brackets at most " + MOST_BRACKETS + " deep"
              : "a number or a variable");
    }
    last = variable;
    return sign > 0 ? factor : new Sum().add(Sum.ONE.negate(), factor);
  }

  private Rational valueOf(Matcher digits) throws FileFormatException {
    if (digits.group(3) != null || digits.group().length() > MOST_DIGITS) {
      throw text.error(
          digits.start(),
          "expected a number with a decimal point and no comma, such as 2.5 or 1000, of up to "
              + MOST_DIGITS
              + " digits");
    }
    Rational value = Rational.of(new BigDecimal("0" + digits.group(1)));
    int k = digits.group(2) == null ? -1 : 2 * VULGAR.indexOf(digits.group(2));
    requireShort(value);
    return k < 0
        ? value
        : value.plus(
            Rational.of(VULGAR_DIGITS.charAt(k) - '0')
                .dividedBy(Rational.of(VULGAR_DIGITS.charAt(k + 1) - '0')));
  }

  private void requireShort(Rational value) throws FileFormatException {
    if (value.numerator().bitLength() + value.denominator().bitLength() > MOST_BITS
        || Double.isInfinite(value.doubleValue())) {
      throw text.error(text.at, "a number is too long or too large");
    }
  }
}
