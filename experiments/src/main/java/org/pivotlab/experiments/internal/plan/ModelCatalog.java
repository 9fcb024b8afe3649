package org.pivotlab.experiments.internal.plan;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableSortedMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.FileNames;
import org.pivotlab.io.ModelFormat;
import org.pivotlab.io.internal.file.Compression;

/** Finds the model files among some files and folders, and gives each a short name of its own. */
public final class ModelCatalog {
  private ModelCatalog() {}

  /**
   * By name, sorted. A name is the file's without extensions, with as much of the path as tells it
   * from the others.
   */
  public static ImmutableSortedMap<String, Path> of(List<Path> paths) throws IOException {
    Set<Path> files = new TreeSet<>();
    for (Path path : paths) {
      checkArgument(Files.exists(path), "%s: no such file or folder", path);
      List<Path> found = Files.isDirectory(path) ? modelsIn(path) : List.of(path);
      checkArgument(!found.isEmpty(), "%s: the folder has no .mps or .lp file", path);
      // A worker is given a file by its name.
      found.forEach(
          file -> files.add(FileNames.path(file.toAbsolutePath().normalize().toString())));
    }
    Map<String, Path> named = new TreeMap<>();
    files.stream()
        .collect(groupingBy(ModelCatalog::stem))
        .forEach(
            (stem, namesakes) -> {
              int depth = 1;
              while (depth < namesakes.get(0).getNameCount() && !areDistinct(namesakes, depth)) {
                depth++;
              }
              for (Path file : namesakes) {
                Path other = named.put(namesakes.size() == 1 ? stem : tail(file, depth), file);
                checkArgument(
                    other == null,
                    "%s and %s would have the same name in the results; rename one",
                    other,
                    file);
              }
            });
    return ImmutableSortedMap.copyOf(named);
  }

  private static List<Path> modelsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  !Files.isDirectory(file)
                      && !tail(file, 1).startsWith(".")
                      && ModelFormat.ofFileName(unpackedName(file)).isPresent())
          .toList();
    }
  }

  private static String stem(Path file) {
    return unpackedName(file).replaceFirst("(?i)(?<=.)\\.(mps|lp|txt)$", "");
  }

  private static String unpackedName(Path file) {
    String name =
        Compression.withoutExtension(tail(file, 1)).replaceFirst("(?i)\\.(zip|tar|tgz)$", "");
    return name.isEmpty() ? tail(file, 1) : name;
  }

  private static boolean areDistinct(List<Path> files, int depth) {
    return files.stream().map(file -> tail(file, depth)).distinct().count() == files.size();
  }

  private static String tail(Path file, int depth) {
    return Escapes.terminal(
        Joiner.on('/')
            .join(file.subpath(Math.max(0, file.getNameCount() - depth), file.getNameCount())));
  }
}
