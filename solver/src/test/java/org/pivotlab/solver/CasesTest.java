package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.ModelFiles;

class CasesTest {
  private static final Path FOLDER = Path.of("src/test/resources/cases");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/cases/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void givesTheExpectedResult(String file, String status, Double objective, Integer line) {
    if (status.equals("refused")) {
      assertThatThrownBy(() -> ModelFiles.read(FOLDER.resolve(file)))
          .isInstanceOf(FileFormatException.class)
          .hasMessageContaining(line == null ? file : file + ": line " + line + ":");
      return;
    }
    LinearProgram model = TestData.read(FOLDER.resolve(file));
    for (SolverBuilder builder :
        List.of(
            Solver.builder(),
            Solver.builder().presolve(false),
            Solver.builder().textbook(),
            Solver.builder().textbook().phase2("dual").matrix(MatrixBackend.DENSE))) {
      Solution solution = builder.build().solve(model);
      assertThat(solution.status().label()).isEqualTo(status);
      if (objective != null) {
        assertThat(solution.objective()).isCloseTo(objective, within(1e-9 * Math.abs(objective)));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/dialects/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void aDialectIsReadRightlyOrRefusedByName(
      String file, String status, Double objective, String cause) throws IOException {
    try {
      Solution solution =
          Solver.create().solve(ModelFiles.read(FOLDER.resolveSibling("dialects").resolve(file)));
      assertThat(solution.status().label()).isEqualTo(status);
      assertThat(solution.objective()).isCloseTo(objective, within(1e-9));
    } catch (FileFormatException e) {
      assertThat(cause).as("%s", e).isNotNull();
      assertThat(e.getMessage().substring(e.getMessage().indexOf(": line "))).contains(cause);
    }
  }
}
