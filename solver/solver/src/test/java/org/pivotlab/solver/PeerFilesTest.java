package org.pivotlab.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.io.BasisFiles;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.testing.RandomModels;

/** Our files in GLPK and Clp, and theirs here. Skipped where the two are not installed. */
@Tag("full")
class PeerFilesTest {
  @TempDir Path folder;

  private String run(String... command) throws Exception {
    assumeTrue(
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .anyMatch(path -> Files.isExecutable(Path.of(path, command[0]))),
        command[0] + " is not installed");
    return new String(
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start()
            .getInputStream()
            .readAllBytes(),
        UTF_8);
  }

  private static double find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
    return Double.parseDouble(matcher.group(1));
  }

  private static List<Object> numbers(LinearProgram model) {
    Problem problem = Problem.of(model);
    DMatrixSparseCSC matrix = model.matrix();
    return List.of(
        model.objectiveConstant(),
        Doubles.asList(
            Doubles.concat(
                problem.cost,
                problem.columnLower,
                problem.columnUpper,
                problem.rowLower,
                problem.rowUpper,
                matrix.nz_values)),
        Ints.asList(Ints.concat(matrix.col_idx, matrix.nz_rows)));
  }

  @Test
  void netlibSurvivesARoundTripThroughBothFormats() throws IOException {
    for (TestData.Entry entry : TestData.entries("netlib")) {
      LinearProgram model = entry.model();
      ModelFiles.write(model, folder.resolve("m.lp"));
      ModelFiles.write(ModelFiles.read(folder.resolve("m.lp")), folder.resolve("m.mps"));
      assertThat(numbers(ModelFiles.read(folder.resolve("m.mps"))).equals(numbers(model)))
          .as("%s", entry)
          .isTrue();
    }
  }

  private void peersAgree(boolean slow) throws Exception {
    for (TestData.Entry entry : TestData.entries("netlib")) {
      if (entry.isSlow() != slow) {
        continue;
      }
      LinearProgram model = entry.model();
      for (String file : List.of("m.mps", "m.lp")) {
        ModelFiles.write(model, folder.resolve(file));
        var tolerance = within(1e-6 * Math.abs(entry.objective()));
        assertThat(find("Optimal objective (\\S+)", run("clp", file, "-dualS")))
            .as("clp on %s as %s", entry, file)
            .isCloseTo(entry.objective(), tolerance);
        assertThat(run("glpsol", file.endsWith("lp") ? "--lp" : "--freemps", file, "-w", "m.sol"))
            .as("%s", entry)
            .contains("OPTIMAL");
        // GLPK gives the constant in an MPS file the other sign.
        double expected =
            entry.objective() - (file.endsWith("lp") ? 0 : 2 * model.objectiveConstant());
        assertThat(find("s bas \\d+ \\d+ f f (\\S+)", Files.readString(folder.resolve("m.sol"))))
            .as("glpsol on %s as %s", entry, file)
            .isCloseTo(expected, tolerance);
      }
    }
  }

  @Test
  void peersReachTheSameOptimumOnWhatWeWrite() throws Exception {
    peersAgree(false);
  }

  @Tag("slow")
  @Test
  void peersReachTheSameOptimumOnTheSlowestToo() throws Exception {
    peersAgree(true);
  }

  @Test
  void weReadWhatGlpkWrites() throws Exception {
    for (TestData.Entry entry : TestData.entries("/(boeing1|capri|seba|pilot4)\\.")) {
      run(
          "glpsol",
          "--mps",
          TestData.FOLDER.resolve(entry.file()).toAbsolutePath().toString(),
          "--check",
          "--wlp",
          "m.lp",
          "--wfreemps",
          "m.mps");
      for (String file : List.of("m.lp", "m.mps")) {
        entry.assertRight(Solver.create().solve(ModelFiles.read(folder.resolve(file))));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"afiro", "boeing1", "boeing2", "kb2", "capri", "forplan", "seba"})
  void basesGoBothWaysWithClp(String name) throws Exception {
    LinearProgram model = TestData.model("netlib/" + name + ".mps.gz");
    String file = TestData.FOLDER.resolve("netlib/" + name + ".mps.gz").toAbsolutePath().toString();
    run("clp", "-import", file, "-presolve", "off", "-primalS", "-basisOut", "clp.bas");
    Solution fromTheirs =
        Solver.create().solve(model, BasisFiles.read(model, folder.resolve("clp.bas")));
    assertThat(fromTheirs.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fromTheirs.statistics().iterations()).isZero();
    BasisFiles.write(model, Solver.create().solve(model).basis(), folder.resolve("our.bas"));
    assertThat(
            find(
                "Optimal objective \\S+ - (\\d+) iterations",
                run("clp", "-import", file, "-presolve", "off", "-basisIn", "our.bas", "-primalS")))
        .isZero();
  }

  @Test
  void rangesAgreeWithGlpk() throws Exception {
    int compared = 0;
    for (int seed = 0; seed < 120; seed++) {
      LinearProgram model = RandomModels.dictionary(seed, 8, 9999);
      Solution solution = Solver.create().solve(model);
      if (solution.status() != Status.OPTIMAL) {
        continue;
      }
      ModelFiles.write(model, folder.resolve("m.lp"));
      run("glpsol", "--lp", "m.lp", "--nopresol", "--ranges", "m.txt");
      List<List<String>> lines =
          Files.readAllLines(folder.resolve("m.txt")).stream()
              .map(line -> Splitter.on(' ').omitEmptyStrings().splitToList(line))
              .toList();
      Ranging ranging = Ranging.of(solution);
      for (int k = 0; k < lines.size(); k++) {
        List<String> line = lines.get(k);
        // An entry has two lines. A tight row's range is under "activity range", and a column's
        // under "obj coef range".
        if (line.size() < 8
            || !line.get(1).matches("[rx]\\d+")
            || (line.get(1).startsWith("r") && line.get(2).equals("BS"))) {
          continue;
        }
        boolean isRow = line.get(1).startsWith("r");
        Ranging.Interval ours =
            isRow
                ? ranging.rightHandSide(model.rowIndex(line.get(1)))
                : ranging.cost(model.columnIndex(line.get(1)));
        assertSame(ours.lower(), line.get(isRow ? 6 : 7));
        assertSame(ours.upper(), lines.get(k + 1).get(isRow ? 2 : 3));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  private static void assertSame(double ours, String printed) {
    double theirs =
        printed.equals(".") ? 0 : Double.parseDouble(printed.replace("Inf", "Infinity"));
    assertThat(ours)
        .isCloseTo(theirs, within(Double.isFinite(theirs) ? 1e-5 * (1 + Math.abs(theirs)) : 0));
  }
}
