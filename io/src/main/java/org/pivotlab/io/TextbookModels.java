package org.pivotlab.io;

import java.util.function.Consumer;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.io.internal.textbook.TextbookReader;

/** Models that are typed as in a textbook, such as {@code max 3x + 2y, x + y <= 4, x, y >= 0}. */
public final class TextbookModels {
  private TextbookModels() {}

  /** Reads a model from its text. The warnings tell of what was assumed. */
  public static LinearProgram read(String text, Consumer<String> warnings)
      throws FileFormatException {
    return TextbookReader.read("", "", text, warnings);
  }

  /**
   * A text that release 1.2.0 stored, as it must be written now. That release assumed every sign
   * that was not given.
   */
  public static String migrated(String text) throws FileFormatException {
    try {
      read(text, warning -> {});
      return text;
    } catch (FileFormatException e) {
      return TextbookReader.withSignsStated(text);
    }
  }
}
