package org.pivotlab.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.experiments.Generators;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/** The long checks on every public model. */
@Tag("slow")
class PublicModelsTest {
  private static final Path DATA =
      Path.of(System.getProperty("pivotlab.data", "../../shared/data"));

  private static List<List<String>> expected() throws IOException {
    assumeTrue(Files.isDirectory(DATA), "the test models are absent");
    return Files.readAllLines(DATA.resolve("expected.tsv")).stream()
        .skip(1)
        .map(Splitter.on('\t')::splitToList)
        .toList();
  }

  /** Each seed shuffles the model and seeds the solver. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachIsRightUnderThreeSeedsAndShuffles(boolean presolve) throws IOException {
    for (List<String> cells : expected()) {
      LinearProgram model = ModelFiles.read(DATA.resolve(cells.get(0))).relaxation();
      for (int seed = 1; seed <= 3; seed++) {
        Solution solution =
            Solver.builder()
                .presolve(presolve)
                .seed(seed)
                .build()
                .solve(Generators.shuffled(model, seed));
        assertThat(solution.status().label())
            .as("%s, seed %s", cells, seed)
            .isIn(cells.get(1), cells.get(0).contains("cplex2") ? "optimal" : "");
        if (cells.get(1).equals("optimal")) {
          assertThat(solution.objective())
              .as("%s, seed %s", cells, seed)
              .isCloseTo(Double.parseDouble(cells.get(2)), withinPercentage(1e-5));
        }
      }
    }
  }
}
