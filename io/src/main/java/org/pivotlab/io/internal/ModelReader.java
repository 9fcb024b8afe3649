package org.pivotlab.io.internal;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.ModelFormat;
import org.pivotlab.io.internal.file.LineReader;
import org.pivotlab.io.internal.file.TextSource;
import org.pivotlab.io.internal.lp.LpKeywords;
import org.pivotlab.io.internal.lp.LpReader;
import org.pivotlab.io.internal.mps.MpsReader;

/** Finds out which format and layout a file has, and reads it so. */
public final class ModelReader {
  private ModelReader() {}

  public static LinearProgram read(TextSource source, Consumer<String> warnings)
      throws IOException {
    try {
      if (detect(source) == ModelFormat.MPS) {
        return readMps(source, warnings);
      }
      try (LineReader lines = source.open()) {
        return new LpReader(lines).read(warnings);
      }
    } catch (OutOfMemoryError e) {
      throw new FileFormatException(
          source.name,
          0,
          "out of memory: the model does not fit in "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; give Java more with -Xmx");
    }
  }

  /**
   * A fixed file reads as a free one unless it has blanks in names or leaves names out, and then
   * that fails.
   */
  private static LinearProgram readMps(TextSource source, Consumer<String> warnings)
      throws IOException {
    try (LineReader lines = source.open()) {
      return new MpsReader(lines, false).read(warnings);
    } catch (FileFormatException asFree) {
      try (LineReader lines = source.open()) {
        return new MpsReader(lines, true).read(warnings);
      } catch (FileFormatException asFixed) {
        throw asFixed.line() > asFree.line() ? asFixed : asFree;
      }
    }
  }

  private static ModelFormat detect(TextSource source) throws IOException {
    try (LineReader lines = source.open()) {
      while (lines.next()) {
        String start =
            new String(lines.text, 0, Math.min(lines.length, 200)).trim().toLowerCase(Locale.ROOT);
        if (start.startsWith("*")) {
          continue;
        }
        if (start.startsWith("/*") || start.startsWith("//")) {
          throw lines.error(LpKeywords.LP_SOLVE);
        }
        if (start.matches("(?s)(name|rows|objsense?|objname)\\b.*")) {
          return ModelFormat.MPS;
        }
        if (start.matches("(?s)(\\\\|min|max).*")) {
          return ModelFormat.LP;
        }
        return ModelFormat.ofFileName(source.name)
            .orElseThrow(
                () ->
                    lines.error(
                        "this is neither MPS, which begins with NAME or ROWS, nor LP, which begins with Minimize or Maximize"));
      }
      throw new FileFormatException(source.name, 0, "the file is empty: it holds no model");
    }
  }
}
