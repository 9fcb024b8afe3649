package org.pivotlab.cli.internal.solve;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pivotlab.cli.internal.options.FileKind;
import org.pivotlab.cli.internal.options.Outputs;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.experiments.internal.run.Trace;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.BasisFiles;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.io.ModelFormat;
import org.pivotlab.solver.Conflict;
import org.pivotlab.solver.Solution;
import picocli.CommandLine.Mixin;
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

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description =
          "Write the candidates of each choice of the --pricing rule as CSV, with their features. This adds to the work.")
  @Nullable Path record;

  @Mixin Outputs policy = new Outputs();

  /** Finds the mistakes that can be found before a long solve. */
  void check(List<String> models) throws IOException {
    Map<FileKind, @Nullable Path> byKind = new EnumMap<>(FileKind.class);
    byKind.put(FileKind.BASIS, writeBasis);
    byKind.put(FileKind.SOLUTION, writeSolution);
    byKind.put(FileKind.CONFLICT, writeIis);
    byKind.put(FileKind.TRACE, trace);
    byKind.put(FileKind.RECORD, record);
    byKind.values().removeIf(Objects::isNull);
    Set<Path> targets = new HashSet<>();
    checkArgument(
        models.size() == 1 || byKind.isEmpty(),
        "--trace, --record and the --write options take one model at a time");

    checkArgument(
        writeSolution == null || Outputs.hasExtension(writeSolution, "csv", "json"),
        "%s: the name must end in .csv or .json",
        writeSolution);
    checkArgument(
        writeIis == null || ModelFormat.ofFileName(writeIis.toString()).isPresent(),
        "%s: the name must end in .mps or .lp",
        writeIis);
    for (FileKind kind : byKind.keySet()) {
      Path output = requireNonNull(byKind.get(kind));
      policy.check(output, kind, models.get(0));
      Path target = AtomicFile.target(output);
      checkArgument(
          targets.add(
              AtomicFile.isStream(output)
                  ? output
                  : requireNonNull(target.getParent()).toRealPath().resolve(target.getFileName())),
          "two outputs name the same file");
    }
  }

  /** Writes each output that it can. Returns false if one failed. */
  boolean write(SolveResult result, Terminal terminal) {
    Solution solution = result.solution;
    Conflict conflict = result.conflict;
    Trace steps = result.trace;
    String unread = result.unread ? SolveResult.UNREAD : "";
    List<Output> outputs =
        List.of(
            new Output(
                writeBasis,
                null,
                unread,
                file -> BasisFiles.write(solution.model(), solution.basis(), file)),
            new Output(
                writeSolution,
                FileKind.SOLUTION,
                solution.status().isVerdict() ? "" : "the solve reached no verdict",
                file ->
                    AtomicFile.write(
                        file,
                        Outputs.hasExtension(file, "csv")
                            ? SolutionCsv.of(solution)
                            : SolutionJson.line(SolutionJson.of(result, true)))),
            new Output(
                trace,
                FileKind.TRACE,
                unread,
                file -> AtomicFile.write(file, requireNonNull(steps).text())),
            new Output(
                writeIis,
                FileKind.CONFLICT,
                conflict == null ? "the model was not found infeasible" : "",
                file ->
                    ModelFiles.write(
                        requireNonNull(conflict).model().toBuilder()
                            .name(FileKind.CONFLICT_NAME + solution.model().name())
                            .build(),
                        file,
                        terminal::warn)));
    boolean all = true;
    for (Output output : outputs) {
      all &= output.write(terminal);
    }
    return all;
  }

  private interface Writing {
    void to(Path file) throws IOException;
  }

  /**
   * A file, if one was asked for, and the reason why there is nothing to put in it, if there is
   * one.
   *
   * @param outdated the kind of an earlier file that is then deleted, as it would pass for this
   *     solve's
   */
  private record Output(
      @Nullable Path file, @Nullable FileKind outdated, String obstacle, Writing writing) {
    boolean write(Terminal terminal) {
      try {
        if (file != null && obstacle.isEmpty()) {
          writing.to(file);
        } else if (file != null) {
          boolean isStale =
              outdated != null && !AtomicFile.isStream(file) && outdated.isKindOf(file);
          if (isStale) {
            Files.delete(AtomicFile.target(file));
          }
          terminal.warn(
              file
                  + " was not written"
                  + (isStale ? ", and the earlier one is deleted: " : ": ")
                  + obstacle);
        }
        return true;
      } catch (IOException e) {
        terminal.error(Terminal.cause(e));
        return false;
      }
    }
  }
}
