package org.pivotlab.io.internal;

import java.io.IOException;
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
  private static final String LP_ONLY =
      "(?is)\\s*(\\\\[^lgdf].*|(bounds?|generals?|gen|integers?|binary|binaries|bin):?)";

  private ModelReader() {}

  public static LinearProgram read(TextSource source, Consumer<String> warnings)
      throws IOException {
    try {
      return readDetected(source, warnings);
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      String cause = "out of memory: the model does not fit in " + megabytes + " MB";
      throw new FileFormatException(source.name, 0, cause + "; give Java more with -Xmx");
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
    try (LineReader lines = source.open()) {
      for (long ended = 1; lines.next(); ended = lines.number) {
        String line = new String(lines.text, 0, lines.length);
        text.append("\n".repeat((int) (lines.number - ended))).append(line);
        if (text.length() > TextbookReader.MOST_CHARACTERS || line.matches(LP_ONLY)) {
          return readLp(source, warnings);
        }
      }
    }
    String title =
        Compression.withoutExtension(source.name).replaceAll("(?s).*[/\\\\]|\\.[^.]*$", "");
    return TextbookReader.read(source.name, title, text.toString(), warnings);
  }

  private static LinearProgram readDetected(TextSource source, Consumer<String> warnings)
      throws IOException {
    boolean isText = Compression.withoutExtension(source.name).matches("(?is).*\\.(txt|ltx)");
    ModelFormat named = ModelFormat.ofFileName(source.name).orElse(null);
    try (LineReader lines = source.open()) {
      String start = "*";
      while (start.startsWith("*")) {
        if (!lines.next()) {
          throw new FileFormatException(source.name, 0, "the file is empty: it holds no model");
        }
        start = new String(lines.text, 0, Math.min(lines.length, 200)).trim();
      }
      if (start.startsWith("/*") || (start.startsWith("//") && !isText)) {
        throw lines.error(LpKeywords.LP_SOLVE);
      }
      boolean isLp = start.matches("(?is)(\\\\|min|max).*");
      if (start.matches("(?is)(name|rows|objsense?|objname)\\b.*")
          || (named == ModelFormat.MPS && !isLp)) {
        return readMps(source, warnings);
      }
      if (isText || isLp || named == ModelFormat.LP) {
        return isText ? readText(source, warnings) : readLp(source, warnings);
      }
      throw lines.error(
          "this is neither MPS, which begins with NAME or ROWS, nor LP, which begins with Minimize or Maximize; a model in the textbook format needs a name that ends in .txt");
    }
  }
}
