package org.pivotlab.cli.internal.study;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.pivotlab.cli.internal.options.ExitStatus;
import org.pivotlab.cli.internal.options.Outputs;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.experiments.StrategyCheck;
import org.pivotlab.experiments.internal.plan.Kind;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.ModelFormat;
import org.pivotlab.io.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pivotlab check}. */
@Command(
    name = "check",
    description = "Try your strategies on awkward models, against exact answers.",
    footer = {
      "",
      "Exit status: 0 if all pass, 1 if one fails, 2 for bad input.",
      "Example: pivotlab check --plugin MyRule.java"
    })
public final class CheckCommand implements Callable<Integer> {
  @Option(
      names = "--plugin",
      paramLabel = "PATH",
      description =
          "A .java file, a jar or a folder; may be repeated. With none, the built-in strategies are checked.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write the failing models (default: here).")
  Path out = Path.of("");

  @Mixin Outputs outputs = new Outputs();

  private final Terminal terminal;

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Registry registry = terminal.registry(plugins);
    int status = 0;
    for (Kind<?> kind : Kind.ALL) {
      for (StrategyFactory<?> factory : registry.all(kind.type())) {
        if (plugins.isEmpty() || !Registry.isBuiltIn(factory)) {
          status = Math.max(status, check(kind, factory));
        }
      }
    }
    return status;
  }

  private int check(Kind<?> kind, StrategyFactory<?> factory) throws IOException {
    List<StrategyCheck.Failure> failures = StrategyCheck.failures(factory);
    terminal.print(
        "--"
            + kind.option()
            + " "
            + factory.name()
            + (failures.isEmpty() ? ": passes\n" : ": FAILS\n"));
    String stem = "check-" + kind.option() + "-" + factory.name() + "-";
    Map<String, AtomicFile.Content> models = new LinkedHashMap<>();
    for (StrategyCheck.Failure failure : failures) {
      String fault = Labels.of(failure.fault());
      terminal.print("  " + fault + ": " + Escapes.terminal(failure.message()) + "\n");

      // An LP file would split each ranged row in two, which is another model to a simplex.
      models.put(
          stem + fault + ".mps", Outputs.contentOf(failure.model(), ModelFormat.MPS, terminal));
      Path file = out.resolve(stem + fault + ".mps");
      terminal.print(
          "    on "
              + failure.model().rowCount()
              + " rows and "
              + failure.model().columnCount()
              + " columns: pivotlab solve "
              + quoted(file)
              + plugins.stream().map(plugin -> " --plugin " + quoted(plugin)).collect(joining())
              + " "
              + failure.options()
              + " --pivots\n");
    }
    new OutputFolder(out, outputs.force)
        .write(
            models,
            name ->
                Arrays.stream(StrategyCheck.Fault.values())
                    .anyMatch(fault -> name.equals(stem + Labels.of(fault) + ".mps")));
    return failures.isEmpty() ? 0 : ExitStatus.NO_VERDICT;
  }

  private static String quoted(Path path) {
    String text = Escapes.terminal(path.toString());
    return text.matches("[\\w./][\\w./-]*") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
