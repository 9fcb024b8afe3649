package org.pivotlab.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.Ints;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;
import org.pivotlab.solver.IncrementalSolver;
import org.pivotlab.solver.Solver;

class ExamplesTest {
  @TempDir Path folder;

  private static String output(org.junit.jupiter.api.function.Executable example) throws Throwable {
    PrintStream before = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      example.execute();
    } finally {
      System.setOut(before);
    }
    return bytes.toString(UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"primal", "dual"})
  void branchAndBoundFindsWhatEnumerationFinds(String method) {
    LinearProgram model = BranchAndBound.knapsack(12, 3);
    double best =
        IntStream.range(0, 1 << 12)
            .filter(
                set ->
                    IntStream.range(0, 3)
                        .allMatch(i -> sum(set, j -> model.coefficient(i, j)) <= model.rowUpper(i)))
            .mapToDouble(set -> sum(set, model::cost))
            .max()
            .orElseThrow();
    assertThat(new BranchAndBound(Solver.builder().phase2(method).build(), model).best)
        .isCloseTo(best, within(1e-6));
  }

  private static double sum(int set, IntToDoubleFunction weight) {
    return IntStream.range(0, 12).filter(j -> (set >> j & 1) == 1).mapToDouble(weight).sum();
  }

  @Test
  void columnGenerationReachesTheOptimumOverAllPatterns() {
    LinearProgramBuilder all = LinearProgram.builder();
    for (int demand : CuttingStock.DEMANDS) {
      all.constraint("demand" + demand).atLeast(demand);
    }
    Lists.cartesianProduct(Collections.nCopies(4, IntStream.range(0, 8).boxed().toList())).stream()
        .map(Ints::toArray)
        .filter(
            pieces ->
                IntStream.range(0, 4).map(i -> pieces[i] * CuttingStock.WIDTHS[i]).sum()
                    <= CuttingStock.ROLL)
        .forEach(
            pieces -> {
              Variable rolls = all.variable().atLeast(0);
              all.minimize().add(1, rolls);
              IntStream.range(0, 4).forEach(i -> all.getConstraint(i).add(pieces[i], rolls));
            });
    assertThat(CuttingStock.solve(new ArrayList<>()).objective())
        .isCloseTo(Solver.create().solve(all.build()).objective(), within(1e-6));
  }

  @Test
  void theShortExamplesPrintTheirAnswers() throws Throwable {
    assertThat(output(WhatIf::print))
        .contains(
            "Profit 1000",
            "worth 6.25 a unit, up to 200",
            "infeasible, because of: wood, hours, order");
    assertThat(output(LookAhead::compare))
        .containsPattern("dantzig 255 pivots to 390625, look-ahead [12] pivots to 390625");
    assertThat(output(LeastRecentlyEntered::compare))
        .containsPattern("dantzig +4095 pivots")
        .containsPattern("least-recent +\\d{1,3} pivots to 244140625");
  }

  @Test
  void thePapersStudiesRunOnSmallSamples() throws Throwable {
    assertThat(output(() -> PaperRandom.print(1)).lines().filter(line -> line.contains("feasible")))
        .hasSize(52);
    assertThat(output(() -> PaperOperations.print(folder, 1))).containsPattern("90x15 .* 80%");
    assertThat(folder.resolve("figure-3-savings.svg")).content().contains("<svg", "90 rows");
    assertThat(output(() -> DualAgainstPrimal.print(1))).contains("30x150");
  }

  @Test
  void gomoryCutsLowerTheBoundAndKeepEveryIntegerPoint() {
    LinearProgram model = BranchAndBound.knapsack(12, 3);
    IncrementalSolver solver = Solver.create().incremental(model.relaxation());
    double first = solver.solution().objective();
    for (int round = 0; round < 4; round++) {
      GomoryCuts.addCuts(solver);
      solver.solve();
    }
    assertThat(solver.objective()).isLessThan(first - 1);
    LinearProgram cut = solver.model();
    for (int subset = 0; subset < 1 << 12; subset++) {
      int bits = subset;
      Certificate point =
          new Certificate.Feasible(
              ImmutableDoubleArray.copyOf(
                  IntStream.range(0, 12).mapToDouble(j -> (bits >> j) & 1)));
      assertThat(point.flaw(cut).isEmpty()).isEqualTo(point.flaw(model).isEmpty());
    }
  }

  @Test
  void bothDecompositionsReachTheOptimumOfTheWholeModel() {
    for (int seed = 0; seed < 20; seed++) {
      LinearProgram plan = Benders.capacityPlan(5, 12, seed);
      assertThat(Benders.solve(plan, 5))
          .isCloseTo(Solver.create().solve(plan).objective(), within(1e-5));
      LinearProgram shops = DantzigWolfe.workshops(4, 6, seed);
      assertThat(DantzigWolfe.solve(shops, 3, 6))
          .isCloseTo(Solver.create().solve(shops).objective(), within(1e-5));
    }
  }

  /**
   * The demands cost 9400 to make, and the 560 hours that the first three weeks need are 50 more
   * than they have.
   */
  @Test
  void theProductionPlanPaysForTheLeastOvertime() throws Throwable {
    assertThat(output(ProductionPlan::print)).contains("The plan costs 10900,", "make(chair,3)");
  }
}
