package org.pivotlab.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

class ExactCheckTest {
  private static Solution solve(String text) throws IOException {
    return Solver.create()
        .solve(
            ModelFiles.read(
                new ByteArrayInputStream(text.getBytes(UTF_8)), "model", warning -> {}));
  }

  private static Solution netlib(Path file) throws IOException {
    return Solver.create().solve(ModelFiles.read(file));
  }

  private static Path netlibFolder() {
    Path folder = Path.of(System.getProperty("pivotlab.data", "../../shared/data"), "netlib");
    assumeTrue(Files.isDirectory(folder), "the test models are absent");
    return folder;
  }

  @Test
  void readsDecimalsAsWritten() throws IOException {
    assertThat(ExactCheck.of(solve("max 0.1 x + 0.2\nst\n0.3 x <= 0.7\nend")).objective())
        .contains(BigFraction.of(13, 30));
  }

  @Test
  void saysWhenABasisIsOptimalOnlyWithinTolerance() throws IOException {
    ExactCheck check = ExactCheck.of(solve("max x\nst\na: x >= 1\nb: x <= 0.9999999999999\nend"));
    assertThat(check.result()).isEqualTo(ExactCheck.Result.WITHIN_TOLERANCE);
    assertThat(check.objective()).isEmpty();
  }

  @Test
  void honoursTheTimeLimit() throws IOException {
    assertThat(ExactCheck.of(solve("max x\nst\nx <= 1\nend"), Duration.ZERO).result())
        .isEqualTo(ExactCheck.Result.UNFINISHED);
  }

  @Test
  void afiroIsTheKnownFraction() throws IOException {
    assertThat(ExactCheck.of(netlib(netlibFolder().resolve("afiro.mps.gz"))).objective())
        .contains(BigFraction.of(-406659, 875));
  }

  @ParameterizedTest
  @ValueSource(strings = {"adlittle", "bandm", "e226", "grow7", "share1b"})
  void theFractionAgreesWithTheSolve(String name) throws IOException {
    Solution solution = netlib(netlibFolder().resolve(name + ".mps.gz"));
    assertThat(ExactCheck.of(solution).objective().orElseThrow().doubleValue())
        .isCloseTo(solution.objective(), withinPercentage(1e-8));
  }
}
