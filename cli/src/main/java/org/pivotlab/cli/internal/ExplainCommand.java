package org.pivotlab.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.cli.internal.options.FileKind;
import org.pivotlab.cli.internal.options.InputOptions;
import org.pivotlab.cli.internal.options.Outputs;
import org.pivotlab.cli.internal.options.StrategyOptions;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.experiments.internal.plan.Combinations;
import org.pivotlab.experiments.internal.plan.Dimension;
import org.pivotlab.explain.Explanation;
import org.pivotlab.explain.Method;
import org.pivotlab.explain.Notation;
import org.pivotlab.io.AtomicFile;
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
      "A list of strategies shows them side by side. Here --phase1 also takes x0, the single auxiliary variable, and big-m has a symbolic M.",
      "Example: pivotlab explain model.lp --phase1 dp1,sp1 --out steps.html"
    })
final class ExplainCommand implements Callable<Integer> {
  private static final int MOST_METHODS = 6;

  @Parameters(
      paramLabel = "FILE",
      description =
          "An MPS, LP or textbook (.txt) file of up to 20 rows and 20 columns; - is standard input.")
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

  @Option(
      names = "--notation",
      paramLabel = "NAME",
      description = "condensed (default), dictionary or tableau.")
  Notation notation = Notation.CONDENSED;

  @Option(names = "--out", paramLabel = "FILE", description = "Write here, not to standard output.")
  @Nullable Path out;

  @Mixin Outputs outputs = new Outputs();
  @Mixin InputOptions input = new InputOptions();

  private final Terminal terminal;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (out != null) {
      outputs.check(out, FileKind.EXPLANATION, file);
      checkArgument(
          !Outputs.hasExtension(
              out, "pdf", "doc", "docx", "odt", "rtf", "png", "jpg", "svg", "pptx", "xlsx"),
          "%s: explain writes text, Markdown, LaTeX or HTML; for a PDF, write a .tex file and run pdflatex on it, or print the HTML page",
          out);
    }
    Explanation.Format wanted = format == null ? formatOfFile() : format;
    List<Method> methods = methods();
    checkArgument(
        methods.size() <= MOST_METHODS,
        "at most %s combinations can be shown side by side",
        MOST_METHODS);
    LinearProgram model = strategies.prepare(input.read(file, terminal));

    String text;
    try {
      text = Explanation.ofMethods(model, methods).in(notation).render(wanted);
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

  /** The methods of the books are worked in fractions. Any other choice shows a solver's pivots. */
  private List<Method> methods() {
    Map<Dimension, List<String>> listed = strategies.listed();
    boolean isDual = strategies.phase2.equals(List.of("dual")) && !phase1Only;
    Dimension names = isDual ? Dimension.PHASE2 : Dimension.PHASE1;
    Dimension rules = isDual ? Dimension.DUAL_PRICING : Dimension.PRICING;
    boolean isPlain =
        strategies.plugins.isEmpty() && Set.of(names, rules).containsAll(listed.keySet());
    if (!isPlain) {
      return ofSolvers(listed);
    }
    List<Method> methods = new ArrayList<>();
    for (String name : listed.getOrDefault(names, List.of("dp1"))) {
      for (String rule : listed.getOrDefault(rules, List.of("dantzig"))) {
        Method.byHand(name, rule, phase1Only)
            .filter(method -> isDual || !name.equals("dual"))
            .ifPresentOrElse(
                methods::add,
                () ->
                    methods.addAll(
                        ofSolvers(
                            listed.containsKey(rules)
                                ? Map.of(names, List.of(name), rules, List.of(rule))
                                : Map.of(names, List.of(name)))));
      }
    }
    return methods;
  }

  private List<Method> ofSolvers(Map<Dimension, List<String>> listed) {
    checkArgument(
        !listed.getOrDefault(Dimension.PHASE1, List.of()).contains("x0"),
        "the method x0 takes no strategy but --pricing dantzig or bland");
    Registry registry = terminal.registry(strategies.plugins);
    Supplier<SolverBuilder> base =
        () -> Solver.builder().registry(registry).textbook().phase1Only(phase1Only).seed(seed);
    Combinations combinations =
        Combinations.of(ImmutableSortedMap.copyOf(listed), Map.of(), registry, base);
    combinations.skipped().forEach(line -> terminal.warn("skipped " + line));
    return combinations.valid().stream()
        .map(configuration -> Method.of(configuration.applyTo(base.get()).build()))
        .toList();
  }
}
