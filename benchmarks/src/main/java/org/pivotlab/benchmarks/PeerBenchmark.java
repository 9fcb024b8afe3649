package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * Times each solver on each model in one JVM. An answer counts if it agrees with a verified one.
 */
final class PeerBenchmark {
  private static final double AGREEMENT = 1e-6;

  private PeerBenchmark() {}

  static void run(List<String> arguments) throws IOException {
    List<String> names = List.of("pivotlab", "clp", "glop", "highs", "ojalgo");
    int option = arguments.indexOf("--solvers");
    if (option >= 0) {
      checkArgument(option + 1 < arguments.size(), "--solvers needs a list");
      names = Splitter.on(',').splitToList(arguments.get(option + 1));
      arguments.subList(option, option + 2).clear();
    }
    List<Contender> contenders = names.stream().map(Contender::named).toList();
    List<Instance> instances = Instance.load(arguments);
    for (Contender contender : contenders) {
      if (!(contender instanceof OrToolsContender)) {
        Timing.warmUp(instances, contender::solve);
      }
    }
    double[][] seconds = new double[names.size()][instances.size()];
    Timing.print(
        "%-12s%s%n",
        "ms", names.stream().map(name -> " " + Strings.padStart(name, 11, ' ')).collect(joining()));
    for (int k = 0; k < instances.size(); k++) {
      LinearProgram model = instances.get(k).model();
      Solution reference =
          Solver.builder().timeLimit(Timing.LIMIT.multipliedBy(10)).build().solve(model);
      Timing.print("%-12s", instances.get(k).name());
      for (int s = 0; s < names.size(); s++) {
        Contender contender = contenders.get(s);
        seconds[s][k] = Timing.best(() -> charge(contender.solve(model), reference));
        Timing.print(
            " %11s",
            seconds[s][k] == Timing.LIMIT.toSeconds()
                ? "failed"
                : String.format(Locale.ROOT, "%.2f", 1e3 * seconds[s][k]));
      }
      System.out.println();
    }
    summarize(names, instances, seconds);
  }

  private static double charge(Contender.Result result, Solution reference) {
    boolean right =
        switch (reference.status()) {
          case OPTIMAL ->
              Math.abs(result.objective() - reference.objective())
                  <= AGREEMENT * Math.max(1, Math.abs(reference.objective()));
          case INFEASIBLE -> result.infeasible();
          case UNBOUNDED -> Double.isNaN(result.objective());
          // With no verified answer to compare with, a peer's claim is believed.
          default -> result.infeasible() || !Double.isNaN(result.objective());
        };
    return Math.min(
        right ? result.seconds() : POSITIVE_INFINITY, (double) Timing.LIMIT.toSeconds());
  }

  private static void summarize(List<String> names, List<Instance> instances, double[][] seconds) {
    Timing.print("%n%-32s %8s %18s %12s%n", "solver", "right", "shifted mean, ms", "first / this");
    for (int s = 0; s < names.size(); s++) {
      long right =
          Arrays.stream(seconds[s]).filter(time -> time < Timing.LIMIT.toSeconds()).count();
      Timing.print(
          "%-32s %8d %18.2f %12.2f%n",
          names.get(s),
          right,
          1e3 * Timing.shiftedMean(seconds[s]),
          Timing.shiftedMean(seconds[0]) / Timing.shiftedMean(seconds[s]));
    }
    Timing.print(
        "%nWhere %s is slower than the fastest peer, and one of the two takes over 0.1 s:%n",
        names.get(0));
    for (int k = 0; k < instances.size(); k++) {
      int model = k;
      int fastest =
          IntStream.range(1, names.size())
              .filter(s -> !names.get(s).startsWith("pivotlab"))
              .boxed()
              .min(Comparator.comparingDouble(s -> seconds[s][model]))
              .orElse(0);
      if (seconds[0][k] > Math.max(0.1, seconds[fastest][k])) {
        Timing.print(
            "  %-12s %5.2f times %s (%.0f ms)%n",
            instances.get(k).name(),
            seconds[0][k] / seconds[fastest][k],
            names.get(fastest),
            1e3 * seconds[fastest][k]);
      }
    }
  }
}
