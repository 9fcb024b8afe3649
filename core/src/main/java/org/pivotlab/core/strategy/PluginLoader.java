package org.pivotlab.core.strategy;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Opens users' jars and folders. A path that would add nothing is refused, as it is surely a
 * mistake.
 */
final class PluginLoader {
  private static final String SERVICES = "META-INF/services/";

  private PluginLoader() {}

  static ClassLoader open(List<Path> plugins, ClassLoader parent) {
    List<URL> urls = new ArrayList<>();
    for (Path plugin : plugins) {
      checkArgument(Files.exists(plugin), "%s: no such plug-in jar or folder", plugin);
      try {
        boolean declares = false;
        for (Path entry : entries(plugin)) {
          declares |= declaresStrategy(entry);
          urls.add(entry.toUri().toURL());
        }
        checkArgument(
            declares,
            "%s declares no strategy: it needs a file such as %sorg.pivotlab.pricing.PricingRuleFactory that names the factory's class",
            plugin,
            SERVICES);
      } catch (IOException e) {
        throw new IllegalArgumentException(
            plugin + ": not a readable jar or folder (" + e.getMessage() + ")", e);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }

  private static List<Path> entries(Path plugin) throws IOException {
    if (!Files.isDirectory(plugin)) {
      return List.of(plugin);
    }
    try (Stream<Path> files = Files.list(plugin)) {
      return Stream.concat(
              Stream.of(plugin), files.filter(file -> file.toString().endsWith(".jar")).sorted())
          .toList();
    }
  }

  private static boolean declaresStrategy(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      if (!Files.isDirectory(entry.resolve(SERVICES))) {
        return false;
      }
      try (Stream<Path> files = Files.list(entry.resolve(SERVICES))) {
        return files.anyMatch(file -> file.getFileName().toString().startsWith("org.pivotlab."));
      }
    }
    try (var jar = new java.util.zip.ZipFile(entry.toFile())) {
      return jar.stream().anyMatch(file -> file.getName().startsWith(SERVICES + "org.pivotlab."));
    }
  }
}
