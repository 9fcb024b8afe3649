package org.pivotlab.io.internal;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.ModelFormat;
import org.pivotlab.io.internal.file.Compression;
import org.pivotlab.io.internal.file.LineReader;
import org.pivotlab.io.internal.file.TextSource;
import org.pivotlab.io.internal.lp.LpKeywords;
import org.pivotlab.io.internal.lp.LpReader;
import org.pivotlab.io.internal.mps.MpsReader;
import org.pivotlab.io.internal.textbook.TextbookReader;

/** Finds out which format and layout a file has, and reads it so. */
public final class ModelReader {
  private ModelReader() {}

  public static LinearProgram read(TextSource source, Consumer<String> warnings)
      throws IOException {
    try {
      ModelFormat format = detect(source).orElse(null);
      return format == ModelFormat.MPS
          ? readMps(source, warnings)
          : format == ModelFormat.LP ? readLp(source, warnings) : readText(source, warnings);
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
   * that fails. If neither layout reads, the error is that of the one that got further.
   */
  private static LinearProgram readMps(TextSource source, Consumer<String> warnings)
      throws IOException {
    try {
      return readMps(source, false, warnings);
    } catch (FileFormatException asFree) {
      try {
        return readMps(source, true, warnings);
      } catch (FileFormatException asFixed) {
        throw asFixed.line() > asFree.line() ? asFixed : asFree;
      }
    }
  }

  private static LinearProgram readMps(TextSource source, boolean fixed, Consumer<String> warnings)
      throws IOException {
    try (LineReader lines = source.open()) {
      return new MpsReader(lines, fixed).read(warnings);
    }
  }

  private static LinearProgram readLp(TextSource source, Consumer<String> warnings)
      throws IOException {
    try (LineReader lines = source.open()) {
      return new LpReader(lines).read(warnings);
    }
  }

  /** A text is an LP file if it has a comment or a section that only those have. */
  private static LinearProgram readText(TextSource source, Consumer<String> warnings)
      throws IOException {
    StringBuilder text = new StringBuilder();

    boolean isLp = false;
    try (LineReader lines = source.open()) {
      for (long ended = 1; !isLp && lines.next(); ended = lines.number) {
        String line = new String(lines.text, 0, lines.length);
        text.append("\n".repeat((int) (lines.number - ended))).append(line);

        isLp =
            text.length() > TextbookReader.MOST_CHARACTERS
                || line.matches(
                    "(?is)\\s*(\\\\[^lg].*|(bounds?|generals?|gen|integers?|binary|binaries|bin):?)");
      }
    }
    if (isLp) {
      return readLp(source, warnings);
    }
    String title =
        Compression.withoutExtension(source.name).replaceAll("(?s).*[/\\\\]|\\.[^.]*$", "");
    return TextbookReader.read(source.name, title, text.toString(), warnings);
  }

  private static boolean isText(TextSource source) {
    return Ascii.toLowerCase(Compression.withoutExtension(source.name))
        .matches("(?s).*\\.(txt|ltx)");
  }

  /** Empty for a text that may be in the textbook format. */
  private static Optional<ModelFormat> detect(TextSource source) throws IOException {
    try (LineReader lines = source.open()) {
      while (lines.next()) {
        String start =
            new String(lines.text, 0, Math.min(lines.length, 200)).trim().toLowerCase(Locale.ROOT);
        if (start.startsWith("*")) {
          continue;
        }
        if (start.startsWith("/*") || (start.startsWith("//") && !isText(source))) {

          throw lines.error(LpKeywords.LP_SOLVE);
        }
        if (start.matches("(?s)(name|rows|objsense?|objname)\\b.*")) {
          return Optional.of(ModelFormat.MPS);
        }
        if (isText(source)) {
          return Optional.empty();
        }
        if (start.matches("(?s)(\\\\|min|max).*")) {
          return Optional.of(ModelFormat.LP);
        }
        return Optional.of(
            ModelFormat.ofFileName(source.name)
                .orElseThrow(
                    () ->
                        lines.error(
                            "this is neither MPS, which begins with NAME or ROWS, nor LP, which begins with Minimize or Maximize; a model in the textbook format needs a name that ends in .txt")));
      }
      throw new FileFormatException(source.name, 0, "the file is empty: it holds no model");
    }
  }
}
