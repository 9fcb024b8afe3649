package org.pivotlab.io.internal.lp;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.Numbers;
import org.pivotlab.io.internal.Numeral;
import org.pivotlab.io.internal.Signs;
import org.pivotlab.io.internal.file.LineReader;

/**
 * The tokens of an LP file, one at a time. The current token always lies on the reader's current
 * line.
 */
final class LpLexer {
  /** A label is a name with its colon. */
  enum Token {
    NAME,
    LABEL,
    NUMBER,
    PLUS,
    MINUS,
    TIMES,
    RELATION,
    END_OF_FILE
  }

  private static final String SEPARATORS = "+-*^<>=:\\[]\u2264\u2265\u2a7d\u2a7e\u2266\u2267\u2212";
  private static final boolean[] ENDS_NAME = new boolean[128];
  private static final Pattern PROBLEM_NAME =
      Pattern.compile("\\\\\\*? ?(?:Problem name:|Problem:|Model) (.*?)(?: \\*\\\\)?");

  private static final Pattern GLPK_CONSTANT =
      Pattern.compile("\\\\\\* constant term = (\\S+) \\*\\\\");

  /** A label that ends in the hours of a time such as 08:00. */
  private static final Pattern CLOCK_TIME =
      Pattern.compile("[^:]*(\\d:0\\d|(\\d\\d|_\\d):[1-5]\\d(?= ?[-+<>=:]))");

  private static final String COLON =
      "a colon ends a row's name in this format, and cannot be part of a name";

  static {
    for (char c = 0; c < 128; c++) {
      ENDS_NAME[c] = c <= ' ' || SEPARATORS.indexOf(c) >= 0;
    }
  }

  Token token = Token.END_OF_FILE;
  int start;
  int stop;
  Numeral number = Numeral.ZERO;

  /** Of a relation: -1 is at most, 0 is equal, and 1 is at least. */
  int side;

  boolean startsLine;

  /** Whether our writer's note on a ranged row stands just before this token. */
  boolean afterRangeNote;

  boolean sawConstantNote;

  /** The objective's constant, where GLPK has put it in a comment. */
  Numeral commentedConstant = Numeral.ZERO;

  final StrayVariables strays;

  /** Gurobi puts blanks around every operator, so a hyphen without them is part of a name. */
  private boolean isByGurobi;

  /** The cause to add to an error on the current line. */
  private String hint = "";

  private final LineReader lines;
  private final ModelDraft draft;
  private int position;

  /** On this line, the last place up to which a search for a label's colon failed. */
  private int noLabelBefore;

  LpLexer(LineReader lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
    strays = new StrayVariables(draft);
  }

  void advance() throws IOException {
    startsLine = false;
    afterRangeNote = false;
    position = skipBlanks(position);
    while (position == lines.length || lines.text[position] == '\\') {
      if (startsLine) {
        readComment();
      }
      if (lines.isEncodingInDoubt()
          && position > 0
          && position < lines.length
          && lines.text[position - 1] > 127) {
        throw lines.errorAt(
            position,
            "this backslash could begin a comment or, as in Shift-JIS, Big5 or GBK, end a character");
      }
      if (!lines.next()) {
        token = Token.END_OF_FILE;
        startsLine = true;
        position = 0;
        return;
      }
      position = skipBlanks(0);
      noLabelBefore = 0;
      hint = "";
      startsLine = true;
    }
    boolean afterName = token == Token.NAME && !startsLine;
    start = position;
    token = scan(plainSign(position++));
    if (afterName && start == stop && lines.text[start] == '-') {
      hint = "a hyphen is a minus in this format, and cannot be part of a name";
    }
  }

  /**
   * The ASCII operator that a typographic one stands for at the start of a token, or else the
   * character.
   */
  private char plainSign(int place) {
    char plain = Signs.plain(lines.text[place]);
    // Before another letter from outside ASCII, a times sign may be a letter of another code page.
    boolean isLetter =
        plain == '^'
            || plain == '/'
            || (plain == '*' && place + 1 < lines.length && lines.text[place + 1] > 127);
    return isLetter ? lines.text[place] : plain;
  }

