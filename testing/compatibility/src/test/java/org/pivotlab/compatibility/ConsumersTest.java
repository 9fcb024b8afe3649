package org.pivotlab.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the projects in {@code src/consumers}, which Maven has built apart from ours, on the jars
 * that it gave each.
 */
@Tag("full")
class ConsumersTest {
  private static Path built(String consumer) {
    return Path.of("target/consumers", consumer, "target");
  }

  private static List<String> outputOf(String consumer) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                built(consumer).resolve("classes")
                    + File.pathSeparator
                    + built(consumer).resolve("dependency")
                    + File.separator
                    + "*",
                "Main")
            .redirectErrorStream(true)
            .start();
    List<String> lines = process.inputReader(UTF_8).lines().toList();
    assertThat(process.waitFor()).as("%s", lines).isZero();
    return lines;
  }

  @Test
  void everythingWorksTogether() throws Exception {
    assertThat(outputOf("everything")).endsWith("OPTIMAL", "true");
  }

  @Test
  void theSolverDoesWithoutItsOptionalModulesAndSaysWhenOneIsAskedFor() throws Exception {
    assertThat(outputOf("least"))
        .endsWith(
            "11.0",
            "presolve needs the module pivotlab-presolve, which is absent",
            "the algorithm 'interior' needs the module pivotlab-interior, which is absent");
  }

  @Test
  void aPlugInNeedsNoEngine() throws Exception {
    assertThat(outputOf("plug-in")).endsWith("last");
    assertThat(built("plug-in").resolve("dependency")).isDirectoryNotContaining("glob:**engine*");
  }

  @ParameterizedTest
  @CsvSource({
    "everything, every library module",
    "least, the least that solves",
    "plug-in, a pricing rule alone"
  })
  void theManualGivesItsJarsAndTheirSize(String consumer, String row) throws IOException {
    List<Path> jars = MoreFiles.listFiles(built(consumer).resolve("dependency"));
    long ours =
        jars.stream().filter(jar -> jar.getFileName().toString().startsWith("pivotlab-")).count();
    double megabytes = jars.stream().mapToLong(jar -> jar.toFile().length()).sum() / 1e6;
    Matcher stated =
        Pattern.compile("\\| " + row + " \\|.*\\| (\\d+) \\| (\\d+) \\| ([\\d.]+) MB")
            .matcher(Files.readString(Release.ROOT.resolve("docs/library.md")));

    assertThat(stated.find()).isTrue();
    assertThat(stated.group(1) + " " + stated.group(2))
        .as("%.1f MB", megabytes)
        .isEqualTo(ours + " " + (jars.size() - ours));
    assertThat(Double.parseDouble(stated.group(3))).isCloseTo(megabytes, withinPercentage(5));
  }
}
