package org.pivotlab.io.internal.file;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.Numbers;

/**
 * The lines of a file that hold anything, in a reused array. Any line end counts, and what word
 * processors make of blanks is undone.
 */
public final class LineReader implements Closeable {
  private static final int QUOTED_CHARACTERS = 80;
  private static final String HINT =
      "; the line is not UTF-8, so its encoding is a likely cause: save it as UTF-8, or name it with --encoding";

  public char[] text = new char[256];
  public int length;

  /** The number of the current line; at the end, of the last one that held anything. */
  public long number;

  public final String name;

  /** Whether the current line is all ASCII. */
  public boolean isAscii = true;

  private final Decoder decoder;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int filled;
  private long linesEnded;
  private boolean afterReturn;

  LineReader(String name, Decoder decoder) {
    this.name = name;
    this.decoder = decoder;
  }

  /** Whether the current line may be in an encoding that nobody has named. */
  public boolean isEncodingInDoubt() {
    return !isAscii && decoder.hasKeptBytes;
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
    isAscii = true;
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
      // One comparison finds both the control characters and those outside ASCII.
      while (stop < filled && (char) (buffer[stop] - ' ') < 128 - ' ') {
        stop++;
      }
      append(from, stop);
      position = stop;
      if (stop == filled) {
        continue;
      }
      char special = buffer[position++];
      if (special == '\n' || special == '\r') {
        afterReturn = special == '\r';
        linesEnded++;
        return true;
      }
      if (special == 0) {
        throw unreadable(
            "this is not a text file, or its encoding must be named: it holds a zero byte");
      }
      if (special == Ascii.ESC) {
        throw unreadable(
            "the line holds an escape code, from a terminal's colours or an encoding such as ISO-2022");
      }
      isAscii &= special < 128;
      if (Character.getType(special) != Character.FORMAT) {
        append(stop, stop + 1);
        text[length - 1] = Character.isSpaceChar(special) || special == '\u0085' ? ' ' : special;
      }
    }
    linesEnded += length > 0 ? 1 : 0;
    return length > 0;
  }

  private void append(int from, int stop) throws FileFormatException {
    int needed = length + stop - from;
    if (needed > Limits.LINE_CHARACTERS) {
      throw unreadable(
          "the line is longer than the limit of " + Limits.LINE_CHARACTERS + " characters");
    }
    if (needed > text.length) {
      text = Arrays.copyOf(text, Math.min(Limits.LINE_CHARACTERS, 2 * needed));
    }
    System.arraycopy(buffer, from, text, length, stop - from);
    length = needed;
  }

  private boolean fill() throws IOException {
    if (filled > buffer.length / 4 && Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException(name + ": the reading was interrupted");
    }
    try {
      filled = decoder.read(buffer);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw unreadable(damage(e));
    }
    position = 0;
    return filled > 0;
  }

  private FileFormatException unreadable(String cause) {
    return new FileFormatException(name, linesEnded + 1, cause);
  }

  /** Reads to the end, where a compressed file has its checksum. */
  public void skipRest() throws IOException {
    while (fill()) {
      position = filled;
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
    String quoted = length == 0 ? "" : ": " + excerpt(place);
    return new FileFormatException(
        name, number, cause + quoted + (isEncodingInDoubt() ? HINT : ""));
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
  public double parseNumber(int from, int stop) throws FileFormatException {
    double value = Numbers.parse(text, from, stop);
    if (value == 0
        && stop - from > 5
        && Numbers.withExponentE(text, from, stop).matches("[^eE]*[1-9].*")) {
      throw errorAt(from, "this number is too small for a double; use smaller units, or write 0");
    }
    return value;
  }

  @Override
  public void close() throws IOException {
    decoder.in.close();
  }
}
