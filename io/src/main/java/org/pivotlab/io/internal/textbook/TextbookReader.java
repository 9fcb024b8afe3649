package org.pivotlab.io.internal.textbook;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.io.FileFormatException;

/**
 * Reads a model as a textbook or a board has it: perhaps an objective, and then comparisons and
 * statements of sign, one after another.
 */
public final class TextbookReader {
  public static final int MOST_CHARACTERS = 1_000_000;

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
      ImmutableList.of("integers", "integer", "int");

  private final Tokens tokens;
  private final Expressions expressions;
  private final BoardModel model = new BoardModel();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean hasObjective;

  private TextbookReader(Tokens tokens) {
    this.tokens = tokens;
    expressions = new Expressions(tokens);
  }

  /** The file's name is for messages, and the title becomes the model's name. */
  public static LinearProgram read(
      String file, String title, String text, Consumer<String> warnings)
      throws FileFormatException {
    if (text.length() > MOST_CHARACTERS) {
      throw new FileFormatException(
          file,
          0,
          "a model in the textbook format has at most "
              + MOST_CHARACTERS
              + " characters; use the LP or the MPS format");
    }
    TextbookReader reader =
        new TextbookReader(
            new Tokens(
                file,
                Arrays.asList(text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1))));
    LinearProgram model = reader.read(title);
    reader.warnings.stream().limit(20).forEach(warning -> warnings.accept(file + ": " + warning));
    return model;
  }

  private LinearProgram read(String title) throws FileFormatException {
    while (skipConnectives()) {
      statement();
      tokens.position += expressions.labelLength();
      if (tokens.take("for")) {
        tokens.position += tokens.restOfLine(0).size();
      }
      if (!tokens.peek().text().isEmpty()
          && !tokens.peek().is(";", ",", ".")
          && tokens.phraseLength(Expressions.CONNECTIVES) == 0) {
        throw tokens.expected("+, - or the end of the line");
      }
    }
    if (model.isEmpty()) {
      throw new FileFormatException(
          tokens.file,
          0,
          "it holds no model: expected an objective such as 'max 3x + 2y', or a constraint such as 'x + y <= 4'");
    }
    checkNames();
    List<String> unsigned = model.withoutSign(expressions.uses.keySet());
    if (!unsigned.isEmpty()) {
      warnings.add(
          "no sign is given for "
              + Ascii.truncate(String.join(", ", unsigned), 200, "...")
              + ", so >= 0 is assumed; write '"
              + unsigned.get(0)
              + " free' if it may be negative");
    }
    try {
      return model.build(title, expressions.uses.keySet());
    } catch (IllegalArgumentException e) {
      throw new FileFormatException(tokens.file, 0, String.valueOf(e.getMessage()));
    }
  }

  /** Returns whether a statement follows. */
  private boolean skipConnectives() {
    int before;
    do {
      before = tokens.position;
      tokens.skipLineEnd();
      tokens.take(";", ",", ".", ":", "\u2022", "{", "}");
      tokens.takePhrase(Expressions.CONNECTIVES);
      tokens.position +=
          tokens.peek().is("end") && tokens.peek(1).kind() == Token.Kind.LINE_END ? 1 : 0;
    } while (tokens.position > before);
    return tokens.peek().kind() != Token.Kind.END;
  }

  private void statement() throws FileFormatException {
    List<Token> line = tokens.position == 0 ? tokens.restOfLine(0) : List.of();
    if (senseOf(tokens.peek()).isPresent()) {
      Token word = tokens.next();
      tokens.take(".", ":");
      tokens.skipLineEnd();
      objective(word);
    } else if (line.size() > 2
        && line.get(line.size() - 2).is("->")
        && senseOf(line.get(line.size() - 1)).isPresent()) {
      objective(line.get(line.size() - 1));
      tokens.position += tokens.peek().is("->") ? 2 : 0;
    } else if (!signs()) {
      comparisons(label());
    }
  }

  private static Optional<Sense> senseOf(Token word) {
    return word.is("max", "maximize", "maximise", "maximum")
        ? Optional.of(Sense.MAXIMIZE)
        : word.is("min", "minimize", "minimise", "minimum")
            ? Optional.of(Sense.MINIMIZE)
            : Optional.empty();
  }

  /** It may have a name, as in {@code z =}, {@code cost:} or {@code f(x, y) =}. */
  private void objective(Token word) throws FileFormatException {
    if (hasObjective) {
      throw tokens.error(word, "expected a constraint, as the model has an objective already");
    }
    hasObjective = true;
    model.sense = senseOf(word).orElseThrow();
    int length = 0;
    while (tokens.peek(length).kind() == Token.Kind.NAME
        || (length > 0 && tokens.peek(length).is("(", ",", ")"))) {
      length++;
    }
    boolean named =
        length > 0
            && tokens.peek(length).is("=", ":")
            && IntStream.range(0, length)
                .noneMatch(k -> tokens.peek(k).is("st", "subject", "such", "where", "with"));
    tokens.position += named ? length + 1 : 0;
    model.objective = expressions.read(Expressions.Part.OBJECTIVE);
  }

  /**
   * A row's name, as in {@code wood:}. A number such as {@code (1)} or {@code 1)} is passed over.
   */
  private String label() {
    int open = tokens.peek().is("(") ? 1 : 0;
    if (tokens.peek(open).kind() == Token.Kind.NUMBER
        && tokens.peek(open + 1).is(")", ".", ":")
        && tokens.peek(open + 2).spaced()
        && tokens.peek(open + 2).kind() != Token.Kind.RELATION) {
      tokens.position += open + 2;
    }
    int words = 0;
    while (tokens.peek(words).kind() == Token.Kind.NAME) {
      words++;
    }
    if (words == 0 || !tokens.peek(words).is(":")) {
      return "";
    }
    String label =
        IntStream.range(0, words).mapToObj(k -> tokens.peek(k).text()).collect(joining("_"));
    tokens.position += words + 1;
    return label;
  }

  private void comparisons(String label) throws FileFormatException {
    if (signs()) {
      return;
    }
    Sum left = expressions.read(Expressions.Part.LEFT);
    do {
      Token relation = tokens.peek();
      int side = relation();
      Sum right = expressions.read(Expressions.Part.RIGHT);
      if (left.terms.isEmpty() && right.terms.isEmpty()) {
        throw tokens.error(relation, "expected a variable on one side of this comparison");
      }
      model.add(label, Sum.difference(left, right), side);
      left = right;
    } while (tokens.peek().kind() == Token.Kind.RELATION);
  }

  private int relation() throws FileFormatException {
    if (tokens.peek().kind() != Token.Kind.RELATION) {
      throw tokens.expected("<=, >= or =");
    }
    Token relation = tokens.next();
    if (relation.is("<", ">")) {
      warnings.add(
          "line "
              + relation.line()
              + ": a linear program has no strict inequality, so "
              + relation.text()
              + " is read as "
              + relation.text()
              + "=");
    }
    return relation.is("=") ? 0 : relation.is("<", "<=") ? -1 : 1;
  }

  /**
   * A list of variables and what holds for each, as in {@code x1, x2 >= 0} or {@code y free}.
   * Returns false, having read nothing, for anything else.
   */
  private boolean signs() throws FileFormatException {
    int start = tokens.position;
    boolean all =
        tokens.takePhrase(List.of("all the variables", "all variables", "all vars", "all"));
    List<Token> listed = new ArrayList<>();
    while ((tokens.peek().kind() == Token.Kind.NAME
            && !(listed.isEmpty() && (isProperty() || tokens.peek().is("is", "are"))))
        || tokens.peek().is("...")) {
      listed.add(tokens.next());
      boolean more = tokens.take(",");
      if (!tokens.take("and") && !more && !tokens.peek().is("...") && !tokens.peek(-1).is("...")) {
        break;
      }
    }
    tokens.take("is", "are");
    boolean generic =
        listed.size() == 1
            && !expressions.uses.containsKey(listed.get(0).text())
            && !standingFor(listed.get(0)).isEmpty();
    if (!(isProperty()
            || (tokens.peek().kind() == Token.Kind.RELATION
                && (all || generic || listed.size() > 1)))
        || (listed.isEmpty() && !all)) {
      tokens.position = start;
      return false;
    }
    List<String> names =
        listed.isEmpty()
            ? List.copyOf(expressions.uses.keySet())
            : generic ? standingFor(listed.get(0)) : namesIn(listed);
    do {
      if (tokens.peek().kind() == Token.Kind.RELATION) {
        int side = relation();
        Sum right = expressions.read(Expressions.Part.RIGHT);
        names.forEach(name -> model.add("", Sum.difference(Sum.of(name), right), side));
      } else {
        Set<String> having =
            tokens.takePhrase(FREE)
                ? model.free
                : tokens.takePhrase(INTEGER) ? model.integer : model.nonNegative;
        tokens.takePhrase(NON_NEGATIVE);
        having.addAll(names);
      }
    } while (isFurtherProperty());
    return true;
  }

  private boolean isProperty() {
    return Stream.of(FREE, NON_NEGATIVE, INTEGER)
        .anyMatch(phrases -> tokens.phraseLength(phrases) > 0);
  }

  /** As in {@code x, y >= 0 and integer}. */
  private boolean isFurtherProperty() {
    int before = tokens.position;
    tokens.take("and", ",");
    tokens.position = isProperty() ? tokens.position : before;
    return isProperty();
  }

  /** The numbered variables that {@code x}, {@code xi} or {@code x_j} stands for. */
  private List<String> standingFor(Token generic) {
    String stem = generic.text().replaceFirst("(?<=.)_?(ij|i|j|k)$", "");
    return expressions.uses.keySet().stream()
        .filter(name -> !name.equals(stem) && BoardModel.stem(name).equals(stem))
        .toList();
  }

  /** Three dots stand for the variables that are numbered between their neighbours. */
  private List<String> namesIn(List<Token> listed) throws FileFormatException {
    Set<String> names = new LinkedHashSet<>();
    for (int k = 0; k < listed.size(); k++) {
      Token token = listed.get(k);
      if (token.kind() == Token.Kind.NAME) {
        expressions.uses.computeIfAbsent(token.text(), name -> new ArrayList<>()).add(token);
        names.add(token.text());
      } else if (k == 0
          || k + 1 == listed.size()
          || !BoardModel.stem(listed.get(k - 1).text())
              .equals(BoardModel.stem(listed.get(k + 1).text()))) {
        throw tokens.error(
            token, "expected numbered variables on both sides of the dots, as in x1, ..., x5");
      } else {
        String from = listed.get(k - 1).text();
        String to = listed.get(k + 1).text();
        Comparator<String> byNumber =
            Comparator.comparingInt(String::length).thenComparing(name -> name);
        expressions.uses.keySet().stream()
            .filter(
                name ->
                    BoardModel.stem(name).equals(BoardModel.stem(from))
                        && byNumber.compare(from, name) < 0
                        && byNumber.compare(name, to) < 0)
            .forEach(names::add);
      }
    }
    return List.copyOf(names);
  }

  /** Slips that would make a variable of something else. */
  private void checkNames() throws FileFormatException {
    Map<String, List<Token>> uses = expressions.uses;
    for (Token word : expressions.trailing) {
      if (word.text().length() > 1
          && BoardModel.stem(word.text()).equals(word.text())
          && expressions.trailing.containsAll(requireNonNull(uses.get(word.text())))) {
        throw tokens.error(
            word,
            "expected the end of the line; if this is a unit, leave it out or put it in brackets, and if it is a variable, write * before it");
      }
    }
    Map<String, String> spellings = new HashMap<>();
    for (Map.Entry<String, List<Token>> use : uses.entrySet()) {
      String name = use.getKey();
      for (int cut = 1; cut < Math.min(name.length(), 10) && use.getValue().size() == 1; cut++) {
        if (uses.containsKey(name.substring(0, cut)) && uses.containsKey(name.substring(cut))) {
          throw tokens.error(
              use.getValue().get(0),
              "this looks like a product of two variables, which is not linear; if it is a variable, give its sign");
        }
      }
      String other = spellings.put(name.toLowerCase(Locale.ROOT), name);
      if (other != null) {
        warnings.add(
            "line "
                + use.getValue().get(0).line()
                + ": "
                + name
                + " and "
                + other
                + " are two variables, as their capitals differ");
      }
    }
  }
}
