package org.pivotlab.io.internal.textbook;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pivotlab.core.Rational;
import org.pivotlab.io.FileFormatException;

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

  /** Names that follow a right-hand side after a blank, as a unit would. */
  final List<Token> trailing = new ArrayList<>();

  private final Tokens tokens;
  private boolean isRightSide;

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
    isRightSide = part == Part.RIGHT;
    return sum(part, 0);
  }

  private Sum sum(Part part, int depth) throws FileFormatException {
    Sum sum = new Sum();
    do {
      sum.add(Rational.of(1), product(depth));
      requireShort(sum.constant);
      if (goesOnInNextLine(part, depth)) {
        tokens.skipLineEnd();
      }
    } while (tokens.peek().is("+", "-"));
    return sum;
  }

  private boolean goesOnInNextLine(Part part, int depth) {
    if (tokens.peek().kind() != Token.Kind.LINE_END) {
      return false;
    }
    boolean sign = tokens.peek(1).is("+", "-");
    return depth > 0
        || (part == Part.LEFT
            ? sign || tokens.peek(1).kind() == Token.Kind.RELATION
            : sign
                && tokens.restOfLine(1).stream()
                    .noneMatch(token -> token.kind() == Token.Kind.RELATION));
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
      if (!written && isRightSide && at.kind() == Token.Kind.NAME && at.spaced()) {
        trailing.add(at);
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

  private void requireShort(Rational number) throws FileFormatException {
    if (number.numerator().bitLength() + number.denominator().bitLength() > MOST_BITS
        || Double.isInfinite(number.doubleValue())) {
      throw tokens.error(tokens.peek(-1), "a number is too long or too large");
    }
  }

  private boolean isWordAfterExpression() {
    return tokens.phraseLength(CONNECTIVES) > 0
        || tokens.peek().is("for")
        || (isRightSide && labelLength() > 0);
  }

  /**
   * The tokens of a remark at the end of a line, such as {@code (wood)} or {@code (2)}; else zero.
   */
  int labelLength() {
    if (!tokens.peek().is("(") || !tokens.peek().spaced()) {
      return 0;
    }
    List<Token> rest = tokens.restOfLine(0);
    return rest.size() > 2
            && rest.get(rest.size() - 1).is(")")
            && rest.subList(1, rest.size() - 1).stream()
                .allMatch(
                    token ->
                        token.kind() == Token.Kind.NUMBER
                            || (token.kind() == Token.Kind.NAME && !uses.containsKey(token.text()))
                            || (token.is("-") && !token.spaced()))
        ? rest.size()
        : 0;
  }

  private Sum factor(int depth) throws FileFormatException {
    int start = tokens.position;
    int sign = 1;
    for (tokens.skipLineEnd(); tokens.peek().is("+", "-"); tokens.skipLineEnd()) {
      sign *= tokens.next().is("-") ? -1 : 1;
    }
    Token at = tokens.peek();
    Sum factor = new Sum();
    if (at.kind() == Token.Kind.NUMBER) {
      factor.constant = Tokens.valueOf(tokens.next());
      requireShort(factor.constant);
    } else if (at.kind() == Token.Kind.NAME
        && tokens.phraseLength(CONNECTIVES) == 0
        && !at.is("inf", "infinity", "nan")) {
      uses.computeIfAbsent(at.text(), name -> new ArrayList<>()).add(tokens.next());
      factor = Sum.of(at.text());
    } else if (depth < MOST_BRACKETS && tokens.take("(")) {
      factor = sum(Part.LEFT, depth + 1);
      if (!tokens.take(")")) {
        throw tokens.error(at, "expected a closing bracket for this one");
      }
    } else {
      // What is missing is missing at the end of the line before.
      tokens.position -=
          tokens.position > start && tokens.peek(-1).kind() == Token.Kind.LINE_END ? 1 : 0;
      throw at.is("(")
          ? tokens.error(at, "the brackets are more than " + MOST_BRACKETS + " deep")
          : tokens.expected("a number or a variable");
    }
    return sign > 0 ? factor : new Sum().add(Rational.of(-1), factor);
  }
}
