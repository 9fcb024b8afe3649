package org.pivotlab.cli.internal.study;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pivotlab.cli.internal.options.EngineOptions;
import org.pivotlab.cli.internal.options.ExitStatus;
import org.pivotlab.cli.internal.options.InputOptions;
import org.pivotlab.cli.internal.options.Outputs;
import org.pivotlab.cli.internal.options.StrategyOptions;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.experiments.Report;
import org.pivotlab.experiments.Shard;
import org.pivotlab.experiments.Study;
import org.pivotlab.experiments.StudyBuilder;
import org.pivotlab.experiments.internal.plan.Ranges;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.ModelFormat;
import org.pivotlab.io.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pivotlab compare}. */
@Command(
    name = "compare",
    description =
        "Run every combination of the listed strategies on every model, and write a report.",
    footer = {
      "",
      "The same command resumes a study that was interrupted, and one with more rules, seeds or models makes only the new runs. Exit status 1 means that a run was refuted or ended in an error, or that two verified answers disagree.",
      "Example: pivotlab compare models/ --phase1 dp1,asm,sp1 --pricing dantzig,devex --out study"
    })
public final class CompareCommand implements Callable<Integer> {
  private static final int BAR_WIDTH = 40;

  @Parameters(
      arity = "0..*",
      paramLabel = "MODELS",
      description = "Model files, or folders of them.")
  List<Path> models = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "The study's folder (default: study).")
  Path out = Path.of("study");

  @Mixin StrategyOptions strategies = new StrategyOptions();
  @Mixin EngineOptions engine = new EngineOptions();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run with seeds 0 to N-1; each but 0 shuffles rows and columns (default: 1).")
  int seeds = 1;

  @Option(names = "--no-shuffle", description = "Let the seeds vary only the random sources.")
  boolean noShuffle;

  @Option(
      names = "--sweep",
      paramLabel = "KEY=VALUES",
      description =
          "Vary a parameter of the listed strategies, as in drift=1,2,4 or segments=2..64:x2, or a switch, as in perturbation=on,off; may be repeated.")
  List<String> sweeps = new ArrayList<>();

  @Option(
      names = "--generate",
      paramLabel = "KIND:SIZES",
      description =
          "Add generated models, as in klee-minty:4..14; may be repeated. They are written to DIR/models.")
  List<String> generated = new ArrayList<>();

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Time the best of N solves (default: 3).")
  @Nullable Integer repeats;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Untimed solving before a configuration's first run (default: 0.5).")
  @Nullable Duration warmUp;

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time (default: 1).")
  int jobs = 1;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the I-th of N fixed shares, from 1.")
  String shard = "1/1";

  @Option(
      names = "--baseline",
      paramLabel = "LABEL",
      description = "The configuration that ratios refer to (default: the first).")
  @Nullable String baseline;

  @Option(
      names = "--traces",
      description =
          "Keep a trace of each run, from a solve that is not timed, and draw them in the report.")
  boolean traces;

  @Mixin Outputs outputs = new Outputs();
  @Mixin InputOptions input = new InputOptions();

  private final Terminal terminal;

  public CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(shard);
    checkArgument(parts.matches(), "--shard takes I/N, such as 2/8, not '%s'", shard);
    Shard share = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    terminal.registry(strategies.plugins);
    Study study = study();
    checkArgument(
        baseline == null || study.configurations().contains(baseline),
        "unknown baseline '%s'; the configurations are %s",
        baseline,
        String.join(", ", study.configurations()));
    Report report = study.run(out, share, this::drawBar);
    terminal.progress("");
    terminal.print(
        "Runs: "
            + (report.runs().size() - report.reusedRuns())
            + " made, "
            + report.reusedRuns()
            + " reused from "
            + out
            + ".\n\n");
    if (share.count() == 1) {
      return ReportCommand.publish(report, baseline, out, outputs.force, terminal);
    }
    terminal.print(
        "Shard "
            + share
            + " is complete, with "
            + report.runs().size()
            + " runs in "
            + out
            + ". Merge the shards with 'pivotlab report DIR... --out DIR'.\n");
    if (report.spoiledRuns() > 0) {
      terminal.warn(
          "the machine spoiled "
              + report.spoiledRuns()
              + " of the runs; the same command tries them again");
    }
    return report.failedRuns() > 0 ? ExitStatus.NO_VERDICT : 0;
  }

  private Study study() throws IOException {
    StudyBuilder builder =
        Study.builder()
            .options(engine.chosen())
            .models(models)
            .models(generate())
            .shuffle(!noShuffle)
            .phase1Pricing(strategies.phase1Pricing)
            .plugins(strategies.plugins)
            .seeds(seeds)
            .jobs(jobs)
            .traces(traces)
            .relax(strategies.relax)
            .splitEqualities(strategies.splitEqualities)
            .algorithm(strategies.algorithm)
            .phase1(strategies.phase1)
            .phase2(strategies.phase2)
            .pricing(strategies.pricing)
            .ratioTest(strategies.ratioTest)
            .dualPricing(strategies.dualPricing)
            .dualRatioTest(strategies.dualRatioTest)
            .arcPricing(strategies.arcPricing)
            .crash(strategies.crash)
            .matrix(strategies.matrix);
    for (String sweep : sweeps) {
      List<String> parts = Splitter.on('=').limit(2).splitToList(sweep);
      checkArgument(
          parts.size() == 2, "--sweep takes KEY=VALUES, such as drift=1,2,4, not '%s'", sweep);
      builder.sweep(parts.get(0), Ranges.expand(parts.get(1)));
    }
    if (input.encoding != null) {
      builder.encoding(input.encoding);
    }
    if (repeats != null) {
      builder.repeats(repeats);
    }
    return (warmUp == null ? builder : builder.warmUp(warmUp)).build();
  }

  private void drawBar(int done, int total) {
    terminal.progress(
        "["
            + Strings.padEnd(
                "#".repeat((int) ((long) BAR_WIDTH * done / Math.max(1, total))), BAR_WIDTH, '.')
            + "] "
            + done
            + " of "
            + total
            + " runs");
  }

  private List<Path> generate() throws IOException {
    Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
    for (String wanted : generated) {
      List<String> parts = Splitter.on(':').limit(2).splitToList(wanted);
      checkArgument(
          parts.size() == 2,
          "--generate takes KIND:SIZES, such as klee-minty:4..14, not '%s'",
          wanted);
      files.putAll(
          GeneratedModels.files(
              GeneratedModels.of(parts.get(0), parts.get(1), 1, 1), ModelFormat.MPS, terminal));
    }
    new OutputFolder(out.resolve("models"), outputs.force).add(files);
    return files.keySet().stream().map(out.resolve("models")::resolve).toList();
  }
}
