package org.pivotlab.experiments.internal.results;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.experiments.Shard;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.report.ReportFiles;
import org.pivotlab.experiments.internal.report.TraceFiles;
import org.pivotlab.io.AtomicFile;

/** A study's folder, locked for adding runs. */
public final class StudyFolder implements Closeable {
  private static final String LOCK = ".lock";

  private final Path folder;
  private final FileChannel lock;
  private final Map<Plan.Key, Run> runs = new LinkedHashMap<>();
  private List<String> columns = Run.COLUMNS;

  private StudyFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Opens a folder for a shard that is new there, or was begun there. */
  public static StudyFolder open(Path folder, Plan plan, Shard shard) throws IOException {
    StudyFolder open = lock(folder, plan, true);
    try {
      List<Manifest.Machine> machines = new ArrayList<>();
      if (Files.exists(folder.resolve(Manifest.NAME))) {
        Manifest old = Manifest.read(folder);
        checkArgument(
            old.shards().equals(List.of(shard)),
            "%s holds shard %s of this study, not %s; give each shard a folder of its own",
            folder,
            Joiner.on(", ").join(old.shards()),
            shard);
        machines.addAll(old.machines());
        open.setAsideOutdated(old.study(), plan);
      }
      if (!plan.runs(shard).stream().allMatch(open::has)) {
        machines.add(Manifest.Machine.current());
      }
      new Manifest(Manifest.FORMAT_VERSION, plan, List.of(shard), machines).write(folder);
      if (!plan.runs(shard).stream().allMatch(open::has)) {
        open.writeRuns();
      }
      return open;
    } catch (IOException | RuntimeException e) {
      open.close();
      throw e;
    }
  }

  /** Locks a folder that holds this study or none, and reads its runs. */
  public static StudyFolder lock(Path folder, Plan plan) throws IOException {
    return lock(folder, plan, false);
  }

  /** With {@code mayGrow}, the folder may also hold a part of this study. */
  private static StudyFolder lock(Path folder, Plan plan, boolean mayGrow) throws IOException {
    checkArgument(
        !Files.exists(folder) || Files.isDirectory(folder), "%s is a file, not a folder", folder);
    if (!Files.exists(folder.resolve(Manifest.NAME))) {
      for (String name : Lists.asList(ResultsFile.NAME, ReportFiles.NAMES.toArray(String[]::new))) {
        checkArgument(
            !Files.exists(folder.resolve(name)),
            "%s has a %s that belongs to no study; choose another folder",
            folder,
            name);
      }
    }
    StudyFolder open =
        new StudyFolder(
            folder,
            FileChannel.open(
                Files.createDirectories(folder).resolve(LOCK),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE));
    try {
      checkArgument(open.tryLock(), "%s is in use by a study that is still running", folder);
      if (Files.exists(folder.resolve(Manifest.NAME))) {
        Manifest old = Manifest.read(folder);
        old.requireStudy(mayGrow ? plan.cutDownTo(old.study()) : plan, folder);
      }
      open.runs.putAll(ResultsFile.read(folder.resolve(ResultsFile.NAME), plan));
      return open;
    } catch (IOException | RuntimeException e) {
      open.close();
      throw e;
    }
  }

  /**
   * Moves the runs of each configuration whose inputs have changed to a file of their own, and
   * drops their traces.
   */
  private void setAsideOutdated(Plan old, Plan plan) throws IOException {
    Set<String> changed =
        old.labels().stream()
            .filter(
                label ->
                    !old.configuration(label).inputs().equals(plan.configuration(label).inputs()))
            .collect(toImmutableSet());
    Map<Plan.Key, Run> outdated =
        Maps.filterKeys(runs, key -> changed.contains(key.configuration()));
    if (outdated.isEmpty()) {
      return;
    }
    Path file =
        IntStream.iterate(1, k -> k + 1)
            .mapToObj(k -> folder.resolve("outdated-" + k + ".csv"))
            .filter(Files::notExists)
            .findFirst()
            .orElseThrow();
    AtomicFile.write(file, ResultsFile.text(outdated.values()));
    for (Plan.Key key : outdated.keySet()) {
      Files.deleteIfExists(TraceFiles.of(folder, key));
    }
    outdated.clear();
    writeRuns();
  }

  private boolean tryLock() {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      return true; // Some cluster file systems have no locks.
    }
  }

  /**
   * Writes the manifest, and the runs that were there together with more. A file that has them all
   * stays as it is.
   */
  public void merge(Manifest manifest, Map<Plan.Key, Run> more) throws IOException {
    manifest.write(folder);
    if (!more.equals(runs) || !Files.exists(folder.resolve(ResultsFile.NAME))) {
      runs.putAll(more);
      writeRuns();
    }
  }

  private void writeRuns() throws IOException {
    columns = ResultsFile.columns(runs.values());
    AtomicFile.write(folder.resolve(ResultsFile.NAME), ResultsFile.text(runs.values()));
  }

  public Path path() {
    return folder;
  }

  /** A run that the machine spoiled is still to be made. */
  public synchronized boolean has(Plan.Key key) {
    Run run = runs.get(key);
    return run != null && !run.isSpoiled();
  }

  public synchronized Run get(Plan.Key key) {
    return requireNonNull(runs.get(key));
  }

  public synchronized void add(Run run) throws IOException {
    if (runs.put(run.key(), run) != null || !columns.containsAll(run.cells().keySet())) {
      writeRuns();
      return;
    }
    Path file = folder.resolve(ResultsFile.NAME);
    try {
      Files.writeString(
          file,
          ResultsFile.line(run, columns),
          StandardOpenOption.APPEND,
          StandardOpenOption.DSYNC);
    } catch (IOException e) {
      throw new IOException(file + ": cannot write: " + AtomicFile.reason(e), e);
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