  boolean isInName(int place) {
    if (place >= lines.length) {
      return false;
    }
    char c = lines.text[place];
    return c < 128 ? !ENDS_NAME[c] : SEPARATORS.indexOf(c) < 0;
  }

  private void readComment() throws FileFormatException {
    String comment = new String(lines.text, position, lines.length - position);
    afterRangeNote = comment.equals(LpKeywords.RANGE_NOTE);
    isByGurobi |= comment.startsWith("\\ LP format - for model browsing");
    sawConstantNote |= comment.equals(LpKeywords.CONSTANT_NOTE);
    if (comment.startsWith(LpKeywords.VARIABLES_NOTE)) {
      Splitter.on(' ').split(comment).forEach(strays.declared::add);
    }
    Matcher constant = GLPK_CONSTANT.matcher(comment);
    if (constant.matches()) {
      commentedConstant =
          Numeral.of(lines.parseNumber(position + constant.start(1), position + constant.end(1)));
    }
    Matcher name = PROBLEM_NAME.matcher(comment);
    if (lines.number <= 3 && name.matches()) {
      draft.name = name.group(1);
    }
  }

  private Token scan(char first) throws FileFormatException {
    return switch (first) {
      case '+' -> Token.PLUS;
      case '-' -> {
        if (take('>')) {
          throw error("indicator constraints are not supported");
        }
        yield Token.MINUS;
      }
      case '*' -> Token.TIMES;
      case '<', '>', '=', Signs.AT_MOST, Signs.AT_LEAST -> {
        if (isFollowedByWord("->")) {
          throw error("indicator constraints are not supported");
        }
        side = Signs.side(first == '=' && (take('<') || take('>')) ? lines.text[start + 1] : first);
        take('=');
        yield Token.RELATION;
      }
      case '[', '^' -> throw error("quadratic terms are not supported");
      case ']', ':', ',', ';' -> throw unexpected(first);
      default -> scanWord(first);
    };
  }

  private FileFormatException unexpected(char c) {
    return error("unexpected '" + c + "'" + (c == ';' ? "; " + LpKeywords.LP_SOLVE : ""));
  }

  private boolean take(char expected) {
    boolean there = position < lines.length && lines.text[position] == expected;
    if (there) {
      position++;
    }
    return there;
  }

  private Token scanWord(char first) throws FileFormatException {
    char[] text = lines.text;
    boolean numeric =
        Numbers.isDigit(first)
            || (first == '.' && position < lines.length && Numbers.isDigit(text[position]));
    if (!numeric || start >= noLabelBefore) {
      stop = numeric ? nameEnd() : Math.max(nameEnd(), twoWordsEnd(first));
      position = skipBlanks(stop);
      if (take(':')) {
        // Two colons follow the type of a special ordered set, and MOSEK's name of a ranged row.
        if (take(':') && text().matches("(?i)s[12]")) {
          throw error("SOS constraints are not supported");
        }
        checkLabel();
        return Token.LABEL;
      }
      noLabelBefore = stop;
    }
    if (numeric) {
      return scanNumber();
    }
    if (text[stop - 1] == ';' || text[stop - 1] == ',') {
      throw unexpected(text[stop - 1]);
    }
    if (first == '(' && text().indexOf(')') < 0) {
      throw error("parentheses cannot group terms; multiply them out");
    }
    if (stop - start == 3 && text().equalsIgnoreCase("nan")) {
      throw error(Numbers.complaint("nan"));
    }
    return Token.NAME;
  }

  /** A colon with no blank after it may lie within a name. */
  private void checkLabel() throws FileFormatException {
    if (position < lines.length
        && position == stop + 1
        && (Character.isLetterOrDigit(lines.text[position]) || lines.text[position] == ':')) {
      CharBuffer rest = CharBuffer.wrap(lines.text, start, lines.length - start);
      if (CLOCK_TIME.matcher(rest).lookingAt()) {
        throw error(COLON + "; write _ in a name, or a blank after the colon");
      }
      hint = COLON;
    }
  }

