package org.pivotlab.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pivotlab.benchmarks.loops.EditBenchmark;
import org.pivotlab.benchmarks.loops.LoopBenchmark;

/** Runs one benchmark by name. */
public final class Main {
  private static final String USAGE =
      """
      usage: benchmarks/run BENCHMARK ...
        peers MODELS... [--solvers LIST]  solve times; LIST is from pivotlab, pivotlab/THREADS and
                                          pivotlab/PHASE1/PRICING; OR-Tools' clp, glop and highs; the
                                          programs highs-simplex, highs-ipx, clp-auto, clp-barrier and
                                          soplex, or programs for the fastest of those five; ojalgo and
                                          math; the adapters via-ojalgo and via-math
        regret MODELS...                  the default's work over that of the best single algorithm
        planted SEED COUNT                verdicts and pivots on models with a planted answer
        rounded SEEDS SIZE...             answers to models of computed numbers, beside HiGHS
        dense LIBOPENBLAS                 the dense kernel beside OpenBLAS's
        resolve MODELS...                 the work of warm over cold solves, with costs or right-hand sides moved
        loops SEED [LOOP...]              eight loops of edits and incremental solves, beside CLP, GLOP and HiGHS
        building                          building a model from expressions, beside arrays
        edits                             one trivial edit and re-solve at three sizes, beside CLP
        plugin MODELS...                  Dantzig's rule loaded from outside, beside the built-in one
        allocation MODELS...              bytes allocated per iteration
        reading MODEL                     reading beside clp's import, and at ten times the size
        kernels [JMH OPTIONS]             the LU kernels under JMH
      MODELS are files or folders.""";

  private Main() {}

  /** The command line; see the usage text. */
  public static void main(String[] args) throws Exception {
    List<String> rest = new ArrayList<>(Arrays.asList(args));
    String name = rest.isEmpty() ? "" : rest.remove(0);
    try {
      switch (name) {
        case "peers" -> PeerBenchmark.run(rest);
        case "regret" -> RegretBenchmark.run(Instance.load(rest));
        case "planted" -> PlantedBenchmark.run(rest);
        case "rounded" -> RoundedBenchmark.run(rest);
        case "dense" -> DenseBenchmark.run(rest);
        case "resolve" -> ResolveBenchmark.run(Instance.load(rest));
        case "loops" -> LoopBenchmark.run(rest);
        case "building" -> BuildingBenchmark.run();
        case "edits" -> EditBenchmark.run();
        case "plugin" -> PluginBenchmark.run(Instance.load(rest));
        case "allocation" -> AllocationBenchmark.run(Instance.load(rest));
        case "reading" -> ReadingBenchmark.run(rest);
        case "kernels" -> org.openjdk.jmh.Main.main(rest.toArray(String[]::new));
        default -> throw new IllegalArgumentException(USAGE);
      }
    } catch (IllegalArgumentException | IOException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
    System.exit(0);
  }
}
