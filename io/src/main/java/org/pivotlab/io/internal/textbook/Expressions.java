package org.pivotlab.io.internal.textbook;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pivotlab.core.Rational;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.file.LineReader;

/** Reads sums of products, with brackets, and refuses what is not linear. */
final class Expressions {
  private static final int MOST_BRACKETS = 40;

  /** Products of many long numbers would take long to reduce. */
  private static final int MOST_BITS = 2000;

  /** The words that end an expression. */
  static final ImmutableList<String> CONNECTIVES =
      ImmutableList.of(
          "subject to the constraints",
          "subject to constraints",
          "subject to",
          "such that",
          "so that",
          "sub to",
          "s . t .",
          "s . t",
          "s / t",
          "s . to",
          "st .",
          "st",
          "constraints",
          "where",
          "with",
          "and");

  /** By name, each place where a variable stands. */
  final Map<String, List<Token>> uses = new LinkedHashMap<>();

  /** The variables that stand anywhere but on a right-hand side. */
  final Set<String> leading = new HashSet<>();

  /** By stem, the numbered variables. */
  final Map<String, List<String>> families = new HashMap<>();

  /**
   * By stem, a statement that was made of the whole family so far. The empty stem is for all
   * variables.
   */
  final Map<String, Token> closed = new HashMap<>();

  private final Tokens tokens;
  private Part part = Part.LEFT;

  /**
   * The part of a statement that an expression is, which decides whether the next line can go on
   * with it.
   */
  enum Part {
    OBJECTIVE,
    LEFT,
    RIGHT
  }

  Expressions(Tokens tokens) {
    this.tokens = tokens;
  }

  Sum read(Part part) throws FileFormatException {
    this.part = part;
    return sum(0);
  }

  /** Reads a relation: -1 is at most, 0 is equal, and 1 is at least. */
  int relation() throws FileFormatException {
    if (!tokens.peek().isRelation()) {
      throw tokens.expected("<=, >= or =");
    }
    Token relation = tokens.next();
    return relation.is("=") ? 0 : relation.is("<", "<=") ? -1 : 1;
  }

  void use(Token name, boolean isLeading) throws FileFormatException {
    String stem = BoardModel.stem(name.text());
    if (!uses.containsKey(name.text())) {
      Token earlier = closed.getOrDefault(stem, closed.get(""));
      if (earlier != null) {
        throw tokens.error(
            earlier,
            "this may be meant for " + name.text() + " too, which comes later; put it last");
      }
      if (!stem.equals(name.text())) {
        families.computeIfAbsent(stem, unused -> new ArrayList<>()).add(name.text());
      }
    }
    uses.computeIfAbsent(name.text(), unused -> new ArrayList<>()).add(name);
    if (isLeading) {
      leading.add(name.text());
    }
  }

  private Sum sum(int depth) throws FileFormatException {
    Sum sum = new Sum();
    do {
      sum.add(Rational.of(1), product(depth));
      requireShort(sum.constant);
      if (tokens.peek().endsLine() && (depth > 0 || goesOnInNextLine())) {
        tokens.skipLineEnd();
      }
    } while (tokens.peek().is("+", "-"));
    return sum;
  }

  /** A line that could be a row by itself does not continue another. */
  private boolean goesOnInNextLine() {
    Token next = tokens.peek(1);
    return (part == Part.LEFT && (next.is("+") || next.isRelation()))
        || (part != Part.RIGHT && next.is("+", "-") && !tokens.hasRelation(1));
  }

  private Sum product(int depth) throws FileFormatException {
    Sum product = factor(depth);
    while (true) {
      Token at = tokens.peek();
      if (at.is("^")) {
        throw tokens.error(at, "a power is not linear");
      }
      boolean written = tokens.take("*", "/");
      if (!written && (!(at.kind() == Token.Kind.NAME || at.is("(")) || isWordAfterExpression())) {
        return product;
      }
      if (!written && tokens.peek(-1).isName()) {
        refuseAfterName(tokens.peek(-1), at);
      }
      Sum factor = factor(depth);
      if (!factor.terms.isEmpty() && (at.is("/") || !product.terms.isEmpty())) {
        throw tokens.error(
            at,
            at.is("/")
                ? "dividing by a variable is not linear"
                : "a product of two variables is not linear; expected +, - or a comparison");
      }
      if (at.is("/") && factor.constant.equals(Sum.ZERO)) {
        throw tokens.error(at, "this divides by zero");
      }
      product =
          at.is("/")
              ? new Sum().add(Rational.of(1).dividedBy(factor.constant), product)
              : factor.terms.isEmpty()
                  ? new Sum().add(factor.constant, product)
                  : new Sum().add(product.constant, factor);
      requireShort(product.constant);
      for (Rational coefficient : product.terms.values()) {
        requireShort(coefficient);
      }
    }
  }

