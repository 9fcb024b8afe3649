package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.engine.internal.context.SolveCounters;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * Times each solver on each model in one JVM. An answer counts if it agrees with a verified one.
 */
final class PeerBenchmark {
  private static final double AGREEMENT = 1e-6;

  private PeerBenchmark() {}

  static void run(List<String> arguments) throws IOException {
    List<String> names = List.of("pivotlab", "pivotlab/2", "clp", "glop", "highs");
    int option = arguments.indexOf("--solvers");
    if (option >= 0) {
      checkArgument(option + 1 < arguments.size(), "--solvers needs a list");
      names = Splitter.on(',').splitToList(arguments.get(option + 1));
      arguments.subList(option, option + 2).clear();
    }
    Map<String, Contender> contenders =
        Maps.toMap(
            Iterables.filter(names, name -> !name.equals(ProgramContender.FASTEST)),
            Contender::named);
    List<Instance> instances = Instance.load(arguments);
    for (Contender contender : contenders.values()) {
      if (!(contender instanceof OrToolsContender || contender instanceof ProgramContender)) {
        Timing.warmUp(instances, contender::solve);
      }
    }
    List<PeerSummary.Line> lines = new ArrayList<>();
    Timing.print(
        "%-24s%s%n",
        "ms", names.stream().map(name -> " " + Strings.padStart(name, 11, ' ')).collect(joining()));
    for (Instance instance : instances) {
      LinearProgram model = instance.model();
      Solution reference =
          Solver.builder().threads(2).timeLimit(Timing.LIMIT.multipliedBy(10)).build().solve(model);
      Timing.print("%-24.24s", instance.name());
      ImmutableList.Builder<Double> times = ImmutableList.builder();
      List<Contender.Result> results = new ArrayList<>();
      for (String name : names) {
        Contender contender =
            name.equals(ProgramContender.FASTEST)
                ? fastestProgram(model, reference)
                : requireNonNull(contenders.get(name));
        double seconds =
            Timing.best(
                () -> {
                  results.add(contender.solve(model));
                  return charge(results.get(results.size() - 1), reference);
                });
        times.add(seconds);
        Timing.print(
            " %11s",
            seconds == Timing.LIMIT.toSeconds()
                ? "failed"
                : String.format(Locale.ROOT, "%.2f", 1e3 * seconds));
      }
      System.out.println(reference.caveat().isPresent() ? "  (with a caveat)" : "");
      lines.add(
          new PeerSummary.Line(
              instance.name(), times.build(), results.get(0).work(), criticalShare(reference)));
    }
    new PeerSummary(names, lines).print();
  }

  private static double criticalShare(Solution solution) {
    SolveCounters counters = (SolveCounters) solution.statistics();
    return 1 - (double) counters.sharedWork / Math.max(1, counters.work());
  }

  /**
   * Each is stopped once it has lost. The winner's first solve is the one that it has just made, so
   * that a long one is not made twice.
   */
  private static Contender fastestProgram(LinearProgram model, Solution reference) {
    Contender winner = unused -> new Contender.Result(POSITIVE_INFINITY, Double.NaN, false);
    Contender.Result best = winner.solve(model);
    for (ProgramContender program : ProgramContender.BY_NAME.values()) {
      Contender.Result result = program.limitedTo(charge(best, reference)).solve(model);
      if (charge(result, reference) < charge(best, reference)) {
        winner = program;
        best = result;
      }
    }
    Iterator<Contender.Result> made = List.of(best).iterator();
    Contender again = winner;
    return same -> made.hasNext() ? made.next() : again.solve(same);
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
}
