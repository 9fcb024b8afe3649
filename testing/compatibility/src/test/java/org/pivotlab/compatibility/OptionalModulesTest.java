package org.pivotlab.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program whose class path lacks presolve and the interior point. */
class OptionalModulesTest {
  @Test
  void theSolverDoesWithoutThemAndSaysWhenOneIsAskedFor(@TempDir Path folder) throws Exception {
    Path main =
        Files.writeString(
            folder.resolve("Main.java"),
            """
        import org.pivotlab.core.*;
        import org.pivotlab.solver.*;
        public class Main {
          public static void main(String[] args) {
            LinearProgramBuilder lp = LinearProgram.builder();
            var x = lp.variables(2, 0, 3);
            lp.maximize().add(new double[] {3, 2}, x);
            lp.constraint().add(new double[] {1, 1}, x).atMost(4);
            System.out.println(Solver.create().solve(lp.build()).objective());
            for (SolverBuilder asking : new SolverBuilder[] {
                Solver.builder().presolve(true), Solver.builder().algorithm(Algorithm.INTERIOR)}) {
              try {
                asking.build();
              } catch (IllegalArgumentException e) {
                System.out.println(e.getMessage());
              }
            }
          }
        }
        """);
    String classPath =
        Release.classPath().stream()
            .filter(entry -> !entry.matches(".*(presolve|interior)([/\\\\]target|-\\d).*"))
            .collect(joining(File.pathSeparator));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                main.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(process.inputReader(UTF_8).lines())
        .endsWith(
            "11.0",
            "presolve needs the module pivotlab-presolve, which is absent",
            "the algorithm 'interior' needs the module pivotlab-interior, which is absent");
    assertThat(process.waitFor()).isZero();
  }
}
