package org.pivotlab.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Iterables;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.experiments.Generators;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;
import org.pivotlab.testing.Manual;

/**
 * Compiles and runs the manual's Java. A block is a whole plug-in, or else statements that continue
 * the page's earlier ones.
 */
class ManualTest {
  private static final Pattern PLUGIN =
      Pattern.compile(
          "public class (\\w+) extends (\\w+)Factory.*?super\\(\"([\\w-]+)\"", Pattern.DOTALL);
  private static final String IMPORTS =
      Stream.of(
              "java.nio.file",
              "java.time",
              "java.util",
              "org.pivotlab.core",
              "org.pivotlab.io",
              "org.pivotlab.solver",
              "org.pivotlab.phase1",
              "org.pivotlab.explain",
              "org.pivotlab.experiments")
          .map(name -> "import " + name + ".*;\n")
          .collect(joining());

  @TempDir Path folder;

  static Stream<Path> pagesWithJava() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page :
        Iterables.concat(
            List.of(Path.of("../README.md")), MoreFiles.listFiles(Path.of("../docs")))) {
      if (page.toString().endsWith(".md") && !Manual.blocks(page).isEmpty()) {
        pages.add(page);
      }
    }
    return pages.stream();
  }

  @ParameterizedTest
  @Tag("full")
  @MethodSource("pagesWithJava")
  void theSnippetsRun(Path page) throws Exception {
    StringBuilder statements = new StringBuilder();
    for (String block : Manual.blocks(page)) {
      Matcher plugin = PLUGIN.matcher(block);
      if (plugin.find()) {
        solveWith(block, plugin.group(1), plugin.group(2), plugin.group(3));
      } else if (!block.startsWith("import")) { // The adapters run their own.
        statements.append(block);
      }
    }
    String checked = Manual.checked(statements.toString());
    Invocation.compile(
        Files.writeString(
            folder.resolve("Page.java"),
            IMPORTS
                + "public class Page { public static void main(String[] args) throws Exception {\n"
                + checked
                + "}}"));
    Process process = Invocation.process(".", "Page").directory(folder.toFile()).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s", output).isZero();
  }

  private void solveWith(String source, String className, String kind, String name)
      throws IOException {
    Path plugin = Files.writeString(folder.resolve(className + ".java"), source);
    String option =
        CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, kind.replaceFirst("Rule|Method", ""));
    Invocation run =
        Invocation.of(
            "solve",
            Invocation.SAMPLES.resolve("diet.mps"),
            Invocation.SAMPLES.resolve("paper-example-2.lp"),
            option.equals("arc-pricing") ? "--no-presolve" : "--textbook",
            "--plugin",
            plugin,
            "--" + option,
            name);
    assertThat(run.out())
        .as("%s", run.err())
        .contains(
            "optimal, verified",
            "infeasible, verified",
            option.equals("arc-pricing") ? "dual" : name)
        .doesNotContain("answer-repair", "missed");
    assertThat(Invocation.of("check", "--plugin", plugin, "--out", folder).out())
        .endsWith(name + ": passes\n");
  }

  @Test
  void theManualsDevexDoesTheWorkOfTheBuiltInOne() throws IOException {
    Path plugin =
        Files.writeString(
            folder.resolve("MyDevex.java"),
            Manual.blocks(Path.of("../docs/writing-a-strategy.md")).stream()
                .filter(block -> block.contains("MyDevex"))
                .findFirst()
                .orElseThrow());
    SolverBuilder builder = Solver.builder().registry(Registry.withPlugins(List.of(plugin)));
    LinearProgram model = Generators.transport(2000, 3000, 1);
    assertThat((double) builder.dualPricing("my-devex").build().solve(model).statistics().work())
        .isCloseTo(
            (double) builder.dualPricing("devex").build().solve(model).statistics().work(),
            withinPercentage(10));
  }
}
