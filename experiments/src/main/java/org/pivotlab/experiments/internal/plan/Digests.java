package org.pivotlab.experiments.internal.plan;

import com.google.common.base.Splitter;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pivotlab.core.strategy.Registry;

/** The fingerprints by which a study knows that what it measured is still the same. */
public final class Digests {
  private Digests() {}

  /**
   * The SHA-256 of a file. Of a folder only the code counts, since the study's own results may lie
   * in it.
   */
  public static String of(Path path) throws IOException {
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      List<ByteSource> parts =
          files
              .filter(
                  file ->
                      Files.isRegularFile(file)
                          && (file.equals(path)
                              || file.toString().matches("(?s).*\\.(class|jar|java)")))
              .sorted()
              .map(file -> MoreFiles.asByteSource(file))
              .toList();
      return ByteSource.concat(parts).hash(Hashing.sha256()).toString();
    }
  }

  /**
   * What some strategies depend on besides their names: each file that a parameter or its default
   * names, and the class of each plug-in.
   */
  static Map<String, String> ofInputs(Map<Dimension, String> strategies, Registry registry) {
    Map<String, String> inputs = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    strategies.forEach((dimension, spec) -> add(dimension, spec, registry, inputs, seen));
    return inputs;
  }

  /** A parameter may name a further strategy. */
  private static void add(
      Dimension dimension,
      String spec,
      Registry registry,
      Map<String, String> inputs,
      Set<String> seen) {
    if (!seen.add(dimension + spec)) {
      return;
    }
    dimension
        .factory(spec, registry)
        .ifPresent(
            factory -> {
              if (!Registry.isBuiltIn(factory)) {
                inputs.put(dimension.word(factory.name()), factory.getClass().getName());
              }
              factory.parameters().stream()
                  .filter(parameter -> !spec.contains(":" + parameter.key() + "="))
                  .forEach(
                      parameter ->
                          addValue(dimension, parameter.defaultValue(), registry, inputs, seen));
            });
    Splitter.on(':')
        .splitToStream(spec)
        .skip(1)
        .forEach(
            setting ->
                addValue(
                    dimension,
                    setting.substring(setting.indexOf('=') + 1).strip(),
                    registry,
                    inputs,
                    seen));
  }

  private static void addValue(
      Dimension dimension,
      String value,
      Registry registry,
      Map<String, String> inputs,
      Set<String> seen) {
    add(dimension, value, registry, inputs, seen);
    File file = new File(value);
    try {
      if (file.isFile()) {
        inputs.put(value, of(file.toPath()));
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(value + ": cannot read: " + e.getMessage(), e);
    }
  }
}
