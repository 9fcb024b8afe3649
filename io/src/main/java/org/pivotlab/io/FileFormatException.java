package org.pivotlab.io;

import java.io.IOException;

/**
 * A file that cannot be read as it stands. The message gives the file, the line, the cause and the
 * offending text.
 */
public final class FileFormatException extends IOException {
  private static final long serialVersionUID = 1;
  private final long line;

  /** An error at a line counted from 1, or at 0 for the file as a whole. */
  public FileFormatException(String file, long line, String cause) {
    super(file + (line > 0 ? ": line " + line : "") + ": " + cause);
    this.line = line;
  }

  /** The line at fault, or 0 if there is none. */
  public long line() {
    return line;
  }
}
