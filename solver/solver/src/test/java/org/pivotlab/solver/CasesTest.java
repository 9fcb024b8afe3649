package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.io.BasisFiles;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.testing.PlantedModel;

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

  @Test
  void aBasisOfHighsNeedsNoPivot() throws IOException {
    Path folder = FOLDER.resolveSibling("reported");
    LinearProgram model = ModelFiles.read(folder.resolve("highs-basis.lp"));
    assertThat(
            Solver.create()
                .solve(model, BasisFiles.read(model, folder.resolve("highs-basis.bas")))
                .statistics()
                .iterations())
        .isZero();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/mid-size/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void aMidSizeModelNeitherStallsNorFails(String file, String status, Double objective) {
    Solution solution =
        Solver.create().solve(TestData.read(FOLDER.resolveSibling("mid-size").resolve(file)));

    assertThat(solution.status().label()).isEqualTo(status);
    assertThat(solution.statistics().iterations()).isLessThan(10L * solution.model().rowCount());
    assertThat(solution.caveat()).isEmpty();
    if (objective != null) {
      assertThat(solution.objective()).isCloseTo(objective, withinPercentage(1e-6));
    }
  }

  @Test
  void anAdvisedToleranceWorks() {
    LinearProgram model =
        TestData.read(FOLDER.resolveSibling("mid-size").resolve("dependent-equations.mps.gz"));
    assertThat(Solver.builder().feasibilityTolerance(3e-9).build().solve(model).objective())
        .isCloseTo(-7505, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1033, 1494})
  void noiseInAFarkasVectorOrARayDoesNotHideTheVerdict(int seed) {
    PlantedModel planted = PlantedModel.of(seed, 2000);
    assertThat(assertPlantedAnswer(planted, seed).status())
        .isIn(Status.INFEASIBLE, Status.UNBOUNDED);
  }

  /** Values on bounds of 1e9 made dependent equations look infeasible. */
  @Test
  void boundsThatStandForInfinityCostNoCaveat() {
    PlantedModel planted = PlantedModel.of(7, 2000);
    assertThat(planted.troubles()).contains(PlantedModel.Trouble.BOXES);
    assertThat(assertPlantedAnswer(planted, 7).caveat()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aFarBoundThatBindsIsKept(int threads) {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").between(0, 1e9);
    Variable y = lp.variable("y").between(-1e9, 1e9);
    Variable z = lp.variable("z").between(0, 5);
    lp.constraint("a").add(1, x).add(2, y).add(1, z).atMost(3);
    lp.constraint("b").add(1, x).add(3, y).add(-1, z).atLeast(-4e3).atMost(7);
    lp.constraint("c").add(1, z).add(-1, lp.variable("w").between(0, 2e9)).atMost(1);
    lp.maximize().add(1, lp.getVariable("w"));

    Solution solution = Solver.builder().threads(threads).build().solve(lp.build());

    assertThat(solution.objective()).isEqualTo(2e9);
    assertThat(solution.statistics().count(Intervention.ANSWER_REPAIR)).isZero();
  }

  /** Rounded rows beside boxes, dependent equations or a face of optima that has no end. */
  @ParameterizedTest
  @ValueSource(ints = {60, 67, 123, 141, 205, 251, 256, 506, 1461, 1786})
  void roundedRowsGiveThePlantedAnswer(int seed) {
    assertPlantedAnswer(PlantedModel.of(seed, 2000), seed);
  }

  /** The errors of the dependent equations took the primal simplex 49,000 pivots. */
  @Test
  void equationsThatRoundingMadeIndependentCauseNoStall() {
    assertPlantedAnswer(PlantedModel.of(1389, 2000), 1389);
  }

  @Test
  void hugeValuesDoNotExcuseAConflict() {
    assertThat(Solver.create().solve(PlantedModel.of(1468, 2000).model()).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  /** With its rows a little wider, this infeasible model has an optimum at values of 1e8. */
  @Test
  void hugeValuesDoNotOverturnAClaimOfInfeasibility() {
    Solution solution = Solver.create().solve(PlantedModel.of(578, 2000).model());
    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solution.caveat()).isEmpty();
  }

  private static Solution assertPlantedAnswer(PlantedModel planted, int seed) {
    Solution solution = Solver.create().solve(planted.model());

    assertThat(solution.caveat()).isEmpty();
    assertThat(planted.agreesWith(solution.status(), solution::objective))
        .as("seed %s: %s", seed, solution)
        .isTrue();
    assertThat(solution.certificate().orElseThrow().flaw(planted.model()))
        .as("seed %s", seed)
        .isEmpty();
    assertThat(solution.statistics().iterations())
        .as("seed %s", seed)
        .isLessThan(15L * planted.model().rowCount());
    return solution;
  }

  @Test
  void plantedModelsGetTheirAnswers() {
    for (int seed = 0; seed < 20; seed++) {
      PlantedModel planted = PlantedModel.of(seed, 400);
      assertPlantedAnswer(planted, seed);
    }
  }
}
