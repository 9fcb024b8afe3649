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

/** A release, taken from this repository's history. */
enum Release {
  V1_0_0("6704e47"),
  V1_1_0("f190b9b");

  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  private final String commit;

  Release(String commit) {
    this.commit = commit;
  }

  /** The modules whose public packages users compile against. */
  List<String> libraries() {
    return Stream.concat(
            Stream.of(
                "core",
                "pricing",
                "ratio-tests",
                "presolve",
                "io",
                "phase2",
                "phase1",
                "solver",
                "explain",
                "experiments"),
            this == V1_0_0 ? Stream.of() : Stream.of("adapters/commons-math", "adapters/ojalgo"))
        .toList();
  }

  /**
   * Unpacks its sources. A copy of the project without its history skips the test, except in CI.
   */
  Path unpack(Path folder) throws IOException, InterruptedException {
    Path zip = folder.resolve("release.zip");
    boolean found;
    try {
      found =
          new ProcessBuilder("git", "archive", "-o", zip.toString(), commit)
                  .directory(ROOT.toFile())
                  .start()
                  .waitFor()
              == 0;
    } catch (IOException noGit) {
      found = false;
    }
    assumeTrue(found || System.getenv("CI") != null, "the history does not reach the release");
    assertThat(found).as("commit %s is needed; fetch the whole history", commit).isTrue();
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
