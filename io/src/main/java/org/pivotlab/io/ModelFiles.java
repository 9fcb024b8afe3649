package org.pivotlab.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.io.internal.ModelReader;
import org.pivotlab.io.internal.file.LineReader;
import org.pivotlab.io.internal.file.TextSource;
import org.pivotlab.io.internal.lp.LpWriter;
import org.pivotlab.io.internal.mps.MpsWriter;

/**
 * Reads and writes models. Reading detects the format, layout, compression and encoding from the
 * content. Writing replaces a file whole or not at all. Every exception's message names the file.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /** Reads a model, dropping any warnings. */
  public static LinearProgram read(Path file) throws IOException {
    return read(file, warning -> {});
  }

  /** Reads a model. The warnings tell of choices that other readers might make differently. */
  public static LinearProgram read(Path file, Consumer<String> warnings) throws IOException {
    return TextSource.read(file, source -> ModelReader.read(source, warnings));
  }

  /** Reads a model whose encoding cannot be told from its content, such as Shift-JIS. */
  public static LinearProgram read(Path file, Charset encoding, Consumer<String> warnings)
      throws IOException {
    return TextSource.read(file, source -> ModelReader.read(source.encodedAs(encoding), warnings));
  }

  /** Reads a model from the rest of a stream, which stays open. The name is used in messages. */
  public static LinearProgram read(InputStream stream, String name, Consumer<String> warnings)
      throws IOException {
    return read(stream, name, StandardCharsets.UTF_8, warnings);
  }

  /** The same, for an encoding that cannot be told from the content. */
  public static LinearProgram read(
      InputStream stream, String name, Charset encoding, Consumer<String> warnings)
      throws IOException {
    return ModelReader.read(TextSource.of(stream, name).encodedAs(encoding), warnings);
  }

  /**
   * The first lines of a file that are not blank, unpacked and decoded, and each cut to a width.
   * They tell what kind of file it is.
   */
  public static String head(Path file, int lines, int width) throws IOException {
    return TextSource.read(
        file,
        source -> {
          StringBuilder head = new StringBuilder();
          try (LineReader reader = source.open()) {
            for (int k = 0; k < lines && reader.next(); k++) {
              head.append(reader.text, 0, Math.min(reader.length, width)).append('\n');
            }
          }
          return head.toString();
        });
  }

  /** Writes a model, dropping any warnings. */
  public static void write(LinearProgram model, Path file) throws IOException {
    write(model, file, warning -> {});
  }

  /**
   * Writes a model in the format, and with the compression, that the file's name asks for.
   *
   * @throws IllegalArgumentException if the name has no known extension
   */
  public static void write(LinearProgram model, Path file, Consumer<String> warnings)
      throws IOException {
    ModelFormat format =
        ModelFormat.ofFileName(file.toString())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        file
                            + ": the name must end in .mps or .lp, perhaps followed by .gz, .bz2, .xz or .zst"));
    AtomicFile.write(
        file, out -> write(model, format, out, warning -> warnings.accept(file + ": " + warning)));
  }

  /** Writes a model to a writer, which stays open. */
  public static void write(
      LinearProgram model, ModelFormat format, Writer out, Consumer<String> warnings)
      throws IOException {
    int rounded = ArrayModel.of(model).written().byPlace().size();
    if (rounded > 0) {
      warnings.accept(
          "rounded "
              + rounded
              + " of the numbers, which were fractions or had more digits than other solvers read");
    }
    if (format == ModelFormat.MPS) {
      new MpsWriter(model, out, warnings).write();
    } else {
      new LpWriter(model, out, warnings).write();
    }
  }
}
