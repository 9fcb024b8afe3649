package org.pivotlab.experiments;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pivotlab.experiments.internal.report.ReportFiles;
import org.pivotlab.experiments.internal.report.Summary;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.io.OutputFolder;

/**
 * The results of a study, or of several of its shards together, compared against a baseline.
 * Immutable.
 */
public final class Report {
  private final Results results;
  private final String baseline;

  private final int reused;

  private Report(Results results, String baseline, int reused) {
    this.reused = reused;
    this.results = results;
    this.baseline = baseline;
  }

  /**
   * Reads and merges the folders of one study. The baseline is its first configuration.
   *
   * @throws IllegalArgumentException if a folder holds no study, or another one
   */
  public static Report read(List<Path> folders) throws IOException {
    Results results = Results.read(folders);
    return new Report(results, results.plan().labels().get(0), results.runs().size());
  }

  /** This report against the configuration with the given label. */
  public Report withBaseline(String label) {
    checkArgument(
        results.plan().labels().contains(label),
        "unknown baseline '%s'; the configurations are %s",
        label,
        String.join(", ", results.plan().labels()));
    return new Report(results, label, reused);
  }

  /** Each run's cells by column, as in {@code results.csv}. */
  public ImmutableList<ImmutableMap<String, String>> runs() {
    return results.runs().values().stream()
        .map(run -> ImmutableMap.copyOf(run.cells()))
        .collect(toImmutableList());
  }

  /** The shards that still lack runs; empty once the study is complete. */
  public ImmutableList<Shard> missingShards() {
    return ImmutableList.copyOf(results.missingShards());
  }

  /** One line for each model on which two verified runs differ in verdict or optimum. */
  public ImmutableList<String> disagreements() {
    return ImmutableList.copyOf(results.disagreements());
  }

  /** How many runs do not count as solved because the engine found a strategy's claim false. */
  public int refutedRuns() {
    return results.refutedRuns();
  }

  /** How many runs ended in an error, as when a strategy threw or made an illegal choice. */
  public int failedRuns() {
    return (int)
        results.runs().values().stream().filter(run -> run.get("status").equals("error")).count();
  }

  /** How many of the runs were in the folder already, and were not made for this report. */
  public int reusedRuns() {
    return reused;
  }

  Report withReused(int count) {
    return new Report(results, baseline, count);
  }

  /**
   * How many runs failed because a worker was killed or ran out of memory. Running the study again
   * makes them anew.
   */
  public int spoiledRuns() {
    return results.spoiledRuns();
  }

  /** The summary table for a terminal, with what was skipped, failed or is missing. */
  public String summary() {
    return new Summary(results, baseline).text();
  }

  /**
   * Writes the results, the HTML report, the plots as SVG and for LaTeX, and the summary as
   * Markdown and LaTeX.
   *
   * @throws IllegalArgumentException if the folder holds another study, or a file of the report has
   *     been edited
   */
  public void write(Path folder) throws IOException {
    ReportFiles.write(new Summary(results, baseline), new OutputFolder(folder, false));
  }

  /** The same, but also over files that have been edited. */
  public void overwrite(Path folder) throws IOException {
    ReportFiles.write(new Summary(results, baseline), new OutputFolder(folder, true));
  }
}
