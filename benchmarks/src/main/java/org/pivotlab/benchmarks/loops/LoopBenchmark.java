package org.pivotlab.benchmarks.loops;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each loop first runs on CLP, untimed, and its edits are recorded. Every solver then replays them,
 * so that pricing and separation are not timed, and every objective is checked. Loading and the
 * first solve are not timed.
 */
public final class LoopBenchmark {
  /** A loop has a script for each of its models. */
  private static final ImmutableMap<String, Function<Random, List<Script>>> LOOPS =
      ImmutableMap.of(
          "stock",
          one(GrowingLoops::stock),
          "crew",
          one(GrowingLoops::crew),
          "cuts",
          one(GrowingLoops::cuts),
          "fva",
          one(EditingLoops::fva),
          "dea",
          one(EditingLoops::dea),
          "bnb",
          one(EditingLoops::bnb),
          "tiny",
          one(EditingLoops::tiny),
          "sddp",
          River::sddp);

  /** The JIT is still at work in the first two or three. */
  private static final int REPLAYS = 5;

  private record Replay(double microseconds, double pivots, long wrong) {
    Replay plus(Replay other) {
      return new Replay(
          microseconds + other.microseconds, pivots + other.pivots, wrong + other.wrong);
    }
  }

  private LoopBenchmark() {}

  private static Function<Random, List<Script>> one(Function<Random, Script> loop) {
    return loop.andThen(List::of);
  }

  /** The arguments are a seed, and the names of the loops if not all are wanted. */
  public static void run(List<String> arguments) {
    checkArgument(!arguments.isEmpty(), "name a seed, and perhaps some of %s", LOOPS.keySet());
    List<String> names =
        arguments.size() > 1 ? arguments.subList(1, arguments.size()) : LOOPS.keySet().asList();
    System.out.println(
        "loop    solves   microseconds and pivots a solve: pivotlab, CLP, GLOP, HiGHS   ratio to the fastest");
    double logarithms = 0;
    for (String name : names) {
      checkArgument(LOOPS.containsKey(name), "no loop '%s' among %s", name, LOOPS.keySet());
      List<Script> scripts =
          requireNonNull(LOOPS.get(name)).apply(new Random(Long.parseLong(arguments.get(0))));
      scripts.forEach(script -> script.live.close());
      int solves = scripts.stream().mapToInt(script -> script.rounds.size() - 1).sum();
      List<Replay> replays =
          Stream.<Function<Script, EditedLp>>of(
                  script -> new PivotlabLp(),
                  script -> new PeerLp("CLP", script.clpDual),
                  script -> new PeerLp("GLOP", script.glopDual),
                  script -> new HighsLp())
              .map(solver -> best(scripts, solver))
              .toList();
      double ratio =
          replays.get(0).microseconds
              / replays.stream().skip(1).mapToDouble(Replay::microseconds).min().orElseThrow();
      logarithms += Math.log(ratio);
      System.out.printf(Locale.ROOT, "%-6s %7d", name, solves);
      replays.forEach(
          each ->
              System.out.printf(
                  Locale.ROOT, " %9.1f %5.1f", each.microseconds / solves, each.pivots / solves));
      System.out.printf(Locale.ROOT, " %10.2f%n", ratio);
      List<Long> wrong = replays.stream().map(Replay::wrong).toList();
      if (Collections.max(wrong) > 0) {
        System.out.println("       objectives that differ from the recorded ones: " + wrong);
      }
    }
    System.out.printf(Locale.ROOT, "geometric mean %.2f%n", Math.exp(logarithms / names.size()));
  }

  private static Replay best(List<Script> scripts, Function<Script, EditedLp> solver) {
    return Stream.generate(
            () ->
                scripts.stream()
                    .map(script -> replay(script, solver.apply(script)))
                    .reduce(Replay::plus)
                    .orElseThrow())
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
    double microseconds = (System.nanoTime() - start) / 1e3;
    Replay replay =
        new Replay(
            microseconds,
            (double) (lp.pivots() - pivots),
            IntStream.range(0, optima.length)
                .filter(k -> !agrees(optima[k], script.optima.get(k)))
                .count());
    lp.close();
    return replay;
  }

  private static boolean agrees(double found, double expected) {
    return found == expected
        || (Double.isFinite(expected)
            && Math.abs(found - expected) <= 1e-6 * (1 + Math.abs(expected)));
  }

  static void checkAgreement(String where, double found, double expected) {
    checkState(agrees(found, expected), "%s gives %s, and CLP gave %s", where, found, expected);
  }
}
