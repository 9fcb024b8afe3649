package org.pivotlab.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.experiments.Report;
import org.pivotlab.io.BasisFiles;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Solver;

/** The files here were written by the releases, and must never be written again. */
class StoredFilesTest {
  private static Path storedBy(String release) {
    return Path.of("src/test/resources/stored-" + release);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0"})
  void aBasisOpensAndIsOptimal(String release) throws IOException {
    LinearProgram model = ModelFiles.read(storedBy("1.0.0").resolve("models/bounds.lp"));
    Basis basis = BasisFiles.read(model, storedBy(release).resolve("bounds.bas"));
    assertThat(basis.columns())
        .extracting(BasisStatus::label)
        .containsExactly("basic", "basic", "at-lower", "basic", "basic");
    assertThat(basis.rows())
        .extracting(BasisStatus::label)
        .containsExactly("at-upper", "at-upper", "at-lower", "basic", "at-lower");
    assertThat(Solver.builder().iterationLimit(0).build().solve(model, basis).objective())
        .isCloseTo(1858 / 11.0, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0"})
  void aStudyKeepsEveryCellThroughAReport(String release, @TempDir Path copy) throws IOException {
    Report.read(List.of(storedBy(release).resolve("study"))).write(copy);
    Report report = Report.read(List.of(copy));
    List<List<String>> lines =
        Files.readAllLines(storedBy(release).resolve("study/results.csv")).stream()
            .map(Splitter.on(',')::splitToList)
            .toList();
    assertThat(report.runs()).hasSize(16);
    for (int k = 1; k < lines.size(); k++) {
      assertThat(Lists.transform(lines.get(0), report.runs().get(k - 1)::get))
          .isEqualTo(lines.get(k));
    }
    assertThat(report.missingShards()).isEmpty();
    assertThat(report.disagreements()).isEmpty();
    assertThat(report.summary()).containsPattern("sp1/partial:segments=2 +4/4");
  }

  @Test
  void theOptionsOfAnOlderStudyAreMigrated(@TempDir Path copy) throws IOException {
    Report.read(List.of(storedBy("1.2.0").resolve("study"))).write(copy);
    assertThat(Report.read(List.of(copy, storedBy("1.2.0").resolve("study"))).summary())
        .contains(
            "Presolve was off, scaling on",
            "The limit was 2.5 s or 500 M of work or 9000 iterations",
            "a cycle ended a run");
    assertThat(copy.resolve("report.html"))
        .content()
        .contains(
            "--feasibility-tolerance 1.0E-8",
            "--no-shuffle",
            "--threads 2",
            "script type=\"application/json\" class=\"trace\"");
  }
}
