package org.pivotlab.io.internal.file;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.Optional;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.Numbers;

/**
 * The lines of a file that hold anything, in a reused array. Any line end counts, and what word
 * processors make of blanks is undone.
 */
public final class LineReader implements Closeable {
  private static final int QUOTED_CHARACTERS = 80;

  public char[] text = new char[256];
  public int length;

  /** The number of the current line; at the end, of the last one that held anything. */
  public long number;

  public final String name;

  public Optional<String> firstRounding = Optional.empty();

  /** Whether the current line is all ASCII. */
  public boolean isAscii = true;

  /** Whether it is in an unknown code page, so that a sign outside ASCII may stand for a letter. */
  public boolean isGuessed;

  /** Whether every such sign does. */
  public boolean hasLettersOnly;

  private final TextSource source;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int filled;
  private long bytes;
  private long linesEnded;
  private boolean afterReturn;

  LineReader(TextSource source, InputStream in) {
    this.source = source;
    name = source.name;
    this.in = in;
  }

  public boolean next() throws IOException {
    for (int idle = 0; idle < Limits.IDLE_LINES; idle++) {
      if (!readLine()) {
        return false;
      }
      while (length > 0 && text[length - 1] <= ' ') {
        length--;
      }
      if (length > 0) {
        number = linesEnded;
        return true;
      }
    }
    throw new FileFormatException(
        name, linesEnded, "more than the limit of " + Limits.IDLE_LINES + " empty lines in a row");
  }

  private boolean readLine() throws IOException {
    length = 0;
    int unusual = 0;
    while (position < filled || fill()) {
      if (afterReturn) {
        afterReturn = false;
        if (buffer[position] == '\n') {
          position++;
          continue;
        }
      }
      int from = position;
      int stop = from;
      // Bytes of other alphabets are negative, so one comparison finds them and the control
      // characters.
      while (stop < filled && buffer[stop] >= ' ') {
        stop++;
      }
      append(from, stop);
      position = stop;
      if (stop == filled) {
        continue;
      }
      byte special = buffer[position++];
      if (special == '\n' || special == '\r') {
        afterReturn = special == '\r';
        return endLine(unusual);
      }
      if (special == 0) {
        throw new FileFormatException(
            name,
            linesEnded + 1,
            "this is not a text file, or its encoding must be named: it holds a zero byte");
      }
      if (special == Ascii.ESC) {
        throw new FileFormatException(
            name,
            linesEnded + 1,
            "the line holds an escape code, from a terminal's colours or an encoding such as ISO-2022");
      }
      unusual |= special;
      append(stop, stop + 1);
    }
    return length > 0 && endLine(unusual);
  }

  private void append(int from, int stop) throws FileFormatException {
    int needed = length + stop - from;
    if (needed > Limits.LINE_CHARACTERS) {
      throw new FileFormatException(
          name,
          linesEnded + 1,
          "the line is longer than the limit of " + Limits.LINE_CHARACTERS + " characters");
    }
    if (needed > text.length) {
      text = Arrays.copyOf(text, Math.min(Limits.LINE_CHARACTERS, 2 * needed));
    }
    for (int p = from; p < stop; p++) {
      text[length + p - from] = (char) (buffer[p] & 0xFF);
    }
    length = needed;
  }

  private boolean endLine(int unusual) throws IOException {
    linesEnded++;
    isAscii = unusual >= 0;
    isGuessed = false;
    hasLettersOnly = false;
    if (!isAscii) {
      decode();
    }
    return true;
  }

  private void decode() throws IOException {
    byte[] raw = new byte[length];
    for (int p = 0; p < length; p++) {
      raw[p] = (byte) text[p];
    }
    Encoding encoding;
    try {
      encoding = source.encoding();
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new FileFormatException(name, 0, damage(e));
    }
    String line = encoding.decode(raw);
    if (line.contains(TextSource.MALFORMED)) {
      throw new FileFormatException(
          name, linesEnded, "the line has bytes that its encoding does not allow");
    }
    isGuessed = encoding.isGuessed(raw);
    hasLettersOnly = isGuessed && encoding.lettersOnly();
    length = 0;
    for (int p = 0; p < line.length(); p++) {
      char c = line.charAt(p);
      if (hasLettersOnly) {
        text[length++] = c;
      } else if (Character.getType(c) != Character.FORMAT) {
        text[length++] = isBlank(c) ? ' ' : c;
      }
    }
  }

  public static boolean isBlank(char c) {
    return Character.isSpaceChar(c) || c == '\u0085';
  }

  private boolean fill() throws IOException {
    if (bytes > buffer.length && Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException(name + ": the reading was interrupted");
    }
    try {
      filled = Math.max(0, in.read(buffer));
      bytes += filled;
      Limits.requireBytes(bytes);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new FileFormatException(name, linesEnded + 1, damage(e));
    }
    position = 0;
    return filled > 0;
  }

  /** Reads to the end, where a compressed file has its checksum. */
  public void skipRest() throws IOException {
    boolean more = true;
    while (more) {
      more = fill();
    }
  }

  static String damage(Exception e) {
    return e instanceof EOFException
        ? "the compressed file is truncated"
        : "cannot read the file: " + e.getMessage();
  }

  /** An error that quotes the current line. */
  public FileFormatException error(String cause) {
    return errorAt(0, cause);
  }

  /** An error that quotes the current line around a place. */
  public FileFormatException errorAt(int place, String cause) {
    return new FileFormatException(
        name,
        number,
        length == 0
            ? cause
            : cause
                + ": "
                + excerpt(place)
                + (isGuessed
                    ? "; the line is not UTF-8, so its encoding is a likely cause: name it with --encoding"
                    : ""));
  }

  public String excerpt(int place) {
    int from =
        length <= QUOTED_CHARACTERS
            ? 0
            : Math.max(0, Math.min(place, length) - QUOTED_CHARACTERS / 2);
    return quote(new String(text, from, Math.min(length - from, QUOTED_CHARACTERS + 1)).strip());
  }

  /** A user's text made safe and short for a message. */
  public static String quote(String text) {
    return "'"
        + CharMatcher.javaIsoControl()
            .replaceFrom(Ascii.truncate(text, QUOTED_CHARACTERS, "..."), ' ')
        + "'";
  }

  /** A number on this line, or NaN. */
  public double parseNumber(int from, int stop) {
    double value = Numbers.parse(text, from, stop);
    if (firstRounding.isEmpty()
        && Double.isFinite(value)
        && Numbers.isLost(text, from, stop, value)) {
      firstRounding =
          Optional.of(
              warning(
                  quote(new String(text, from, stop - from))
                      + " is too long or too small to be kept, and counts as "
                      + Decimals.text(value)
                      + "; so may later numbers"));
    }
    return value;
  }

  public String warning(String what) {
    return name + ": line " + number + ": " + what;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
