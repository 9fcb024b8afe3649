package org.pivotlab.io.internal.textbook;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.io.FileFormatException;

/**
 * What holds for each of a list of variables, as in {@code x1, x2 >= 0}, {@code y free} or {@code 0
 * <= xj <= 1, j = 1, ..., 4}.
 */
final class SignStatement {
  private static final ImmutableList<String> FREE =
      ImmutableList.of(
          "free",
          "unrestricted in sign",
          "unrestricted",
          "unbounded",
          "unconstrained",
          "urs",
          "u . r . s .",
          "in R",
          "real");
  private static final ImmutableList<String> NON_NEGATIVE =
      ImmutableList.of("non - negative", "nonnegative");
  private static final ImmutableList<String> INTEGER =
      ImmutableList.of("integers", "integer", "int", "gin");

  /** A few characters can stand for all the variables. */
  private static final int MOST_WORK = 1_000_000;

  private static final Pattern INDEXED = Pattern.compile("(.+?)_?(ij|i|j|k)");

  private final Tokens tokens;
  private final Expressions expressions;
  private final BoardModel model;
  private final List<Token> listed = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<Set<String>> properties = new ArrayList<>();

  /** By index, the values that it takes. */
  private final Map<Character, IntPredicate> ranges = new HashMap<>();

  private record Limit(int side, Sum value) {}

