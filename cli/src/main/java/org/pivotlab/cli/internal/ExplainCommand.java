package org.pivotlab.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.cli.internal.options.InputOptions;
import org.pivotlab.cli.internal.options.Outputs;
import org.pivotlab.cli.internal.options.StrategyOptions;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.experiments.internal.plan.Combinations;
import org.pivotlab.explain.Explanation;
import org.pivotlab.io.internal.file.AtomicFile;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pivotlab explain}. */
@Command(
    name = "explain",
    description = "Show a small solve step by step, in exact fractions and in textbook mode.",
    footer = {
      "",
      "A list of strategies shows them side by side.",
      "Example: pivotlab explain model.lp --phase1 dp1,sp1 --out steps.html"
    })
final class ExplainCommand implements Callable<Integer> {
  private static final int MOST_METHODS = 6;

  @Parameters(
      paramLabel = "FILE",
      description = "An MPS or LP file of up to 20 rows and 20 columns; - is standard input.")
  String file = "";

  @Mixin StrategyOptions strategies = new StrategyOptions();

  @Option(
      names = "--textbook",
      description = "Always on here; accepted so that a solve command can be reused.")
  boolean textbook;

  @Option(names = "--phase1-only", description = "Stop at the first feasible basis.")
  boolean phase1Only;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the strategies' random sources.")
  long seed;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, markdown, latex or html; by default, what the extension of --out stands for.")
  Explanation.@Nullable Format format;

  @Option(names = "--out", paramLabel = "FILE", description = "Write here, not to standard output.")
  @Nullable Path out;

  @Mixin InputOptions input = new InputOptions();

  private final Terminal terminal;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (out != null) {
      Outputs.check(out, file);
    }
    Registry registry = terminal.registry(strategies.plugins);
    Supplier<SolverBuilder> base =
        () -> Solver.builder().registry(registry).textbook().phase1Only(phase1Only).seed(seed);
    Combinations combinations = Combinations.of(strategies.listed(), Map.of(), registry, base);
    checkArgument(
        combinations.valid().size() <= MOST_METHODS,
        "at most %s combinations can be shown side by side",
        MOST_METHODS);
    combinations.skipped().forEach(line -> terminal.warn("skipped " + line));
    List<Solver> solvers =
        combinations.valid().stream()
            .map(configuration -> configuration.applyTo(base.get()).build())
            .toList();
    LinearProgram model = strategies.prepare(input.read(file, terminal));
    if (IntStream.range(0, model.columnCount()).anyMatch(model::isInteger)) {
      terminal.warn(file + " has integer columns; this is its LP relaxation");
    }
    String text;
    try {
      text = Explanation.of(model, solvers).render(format == null ? formatOfFile() : format);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
    if (out == null) {
      terminal.print(text);
    } else {
      AtomicFile.write(out, text);
    }
    return 0;
  }

  private Explanation.Format formatOfFile() {
    if (out == null) {
      return Explanation.Format.TEXT;
    }
    if (Outputs.hasExtension(out, "html", "htm")) {
      return Explanation.Format.HTML;
    }
    return Outputs.hasExtension(out, "tex")
        ? Explanation.Format.LATEX
        : Outputs.hasExtension(out, "md") ? Explanation.Format.MARKDOWN : Explanation.Format.TEXT;
  }
}
