package org.pivotlab.io.internal.textbook;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.Signs;
import org.pivotlab.io.internal.file.LineReader;

/** A text, with a place in it. Each character has its plain spelling, and comments are blank. */
final class Text {
  /** The parts of the grammar that its rules may name. */
  private static final ImmutableMap<String, String> PARTS =
      ImmutableMap.of(
          "NAME", "\\p{L}[\\p{L}\\p{M}\\d_'\\x00]*+(?:(?<=_)\\{[^}\\n]*\\})?",
          "RELATION", "(?:< =|= <|> =|=>|==|\\\\[lg]eq?|[<>=\u2264\u2265])",
          "NO_COMPARISON", "[^\\n<>=\u2264\u2265\\\\]*+(?:\\n|$)",
          "DOTS", "(?:\\.\\.\\.?|\u2026|\\\\l?dots)",
          "CONNECTIVE",
              "(?:s \\. to\\b|s [./] t\\b\\.?|(?:subject to(?: (?:the )?constraints)?|such that|so that|sub to|st|constraints|where|with|and|end)\\b)");

  private static final Pattern NAME = rule("NAME");

  final String file;
  final String typed;
  final StringBuilder plain = new StringBuilder();
  int at;

  /** A name in its plain spelling, such as x1 for x_1, and its place. */
  record Word(String name, int at) {}

  Text(String file, String text) {
    this.file = file;
    typed = text.replace("\r\n", "\n").replace('\r', '\n');
    boolean isComment = false;
    for (int p = 0; p < typed.length(); p++) {
      char c = typed.charAt(p);
      isComment =
          c != '\n'
              && (isComment
                  || c == '#'
                  || c == '!'
                  || typed.startsWith("//", p)
                  || typed.startsWith("\\ ", p));
      // Equation editors have alphabets of 52 letters, each of which takes two characters.
      int letter = typed.codePointAt(p) - 0x1D400;
      if (!isComment && letter >= 0 && letter < 13 * 52) {
        plain.append((char) ((letter % 52 < 26 ? 'A' : 'a') + letter % 26)).append('\0');
        p++;
      } else if (c != '\n'
          && (isComment
              || c < ' '
              || Character.isSpaceChar(c)
              || Character.getType(c) == Character.FORMAT)) {
        plain.append(' ');
      } else {
        plain.append(
            c >= '\u2080' && c <= '\u2089'
                ? (char) (c - '\u2080' + '0')
                : c == '[' ? '(' : c == ']' ? ')' : Signs.plain(c));
      }
    }
  }

  /**
   * A regular expression, in any case, in which a blank stands for any number of them. Within
   * brackets, write \x20.
   */
  static Pattern rule(String rule) {
    for (Map.Entry<String, String> part : PARTS.entrySet()) {
      rule = rule.replace(part.getKey(), part.getValue());
    }
    return Pattern.compile(rule.replace(" ", " *+"), Pattern.CASE_INSENSITIVE);
  }

  /** What a rule matches after any blanks, which are passed over. */
  @Nullable Matcher peek(Pattern rule) {
    while (at < plain.length() && plain.charAt(at) == ' ') {
      at++;
    }
    Matcher matcher = rule.matcher(plain).region(at, plain.length());
    return matcher.lookingAt() ? matcher : null;
  }

  boolean sees(Pattern rule) {
    return peek(rule) != null;
  }

  @Nullable Matcher next(Pattern rule) {
    Matcher found = peek(rule);
    at = found == null ? at : found.end();
    return found;
  }

  boolean take(Pattern rule) {
    return next(rule) != null;
  }

  /** The names in a group of a match. */
  List<Word> words(Matcher found, int group) {
    List<Word> words = new ArrayList<>();
    for (Matcher name = NAME.matcher(Strings.nullToEmpty(found.group(group))); name.find(); ) {
      words.add(
          new Word(
              name.group().replaceAll("_\\{|_(?=\\d)|[} \\x00]", ""),
              found.start(group) + name.start()));
    }
    return words;
  }

  FileFormatException expected(String what) {
    Matcher found = peek(rule("NAME|[\\d.]+|."));
    return error(
        at,
        "expected "
            + what
            + (found == null ? ", but the line ends" : ", not " + LineReader.quote(found.group())));
  }

  /** The message quotes the line, with a mark at the place. */
  FileFormatException error(int place, String cause) {
    int start = typed.lastIndexOf('\n', place - 1) + 1;
    int stop = (typed + "\n").indexOf('\n', place);
    String marked =
        typed.substring(Math.max(start, place - 35), place)
            + "\u25b8"
            + typed.substring(place, Math.min(stop, place + 35));
    return new FileFormatException(
        file,
        1 + CharMatcher.is('\n').countIn(typed.substring(0, start)),
        (marked.contains("\ufffd")
                ? "a character is unknown in this encoding; save the file as UTF-8, or name its encoding with --encoding"
                : cause)
            + ", at column "
            + (place - start + 1)
            + ": "
            + LineReader.quote(marked.strip()));
  }
}