  SignStatement(Tokens tokens, Expressions expressions, BoardModel model) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.model = model;
  }

  /** Returns false, having read nothing, for another kind of statement. */
  boolean read() throws FileFormatException {
    int start = tokens.position;
    Token first = tokens.peek();
    // LINDO puts the property first.
    if (first.is("free", "gin") && tokens.peek(1).isName()) {
      readProperty();
    }
    int length = 0;
    while (tokens.peek(length).isNumber() || tokens.peek(length).is("-", "/")) {
      length++;
    }
    if (length > 0 && tokens.peek(length).isRelation()) {
      Sum value = expressions.read(Expressions.Part.LEFT);
      limits.add(new Limit(-expressions.relation(), value));
    }
    boolean all =
        tokens.takePhrase(List.of("all the variables", "all variables", "all vars", "all"));
    readList();
    tokens.take("is", "are");
    boolean isMany = all || listed.size() > 1 || listed.stream().anyMatch(this::isIndexed);
    boolean isLimited =
        tokens.peek().isRelation()
            ? limits.isEmpty()
                || tokens
                    .peek()
                    .is(limits.get(0).side > 0 ? "<=" : ">=", limits.get(0).side > 0 ? "<" : ">")
            : !limits.isEmpty() && !tokens.peek().is("+", "-", "*", "/", "(");
    if ((listed.isEmpty() && !all)
        || !(isProperty(tokens) || !properties.isEmpty() || (isMany && isLimited))) {
      tokens.position = start;
      return false;
    }
    if (tokens.peek().isRelation()) {
      limits.add(new Limit(expressions.relation(), expressions.read(Expressions.Part.RIGHT)));
    }
    while (isProperty(tokens) || isFurtherProperty()) {
      readProperty();
    }
    readRanges();
    model.listWork +=
        all || listed.stream().anyMatch(name -> name.is("...") || isIndexed(name))
            ? expressions.uses.size()
            : 0;
    if (model.listWork > MOST_WORK) {
      throw tokens.error(
          first, "the model has too many lists for its variables; use the LP or the MPS format");
    }
    for (String name : names()) {
      limits.forEach(limit -> model.add("", Sum.difference(Sum.of(name), limit.value), limit.side));
      properties.forEach(having -> having.add(name));
    }
    return true;
  }

  static boolean isProperty(Tokens tokens) {
    return Stream.of(FREE, NON_NEGATIVE, INTEGER)
        .anyMatch(phrases -> tokens.phraseLength(phrases) > 0);
  }

  /** As in {@code x, y >= 0 and integer}. */
  private boolean isFurtherProperty() {
    int before = tokens.position;
    boolean isThere = tokens.take("and", ",") && isProperty(tokens);
    tokens.position = isThere ? tokens.position : before;
    return isThere;
  }

  private void readProperty() {
    properties.add(
        tokens.takePhrase(FREE)
            ? model.free
            : tokens.takePhrase(INTEGER) ? model.integer : model.nonNegative);
    if (Iterables.getLast(properties) == model.nonNegative) {
      tokens.takePhrase(NON_NEGATIVE);
    }
  }

  private void readList() {
    while (isListed(0)) {
      listed.add(tokens.next());
      int gap = tokens.peek().is(",") ? 1 : 0;
      gap += limits.isEmpty() && tokens.peek(gap).is("and") ? 1 : 0;
      boolean isIndex = tokens.peek(gap).is("i", "j", "k") && isIndexed(tokens.peek(-1));
      if (!isListed(gap)
          || isIndex
          || (gap == 0 && !tokens.peek().is("...") && !tokens.peek(-1).is("..."))) {
        return;
      }
      tokens.position += gap;
    }
  }

  private boolean isListed(int ahead) {
    return tokens.peek(ahead).is("...")
        || (tokens.peek(ahead).isName()
            && !tokens.peek(ahead).is("is", "are", "for")
            && !(ahead == 0 && isProperty(tokens)));
  }

  /** Whether a name such as {@code x}, {@code xi} or {@code x_j} stands for numbered variables. */
  private boolean isIndexed(Token name) {
    return !expressions.uses.containsKey(name.text())
        && !family(stemOfIndexed(name.text())).isEmpty();
  }

  static String stemOfIndexed(String name) {
    return INDEXED.matcher(name).matches() ? INDEXED.matcher(name).replaceFirst("$1") : name;
  }

  private static String indicesOf(Token name) {
    return INDEXED.matcher(name.text()).matches()
        ? name.text().substring(stemOfIndexed(name.text()).length()).replace("_", "")
        : "";
  }

  private List<String> family(String stem) {
    return expressions.families.getOrDefault(stem, List.of());
  }

  /** As in {@code for all j}, {@code (j = 1, ..., 4)} or {@code i = 1, 2; j = 1, 2, 3}. */
  private void readRanges() throws FileFormatException {
    String indices =
        listed.stream().filter(this::isIndexed).map(SignStatement::indicesOf).collect(joining());
    for (int open = 0; ; ) {
      int gap = 0;
      int opened = 0;
      for (;
          tokens.peek(gap).is(",", ";", "(", "and", "for", "all", "each", "every", "where")
              || tokens.peek(gap).kind() == Token.Kind.LINE_END;
          gap++) {
        opened += tokens.peek(gap).is("(") ? 1 : 0;
      }
      String index = tokens.peek(gap).text();
      if (index.length() != 1 || !indices.contains(index) || expressions.uses.containsKey(index)) {
        if (open > 0 && !tokens.take(")")) {
          throw tokens.expected("a closing bracket");
        }
        return;
      }
      tokens.position += gap + 1;
      open += opened;
      if (tokens.take("=", "in")) {
        tokens.take("{");
        ranges.put(index.charAt(0), readValues());
        tokens.take("}");
      }
    }
  }

  /** A name after the dots, such as n, stands for the last index. */
  private IntPredicate readValues() throws FileFormatException {
    int last = readIndex();
    BitSet values = new BitSet();
    values.set(last);
    while (tokens.peek().is("...", "to")
        || (tokens.peek().is(",") && (tokens.peek(1).isNumber() || tokens.peek(1).is("...")))) {
      tokens.take(",");
      Token dots = tokens.peek();
      boolean isRun = tokens.take("...", "to");
      if (isRun && values.cardinality() > 1 && !values.get(Math.max(0, last - 1))) {
        throw tokens.error(dots, "the dots count in steps of one; list the indices");
      }
      tokens.position += isRun && tokens.peek().is(",") ? 1 : 0;
      if (isRun && tokens.take("m", "n")) {
        int from = last;
        return index -> index > from || values.get(index);
      }
      int next = readIndex();
      values.set(isRun ? Math.min(last, next) : next, next + 1);
      last = next;
    }
    return values::get;
  }

  private int readIndex() throws FileFormatException {
    if (!tokens.peek().text().matches("\\d{1,5}")) {
      throw tokens.expected("an index");
    }
    return Integer.parseInt(tokens.next().text());
  }

  private Set<String> names() throws FileFormatException {
    Set<String> names =
        new LinkedHashSet<>(listed.isEmpty() ? expressions.uses.keySet() : Set.of());
    if (listed.isEmpty()) {
      expressions.closed.put("", tokens.peek(-1));
    }
    for (int k = 0; k < listed.size(); k++) {
      Token token = listed.get(k);
      if (token.is("...")) {
        names.addAll(between(k));
      } else if (isIndexed(token) && (k == 0 || !listed.get(k - 1).is("..."))) {
        for (String name : family(stemOfIndexed(token.text()))) {
          if (isInRange(name, token)) {
            names.add(name);
          }
        }
        expressions.closed.put(stemOfIndexed(token.text()), token);
      } else if (!isLast(k)) {
        expressions.use(token, true);
        names.add(token.text());
      }
    }
    return names;
  }

  /** Whether this is the xn of {@code x1, ..., xn}. */
  private boolean isLast(int k) {
    return k > 1
        && listed.get(k - 1).is("...")
        && listed
            .get(k)
            .text()
            .replace("_", "")
            .equals(BoardModel.stem(listed.get(k - 2).text()) + "n");
  }

  /** Three dots stand for the variables that are numbered between their neighbours. */
  private List<String> between(int k) throws FileFormatException {
    String from = k == 0 ? "" : listed.get(k - 1).text();
    if (k == 0
        || k + 1 == listed.size()
        || !(isLast(k + 1)
            || BoardModel.stem(from).equals(BoardModel.stem(listed.get(k + 1).text())))) {
      throw tokens.error(
          listed.get(k),
          "expected numbered variables on both sides of the dots, as in x1, ..., x5");
    }
    Comparator<String> byNumber =
        Comparator.comparingInt(String::length).thenComparing(name -> name);
    return family(BoardModel.stem(from)).stream()
        .filter(
            name ->
                byNumber.compare(from, name) < 0
                    && (isLast(k + 1) || byNumber.compare(name, listed.get(k + 1).text()) < 0))
        .toList();
  }

  /** Of two indices, each is one digit. */
  private boolean isInRange(String name, Token indexed) throws FileFormatException {
    String indices = indicesOf(indexed);
    String digits = name.substring(BoardModel.stem(name).length());
    boolean isIn = true;
    for (int k = 0; k < indices.length(); k++) {
      IntPredicate range = ranges.get(indices.charAt(k));
      if (range != null
          && (indices.length() > 1 ? digits.length() != indices.length() : digits.length() > 9)) {
        throw tokens.error(
            indexed, "the indices of " + name + " cannot be told; list the variables");
      }
      isIn &=
          range == null
              || range.test(
                  Integer.parseInt(indices.length() > 1 ? digits.substring(k, k + 1) : digits));
    }
    return isIn;
  }
}
