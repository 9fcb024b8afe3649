package org.pivotlab.core.strategy;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pivotlab.core.internal.ClassPath;

/**
 * Opens users' jars, folders and sources. A path that would add nothing is refused, as it is surely
 * a mistake.
 */
final class PluginLoader extends URLClassLoader {
  private static final String SERVICES = "META-INF/services/";

  private final Map<String, byte[]> compiled = new TreeMap<>();
  private final List<Path> sources = new ArrayList<>();
  private final List<String> classPath = new ArrayList<>();

  PluginLoader(List<Path> plugins, ClassLoader parent) {
    super(new URL[0], parent);
    for (Path plugin : plugins) {
      checkArgument(Files.exists(plugin), "%s: no such plug-in source, jar or folder", plugin);
      try {
        add(plugin);
      } catch (IOException | UncheckedIOException e) {
        throw new IllegalArgumentException(
            plugin + ": not a readable source, jar or folder (" + e.getMessage() + ")", e);
      }
    }
    if (!sources.isEmpty()) {
      compileSources();
    }
  }

  /** A folder that declares its compiled classes is used as it is, whatever sources lie in it. */
  private void add(Path plugin) throws IOException {
    if (isSource(plugin)) {
      sources.add(plugin);
      return;
    }
    boolean declares = false;
    for (Path entry : entries(plugin)) {
      declares |= declaresStrategy(entry);
      addURL(entry.toUri().toURL());
      classPath.add(entry.toString());
    }
    if (declares
        && (!Files.isDirectory(plugin)
            || !filesIn(plugin, file -> file.toString().matches("(?s).*\\.(class|jar)"))
                .isEmpty())) {
      return;
    }
    List<Path> found = filesIn(plugin, PluginLoader::isSource);
    checkArgument(
        declares || !found.isEmpty(),
        "%s declares no strategy: it needs Java sources, or a file such as %sorg.pivotlab.pricing.PricingRuleFactory that names the factory's class",
        plugin,
        SERVICES);
    sources.addAll(found);
  }

  private static boolean isSource(Path file) {
    return Files.isRegularFile(file)
        && String.valueOf(file.getFileName()).matches("(?s)(?!module-info|\\.).*\\.java");
  }

  private static List<Path> filesIn(Path folder, Predicate<Path> wanted) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(wanted).sorted().toList();
    }
  }

  private void compileSources() {
    classPath.addAll(0, ClassPath.current());
    try {
      compiled.putAll(PluginCompiler.compile(sources.stream().distinct().toList(), classPath));
    } catch (NoClassDefFoundError e) {
      throw new IllegalArgumentException(sources.get(0) + ": " + PluginCompiler.NO_JDK, e);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          sources.get(0) + ": cannot read the sources (" + e.getMessage() + ")", e);
    }
  }

  /** What a folder holds of an earlier compilation must not hide the sources. */
  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] code = compiled.get(name);
    return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
  }

  /** One of each factory in the sources that can be made without arguments. */
  List<StrategyFactory<?>> compiledFactories() {
    List<StrategyFactory<?>> factories = new ArrayList<>();
    for (String name : compiled.keySet()) {
      try {
        Class<?> type = loadClass(name);
        if (StrategyFactory.class.isAssignableFrom(type)
            && !Modifier.isAbstract(type.getModifiers())
            && !type.isAnonymousClass()) {
          for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (constructor.getParameterCount() == 0) {
              constructor.setAccessible(true);
              factories.add((StrategyFactory<?>) constructor.newInstance());
            }
          }
        }
      } catch (ReflectiveOperationException | LinkageError e) {
        throw new StrategyException(
            "cannot make the factory " + name + ": " + Throwables.getRootCause(e), e);
      }
    }
    if (factories.isEmpty() && !sources.isEmpty()) {
      throw new IllegalArgumentException(
          sources.get(0)
              + " declares no strategy: it needs a class that extends a factory such as PricingRuleFactory, with a constructor that takes nothing");
    }
    return factories;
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
