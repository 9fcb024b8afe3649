package org.pivotlab.io.internal.textbook;

import static org.pivotlab.io.internal.textbook.Text.rule;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.textbook.Text.Word;

/**
 * Reads a model as a textbook or a board has it: perhaps an objective, and then comparisons and
 * statements of sign, one after another.
 */
public final class TextbookReader {
  public static final int MOST_CHARACTERS = 1_000_000;

  private static final String SENSE = "(?:max|min)(?:imi[sz]e|imum)?";
  private static final String NAMED =
      "(?:(?:(?!CONNECTIVE)NAME ){1,9}(?:\\([\\p{L}\\d_,\\x20]*+\\) )?[=:])?";
  private static final Pattern TITLE = rule("\\s*+title\\b.*");
  private static final Pattern GAP = rule("[\\n;,.:\u2022{}]|CONNECTIVE");
  private static final Pattern STATEMENT_END = rule("[\\n;,.]|$|CONNECTIVE");
  private static final Pattern LINGO = rule(SENSE + " =");
  private static final Pattern OBJECTIVE = rule("(" + SENSE + ")\\b [.:]?\\s*+(" + NAMED + ")");
  private static final Pattern GLUED_OBJECTIVE =
      rule("(" + SENSE + "_?[zwfpc]|[zwfpc]_?" + SENSE + ") [=:]()");
  private static final Pattern ARROW_OBJECTIVE =
      rule("(?=.*(?:->|\u2192) (" + SENSE + ") (?:\\n|$))(" + NAMED + ")");
  private static final Pattern ARROW = rule("(?:->|\u2192) " + SENSE);
  private static final Pattern LABEL =
      rule(
          "(?!"
              + SENSE
              + "\\b)(?:\\((\\d++|\\p{L}[\\p{L}\\d_\\x20]*+)\\)(?=\\x20)|[\\p{L}\\d][\\p{L}\\p{M}\\d_'\\x20-]*+[:)]|\\d+\\.(?=\\x20))\\s*+(?![*/]|RELATION)");
  private static final Pattern SIGN = rule("[-+]");

  private final Text text;
  private final Variables variables = new Variables();
  private final BoardModel model = new BoardModel();
  private final Expressions expressions;
  private final Slips slips;

  private TextbookReader(String file, String typed) throws FileFormatException {
    if (typed.length() > MOST_CHARACTERS) {
      throw new FileFormatException(
          file,
          0,
          "a model in the textbook format has at most "
              + MOST_CHARACTERS
              + " characters; use the LP or the MPS format");
    }
    text = new Text(file, typed);
    expressions = new Expressions(text, variables);
    slips = new Slips(text, variables, model);
  }

  /** The file's name is for messages, and the title becomes the model's name. */
  public static LinearProgram read(
      String file, String title, String text, Consumer<String> warnings)
      throws FileFormatException {
    TextbookReader reader = new TextbookReader(file, text);
    List<String> unsigned = reader.readStatements();
    if (reader.model.isEmpty()) {
      throw new FileFormatException(
          file,
          0,
          "it holds no model: expected an objective such as 'max 3x + 2y', or a constraint such as 'x + y <= 4'");
    }
    reader.slips.refuse(new LinkedHashSet<>(unsigned));
    if (!unsigned.isEmpty() && !reader.slips.hasEnd) {
      warnings.accept(
          file
              + ": no sign is given for "
              + Ascii.truncate(String.join(", ", unsigned), 200, "...")
              + ", so >= 0 is assumed; write '"
              + unsigned.get(0)
              + " free' if it may be negative");
    }
    try {
      return reader.model.build(
          title, Strings.nullToEmpty(reader.slips.objectiveName), reader.variables.uses.keySet());
    } catch (IllegalArgumentException e) {
      throw new FileFormatException(file, 0, String.valueOf(e.getMessage()));
    }
  }

  /** The text with a last line that gives the signs which it leaves to be assumed. */
  public static String withSignsStated(String text) throws FileFormatException {
    List<String> unsigned = new TextbookReader("", text).readStatements();
    return unsigned.isEmpty() ? text : text + "\n" + String.join(", ", unsigned) + " >= 0";
  }

