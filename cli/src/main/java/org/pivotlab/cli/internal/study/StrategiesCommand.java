package org.pivotlab.cli.internal.study;

import com.google.common.base.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.experiments.internal.plan.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pivotlab strategies}. */
@Command(name = "strategies", description = "List the strategies, with their parameters.")
public final class StrategiesCommand implements Callable<Integer> {
  @Option(
      names = "--plugin",
      paramLabel = "PATH",
      description = "Add your own strategies: a .java file, a jar or a folder; may be repeated.")
  List<Path> plugins = new ArrayList<>();

  private final Terminal terminal;

  public StrategiesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Registry registry = terminal.registry(plugins);
    StringBuilder text = new StringBuilder();
    Kind.ALL.forEach(
        kind -> {
          text.append("--").append(kind.option()).append('\n');
          for (StrategyFactory<?> factory : registry.all(kind.type())) {
            text.append(line(factory.name(), factory.description()));
            factory
                .parameters()
                .forEach(
                    parameter ->
                        text.append(
                            line(
                                "  :" + parameter.key() + "=" + parameter.defaultValue(),
                                parameter.description())));
          }
        });
    terminal.print(
        text
            + "--matrix\n"
            + line("dense", "the explicit dictionary, which counts its arithmetic")
            + line("sparse", "a sparse LU with Forrest-Tomlin updates"));
    return 0;
  }

  private static String line(String name, String description) {
    return "  " + Escapes.terminal(Strings.padEnd(name, 24, ' ') + " " + description) + "\n";
  }
}
