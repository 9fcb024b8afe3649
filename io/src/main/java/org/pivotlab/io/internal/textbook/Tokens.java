package org.pivotlab.io.internal.textbook;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pivotlab.core.Rational;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.Signs;
import org.pivotlab.io.internal.file.LineReader;

/** The tokens of a text, with a place among them. */
final class Tokens {
  private static final int MOST_DIGITS = 100;
  private static final String SUBSCRIPTS =
      "\u2080\u2081\u2082\u2083\u2084\u2085\u2086\u2087\u2088\u2089";
  private static final String VULGAR =
      "\u00bd\u2153\u2154\u00bc\u00be\u2155\u2156\u2157\u2158\u2159\u215a\u215b\u215c\u215d\u215e";
  private static final String VULGAR_DIGITS = "121323143415253545165618385878";
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?|\\.\\d+");
  private static final Pattern EXPONENT = Pattern.compile("[eE][+-]?\\d{1,3}(?![\\d.])");

  /** Where a variable is called e or e1, {@code 2e1} is twice that. */
  private static final Pattern VARIABLE_E = Pattern.compile("(^|[^\\w.])[eE]\\d*($|[^\\w.])");

  /** Each other spelling, and then the plain one. */
  private static final ImmutableList<String> SPELLINGS =
      ImmutableList.copyOf(
          ("<=|<=|=<|<=|< =|<=|\u2264|<=|\\leq|<=|\\le|<=|>=|>=|=>|>=|> =|>=|\u2265|>=|\\geq|>=|\\ge|>="
                  + "|==|=|->|->|\u2192|->|...|...|..|...|\u2026|...|\\ldots|...|\\dots|...|[|(|]|)"
                  + "|\u2208|in|\u2200|for|\\forall|for|\u211d|R")
              .split("\\|"));

  final String file;
  final List<Token> all = new ArrayList<>();
  int position;
  private final List<String> lines;
  private final boolean hasExponents;

  Tokens(String file, List<String> lines) throws FileFormatException {
    this.file = file;
    this.lines = lines;
    hasExponents = lines.stream().noneMatch(line -> VARIABLE_E.matcher(line).find());
    for (int number = 1; number <= lines.size(); number++) {
      int before = all.size();
      char[] plain = lines.get(number - 1).toCharArray();
      for (int p = 0; p < plain.length; p++) {
        plain[p] = Signs.plain(plain[p]);
      }
      readLine(new String(plain), number);
      if (all.size() > before) {
        all.add(new Token(Token.Kind.LINE_END, "", number, lines.get(number - 1).length(), true));
      }
    }
    Token last =
        all.isEmpty() ? new Token(Token.Kind.END, "", 0, 0, true) : all.get(all.size() - 1);
    all.add(new Token(Token.Kind.END, "", last.line(), last.column(), true));
  }

  private void readLine(String line, int number) throws FileFormatException {
    boolean spaced = true;
    for (int at = 0;
        at < line.length()
            && "#!".indexOf(line.charAt(at)) < 0
            && !line.startsWith("//", at)
            && !line.startsWith("\\ ", at); ) {
      char c = line.charAt(at);
      if (c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
        spaced = true;
        at++;
        continue;
      }
      StringBuilder text = new StringBuilder();
      int stop = readSpelling(line, at, text);
      Token.Kind kind = Token.Kind.SIGN;
      if (stop == at
          && (VULGAR.indexOf(c) >= 0
              || NUMBER.matcher(line).region(at, line.length()).lookingAt())) {
        kind = Token.Kind.NUMBER;
        stop = readNumber(line, number, at, text);
      } else if (stop == at && Character.isLetter(line.codePointAt(at))) {
        kind = Token.Kind.NAME;
        stop = readName(line, at, text);
      } else if (stop == at) {
        text.append(line.charAt(stop++));
      }
      all.add(
          new Token(
              List.of("<=", ">=", "=", "<", ">").contains(text.toString())
                  ? Token.Kind.RELATION
                  : kind,
              text.toString(),
              number,
              at,
              spaced));
      at = stop;
      spaced = false;
    }
  }

  private static int readSpelling(String line, int at, StringBuilder into) {
    for (int k = 0; k < SPELLINGS.size(); k += 2) {
      if (line.startsWith(SPELLINGS.get(k), at)) {
        into.append(SPELLINGS.get(k + 1));
        return at + SPELLINGS.get(k).length();
      }
    }
    return at;
  }

