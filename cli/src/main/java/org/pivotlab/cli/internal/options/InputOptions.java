package org.pivotlab.cli.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.FileNames;
import org.pivotlab.io.ModelFiles;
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
    Charset charset = Objects.requireNonNullElse(encoding, UTF_8);
    return file.equals(Terminal.STANDARD_STREAM)
        ? ModelFiles.read(terminal.in(), "standard input", charset, warnings)
        : ModelFiles.read(FileNames.path(file), charset, warnings);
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
