package org.pivotlab.experiments;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pivotlab.core.internal.text.Refusals;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.StudyFolder;
import org.pivotlab.experiments.internal.run.Runner;

/**
 * A comparison of configurations over models and seeds. Immutable.
 *
 * <p>Runs take place in worker JVMs started with this JVM's class path, so that a plug-in that
 * hangs or exits costs one run. A strategy of your own must therefore be a service, on that path or
 * among the plug-ins.
 */
public final class Study {
  private final Plan plan;
  private final ImmutableMap<String, Path> files;
  private final ImmutableList<Path> plugins;
  private final int jobs;
  private final boolean traces;
  private final boolean relax;

  /** Told how far a study has come, from any of its threads but one call at a time. */
  @FunctionalInterface
  public interface Progress {
    /** Called at the start and after each run. */
    void update(int done, int total);
  }

  Study(
      Plan plan,
      Map<String, Path> files,
      List<Path> plugins,
      int jobs,
      boolean traces,
      boolean relax) {
    this.relax = relax;
    this.traces = traces;
    this.plan = plan;
    this.files = ImmutableMap.copyOf(files);
    this.plugins = ImmutableList.copyOf(plugins);
    this.jobs = jobs;
  }

  /** Starts a study with one configuration, the default solver. */
  public static StudyBuilder builder() {
    return new StudyBuilder();
  }

  /**
   * The configurations' labels, in order. The first is the baseline unless a report is given
   * another.
   */
  public ImmutableList<String> configurations() {
    return ImmutableList.copyOf(plan.labels());
  }

  /** Runs the whole study, or what is left of it. */
  public Report run(Path folder) throws IOException, InterruptedException {
    return run(folder, Shard.WHOLE, (done, total) -> {});
  }

  /**
   * Makes the runs of a shard that the folder's {@code results.csv} still lacks or that the machine
   * spoiled, adding each as it ends. The folder may hold a study with fewer models, configurations
   * or seeds. Runs whose strategies read a file that has since changed are made again.
   *
   * @throws IllegalArgumentException if the folder holds another study or shard, or is in use
   */
  public Report run(Path folder, Shard shard, Progress progress)
      throws IOException, InterruptedException {
    if (!relax) {
      files.values().forEach(this::requireLinear);
    }
    int reused;
    try (StudyFolder open = StudyFolder.open(folder, plan, shard)) {
      reused = (int) plan.runs(shard).stream().filter(open::has).count();
      new Runner(plan, files, plugins, open, traces, progress).run(plan.runs(shard), jobs);
    }
    return Report.read(List.of(folder)).withReused(reused);
  }

  private void requireLinear(Path file) {
    try {
      Refusals.requireLinear(plan.read(file));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    } catch (IOException e) {
      // Each run on this model records the error, and the others go on.
    }
  }
}
