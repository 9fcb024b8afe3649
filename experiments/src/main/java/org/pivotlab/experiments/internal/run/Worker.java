package org.pivotlab.experiments.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.experiments.Generators;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Run;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/** A JVM that makes runs for a study: one JSON request a line in, one marked line a message out. */
public final class Worker {
  public static final Gson GSON = new Gson();

  /** Tells our lines from anything that the JVM itself prints. */
  static final String MARK = "pivotlab:";

  static final String READY = "ready";

  /** Sent before each solve, so that the study can time it. */
  static final String SOLVING = "solving";

  private static final Duration LONGEST_REPEATED = Duration.ofSeconds(5);

  /** The engine is warmed for this many times as long as one configuration. */
  private static final int ENGINE_WARM_UPS = 4;

  record Setup(Plan plan, List<String> plugins) {}

  /**
   * A run to make.
   *
   * @param traced for the trace of a run that was made, its iterations; else negative
   */
  record Request(Plan.Key key, String file, long traced) {}

  /** The cell in which a trace comes back. */
  static final String TRACE = "trace";

  private final PrintStream out;
  private final Plan plan;
  private final Registry registry;
  private final Set<String> warm = new HashSet<>();
  private String loadedAs = "";
  private @Nullable LinearProgram loaded;

  private Worker(PrintStream out, Setup setup) {
    this.out = out;
    plan = setup.plan();
    registry = Registry.withPlugins(setup.plugins().stream().map(Path::of).toList());
  }

  public static void main(String[] args) throws InterruptedException {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    System.setOut(System.err);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    // The input ends when the study does, however it dies, and a hung solve must not outlive it.
    Thread reader =
        new Thread(
            () -> {
              try {
                in.lines().forEach(requests::add);
              } finally {
                Runtime.getRuntime().halt(0);
              }
            });
    reader.setDaemon(true);
    reader.start();
    Worker worker = new Worker(out, GSON.fromJson(requests.take(), Setup.class));
    worker.warmUpEngine();
    worker.send(READY);
    while (reader.isAlive()) {
      worker.send(GSON.toJson(worker.run(GSON.fromJson(requests.take(), Request.class))));
    }
  }

  private void send(String message) {
    out.print("\n" + MARK + message + "\n");
  }

  private Run run(Request request) {
    Plan.Key key = request.key();
    try {
      LinearProgram model = load(request);
      Solver solver = plan.solver(key.configuration(), registry).seed(key.seed()).build();
      if (request.traced() >= 0) {
        Trace trace = Trace.thinned(request.traced());
        solve(solver.toBuilder().listener(trace).build(), model);
        return new Run(Map.of(TRACE, trace.text()));
      }
      if (warm.add(key.configuration())) {
        warmUp(solver, model);
      }
      Solution best = solve(solver, model);
      for (int k = 1;
          k < plan.repeats()
              && best.status().isVerdict()
              && best.time().compareTo(LONGEST_REPEATED) < 0;
          k++) {
        Solution again = solve(solver, model);
        if (again.status().isVerdict() && again.time().compareTo(best.time()) < 0) {
          best = again;
        }
      }
      return Run.of(plan, key, best);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return Run.failed(
          plan,
          key,
          "error",
          e instanceof OutOfMemoryError ? Run.OUT_OF_MEMORY : String.valueOf(e.getMessage()));
    } finally {
      // A plug-in may have interrupted its own thread, which must not end the next run.
      Thread.interrupted();
    }
  }

  private LinearProgram load(Request request) throws IOException {
    int seed = request.key().seed();
    if (loaded == null || !loadedAs.equals(seed + " " + request.file())) {
      loaded = null;
      LinearProgram model = plan.read(Path.of(request.file())).relaxation();
      model = seed == 0 || !plan.shuffles() ? model : Generators.shuffled(model, seed);
      loaded = plan.splitsEqualities() ? model.withEqualitiesSplit() : model;
      loadedAs = seed + " " + request.file();
    }
    return loaded;
  }

  /**
   * The study's first model may be too small to get the engine compiled, which would slow whichever
   * configuration comes first.
   */
  private void warmUpEngine() {
    List<LinearProgram> models =
        List.of(Generators.transport(200, 300, 1), Generators.randomDictionary(40, 60, 1));
    List<Solver> solvers =
        Stream.of("primal", "dual").map(method -> Solver.builder().phase2(method).build()).toList();
    long start = System.nanoTime();
    while (System.nanoTime() - start < ENGINE_WARM_UPS * 1e9 * plan.warmUpSeconds()) {
      solvers.forEach(solver -> models.forEach(solver::solve));
    }
  }

  private void warmUp(Solver solver, LinearProgram model) {
    long nanos = (long) (1e9 * plan.warmUpSeconds());
    Solver brief =
        solver.toBuilder()
            .timeLimit(Duration.ofNanos(Math.min(nanos, (long) (1e9 * plan.timeLimitSeconds()))))
            .build();
    long start = System.nanoTime();
    while (System.nanoTime() - start < nanos) {
      solve(brief, model);
    }
  }

  private Solution solve(Solver solver, LinearProgram model) {
    send(SOLVING);
    return solver.solve(model);
  }
}
