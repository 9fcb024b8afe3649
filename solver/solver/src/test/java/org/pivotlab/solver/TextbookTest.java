package org.pivotlab.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Sense;
import org.pivotlab.core.Status;
import org.pivotlab.testing.RandomModels;

class TextbookTest {
  /**
   * Each pivot but the clean-up as its leaving and entering variable, an artificial counting as its
   * twin.
   */
  private static List<List<Integer>> path(SolverBuilder builder, LinearProgram model) {
    List<List<Integer>> path = new ArrayList<>();
    int own = model.columnCount() + model.rowCount();
    builder
        .textbook()
        .listener(
            iteration ->
                iteration.isCleanup()
                    || path.add(List.of(iteration.leaving() % own, iteration.entering())))
        .build()
        .solve(model);
    return path;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "section-2-1 | dp1,asm,sp1 | (5,1) (7,4) (6,7)",
        "example-1 | dp1 | (4,1) (7,2) (8,3)",
        "example-1 | asm,sp1 | (4,1) (5,2) (8,4) (4,5) (2,3)",
        "example-2 | dp1 | (4,1) (5,3)",
        "example-2 | asm,sp1 | (4,1) (6,3)"
      })
  void theWorkedExamplesTakeTheListedPivots(String name, String methods, String pivots) {
    for (String method : Splitter.on(',').split(methods)) {
      for (MatrixBackend matrix : MatrixBackend.values()) {
        List<List<Integer>> path =
            path(
                Solver.builder().phase1(method).matrix(matrix),
                TestData.sample("paper-" + name + ".lp"));
        assertThat(
                path.stream()
                    .map(pivot -> "(" + (pivot.get(0) + 1) + "," + (pivot.get(1) + 1) + ")")
                    .collect(joining(" ")))
            .isEqualTo(pivots);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(MatrixBackend.class)
  void theWorkedExamplesReachTheListedValues(MatrixBackend matrix) {
    Solver solver = Solver.builder().textbook().matrix(matrix).build();
    Solution first = solver.solve(TestData.sample("paper-section-2-1.lp"));
    Solution second = solver.solve(TestData.sample("paper-example-1.lp"));
    Stepper third = solver.stepper(TestData.sample("paper-example-2.lp"));
    assertThat(third.finish().status()).isEqualTo(Status.INFEASIBLE);
    assertThat(
            new double[] {
              first.value("x1"),
              first.value("x4"),
              second.value("x1"),
              second.value("x2"),
              second.value("x3"),
              third.reducedCost(3),
              third.reducedCost(1),
              third.reducedCost(4)
            })
        .containsExactly(
            new double[] {84.0 / 13, 176.0 / 13, 95.0 / 207, 0, 170.0 / 207, 16.9, 33.4, 6.9},
            within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dantzig", "bland", "largest-distance", "steepest-edge"})
  void bothPhasesFollowTheExactPathOnDegenerateModels(String rule) {
    int differing = 0;
    for (int seed = 0; seed < 400; seed++) {
      LinearProgram model = RandomModels.dictionary(seed, 9, 2);
      List<List<Integer>> dynamic = TextbookOracle.onDictionary(model, rule, false).pivots;
      List<List<Integer>> flagged = TextbookOracle.onDictionary(model, rule, true).pivots;
      differing += dynamic.equals(flagged) ? 0 : 1;
      for (MatrixBackend matrix : MatrixBackend.values()) {
        for (String method : List.of("dp1", "asm", "sp1")) {
          assertThat(path(Solver.builder().phase1(method).pricing(rule).matrix(matrix), model))
              .as("%s, %s, seed %s", method, matrix, seed)
              .isEqualTo(method.equals("dp1") ? dynamic : flagged);
        }
      }
    }
    assertThat(differing).isGreaterThan(10);
  }

  @Test
  void sp1FollowsAsmAndDenseFollowsSparseUnderGeneralBounds() {
    for (int seed = 0; seed < 1500; seed++) {
      LinearProgram model = RandomModels.general(seed, 10);
      assertThat(path(Solver.builder().phase1("sp1"), model))
          .as("%s", seed)
          .isEqualTo(path(Solver.builder().phase1("asm"), model));
      for (String method : List.of("dp1", "dual-dp1")) {
        assertThat(path(Solver.builder().phase1(method).matrix(MatrixBackend.DENSE), model))
            .as("%s", seed)
            .isEqualTo(path(Solver.builder().phase1(method), model));
      }
    }
  }

  @Test
  void dualDp1NeverRaisesTheSumOfDualInfeasibilities() {
    int steps = 0;
    for (int seed = 0; seed < 300; seed++) {
      Stepper stepper =
          Solver.builder()
              .textbook()
              .phase1("dual-dp1")
              .build()
              .stepper(RandomModels.dictionary(seed, 9, 9));
      DoubleSupplier sum =
          () ->
              IntStream.range(0, stepper.variableCount())
                  .mapToDouble(j -> Math.max(0, -stepper.reducedCost(j)))
                  .sum();
      for (double before = sum.getAsDouble();
          stepper.step() && stepper.phase() == Phase.PHASE1;
          before = sum.getAsDouble(), steps++) {
        assertThat(sum.getAsDouble()).isLessThanOrEqualTo(before + 1e-9);
      }
    }
    assertThat(steps).isGreaterThan(300);
  }

  @Test
  void minimumAngleTakesTheColumnNearestTheRightHandSide() {
    double[] none = {POSITIVE_INFINITY, POSITIVE_INFINITY, POSITIVE_INFINITY};
    LinearProgram model =
        LinearProgram.of(
            Sense.MAXIMIZE,
            new double[] {9, 1, 2},
            new DMatrixRMaj(new double[][] {{1, 3, 6}, {0, 4, 8}}),
            new double[] {NEGATIVE_INFINITY, NEGATIVE_INFINITY},
            new double[] {3, 4},
            new double[3],
            none);
    assertThat(path(Solver.builder().pricing("minimum-angle"), model).get(0).get(1)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"afiro, 6", "agg3, 37", "beaconfd, 89", "israel, 8", "stocfor1, 56"})
  void splitEqualitiesGiveThePapersCounts(String name, long iterations) {
    LinearProgram model = TestData.model("netlib/" + name + ".mps.gz").withEqualitiesSplit();
    for (String method : List.of("sp1", "dp1")) {
      assertThat(
              Solver.builder()
                  .textbook()
                  .phase1(method)
                  .build()
                  .solve(model)
                  .statistics()
                  .iterations(Phase.PHASE1))
          .as("%s", method)
          .isEqualTo(iterations);
    }
  }

  @Test
  void cyclingExamplesEndUnderEveryRule() {
    long byBland = 0;
    for (Map.Entry<LinearProgram, Double> example : TestData.cycling().entrySet()) {
      LinearProgram model = example.getKey();
      for (SolverBuilder builder : TestData.combinations()) {
        Solution solution = builder.textbook().iterationLimit(500).build().solve(model);
        assertThat(solution.objective()).isCloseTo(example.getValue(), within(1e-9));
        byBland += solution.statistics().count(Intervention.BLAND_PIVOT);
      }
    }
    assertThat(byBland).isPositive();
  }

  @Test
  void theDenseDictionaryIsWidenedOnlyByArtificials() {
    LinearProgram model = TestData.sample("paper-section-2-1.lp");
    for (String method : List.of("dp1", "asm", "sp1")) {
      IntToLongFunction after =
          pivots ->
              Solver.builder()
                  .textbook()
                  .phase1(method)
                  .matrix(MatrixBackend.DENSE)
                  .iterationLimit(pivots)
                  .build()
                  .solve(model)
                  .statistics()
                  .multiplications(Phase.PHASE1);
      // A pivot works on five rows and four columns, and for SP1 on three artificial ones too.
      assertThat(after.applyAsLong(1) - after.applyAsLong(0))
          .isEqualTo(5L * (method.equals("sp1") ? 7 : 4));
    }
  }
}
