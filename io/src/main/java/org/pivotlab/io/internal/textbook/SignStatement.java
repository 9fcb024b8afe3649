package org.pivotlab.io.internal.textbook;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.pivotlab.io.internal.textbook.Text.rule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.textbook.Text.Word;

/**
 * What holds for each of a list of variables, as in {@code x1, x2 >= 0}, {@code y free} or {@code 0
 * <= xj <= 1, j = 1, ..., 4}.
 */
final class SignStatement {
  /** A few characters can stand for all the variables. */
  private static final int MOST_WORK = 1_000_000;

  private static final int NO_RELATION = 2;
  private static final String PROPERTIES =
      "(?:(free|unrestricted(?: in sign)?|unbounded|unconstrained|urs|u\\.r\\.s|(?:in\\b|\u2208) [R\u211d]|real)|(non-?negative)|integers?|int|gin)\\b";
  static final Pattern PROPERTY = rule("(?:(?:,|and\\b|is\\b|are\\b) )?" + PROPERTIES);
  private static final Pattern PROPERTY_FIRST = rule("(?:free|gin)\\x20 NAME");
  private static final Pattern LIMIT_FIRST = rule("[-\\d./\\x20]++RELATION");
  private static final Pattern ALL = rule("all\\b(?: (?:the )?var(?:iable)?s\\b)?");
  private static final String ITEM = "(?!(?:is|are|for)\\b)(NAME)";
  private static final Pattern FIRST_ITEM = rule("(?!" + PROPERTIES + ")" + ITEM);
  private static final Pattern NEXT_ITEM =
      rule("(?:,? (DOTS) ,?|,? and\\b|,) (?![ijk] (?:=|in\\b|\u2208))" + ITEM);
  private static final Pattern AND = rule(",? and\\b");
  private static final Pattern VERB = rule("(?:is|are)\\b");
  private static final Pattern OPERATOR = rule("[-+*/]");
  private static final Pattern CLOSE = rule("\\)");
  private static final Pattern RANGE =
      rule(
          "((?:[,;(\\n\u2200] |(?:and|for|all|each|every|where|\\\\forall)\\b ){0,9})([ijk])\\b(?: (?:=|in\\b|\u2208) \\{? (\\d{1,5}(?: (?:,? (?:DOTS|to) ,?|,) (?:\\d{1,5}|[mn])\\b){0,200}) \\}?)?");
  private static final Pattern VALUE = rule("(DOTS|to)? ,? (\\d+|[mn])");

  private final Text text;
  private final Expressions expressions;
  private final Variables variables;
  private final BoardModel model;
  private final List<Item> listed = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<Set<String>> properties = new ArrayList<>();

  /** By index, the values that it takes. */
  private final Map<Character, IntPredicate> ranges = new HashMap<>();

  private record Item(Word word, boolean isAfterDots) {}

  private record Limit(int side, Sum value) {}

  SignStatement(Text text, Expressions expressions, Variables variables, BoardModel model) {
    this.text = text;
    this.expressions = expressions;
    this.variables = variables;
    this.model = model;
  }

  /** Returns false, having read nothing, for another kind of statement. */
  boolean read() throws FileFormatException {
    int start = text.at;
    if (text.sees(PROPERTY_FIRST)) {
      readProperties();
    } else if (text.sees(LIMIT_FIRST)) {
      Sum value = expressions.read(Expressions.Part.LEFT);
      limits.add(new Limit(-expressions.relation(), value));
    }
    boolean all = text.take(ALL);
    for (Matcher item = text.next(FIRST_ITEM);
        item != null;
        item = !limits.isEmpty() && text.sees(AND) ? null : text.next(NEXT_ITEM)) {
      listed.add(
          new Item(
              text.words(item, item.groupCount()).get(0),
              !listed.isEmpty() && item.group(1) != null));
    }
    boolean isWide =
        all || listed.stream().anyMatch(item -> item.isAfterDots || variables.isIndexed(item.word));
    text.take(VERB);
    int side = text.sees(Expressions.RELATION) ? expressions.relation() : NO_RELATION;
    boolean isLimited =
        side == NO_RELATION
            ? !limits.isEmpty() && !text.sees(OPERATOR)
            : limits.isEmpty() || side == -limits.get(0).side;
    boolean hasProperty = side == NO_RELATION && (text.sees(PROPERTY) || !properties.isEmpty());
    if ((listed.isEmpty() && !all)
        || !(hasProperty || (isLimited && (isWide || listed.size() > 1)))) {
      text.at = start;
      return false;
    }
    if (side != NO_RELATION) {
      limits.add(new Limit(side, expressions.read(Expressions.Part.RIGHT)));
    }
    if (side == 0 && !limits.get(limits.size() - 1).value.terms.isEmpty()) {
      throw text.error(start, "expected a keyword, or a list that equals a number");
    }
    readProperties();
    readRanges();
    variables.listWork += isWide ? variables.uses.size() : 0;
    if (variables.listWork > MOST_WORK) {
      throw text.error(
          start, "the model has too many lists for its variables; use the LP or the MPS format");
    }
    if (listed.isEmpty()) {
      variables.closed.put("", start);
    }
    for (String name : listed.isEmpty() ? variables.uses.keySet() : names()) {
      limits.forEach(limit -> model.add("", Sum.difference(Sum.of(name), limit.value), limit.side));
      properties.forEach(having -> having.add(name));
    }
    return true;
  }

