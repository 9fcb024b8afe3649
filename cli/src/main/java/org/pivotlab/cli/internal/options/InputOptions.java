package org.pivotlab.cli.internal.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.FileNames;
import org.pivotlab.io.internal.ModelReader;
import org.pivotlab.io.internal.file.TextSource;
import org.pivotlab.io.internal.mps.BasisFormat;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How a command reads its models. */
public final class InputOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the models, such as Shift_JIS, where it cannot be told.")
  public @Nullable Charset encoding;

  public LinearProgram read(String file, Terminal terminal) throws IOException {
    return read(file, terminal, terminal::warn);
  }

  public LinearProgram read(String file, Terminal terminal, Consumer<String> warnings)
      throws IOException {
    return file.equals(Terminal.STANDARD_STREAM)
        ? ModelReader.read(
            TextSource.of(terminal.in(), "standard input").encodedAs(encoding), warnings)
        : TextSource.read(
            FileNames.path(file), source -> ModelReader.read(source.encodedAs(encoding), warnings));
  }

  /** Our own basis files are UTF-8 whatever the model is. */
  public Basis readBasis(LinearProgram model, Path file, Consumer<String> warnings)
      throws IOException {
    return TextSource.read(file, source -> new BasisFormat(model).read(source, warnings));
  }

  public static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(
          "'" + name + "' is not an encoding, such as windows-1251, Shift_JIS or GBK");
    }
  }
}