  private void refuseAfterName(Token name, Token next) throws FileFormatException {
    if (next.isName()
        && !(leading.contains(next.text()) && requireNonNull(uses.get(name.text())).size() > 1)) {
      throw tokens.error(
          name,
          "expected a keyword such as max or 'subject to', or an operator between "
              + LineReader.quote(name.text())
              + " and "
              + LineReader.quote(next.text()));
    }
    if (!next.spaced() && tokens.peek(1).isNumber() && tokens.peek(2).is(")", ",")) {
      throw tokens.error(next, "write an index as in x1, and a coefficient before its variable");
    }
  }

  private void requireShort(Rational number) throws FileFormatException {
    if (number.numerator().bitLength() + number.denominator().bitLength() > MOST_BITS
        || Double.isInfinite(number.doubleValue())) {
      throw tokens.error(tokens.peek(-1), "a number is too long or too large");
    }
  }

  private boolean isWordAfterExpression() {
    return tokens.phraseLength(CONNECTIVES) > 0
        || tokens.peek().is("for", "end")
        || ((part == Part.RIGHT || (part == Part.OBJECTIVE && tokens.peek(-1).isName()))
            && !remark().isEmpty());
  }

  /**
   * The tokens within the brackets that come next, if these end a statement and hold words rather
   * than a sum.
   */
  List<Token> remark() {
    int close = 1;
    while (tokens.peek().is("(")
        && !tokens.peek(close).endsLine()
        && !tokens.peek(close).is("(", ")")) {
      close++;
    }
    Token after = tokens.peek(close + 1);
    if (!tokens.peek().is("(")
        || !tokens.peek().spaced()
        || !tokens.peek(close).is(")")
        || !(after.endsLine() || after.is(",", ";", "."))) {
      return List.of();
    }
    boolean isProse = false;
    boolean isPlain = true;
    for (int k = 1; k < close; k++) {
      Token token = tokens.peek(k);
      Token next = tokens.peek(k + 1);
      isProse |=
          token.isRelation()
              || (token.isName() && (next.isName() || next.isNumber() || next.is(",")));
      isPlain &=
          token.isNumber()
              || (token.isName() && (close == 2 || !uses.containsKey(token.text())))
              || (token.is("-", "/")
                  && !token.spaced()
                  && next.isName()
                  && tokens.peek(k - 1).isName());
    }
    return isProse || isPlain
        ? List.copyOf(tokens.all.subList(tokens.position + 1, tokens.position + close))
        : List.of();
  }

  /**
   * Where a line ends in an operator, the next holds the rest, unless it makes a second comparison.
   */
  private void skipBreak() {
    if (tokens.peek().endsLine()
        && !tokens.peek(1).endsLine()
        && (part == Part.LEFT || !tokens.hasRelation(1))) {
      tokens.skipLineEnd();
    }
  }

  private Sum factor(int depth) throws FileFormatException {
    int sign = 1;
    for (skipBreak(); tokens.peek().is("+", "-"); skipBreak()) {
      sign *= tokens.next().is("-") ? -1 : 1;
    }
    Token at = tokens.peek();
    Sum factor = new Sum();
    if (at.kind() == Token.Kind.NUMBER) {
      factor.constant = Tokens.valueOf(tokens.next());
      requireShort(factor.constant);
      Token next = tokens.peek(tokens.peek().is(",") ? 1 : 0);
      if (next.isNumber() && !next.spaced() && !tokens.peek().spaced()) {
        throw tokens.error(
            at, "expected a number with a decimal point and no comma, such as 2.5 or 1000");
      }
    } else if (at.kind() == Token.Kind.NAME
        && tokens.phraseLength(CONNECTIVES) == 0
        && !at.is("inf", "infinity", "nan", "end")) {
      use(tokens.next(), part != Part.RIGHT);
      factor = Sum.of(at.text());
    } else if (depth < MOST_BRACKETS && tokens.take("(")) {
      factor = sum(depth + 1);
      if (!tokens.take(")")) {
        throw tokens.error(at, "expected a closing bracket for this one");
      }
    } else {

      throw at.is("(")
          ? tokens.error(at, "the brackets are more than " + MOST_BRACKETS + " deep")
          : tokens.expected("a number or a variable");
    }
    return sign > 0 ? factor : new Sum().add(Rational.of(-1), factor);
  }
}
