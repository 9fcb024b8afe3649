package org.pivotlab.experiments.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableSet;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.ClassPath;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Run;

/**
 * The study's side of a {@link Worker}: starts it when needed, and ends it when a solve does not
 * return.
 */
final class WorkerProcess implements Closeable {
  private static final double GRACE_SECONDS = 2;
  private static final double LOADING_SECONDS = 1800;

  /**
   * Exit codes after SIGHUP, SIGINT and SIGTERM, which a terminal or a scheduler sends to the whole
   * study.
   */
  private static final ImmutableSet<Integer> STOPPED_FROM_OUTSIDE = ImmutableSet.of(129, 130, 143);

  private static final String ENDED = "ended";

  private final Plan plan;
  private final List<Path> plugins;
  private final int workers;
  private final List<String> classPath = ClassPath.current();
  private BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private @Nullable Process process;

  WorkerProcess(Plan plan, List<Path> plugins, int workers) {
    this.plan = plan;
    this.plugins = plugins;
    this.workers = workers;
  }

  Run run(Plan.Key key, Path file) throws IOException, InterruptedException {
    return ask(key, file, -1);
  }

  /** The text of a run's trace, from a solve of its own; empty if that fails. */
  String trace(Run run, Path file) throws IOException, InterruptedException {
    return ask(run.key(), file, (long) run.number("iterations")).get(Worker.TRACE);
  }

  private Run ask(Plan.Key key, Path file, long traced) throws IOException, InterruptedException {
    Process worker = process != null && process.isAlive() ? process : start();
    send(worker, new Worker.Request(key, file.toString(), traced));
    double solving = 1.1 * plan.timeLimitSeconds() + GRACE_SECONDS;
    String message = next(LOADING_SECONDS);
    while (Worker.SOLVING.equals(message)) {
      message = next(solving);
    }
    if (message == null) {
      close();
      return Run.failed(
          plan,
          key,
          Status.TIME_LIMIT.label(),
          "the solve did not return at its time limit, and its worker was ended");
    }
    if (!message.equals(ENDED)) {
      return Worker.GSON.fromJson(message, Run.class);
    }
    int code = worker.waitFor();
    // A signal may reach the workers first. If it ends the study too, this run was interrupted and
    // has not failed.
    Thread.sleep(STOPPED_FROM_OUTSIDE.contains(code) ? 3000 : 300);
    return Run.failed(plan, key, "error", "the worker JVM exited with code " + code);
  }

  private @Nullable String next(double seconds) throws InterruptedException {
    return messages.poll((long) (1e3 * seconds), TimeUnit.MILLISECONDS);
  }

  private Process start() throws IOException, InterruptedException {
    long heap = Math.max(256, (Runtime.getRuntime().maxMemory() >> 20) / workers);
    Process started =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                isCollectorChosen() ? "-XX:-UsePerfData" : "-XX:+UseSerialGC",
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED", // For the vector kernel.
                "-Xmx" + heap + "m",
                "-cp",
                String.join(File.pathSeparator, classPath),
                Worker.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    process = started;
    BlockingQueue<String> queue = new LinkedBlockingQueue<>();
    messages = queue;
    Thread reader = new Thread(() -> forward(started, queue), "pivotlab-worker-output");
    reader.setDaemon(true);
    reader.start();
    send(started, new Worker.Setup(plan, plugins.stream().map(Path::toString).toList()));
    if (!Worker.READY.equals(next(LOADING_SECONDS))) {
      throw new IOException("a worker JVM could not be started with this program's class path");
    }
    return started;
  }

  private static void forward(Process from, BlockingQueue<String> queue) {
    try {
      from.inputReader(UTF_8)
          .lines()
          .filter(line -> line.startsWith(Worker.MARK))
          .forEach(line -> queue.add(line.substring(Worker.MARK.length())));
    } catch (UncheckedIOException closed) {
      from.destroyForcibly();
    }
    queue.add(ENDED);
  }

  private static void send(Process to, Object message) {
    try {
      to.getOutputStream().write((Worker.GSON.toJson(message) + "\n").getBytes(UTF_8));
      to.getOutputStream().flush();
    } catch (IOException dead) {
      to.destroyForcibly();
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly();
    }
    process = null;
  }

  /** Java refuses two collectors, and a worker inherits these variables. */
  private static boolean isCollectorChosen() {
    return Stream.of("JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS")
        .anyMatch(name -> String.valueOf(System.getenv(name)).matches("(?s).*\\+Use\\w+GC\\b.*"));
  }
}
