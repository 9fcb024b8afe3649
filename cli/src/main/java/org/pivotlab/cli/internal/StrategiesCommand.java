package org.pivotlab.cli.internal;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTestFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pivotlab strategies}. */
@Command(name = "strategies", description = "List the strategies, with their parameters.")
final class StrategiesCommand implements Callable<Integer> {
  private static final ImmutableMap<String, Class<? extends StrategyFactory<?>>> KINDS =
      ImmutableMap.of(
          "phase1",
          Phase1MethodFactory.class,
          "phase2",
          Phase2MethodFactory.class,
          "pricing",
          PricingRuleFactory.class,
          "ratio-test",
          RatioTestFactory.class,
          "dual-pricing",
          DualPricingRuleFactory.class,
          "dual-ratio-test",
          DualRatioTestFactory.class);

  @Option(
      names = "--plugin",
      paramLabel = "JAR_OR_FOLDER",
      description = "Add your own strategies; may be repeated.")
  List<Path> plugins = new ArrayList<>();

  private final Terminal terminal;

  StrategiesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Registry registry = Registry.withPlugins(plugins);
    StringBuilder text = new StringBuilder();
    KINDS.forEach(
        (option, kind) -> {
          text.append("--").append(option).append('\n');
          for (StrategyFactory<?> factory : registry.all(kind)) {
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
