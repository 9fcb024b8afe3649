package org.pivotlab.io.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Utf8;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How to read the lines of a file that are not ASCII. Which 8-bit code page a file has cannot be
 * told, and the model does not depend on it, so long as different bytes stay different names.
 *
 * @param known the encoding of a file that is not UTF-8, if it names one; else such a line is shown
 *     as Windows-1252
 * @param foreign whether the file is in another alphabet, so that a line is UTF-8 only by chance
 * @param lettersOnly whether it is a code page of DOS or the Mac, or a multi-byte one. These have
 *     letters where Windows has dashes and a blank.
 */
record Encoding(@Nullable Charset known, boolean foreign, boolean lettersOnly) {
  private static final int SURVEYED_BYTES = 1 << 24;

  /** As CPLEX writes it. */
  private static final Pattern DECLARED = Pattern.compile("[\\\\*] ?ENCODING=(\\w[\\w-]*)");

  private static final Pattern THREE_IN_A_ROW = Pattern.compile("[\\x80-\\x9f\\xa1-\\xff]{3}");

  /** Where a line has plain blanks too, this is DOS's accented a. */
  private static final Pattern A0_IN_A_WORD =
      Pattern.compile("[A-Za-z]\\xa0(?!to\\b|free\\b)[a-z]");

  /** The bytes 80 to AF, less the punctuation that is common in Windows-1252. */
  private static final CharMatcher LOW_LETTERS =
      CharMatcher.inRange('\u0081', '\u00af')
          .and(
              CharMatcher.inRange('\u0091', '\u0097')
                  .or(CharMatcher.anyOf("\u0085\u0099\u00a0\u00a3\u00a7\u00a9\u00ab\u00ad"))
                  .negate());

  private static final CharMatcher HIGH_LETTERS = CharMatcher.inRange('\u00c0', '\u00ff');
  private static final String WINDOWS_1252 = windows1252();

  /** The five bytes that have no character there stand for themselves. */
  private static String windows1252() {
    StringBuilder table = new StringBuilder();
    for (int b = 0; b < 256; b++) {
      char c = new String(new byte[] {(byte) b}, Charset.forName("windows-1252")).charAt(0);
      table.append(c == '\ufffd' ? (char) b : c);
    }
    return table.toString();
  }

  static Encoding survey(Bytes text, @Nullable Charset fallback) throws IOException {
    String head = text.head(SURVEYED_BYTES);
    boolean foreign = false;
    long low = 0;
    long high = 0;
    for (String line :
        Splitter.on(CharMatcher.anyOf("\r\n"))
            .split(
                head.length() < SURVEYED_BYTES
                    ? head
                    : head.substring(0, head.lastIndexOf(' ') + 1))) {
      if (!Utf8.isWellFormed(line.getBytes(ISO_8859_1))) {
        foreign |= THREE_IN_A_ROW.matcher(line).find();
        low +=
            LOW_LETTERS.countIn(line)
                + (line.contains(" ") && A0_IN_A_WORD.matcher(line).find() ? 1 : 0);
        high += HIGH_LETTERS.countIn(line);
      }
    }
    Matcher declared = DECLARED.matcher(head);
    // CPLEX names Latin-1 whatever the names are in.
    Charset known =
        declared.lookingAt()
                && !declared.group(1).matches("(?i)ISO-8859-1|UTF.*")
                && Charset.isSupported(declared.group(1))
            ? Charset.forName(declared.group(1))
            : fallback;
    return new Encoding(known, foreign || 3 * low > high, known == null && 3 * low > high);
  }

  boolean isGuessed(byte[] line) {
    return known == null && !isUtf8(line);
  }

  private boolean isUtf8(byte[] line) {
    return !foreign && Utf8.isWellFormed(line);
  }

  String decode(byte[] line) {
    if (isUtf8(line)) {
      return new String(line, UTF_8);
    }
    if (known != null) {
      return new String(line, known);
    }
    char[] text = new char[line.length];
    for (int p = 0; p < line.length; p++) {
      text[p] = WINDOWS_1252.charAt(line[p] & 0xFF);
    }
    return new String(text);
  }
}
