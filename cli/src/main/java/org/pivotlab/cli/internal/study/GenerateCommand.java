package org.pivotlab.cli.internal.study;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.experiments.Generators;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.io.ModelFormat;
import picocli.CommandLine.Command;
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
      description = "random (the paper's dictionaries), klee-minty, transport or assignment.")
  String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "SIZE",
      description =
          "ROWSxCOLUMNS for random, SOURCESxDESTINATIONS for transport, and else one number.")
  String size = "";

  @Option(names = "--seed", paramLabel = "N", description = "The first model's seed (default: 1).")
  long seed = 1;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many models, with consecutive seeds (default: 1).")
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

  private final Terminal terminal;

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean toFolder = out != null && ModelFormat.ofFileName(out.toString()).isEmpty();
    checkArgument(
        count == 1 || (count > 1 && toFolder),
        "--count must be at least 1, and more than 1 needs a folder for --out");
    checkArgument(
        count == 1 || !kind.equals("klee-minty"), "there is only one Klee-Minty cube of each size");
    for (int k = 0; k < count; k++) {
      LinearProgram model = generate(seed + k);
      if (out == null) {
        ModelFiles.write(model, format, terminal.out(), terminal::warn);
      } else {
        ModelFiles.write(
            model,
            toFolder
                ? Files.createDirectories(out).resolve(model.name() + "." + Labels.of(format))
                : out,
            terminal::warn);
      }
    }
    return 0;
  }

  private LinearProgram generate(long modelSeed) {
    Matcher sides = Pattern.compile("(\\d{1,9})(?:[xX\u00d7](\\d{1,9}))?").matcher(size);
    checkArgument(
        sides.matches(), "a size is a number or two, such as 20 or 20x30, not '%s'", size);
    int first = Integer.parseInt(sides.group(1));
    int second = sides.group(2) == null ? first : Integer.parseInt(sides.group(2));
    checkArgument(
        first == second || !List.of("klee-minty", "assignment").contains(kind),
        "the size of %s is one number",
        kind);
    return switch (kind) {
      case "random" -> Generators.randomDictionary(first, second, modelSeed);
      case "transport" -> Generators.transport(first, second, modelSeed);
      case "assignment" -> Generators.assignment(first, modelSeed);
      case "klee-minty" -> Generators.kleeMinty(first);
      default ->
          throw new IllegalArgumentException(
              "unknown kind '"
                  + kind
                  + "'; the known ones are random, klee-minty, transport and assignment");
    };
  }
}