  private void readProperties() {
    for (Matcher found = text.next(PROPERTY); found != null; found = text.next(PROPERTY)) {
      properties.add(
          found.group(1) != null
              ? model.free
              : found.group(2) != null ? model.nonNegative : model.integer);
    }
  }

  /** As in {@code for all j}, {@code (j = 1, ..., 4)} or {@code i = 1, 2; j = 1, 2, 3}. */
  private void readRanges() throws FileFormatException {
    String indices =
        listed.stream()
            .map(Item::word)
            .filter(variables::isIndexed)
            .map(SignStatement::indicesOf)
            .collect(joining());
    boolean isOpen = false;
    for (Matcher range = text.peek(RANGE);
        range != null
            && indices.contains(range.group(2))
            && !variables.uses.containsKey(range.group(2));
        range = text.peek(RANGE)) {
      text.at = range.end();
      isOpen |= range.group(1).contains("(");
      if (range.group(3) != null) {
        ranges.put(range.group(2).charAt(0), valuesOf(range));
      }
    }
    if (isOpen && !text.take(CLOSE)) {
      throw text.expected("a closing bracket");
    }
  }

  /** An m or n stands for the last index. */
  private IntPredicate valuesOf(Matcher range) throws FileFormatException {
    BitSet values = new BitSet();
    int last = 0;
    for (Matcher value = VALUE.matcher(range.group(3)); value.find(); ) {
      if (value.group(1) != null
          && values.cardinality() > 1
          && !values.get(Math.max(0, last - 1))) {
        throw text.error(range.start(3), "the dots count in steps of one; list the indices");
      }
      if (!value.group(2).matches("\\d+")) {
        int from = last;
        return index -> index > from || values.get(index);
      }
      int next = Integer.parseInt(value.group(2));
      values.set(value.group(1) == null ? next : Math.min(last, next), next + 1);
      last = next;
    }
    return values::get;
  }

  private Set<String> names() throws FileFormatException {
    Set<String> names = new LinkedHashSet<>();
    String before = "";
    for (Item item : listed) {
      String name = item.word.name();
      String stem = BoardModel.stem(before);
      boolean isOpenEnd = item.isAfterDots && name.replace("_", "").equals(stem + "n");
      if (item.isAfterDots && !isOpenEnd && !BoardModel.stem(name).equals(stem)) {
        throw text.error(
            item.word.at(),
            "expected numbered variables on both sides of the dots, as in x1, ..., x5");
      }
      for (String between :
          item.isAfterDots ? variables.families.getOrDefault(stem, List.of()) : List.<String>of()) {
        if (BoardModel.BY_NUMBER.compare(before, between) < 0
            && (isOpenEnd || BoardModel.BY_NUMBER.compare(between, name) < 0)) {
          names.add(between);
        }
      }
      if (variables.isIndexed(item.word)) {
        addFamily(item.word, names);
      } else if (!isOpenEnd) {
        variables.use(text, item.word, true);
        names.add(name);
      }
      before = name;
    }
    return names;
  }

  /** Of two indices, each is one digit. */
  private void addFamily(Word indexed, Set<String> names) throws FileFormatException {
    String stem = Variables.withoutIndices(indexed.name());
    String indices = indicesOf(indexed);
    variables.closed.put(stem, indexed.at());
    for (String name : requireNonNull(variables.families.get(stem))) {
      String digits = name.substring(stem.length());
      if (!ranges.isEmpty()
          && (indices.length() > 1 ? digits.length() != 2 : digits.length() > 9)) {
        throw text.error(
            indexed.at(), "the indices of " + name + " cannot be told; list the variables");
      }
      if (ranges.isEmpty()
          || IntStream.range(0, indices.length())
              .allMatch(
                  k ->
                      ranges
                          .getOrDefault(indices.charAt(k), any -> true)
                          .test(
                              Integer.parseInt(
                                  indices.length() > 1 ? digits.substring(k, k + 1) : digits)))) {
        names.add(name);
      }
    }
  }

  private static String indicesOf(Word word) {
    return word.name().substring(Variables.withoutIndices(word.name()).length()).replace("_", "");
  }
}
