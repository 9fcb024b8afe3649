package org.pivotlab.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"solve", "explain", "compare", "report", "generate", "convert", "strategies"})
  void eachCommandHasHelpAndCompletion(String command) {
    assertThat(Invocation.of(command, "--help").out()).startsWith("Usage: pivotlab " + command);
    assertThat(Invocation.of("--help").out()).contains(command);
    assertThat(Invocation.of("completion").out())
        .contains("_picocli_pivotlab_" + command, "steepest-edge");
  }

  /** Otherwise its archive lacks those classes, and a cold solve is a tenth slower. */
  @Test
  void theLaunchersTrainingModelTakesTheInteriorRoute() throws Exception {
    Matcher training =
        Pattern.compile("generate (\\w+) (\\w+)")
            .matcher(Files.readString(Path.of("../scripts/launch")));
    assertThat(training.find()).isTrue();
    Path model = folder.resolve("training.mps");
    Invocation.of("generate", training.group(1), training.group(2), "--out", model);

    assertThat(Invocation.of("solve", "--threads", 1, model).out()).contains("interior-point");
  }

  @Test
  void generatesConvertsAndExplains() {
    Invocation generated = Invocation.of("generate", "klee-minty", 3);
    assertThat(
            Invocation.withInput(generated.out(), "convert", "-", folder.resolve("cube.lp.gz"))
                .status())
        .isZero();
    assertThat(
            Invocation.of(
                    "explain", folder.resolve("cube.lp.gz"), "--pricing", "dantzig,steepest-edge")
                .out())
        .contains("Side by side", "Step 7", "optimal, z = 125");
  }

  @Test
  @Tag("full")
  void aStudyThatIsKilledResumesWithNoRunLostOrRepeated() throws Exception {
    Invocation.of(
        "generate", "transport", "20x30", "--count", 4, "--out", folder.resolve("models"));
    Path results = folder.resolve("study/results.csv");
    Object[] command = {
      "compare",
      folder.resolve("models"),
      "--pricing",
      "dantzig,devex,bland,partial",
      "--seeds",
      2,
      "--warm-up",
      0.4,
      "--out",
      results.getParent()
    };
    Process study =
        Invocation.process(".", Main.class.getName(), command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (study.isAlive() && (!Files.exists(results) || Files.readAllLines(results).size() < 2)) {
      Thread.sleep(5);
    }
    study.destroyForcibly().waitFor();
    List<String> before = Files.readAllLines(results);
    assertThat(before).hasSizeBetween(2, 32);
    assertThat(Invocation.of(command).status()).isZero();
    List<String> after = Files.readAllLines(results);
    assertThat(after).hasSize(33).containsAll(before);
    assertThat(after.stream().map(line -> Splitter.on(',').splitToList(line).subList(0, 12)))
        .doesNotHaveDuplicates();
  }
}
