package org.pivotlab.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.experiments.Report;
import org.pivotlab.experiments.Shard;
import org.pivotlab.experiments.Study;
import org.pivotlab.pricing.PricingRuleFactory;

/** Every primal pricing rule on the class path, against Dantzig's. */
final class ShootOut {
  private ShootOut() {}

  static void print(Path models, Path folder) throws IOException, InterruptedException {
    List<String> rules =
        Registry.standard().all(PricingRuleFactory.class).stream()
            .map(PricingRuleFactory::name)
            .toList();
    Study study =
        Study.builder()
            .models(List.of(models))
            .pricing(rules)
            .options(SolverOptions.DEFAULTS.with(SolverOption.TIME_LIMIT, Duration.ofSeconds(5)))
            .seeds(3)
            .repeats(1)
            .warmUp(Duration.ofSeconds(1))
            .build();
    Report report =
        study
            .run(
                folder,
                Shard.WHOLE,
                (done, total) ->
                    System.err.print(
                        "\r" + done + " of " + total + " runs" + (done == total ? "\n" : "")))
            .withBaseline("dantzig");
    report.write(folder);
    Main.print("%sReport: %s%n", report.summary(), folder.resolve("report.html"));
  }
}
