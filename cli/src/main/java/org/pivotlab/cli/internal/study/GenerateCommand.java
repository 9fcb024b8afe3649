package org.pivotlab.cli.internal.study;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.cli.internal.options.FileKind;
import org.pivotlab.cli.internal.options.Outputs;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.io.ModelFormat;
import org.pivotlab.io.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pivotlab generate}. */
@Command(
    name = "generate",
    description = "Write seeded models.",
    footer = {"", "Example: pivotlab generate transport 200x300 --count 10 --out models"})
public final class GenerateCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description =
          "random (the paper's dictionaries), klee-minty, transport, assignment, or an application such as min-cost-flow or matrix-game; an unknown kind lists them.")
  String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "SIZE",
      description =
          "ROWSxCOLUMNS for random, SOURCESxDESTINATIONS for transport, and else one number. A list such as 10,20x40 or a range such as 4..14, 10..50:10 or 8..64:x2 gives several.")
  String size = "";

  @Option(names = "--seed", paramLabel = "N", description = "The first model's seed (default: 1).")
  long seed = 1;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many models of each size, with consecutive seeds (default: 1).")
  int count = 1;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "An .mps or .lp file, or else a folder (default: standard output).")
  @Nullable Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "mps (default) or lp, for a folder or standard output.")
  ModelFormat format = ModelFormat.MPS;

  @Mixin Outputs outputs = new Outputs();

  private final Terminal terminal;

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean toFolder = out != null && ModelFormat.ofFileName(out.toString()).isEmpty();
    List<Supplier<LinearProgram>> models = GeneratedModels.of(kind, size, seed, count);
    checkArgument(models.size() == 1 || toFolder, "more than one model needs a folder for --out");
    if (out == null) {
      ModelFiles.write(models.get(0).get(), format, terminal.out(), terminal::warn);
    } else if (toFolder) {
      new OutputFolder(out, outputs.force).add(GeneratedModels.files(models, format, terminal));
    } else {
      outputs.check(out, FileKind.MODEL, Terminal.STANDARD_STREAM);
      ModelFiles.write(models.get(0).get(), out, terminal::warn);
    }
    return 0;
  }
}
