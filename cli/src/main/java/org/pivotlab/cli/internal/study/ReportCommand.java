package org.pivotlab.cli.internal.study;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pivotlab.cli.internal.options.ExitStatus;
import org.pivotlab.cli.internal.options.Outputs;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.experiments.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pivotlab report}. */
@Command(
    name = "report",
    description = "Merge the shards of a study, or report on one again.",
    footer = {
      "",
      "Exit status 1 means that runs are missing, refuted or ended in an error, or that two verified answers disagree.",
      "Example: pivotlab report study/shard-* --out study/all"
    })
public final class ReportCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "DIR", description = "Folders that compare wrote.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write; needed for more than one folder.")
  @Nullable Path out;

  @Option(
      names = "--baseline",
      paramLabel = "LABEL",
      description = "The configuration that ratios refer to (default: the first).")
  @Nullable String baseline;

  @Mixin Outputs outputs = new Outputs();

  private final Terminal terminal;

  public ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    checkArgument(out != null || folders.size() == 1, "--out must say where the merged study goes");
    return publish(
        Report.read(folders),
        baseline,
        out == null ? folders.get(0) : out,
        outputs.force,
        terminal);
  }

  static int publish(
      Report read, @Nullable String baseline, Path folder, boolean force, Terminal terminal)
      throws IOException {
    Report report = baseline == null ? read : read.withBaseline(baseline);
    if (force) {
      report.overwrite(folder);
    } else {
      report.write(folder);
    }
    terminal.print(report.summary() + "Report: " + folder.resolve("report.html") + "\n");
    if (!report.missingShards().isEmpty()) {
      terminal.warn("runs are missing from shard " + Joiner.on(", ").join(report.missingShards()));
    }
    return report.missingShards().isEmpty()
            && report.disagreements().isEmpty()
            && report.refutedRuns() + report.failedRuns() == 0
        ? 0
        : ExitStatus.NO_VERDICT;
  }
}
