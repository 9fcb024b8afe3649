package org.pivotlab.benchmarks.loops;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Each loop first runs on CLP, untimed, and its edits are recorded. Every solver then replays them,
 * so that pricing and separation are not timed, and every objective is checked. Loading and the
 * first solve are not timed.
 */
public final class LoopBenchmark {
  private static final ImmutableMap<String, Function<Random, Script>> LOOPS =
      ImmutableMap.of(
          "stock",
          GrowingLoops::stock,
          "crew",
          GrowingLoops::crew,
          "cuts",
          GrowingLoops::cuts,
          "fva",
          EditingLoops::fva,
          "dea",
          EditingLoops::dea,
          "bnb",
          EditingLoops::bnb,
          "tiny",
          EditingLoops::tiny);

  /** The JIT is still at work in the first two or three. */
  private static final int REPLAYS = 5;

  private record Replay(double microseconds, double pivots) {}

  private LoopBenchmark() {}

  /** The arguments are a seed, and the names of the loops if not all are wanted. */
  public static void run(List<String> arguments) {
    checkArgument(!arguments.isEmpty(), "name a seed, and perhaps some of %s", LOOPS.keySet());
    List<String> names =
        arguments.size() > 1 ? arguments.subList(1, arguments.size()) : LOOPS.keySet().asList();
    System.out.println(
        "loop    solves   microseconds and pivots a solve: pivotlab, CLP, GLOP   ratio to the faster");
    double logarithms = 0;
    for (String name : names) {
      checkArgument(LOOPS.containsKey(name), "no loop '%s' among %s", name, LOOPS.keySet());
      Script script =
          requireNonNull(LOOPS.get(name)).apply(new Random(Long.parseLong(arguments.get(0))));
      script.live.close();
      Replay own = best(script, PivotlabLp::new);
      Replay clp = best(script, () -> new PeerLp("CLP", script.clpDual));
      Replay glop = best(script, () -> new PeerLp("GLOP", script.glopDual));
      double ratio = own.microseconds / Math.min(clp.microseconds, glop.microseconds);
      logarithms += Math.log(ratio);
      System.out.printf(
          Locale.ROOT,
          "%-6s %7d %9.1f %5.1f %9.1f %5.1f %9.1f %5.1f %10.2f%n",
          name,
          script.rounds.size() - 1,
          own.microseconds,
          own.pivots,
          clp.microseconds,
          clp.pivots,
          glop.microseconds,
          glop.pivots,
          ratio);
    }
    System.out.printf(Locale.ROOT, "geometric mean %.2f%n", Math.exp(logarithms / names.size()));
  }

  private static Replay best(Script script, Supplier<EditedLp> solver) {
    return Stream.generate(() -> replay(script, solver.get()))
        .limit(REPLAYS)
        .min(comparingDouble(Replay::microseconds))
        .orElseThrow();
  }

  private static Replay replay(Script script, EditedLp lp) {
    double[] optima = new double[script.rounds.size()];
    long start = 0;
    long pivots = 0;
    for (int k = 0; k < optima.length; k++) {
      script.rounds.get(k).forEach(step -> step.accept(lp));
      optima[k] = lp.solve();
      if (k == 0) {
        pivots = lp.pivots();
        start = System.nanoTime();
      }
    }
    Replay replay =
        new Replay(
            (System.nanoTime() - start) / 1e3 / (optima.length - 1),
            (double) (lp.pivots() - pivots) / (optima.length - 1));
    lp.close();
    for (int k = 0; k < optima.length; k++) {
      checkAgreement(script.name + ", solve " + k, optima[k], script.optima.get(k));
    }
    return replay;
  }

  static void checkAgreement(String where, double found, double expected) {
    checkState(
        found == expected
            || (Double.isFinite(expected)
                && Math.abs(found - expected) <= 1e-6 * (1 + Math.abs(expected))),
        "%s gives %s, and CLP gave %s",
        where,
        found,
        expected);
  }
}
