package org.pivotlab.io.internal.textbook;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.lp.LpKeywords;

/**
 * Reads a model as a textbook or a board has it: perhaps an objective, and then comparisons and
 * statements of sign, one after another.
 */
public final class TextbookReader {
  public static final int MOST_CHARACTERS = 1_000_000;

  /** The sense and the name of an objective in one word, as in {@code maxz} or {@code Zmin}. */
  private static final Pattern GLUED =
      Pattern.compile("(?i)(max|min)(imi[sz]e)?_?[zwfpc]|[zwfpc]_?(max|min)");

  private final Tokens tokens;
  private final Expressions expressions;
  private final BoardModel model = new BoardModel();

  /** The words of remarks that could also be factors. */
  private final List<Token> doubtfulWords = new ArrayList<>();

  private boolean hasObjective;
  private String objectiveName = "";
  private boolean hasEnd;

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
    TextbookReader reader = parsed(file, text);
    return reader.finish(title, warning -> warnings.accept(file + ": " + warning));
  }

  /** The text with a last line that gives the signs which it leaves to be assumed. */
  public static String withSignsStated(String text) throws FileFormatException {
    TextbookReader reader = parsed("", text);
    List<String> unsigned = reader.model.withoutSign(reader.expressions.uses.keySet());
    return unsigned.isEmpty() ? text : text + "\n" + String.join(", ", unsigned) + " >= 0";
  }

  private static TextbookReader parsed(String file, String text) throws FileFormatException {
    TextbookReader reader =
        new TextbookReader(
            new Tokens(
                file,
                Splitter.on('\n').splitToList(text.replace("\r\n", "\n").replace('\r', '\n'))));
    reader.statements();
    return reader;
  }

  private void statements() throws FileFormatException {
    while (skipConnectives()) {
      int rows = model.rowCount();
      boolean hadObjective = hasObjective;
      statement();
      remark(rows == model.rowCount() && hadObjective == hasObjective);
      if (!tokens.peek().endsLine()
          && !tokens.peek().is(";", ",", ".", "end")
          && tokens.phraseLength(Expressions.CONNECTIVES) == 0) {
        throw tokens.expected("+, - or the end of the line");
      }
    }
  }

  private LinearProgram finish(String title, Consumer<String> warnings) throws FileFormatException {
    if (model.isEmpty()) {
      throw new FileFormatException(
          tokens.file,
          0,
          "it holds no model: expected an objective such as 'max 3x + 2y', or a constraint such as 'x + y <= 4'");
    }
    refuseDoubts();
    new Slips(tokens, expressions, model).refuse();
    List<String> unsigned = model.withoutSign(expressions.uses.keySet());
    if (!unsigned.isEmpty() && !hasEnd) {
      warnings.accept(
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
      hasEnd |= tokens.take("end");
      tokens.position += before == 0 && tokens.peek().is("title") ? tokens.restOfLine(0).size() : 0;
      if (tokens.peek().is("(")) {
        remark(true);
      }
    } while (tokens.position > before);
    return tokens.peek().kind() != Token.Kind.END;
  }

  private void statement() throws FileFormatException {
    // A number or a heading may stand before the name.
    String label = "";
    for (int k = 0; k < 2 && !isSense(tokens.peek()); k++) {
      String next = label();
      label = next.isEmpty() ? label : next;
    }
    Token word = tokens.peek();
    List<Token> line = expressions.uses.isEmpty() ? tokens.restOfLine(0) : List.of();
    if (isSense(word)) {
      tokens.next();
      if (tokens.peek().is("=")) {
        throw tokens.error(
            word, "expected the objective as in 'max z = 3x + 2y'; LINGO's form is not read");
      }
      tokens.take(".", ":");
      tokens.skipLineEnd();
      objective(word);
    } else if (line.size() > 3
        && GLUED.matcher(word.text()).matches()
        && line.get(1).is("=", ":")) {
      objective(word);
    } else if (line.size() > 2
        && line.get(line.size() - 2).is("->")
        && isSense(line.get(line.size() - 1))) {
      objective(line.get(line.size() - 1));
      tokens.position += tokens.peek().is("->") ? 2 : 0;
    } else if (!new SignStatement(tokens, expressions, model).read()) {
      comparisons(label);
    }
  }

  /** Passes over a remark. One that says something of a variable is a statement instead. */
  private void remark(boolean isAfterSigns) {
    List<Token> words = expressions.remark();
    int open = tokens.position;
    boolean mentions =
        words.stream()
            .anyMatch(
                word ->
                    expressions.uses.containsKey(word.text())
                        || expressions.families.containsKey(
                            SignStatement.stemOfIndexed(word.text())));
    boolean states = false;
    for (Token word : words) {
      tokens.next();
      states |= word.isRelation() || SignStatement.isProperty(tokens);
    }
    tokens.position = open;
    if (states
        ? mentions || words.size() == 1 || words.get(0).is("all")
        : mentions && isAfterSigns) {
      for (int bracket : new int[] {open, open + words.size() + 1}) {
        Token at = tokens.all.get(bracket);
        tokens.all.set(bracket, new Token(Token.Kind.SIGN, ";", at.line(), at.column(), true));
      }
    } else if (!words.isEmpty()) {
      if (tokens.peek(-1).isNumber()
          && (words.size() == 1 || words.stream().skip(1).anyMatch(word -> !word.spaced()))) {
        doubtfulWords.addAll(words);
      }
      tokens.position += words.size() + 2;
    }
  }

  private void refuseDoubts() throws FileFormatException {
    for (Token word : doubtfulWords) {
      if (expressions.uses.containsKey(word.text())) {
        throw tokens.error(
            word,
            "this could be a remark or a factor; write * before a factor, and # before a remark");
      }
    }
    for (Map.Entry<String, List<Token>> use : expressions.uses.entrySet()) {
      String name = use.getKey();
      Token first = use.getValue().get(0);
      if (name.equals(objectiveName)
          && !model.objective.terms.containsKey(name)
          && !(model.isSigned(name) && use.getValue().size() == 1)) {
        throw tokens.error(
            first, name + " is the objective's name, and no variable; write its sum here");
      }
      if (hasEnd && !model.isSigned(name) && model.mayBeNegative(name)) {
        throw tokens.error(
            first,
            "LINDO keeps "
                + name
                + " non-negative, and the books do not; give its sign, or write '"
                + name
                + " free'");
      }
    }
    for (int k = 0; !hasObjective && k + 2 < tokens.all.size(); k++) {
      Token token = tokens.all.get(k);
      if (token.is("<", ">")) {
        throw tokens.error(
            token, "a linear program has no strict inequality; write " + token.text() + "=");
      }
      List<Token> uses = expressions.uses.getOrDefault(token.text(), List.of());
      if (uses.equals(List.of(token))
          && expressions.uses.size() > 1
          && token.text().equals(expressions.uses.keySet().iterator().next())
          && tokens.all.get(k + 1).is("=")
          && expressions.uses.values().stream()
                  .filter(places -> places.get(0).line() == token.line())
                  .count()
              > 1) {
        throw tokens.error(
            token,
            "this looks like an objective; write max or min before it, or give the sign of "
                + token.text());
      }
    }
  }

  private static boolean isSense(Token word) {
    return word.isName() && LpKeywords.sense(word.text()) != null;
  }

  /** It may have a name, as in {@code z =}, {@code cost:} or {@code f(x, y) =}. */
  private void objective(Token word) throws FileFormatException {
    if (hasObjective) {
      throw tokens.error(word, "expected a constraint, as the model has an objective already");
    }
    hasObjective = true;
    model.sense = Ascii.toLowerCase(word.text()).contains("max") ? Sense.MAXIMIZE : Sense.MINIMIZE;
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
    objectiveName = named && tokens.peek(length - 1).isName() ? tokens.peek(length - 1).text() : "";
    tokens.position += named ? length + 1 : 0;
    model.objective = expressions.read(Expressions.Part.OBJECTIVE);
  }

  /**
   * A row's name, as in {@code wood:}, {@code WOOD)} or {@code (wood)}. A number such as {@code
   * (1)} or {@code 1.} is passed over.
   */
  private String label() {
    int open = tokens.peek().is("(") ? 1 : 0;
    int stop = open;
    while (tokens.peek(stop).isName()
        || tokens.peek(stop).isNumber()
        || (stop > open && tokens.peek(stop).is("-") && !tokens.peek(stop).spaced() && open == 0)) {
      stop++;
    }
    List<Token> words = tokens.all.subList(tokens.position + open, tokens.position + stop);
    Token next = tokens.peek(stop + 1);
    boolean isNumber = words.size() == 1 && words.get(0).isNumber();
    boolean isLabel =
        open > 0
            ? tokens.peek(stop).is(")")
                && next.spaced()
                && !next.is("*", "/")
                && (isNumber
                    || words.stream().noneMatch(word -> expressions.uses.containsKey(word.text())))
            : tokens.peek(stop).is(")", ":")
                || (isNumber && tokens.peek(stop).is(".") && next.spaced());
    if (words.isEmpty() || !isLabel || next.isRelation()) {
      return "";
    }
    if (open > 0 && next.is("+", "-")) {
      doubtfulWords.addAll(words);
    }
    String label =
        isNumber
            ? ""
            : words.stream().filter(word -> !word.is("-")).map(Token::text).collect(joining("_"));
    tokens.position += stop + 1;
    tokens.skipLineEnd();
    return label;
  }

  /**
   * A chain has a number first, or else single terms, so that two rows with no comma between them
   * make none.
   */
  private void comparisons(String label) throws FileFormatException {
    Sum left = expressions.read(Expressions.Part.LEFT);
    boolean isRange = left.terms.isEmpty();
    int way = 0;
    for (boolean isFirst = true; isFirst || tokens.peek().isRelation(); isFirst = false) {
      Token relation = tokens.peek();
      boolean isSingle =
          left.terms.size() == 1
              && left.constant.equals(Sum.ZERO)
              && !(tokens.peek(-2).isNumber() && tokens.peek(-1).spaced());
      int side = expressions.relation();
      if (!isFirst && (side * way < 0 || !(isRange || isSingle))) {
        throw tokens.error(
            relation,
            "expected one comparison, or a range such as 1 <= x + y <= 4; begin each row on a new line");
      }
      Sum right = expressions.read(Expressions.Part.RIGHT);
      if (left.terms.isEmpty() && right.terms.isEmpty()) {
        throw tokens.error(relation, "expected a variable on one side of this comparison");
      }
      if (left.terms.isEmpty() || tokens.peek().isRelation()) {
        expressions.leading.addAll(right.terms.keySet());
      }
      model.add(label, Sum.difference(left, right), side);
      left = right;
      way = side;
    }
  }
}
