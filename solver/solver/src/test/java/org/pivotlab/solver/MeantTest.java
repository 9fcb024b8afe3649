package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.ModelFiles;

/**
 * Files as tools write them and people type them. Each gives its optimum, or a refusal with the
 * listed words.
 */
class MeantTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/dialects/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void aDialect(String file, String status, Double objective, String words) throws IOException {
    check("dialects/" + file, objective, words, true);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/reported/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void aReportedFile(String file, Double objective, String words) throws IOException {
    check("reported/" + file, objective, words, false);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/meant/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void aSlip(String file, String status, Double objective, String words) throws IOException {
    check("meant/" + file, objective, words, false);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/textbook/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void aTextbookModel(String file, String status, Double objective, String words)
      throws IOException {
    check("textbook/" + file, objective, words, false);
  }

  private static void check(String file, Double objective, String words, boolean relax)
      throws IOException {
    Solution solution;
    try {
      LinearProgram model = ModelFiles.read(RESOURCES.resolve(file));
      solution = Solver.create().solve(relax ? model.relaxation() : model);
    } catch (FileFormatException | IllegalArgumentException e) {
      assertThat(words).as("%s", e).isNotNull();
      assertThat(e.getMessage().replace(RESOURCES.resolve(file).toString(), ""))
          .contains(words)
          .containsAnyOf(": line ", "--relax");
      return;
    }
    assertThat(objective).as("%s", solution).isNotNull();
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(objective, withinPercentage(1e-7));
  }
}
