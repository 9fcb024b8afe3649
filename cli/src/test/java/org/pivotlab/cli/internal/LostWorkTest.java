package org.pivotlab.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.experiments.Generators;
import org.pivotlab.io.ModelFiles;

/** Outputs, limits and signals. */
class LostWorkTest {
  private static final Path FURNITURE = Invocation.SAMPLES.resolve("furniture.lp");

  @TempDir Path folder;

  private static ProcessBuilder pivotlab(Object... arguments) {
    return Invocation.process(".", Main.class.getName(), arguments);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void standardOutputIsAppendedTo() throws Exception {
    Path log = Files.writeString(folder.resolve("log"), "earlier\n");

    pivotlab("solve", FURNITURE, "--write-basis", "/dev/stdout")
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
        .start()
        .waitFor();

    assertThat(log)
        .content()
        .startsWith("earlier\n")
        .contains("optimal, verified")
        .endsWith("ENDATA\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsNamedAndTheLaterOutputsAreWritten() {
    Invocation run =
        Invocation.of(
            "solve",
            FURNITURE,
            "--write-basis",
            "/dev/full",
            "--write-solution",
            folder.resolve("s.csv"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("/dev/full: cannot write");
    assertThat(folder.resolve("s.csv")).isNotEmptyFile();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(120)
  void aSignalStopsTheSolveAndWritesItsBasis() throws Exception {
    Path model = folder.resolve("cube.lp");
    ModelFiles.write(Generators.kleeMinty(27), model);
    Path rule =
        Files.writeString(
            folder.resolve("Loud.java"),
            """
      public class Loud extends org.pivotlab.pricing.PricingRuleFactory {
        public Loud() {
          super("loud", "", context -> {
            System.err.println("solving");
            return context.create(org.pivotlab.pricing.PricingRuleFactory.class, "dantzig");
          });
        }
      }
      """);
    Path log = folder.resolve("log");
    Process process =
        pivotlab(
                "solve",
                model,
                "--textbook",
                "--plugin",
                rule,
                "--pricing",
                "loud",
                "--write-basis",
                folder.resolve("b.bas"))
            .redirectOutput(log.toFile())
            .start();
    while (process.isAlive() && !Files.readString(log).contains("solving")) {
      Thread.sleep(20);
    }

    process.destroy();

    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(log).content().contains("cancelled", "iterations");
    assertThat(Invocation.of("solve", model, "--read-basis", folder.resolve("b.bas")).out())
        .contains("optimal");
  }

  @Test
  @Timeout(120)
  void theTimeLimitCoversAnInputThatNeverEnds() throws Exception {
    Process process = pivotlab("solve", "-", "--time-limit", "0.1", "--json").start();

    assertThat(process.waitFor()).isOne();
    assertThat(process.inputReader(UTF_8).readLine())
        .contains("\"status\":\"time-limit\"", "\"iterations\"", "while the file was read");
  }

  @Test
  @Timeout(120)
  @Tag("full")
  void rangingStopsAtTheLimitWithWhatItHas() {
    String chain =
        IntStream.range(2, 30_000)
            .mapToObj(j -> "2 t" + j + " - t" + (j - 1) + " - t" + (j - 2) + " >= 1\n")
            .collect(joining("", "min t29999\nst\n", "end"));

    Invocation run =
        Invocation.withInput(chain, "solve", "-", "--ranging", "--time-limit", "4", "--json");

    assertThat(run.status()).isOne();
    assertThat(run.json(0).getAsJsonObject("ranging").get("complete").getAsBoolean()).isFalse();
    assertThat(run.json(0).getAsJsonObject("ranging").getAsJsonArray("costs")).isNotEmpty();
  }

  @Test
  void controlCharactersAreEscapedInJson() {
    Invocation run = Invocation.withInput("min a\u009bb\nend", "solve", "-", "--json", "--values");

    assertThat(run.out()).doesNotContain("\u009b");
    assertThat(
            run.json(0)
                .getAsJsonArray("columns")
                .get(0)
                .getAsJsonObject()
                .get("name")
                .getAsString())
        .isEqualTo("a\u009bb");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameThatTheLocaleCannotSpellIsExplained() throws Exception {
    ProcessBuilder builder = pivotlab("solve", "caf\u00e9.lp");
    assumeTrue(
        System.getProperty("sun.jnu.encoding").equals("UTF-8"), "this JVM cannot pass the name on");
    builder.environment().put("LC_ALL", "C");

    assertThat(builder.start().inputReader(UTF_8).readLine()).contains("LC_ALL=C.UTF-8");
  }

  @Test
  void anEncodingServesTheModelAndItsBasis() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.lp"),
            "max 表 + 能\nst\n2 表 + 能 <= 4\n表 + 2 能 <= 5\nend",
            Charset.forName("Shift_JIS"));
    Path basis = folder.resolve("b.bas");

    assertThat(
            Invocation.of("solve", model, "--encoding", "sjis", "--write-basis", basis, "--values")
                .out())
        .contains("表");
    assertThat(Invocation.of("solve", model, "--encoding", "sjis", "--read-basis", basis).out())
        .contains("iterations  0");
    assertThat(Invocation.of("solve", model, "--encoding", "klingon").err())
        .contains("not an encoding");
  }
}
