package org.pivotlab.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The last release, taken from this repository's history. */
final class Release {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  private static final String COMMIT = "a4deee0";

  private Release() {}

  /**
   * Unpacks its sources. A copy of the project without its history skips the test, except in CI.
   */
  static Path unpack(Path folder) throws IOException, InterruptedException {
    Path zip = folder.resolve("release.zip");
    boolean found;
    try {
      found =
          new ProcessBuilder("git", "archive", "-o", zip.toString(), COMMIT)
                  .directory(ROOT.toFile())
                  .start()
                  .waitFor()
              == 0;
    } catch (IOException noGit) {
      found = false;
    }
    assumeTrue(found || System.getenv("CI") != null, "the history does not reach the release");
    assertThat(found).as("commit %s is needed; fetch the whole history", COMMIT).isTrue();
    try (var archive = java.nio.file.FileSystems.newFileSystem(zip);
        Stream<Path> files = Files.walk(archive.getPath("/"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(file.toString().substring(1));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return folder;
  }

  /** Runs one of the JDK's tools, which must succeed. */
  static void run(String tool, Stream<?> arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    int status =
        java.util.spi.ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(out, out, arguments.map(String::valueOf).toArray(String[]::new));
    assertThat(status).as("%s", messages).isZero();
  }

  static List<String> classPath() {
    return Splitter.on(File.pathSeparatorChar)
        .omitEmptyStrings()
        .splitToList(System.getProperty("java.class.path"));
  }
}
