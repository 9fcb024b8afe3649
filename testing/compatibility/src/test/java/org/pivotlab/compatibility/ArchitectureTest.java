package org.pivotlab.compatibility;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that the compiler does not enforce. */
class ArchitectureTest {
  private static List<Path> sourcesOf(String modules) throws IOException {
    try (Stream<Path> files = Files.walk(Release.ROOT)) {
      List<Path> sources =
          files
              .filter(
                  file ->
                      Release.ROOT
                          .relativize(file)
                          .toString()
                          .replace(File.separatorChar, '/')
                          .matches("(" + modules + ")/src/main/java/.*\\.java"))
              .toList();
      assertThat(sources).isNotEmpty();
      return sources;
    }
  }

  @Test
  void noInternalPackageOutgrowsOneSubject() throws IOException {
    assertThat(
            sourcesOf(".*").stream()
                .map(Path::getParent)
                .filter(folder -> folder.toString().contains("internal"))
                .collect(groupingBy(folder -> folder, counting())))
        .allSatisfy((folder, files) -> assertThat(files).as("%s", folder).isLessThanOrEqualTo(20));
  }

  @Test
  void theModulesAboveTheSolverUseOnlyItsPublicApi() throws IOException {
    for (Path source : sourcesOf("cli|teaching/.*|experiments|examples|adapters/.*")) {
      assertThat(Files.readString(source))
          .as("%s", source)
          .doesNotContainPattern(
              "pivotlab\\.(core\\.internal\\.(model|solve)|(algebra|engine|interior|proof|phase1|presolve|solver)\\.internal)");
    }
  }

  @Test
  void theCommandLineAndThePageUseOnlyThePublicApiOfFilesAndLessons() throws IOException {
    for (Path source : sourcesOf("cli|teaching/classroom")) {
      assertThat(Files.readString(source))
          .as("%s", source)
          .doesNotContainPattern("pivotlab\\.(io|explain)\\.internal");
    }
  }
}
