package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.experiments.internal.report.Means;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;

/**
 * Compiles Dantzig's rule as a user would, loads it as a plug-in, and times it beside the built-in
 * one.
 */
final class PluginBenchmark {
  private static final String SOURCE =
      """
      import org.pivotlab.pricing.*;

      public class Outside extends PricingRuleFactory {
        public Outside() {
          super("outside", "Dantzig's rule", context -> view -> {
            int best = -1;
            double toBeat = 0;
            for (int j = 0; j < view.variableCount(); j++) {
              if (view.rate(j) > toBeat) {
                best = j;
                toBeat = view.rate(j) * PricingRule.TIE_FACTOR;
              }
            }
            return best;
          });
        }
      }
      """;

  /** Enough to time the rule, without the hours that it needs on the hardest models. */
  private static final int ITERATIONS = 5000;

  private PluginBenchmark() {}

  static void run(List<Instance> instances) throws IOException {
    Path folder = Files.createTempDirectory("pivotlab-plugin");
    try {
      Path source = Files.writeString(folder.resolve("Outside.java"), SOURCE);
      checkState(
          javax.tools.ToolProvider.getSystemJavaCompiler()
                  .run(
                      null,
                      null,
                      null,
                      "-proc:none",
                      "-cp",
                      System.getProperty("java.class.path"),
                      source.toString())
              == 0);
      Files.writeString(
          Files.createDirectories(folder.resolve("META-INF/services"))
              .resolve(PricingRuleFactory.class.getName()),
          "Outside");
      SolverBuilder builder =
          Solver.builder()
              .registry(Registry.withPlugins(List.of(folder)))
              .iterationLimit(ITERATIONS);
      compare(instances, builder.pricing("dantzig").build(), builder.pricing("outside").build());
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static void compare(List<Instance> instances, Solver builtIn, Solver outside) {
    Timing.warmUp(
        instances,
        model -> {
          builtIn.solve(model);
          outside.solve(model);
        });
    double[] ratios = new double[instances.size()];
    for (int k = 0; k < ratios.length; k++) {
      LinearProgram model = instances.get(k).model();
      checkState(
          builtIn.solve(model).basis().equals(outside.solve(model).basis()),
          "the two rules took different paths");
      ratios[k] =
          Timing.best(() -> Timing.seconds(() -> outside.solve(model)))
              / Timing.best(() -> Timing.seconds(() -> builtIn.solve(model)));
    }
    Timing.print(
        "outside / built-in time over %d models, geometric mean: %.3f%n",
        ratios.length, Means.shiftedGeometric(ratios, 0));
  }
}
