package org.pivotlab.core.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/** Where this program's classes come from, for a compiler or another JVM that must see them too. */
public final class ClassPath {
  private ClassPath() {}

  /**
   * Under Maven or in a container, the system's class path holds only the tool that loaded the
   * program.
   */
  public static ImmutableList<String> current() {
    Stream<String> ofLoaders =
        Stream.of(Thread.currentThread().getContextClassLoader(), ClassPath.class.getClassLoader())
            .flatMap(first -> Stream.iterate(first, Objects::nonNull, ClassLoader::getParent))
            .filter(URLClassLoader.class::isInstance)
            .flatMap(loader -> Arrays.stream(((URLClassLoader) loader).getURLs()))
            .filter(url -> url.getProtocol().equals("file"))
            .map(ClassPath::fileOf);
    Stream<String> ofSystem =
        Stream.of("java.class.path", "jdk.module.path").map(key -> System.getProperty(key, ""));
    return Stream.concat(ofLoaders, ofSystem)
        .filter(path -> !path.isEmpty())
        .distinct()
        .collect(toImmutableList());
  }

  private static String fileOf(URL url) {
    try {
      return Path.of(url.toURI()).toString();
    } catch (URISyntaxException unescaped) {
      return url.getPath();
    }
  }
}