  /** Returns the variables whose signs are assumed. */
  private List<String> readStatements() throws FileFormatException {
    text.take(TITLE);
    while (true) {
      remark(true);
      Matcher gap = text.next(GAP);
      if (gap != null) {
        slips.hasEnd |= gap.group().equalsIgnoreCase("end");
      } else if (text.at == text.plain.length()) {
        return model.withoutSign(variables.uses.keySet());
      } else {
        int rows = model.rowCount();
        // A number or a heading may stand before the row's name.
        String label = label(label(""));
        boolean isObjective = objective();
        if (!isObjective && !new SignStatement(text, expressions, variables, model).read()) {
          comparisons(label);
        }
        remark(!isObjective && rows == model.rowCount());
        if (!text.sees(STATEMENT_END)) {
          throw text.expected("+, - or the end of the line");
        }
      }
    }
  }

  /**
   * A row's name, as in {@code wood:}, {@code WOOD)} or {@code (wood)}. A number such as {@code
   * (1)} is passed over.
   */
  private String label(String otherwise) {
    Matcher found = text.peek(LABEL);
    if (found == null || text.words(found, 1).stream().anyMatch(variables::has)) {
      return otherwise;
    }
    text.at = found.end();
    if (text.sees(SIGN)) {
      slips.doubtfulWords.addAll(text.words(found, 1));
    }
    return text.words(found, 0).isEmpty()
        ? otherwise
        : found.group().replaceAll("[():]", "").strip().replaceAll("[ -]+", "_");
  }

  private boolean objective() throws FileFormatException {
    if (text.sees(LINGO)) {
      throw text.error(
          text.at, "expected the objective as in 'max z = 3x + 2y'; LINGO's form is not read");
    }
    Matcher head = text.next(OBJECTIVE);
    head = head == null && variables.uses.isEmpty() ? text.next(GLUED_OBJECTIVE) : head;
    head = head == null && variables.uses.isEmpty() ? text.next(ARROW_OBJECTIVE) : head;
    if (head == null) {
      return false;
    }
    if (slips.objectiveName != null) {
      throw text.error(
          head.start(), "expected a constraint, as the model has an objective already");
    }
    slips.objectiveName = head.group(2).replaceAll(".* (?=\\p{L})|[ =:]", "");
    model.sense =
        Ascii.toLowerCase(head.group(1)).contains("max") ? Sense.MAXIMIZE : Sense.MINIMIZE;
    model.objective = expressions.read(Expressions.Part.OBJECTIVE);
    text.take(ARROW);
    return true;
  }

  /**
   * A chain has a number first, or else single terms, so that two rows with no comma between them
   * make none.
   */
  private void comparisons(String label) throws FileFormatException {
    Sum left = expressions.read(Expressions.Part.LEFT);
    boolean isRange = left.terms.isEmpty();
    boolean mayGoOn = true;
    int way = 0;
    do {
      int at = text.at;
      int side = expressions.relation();
      if (!mayGoOn || side * way < 0) {
        throw text.error(
            at,
            "expected one comparison, or a range such as 1 <= x + y <= 4; begin each row on a new line");
      }
      int from = text.at;
      Sum right = expressions.read(Expressions.Part.RIGHT);
      if (left.terms.isEmpty() && right.terms.isEmpty()) {
        throw text.error(at, "expected a variable on one side of this comparison");
      }
      if (left.terms.isEmpty() || text.sees(Expressions.RELATION)) {
        variables.leading.addAll(right.terms.keySet());
      }
      model.add(label, Sum.difference(left, right), side);
      mayGoOn = isRange || text.plain.substring(from, text.at).strip().matches("-?[^-+ ]*");
      left = right;
      way = side;
    } while (text.sees(Expressions.RELATION));
  }

  /** Passes over a remark. One that says something of a variable is a statement instead. */
  private void remark(boolean isAfterSigns) {
    Matcher found = expressions.remark();
    if (found == null) {
      return;
    }
    String inner = found.group(1);
    List<Word> words = text.words(found, 1);
    boolean mentions =
        words.stream().anyMatch(word -> variables.has(word) || variables.isIndexed(word));
    boolean states =
        Expressions.RELATION.matcher(inner).find()
            || words.stream()
                .anyMatch(
                    word ->
                        SignStatement.PROPERTY
                            .matcher(inner.substring(word.at() - found.start(1)))
                            .lookingAt());
    if (states
        ? mentions || words.size() == 1 || inner.startsWith("all ")
        : mentions && isAfterSigns) {
      text.plain.setCharAt(found.start(), ';');
      text.plain.setCharAt(found.end() - 1, ';');
    } else {
      slips.doubtfulWords.addAll(inner.contains(" ") ? List.of() : words);
      text.at = found.end();
    }
  }
}