  private int twoWordsEnd(char first) throws FileFormatException {
    if ("sSlLuUgGdDmMpP".indexOf(first) < 0 || (!startsLine && "sSmM".indexOf(first) < 0)) {
      return start;
    }
    Matcher words =
        LpKeywords.TWO_WORDS.matcher(CharBuffer.wrap(lines.text, start, lines.length - start));
    if (!words.lookingAt()) {
      return start;
    }
    if (Ascii.toLowerCase(words.group()).startsWith("multi")) {
      throw error("several objectives are not supported");
    }
    return start + words.end();
  }

  /**
   * Square brackets that follow a name directly are part of it, with whatever they enclose. So is a
   * dash between two of its characters.
   */
  private int nameEnd() throws FileFormatException {
    char[] text = lines.text;
    int depth = 0;
    int p = start;
    for (; p < lines.length; p++) {
      char c = text[p];
      if (c == '[') {
        depth++;
      } else if (depth > 0) {
        depth -= c == ']' ? 1 : 0;
        if (lines.isEncodingInDoubt() && c == '+' && text[p - 1] == ' ') {
          throw error("this square bracket could be the end of a character");
        }
      } else if (endsName(p)) {
        break;
      }
    }
    if (depth > 0) {
      throw error("a square bracket is not closed (quadratic terms are not supported)");
    }
    return p;
  }

  private boolean endsName(int place) {
    char c = lines.text[place];
    if (c == '-') {
      return !(isByGurobi && place > start && isInName(place + 1));
    }
    return !isInName(place) || (Numbers.isMinus(c) && !isInName(place + 1));
  }

  private Token scanNumber() throws FileFormatException {
    number = scanDecimal(start);
    if (position + 1 < lines.length
        && lines.text[position] == '/'
        && Numbers.isDigit(lines.text[position + 1])) {
      Numeral divisor = scanDecimal(position + 1);
      if (divisor.value() == 0 || !Double.isFinite(number.value() + divisor.value())) {
        throw error("the fraction " + LineReader.quote(text()) + " has no value");
      }
      number = Numeral.of(number.exact().dividedBy(divisor.exact()));
    }
    if (position < lines.length && "/.%".indexOf(lines.text[position]) >= 0) {
      String mend = "write it as a decimal, or as a fraction such as 1/3";
      throw error("unexpected '" + lines.text[position] + "' after a number; " + mend);
    }
    return Token.NUMBER;
  }

  private Numeral scanDecimal(int from) throws FileFormatException {
    char[] text = lines.text;
    int p = from;
    while (p < lines.length && (Numbers.isDigit(text[p]) || text[p] == '.' || text[p] == ',')) {
      p++;
    }
    if (p + 1 < lines.length && (text[p] == 'e' || text[p] == 'E')) {
      int digit = text[p + 1] == '+' || Numbers.isMinus(text[p + 1]) ? p + 2 : p + 1;
      while (digit < lines.length && Numbers.isDigit(text[digit])) {
        p = ++digit;
      }
    }
    stop = p;
    position = p;
    double value = lines.parseNumber(from, stop);
    if (Double.isNaN(value)) {
      throw error(Numbers.complaint(text()));
    }
    return new Numeral(value, Numbers.written(text, from, stop, value));
  }

  private int skipBlanks(int from) {
    int p = from;
    while (p < lines.length && lines.text[p] <= ' ') {
      p++;
    }
    return p;
  }

  /** The first character after this token on its line; a backslash if there is none. */
  char following() {
    int p = skipBlanks(position);
    return p == lines.length ? '\\' : plainSign(p);
  }

  boolean isFollowedByWord(String word) {
    int p = skipBlanks(position);
    int end = p + word.length();
    return end <= lines.length
        && new String(lines.text, p, word.length()).equalsIgnoreCase(word)
        && (end == lines.length || lines.text[end] <= ' ');
  }

  String text() {
    return new String(lines.text, start, stop - start);
  }

  FileFormatException error(String cause) {
    return lines.errorAt(start, hint.isEmpty() ? cause : cause + " (" + hint + ")");
  }
}
