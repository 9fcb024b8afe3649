package org.pivotlab.experiments.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.pivotlab.experiments.Study;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.report.TraceFiles;
import org.pivotlab.experiments.internal.results.StudyFolder;

/** Hands a study's missing runs to its workers. */
public final class Runner {
  private final Plan plan;
  private final Map<String, Path> files;
  private final List<Path> plugins;
  private final StudyFolder folder;
  private final Study.Progress progress;
  private final Queue<Plan.Key> waiting = new ConcurrentLinkedQueue<>();
  private final boolean traces;
  private int done;

  public Runner(
      Plan plan,
      Map<String, Path> files,
      List<Path> plugins,
      StudyFolder folder,
      boolean traces,
      Study.Progress progress) {
    this.traces = traces;
    this.plan = plan;
    this.files = files;
    this.plugins = plugins;
    this.folder = folder;
    this.progress = progress;
  }

  public void run(List<Plan.Key> runs, int jobs) throws IOException, InterruptedException {
    Plan.interleaved(runs).stream()
        .filter(key -> !folder.has(key) || lacksTrace(key))
        .forEach(waiting::add);
    done = runs.size() - waiting.size();
    progress.update(done, runs.size());
    int workers = Math.min(jobs, waiting.size());
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Callable<Boolean> job =
          () -> {
            work(runs.size(), workers);
            return true;
          };
      for (Future<Boolean> finished : threads.invokeAll(Collections.nCopies(workers, job))) {
        finished.get();
      }
    } catch (ExecutionException e) {
      Throwable cause = requireNonNull(e.getCause());
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(e);
    } finally {
      threads.shutdownNow();
      com.google.common.util.concurrent.Uninterruptibles.awaitTerminationUninterruptibly(threads);
    }
  }

  private void work(int total, int workers) throws IOException, InterruptedException {
    try (WorkerProcess worker = new WorkerProcess(plan, plugins, workers)) {
      for (Plan.Key key = waiting.poll(); key != null; key = waiting.poll()) {
        Path file = requireNonNull(files.get(key.model()));
        if (!folder.has(key)) {
          folder.add(worker.run(key, file));
        }
        String trace = lacksTrace(key) ? worker.trace(folder.get(key), file) : "";
        if (!trace.isEmpty()) {
          TraceFiles.write(folder.path(), key, trace);
        }
        count(total);
      }
    } finally {
      waiting.clear();
    }
  }

  /** A run that failed outright has no iterations to trace. */
  private boolean lacksTrace(Plan.Key key) {
    return traces
        && !folder.get(key).get("iterations").isEmpty()
        && !Files.exists(TraceFiles.of(folder.path(), key));
  }

  private synchronized void count(int total) {
    progress.update(++done, total);
  }
}
