package org.pivotlab.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.io.ModelFiles;

class ModularApplicationTest {
  private static final Pattern NEEDED =
      Pattern.compile(
          "fastdoubleparser-|xz-|zstd-|ejml-|guava-|failureaccess-|jspecify-|commons-(compress|codec|io|lang3)-");

  @Test
  void needsOnlySolverAndIoAndProvidesItsOwnRule(@TempDir Path folder) throws Exception {
    Path sources = Files.createDirectories(folder.resolve("src/app"));
    Path descriptor =
        Files.writeString(
            sources.resolveSibling("module-info.java"),
            """
        module app {
          requires org.pivotlab.solver;
          requires org.pivotlab.io;
          provides org.pivotlab.pricing.PricingRuleFactory with app.Main;
        }
        """);
    Path main =
        Files.writeString(
            sources.resolve("Main.java"),
            """
        package app;
        import org.pivotlab.solver.*;
        public class Main extends org.pivotlab.pricing.PricingRuleFactory {
          public Main() {
            super("first", "", context -> view -> java.util.stream.IntStream
                .range(0, view.variableCount()).filter(j -> view.rate(j) > 0).findFirst().orElse(-1));
          }
          public static void main(String[] args) throws Exception {
            var model = org.pivotlab.io.ModelFiles.read(java.nio.file.Path.of(args[0]));
            for (var matrix : org.pivotlab.core.MatrixBackend.values()) {
              Solution solution = Solver.builder().pricing("first").matrix(matrix).build().solve(model);
              System.out.println(Math.round(solution.objective()) + " " + solution.strategies().get("pricing")
                  + " " + model.columnNames().reverse() + " " + model.matrix().getNumRows());
            }
            System.out.println(ModuleLayer.boot().findModule("org.pivotlab.presolve").isPresent());
            System.out.println(Solver.class.getModule().isExported("org.pivotlab.solver.internal"));
          }
        }
        """);
    Path model = folder.resolve("furniture.lp.bz2");
    ModelFiles.write(ModelFiles.read(Release.ROOT.resolve("examples/models/furniture.lp")), model);
    Path classes = folder.resolve("classes");
    String modules =
        Release.classPath().stream()
            .map(Path::of)
            .filter(ModularApplicationTest::isNeeded)
            .map(Path::toString)
            .collect(joining(File.pathSeparator));
    Release.run("javac", Stream.of("-proc:none", "-p", modules, "-d", classes, descriptor, main));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-p",
                classes + File.pathSeparator + modules,
                "-m",
                "app/app.Main",
                model.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(process.inputReader(UTF_8).lines())
        .endsWith(
            "1000 first [chairs, tables] 4", "1000 first [chairs, tables] 4", "true", "false");
    assertThat(process.waitFor()).isZero();
  }

  /** What Maven gives a project that depends on the two artifacts. */
  private static boolean isNeeded(Path entry) {
    return entry.startsWith(Release.ROOT)
        ? !Release.ROOT
            .relativize(entry)
            .getName(0)
            .toString()
            .matches("teaching|experiments|adapters|testing")
        : NEEDED.matcher(entry.getFileName().toString()).lookingAt();
  }
}
