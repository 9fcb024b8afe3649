package org.pivotlab.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pivotlab.cli.internal.options.FileKind;
import org.pivotlab.cli.internal.options.InputOptions;
import org.pivotlab.cli.internal.options.Outputs;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.FileNames;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.io.ModelFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pivotlab convert}. */
@Command(
    name = "convert",
    description = "Write a model in another format.",
    footer = {"", "Example: pivotlab convert model.mps.gz model.lp"})
final class ConvertCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "An MPS or LP file; - is standard input.")
  String in = "";

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "A name ending in .mps or .lp, perhaps with .gz, .bz2, .xz or .zst; - is standard output.")
  String out = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "mps or lp, where OUT has no such extension.")
  @Nullable ModelFormat format;

  @Mixin Outputs outputs = new Outputs();
  @Mixin InputOptions input = new InputOptions();

  private final Terminal terminal;

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ModelFormat named = ModelFormat.ofFileName(out).orElse(format);
    if (named == null) {
      throw new IllegalArgumentException(
          out + ": the name must end in .mps or .lp, or --format must say which to write");
    }
    checkArgument(format == null || format == named, "--format does not fit the name %s", out);
    if (out.equals(Terminal.STANDARD_STREAM)) {
      ModelFiles.write(input.read(in, terminal), named, terminal.out(), terminal::warn);
    } else {
      Path file = FileNames.path(out);
      outputs.check(file, FileKind.MODEL, in);
      LinearProgram model = input.read(in, terminal);
      AtomicFile.write(
          file,
          writer ->
              ModelFiles.write(
                  model, named, writer, warning -> terminal.warn(out + ": " + warning)));
    }
    return 0;
  }
}