  /** The text becomes a decimal, with a fraction such as one half after a blank. */
  private int readNumber(String line, int number, int at, StringBuilder into)
      throws FileFormatException {
    Matcher digits = NUMBER.matcher(line).region(at, line.length());
    int stop = digits.lookingAt() ? digits.end() : at;
    Matcher exponent = EXPONENT.matcher(line).region(stop, line.length());
    stop = stop > at && hasExponents && exponent.lookingAt() ? exponent.end() : stop;
    Token place = new Token(Token.Kind.NUMBER, "", number, at, false);
    if (stop - at > MOST_DIGITS) {
      throw error(place, "a number is longer than the limit of " + MOST_DIGITS + " digits");
    }

    into.append(stop > at ? line.substring(at, stop) : "0");
    int vulgar = stop < line.length() ? VULGAR.indexOf(line.charAt(stop)) : -1;
    into.append(vulgar < 0 ? "" : " " + VULGAR_DIGITS.substring(2 * vulgar, 2 * vulgar + 2));
    return vulgar < 0 ? stop : stop + 1;
  }

  static Rational valueOf(Token number) {
    int blank = number.text().indexOf(' ');
    Rational whole =
        Rational.of(new BigDecimal(blank < 0 ? number.text() : number.text().substring(0, blank)));
    return blank < 0
        ? whole
        : whole.plus(
            Rational.of(number.text().charAt(blank + 1) - '0')
                .dividedBy(Rational.of(number.text().charAt(blank + 2) - '0')));
  }

  /** A subscript may be typed as {@code x_1} or {@code x_{1}}, or pasted. */
  private static int readName(String line, int from, StringBuilder into) {
    int at = from;
    while (at < line.length()) {
      int c = line.codePointAt(at);
      int close = line.startsWith("_{", at) ? line.indexOf('}', at) : -1;
      if (close > 0) {
        into.append(line.substring(at + 2, close).replace(" ", ""));
        at = close + 1;
        continue;
      }
      if (c < Character.MAX_VALUE && SUBSCRIPTS.indexOf(c) >= 0) {
        into.append(SUBSCRIPTS.indexOf(c));
      } else if (c >= 0x1D400 && c < 0x1D6A4) {
        // The mathematical alphabets of equation editors, 52 letters each.
        into.append(
            (char)
                ((c - 0x1D400) % 52 < 26
                    ? 'A' + (c - 0x1D400) % 52
                    : 'a' + (c - 0x1D400) % 52 - 26));
      } else if (Character.isLetterOrDigit(c)
          || c == '\''
          || Character.getType(c) == Character.NON_SPACING_MARK) {
        into.appendCodePoint(c);
      } else if (c != '_') {
        break;
      } else if (at + 1 == line.length() || !Character.isDigit(line.charAt(at + 1))) {
        into.append('_');
      }
      at += Character.charCount(c);
    }
    return at;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return all.get(Math.max(0, Math.min(all.size() - 1, position + ahead)));
  }

  Token next() {
    Token token = peek();
    position = Math.min(all.size() - 1, position + 1);
    return token;
  }

  /** Takes the next token if it is one of these. */
  boolean take(String... texts) {
    boolean found = peek().is(texts);
    position += found ? 1 : 0;
    return found;
  }

  /**
   * Takes the next tokens if they spell one of these phrases, whose tokens are parted by blanks.
   */
  boolean takePhrase(List<String> phrases) {
    int length = phraseLength(phrases);
    position += length;
    return length > 0;
  }

  int phraseLength(List<String> phrases) {
    for (String phrase : phrases) {
      String[] words = phrase.split(" ", -1);
      if (IntStream.range(0, words.length).allMatch(k -> peek(k).is(words[k]))) {
        return words.length;
      }
    }
    return 0;
  }

  void skipLineEnd() {
    position += peek().kind() == Token.Kind.LINE_END ? 1 : 0;
  }

  /** Whether the line that begins some way ahead holds a comparison. */
  boolean hasRelation(int ahead) {
    return restOfLine(ahead).stream().anyMatch(Token::isRelation);
  }

  /** The tokens from some way ahead to the end of their line. */
  List<Token> restOfLine(int ahead) {
    int from = Math.min(all.size() - 1, position + ahead);
    int stop = from;
    while (all.get(stop).kind() != Token.Kind.LINE_END && all.get(stop).kind() != Token.Kind.END) {
      stop++;
    }
    return all.subList(from, stop);
  }

  FileFormatException expected(String what) {
    Token found = peek();
    return error(
        found,
        "expected "
            + what
            + (found.text().isEmpty()
                ? ", but the line ends"
                : ", not " + LineReader.quote(found.text())));
  }

  /** The message quotes the line, with a mark at the place. */
  FileFormatException error(Token at, String cause) {
    String line = at.line() == 0 ? "" : lines.get(at.line() - 1);
    String marked =
        line.substring(Math.max(0, at.column() - 35), at.column())
            + "\u25b8"
            + line.substring(at.column(), Math.min(line.length(), at.column() + 35));
    return new FileFormatException(
        file,
        at.line(),
        (line.contains("\ufffd")
                ? "a character is unknown in this encoding; save the file as UTF-8, or name its encoding with --encoding"
                : cause)
            + ", at column "
            + (at.column() + 1)
            + ": "
            + LineReader.quote(marked.strip()));
  }
}
