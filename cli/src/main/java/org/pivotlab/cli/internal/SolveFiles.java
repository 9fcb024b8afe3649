package org.pivotlab.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.BasisFiles;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.io.ModelFormat;
import org.pivotlab.io.internal.AtomicFile;
import org.pivotlab.solver.Solution;
import picocli.CommandLine.Option;

/** The files that a solve reads and writes besides its model. */
final class SolveFiles {
  @Option(
      names = "--read-basis",
      paramLabel = "FILE",
      description = "Start from a basis in MPS basis format.")
  @Nullable Path readBasis;

  @Option(
      names = "--write-basis",
      paramLabel = "FILE",
      description = "Write the basis reached, also after a limit.")
  @Nullable Path writeBasis;

  @Option(
      names = "--write-solution",
      paramLabel = "FILE",
      description = "Write the solution as .csv or .json.")
  @Nullable Path writeSolution;

  @Option(
      names = "--write-iis",
      paramLabel = "FILE",
      description = "Write the conflict as an .mps or .lp model; implies --iis.")
  @Nullable Path writeIis;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write each iteration's step, infeasibilities and work as CSV.")
  @Nullable Path trace;

  /** Finds the mistakes that can be found before a long solve. */
  void check(List<String> models) throws IOException {
    List<Path> outputs =
        Stream.of(writeBasis, writeSolution, writeIis, trace).filter(Objects::nonNull).toList();
    checkArgument(
        models.size() == 1 || outputs.isEmpty(),
        "--trace and the --write options take one model at a time");
    checkArgument(
        outputs.stream().map(path -> path.toAbsolutePath().normalize()).distinct().count()
            == outputs.size(),
        "two outputs name the same file");
    checkArgument(
        writeSolution == null || Outputs.hasExtension(writeSolution, "csv", "json"),
        "%s: the name must end in .csv or .json",
        writeSolution);
    checkArgument(
        writeIis == null || ModelFormat.ofFileName(writeIis.toString()).isPresent(),
        "%s: the name must end in .mps or .lp",
        writeIis);
    for (Path output : outputs) {
      Outputs.check(output, models.get(0));
    }
  }

  void write(SolveResult result, Terminal terminal) throws IOException {
    Solution solution = result.solution;
    if (writeBasis != null) {
      BasisFiles.write(solution.model(), solution.basis(), writeBasis);
    }
    if (writeSolution != null) {
      if (!solution.status().isVerdict()) {
        terminal.warn(writeSolution + " was not written: the solve reached no verdict");
      } else {
        AtomicFile.write(
            writeSolution,
            Outputs.hasExtension(writeSolution, "csv")
                ? SolutionCsv.of(solution)
                : SolutionJson.of(result, true) + "\n");
      }
    }
    if (trace != null && result.trace != null) {
      AtomicFile.write(trace, result.trace.text());
    }
    if (writeIis != null) {
      if (result.conflict == null) {
        terminal.warn(writeIis + " was not written: the model was not found infeasible");
      } else {
        ModelFiles.write(result.conflict.model(), writeIis, terminal::warn);
      }
    }
  }
}
