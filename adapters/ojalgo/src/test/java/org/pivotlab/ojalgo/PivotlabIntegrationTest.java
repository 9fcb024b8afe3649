package org.pivotlab.ojalgo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Range;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Sense;
import org.pivotlab.core.Status;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Solver;
import org.pivotlab.testing.IllConditionedModels;
import org.pivotlab.testing.Manual;
import org.pivotlab.testing.OjAlgoModels;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.PublicModels;
import org.pivotlab.testing.RandomModels;

class PivotlabIntegrationTest {
  private final Optimisation.Environment own = Optimisation.newEnvironment();
  private final Optimisation.Environment adapted = environment(PivotlabIntegration.INSTANCE);

  private static Optimisation.Environment environment(PivotlabIntegration integration) {
    Optimisation.Environment environment = Optimisation.newEnvironment();
    environment.addIntegration(integration);
    return environment;
  }

  private static Result solve(LinearProgram model, Optimisation.Environment environment) {
    ExpressionsBasedModel translated = OjAlgoModels.of(model, environment);
    translated.options.integer(IntegerStrategy.newConfigurable().withParallelism(() -> 1));
    return model.sense() == Sense.MAXIMIZE ? translated.maximise() : translated.minimise();
  }

  private static boolean isRight(Result result, Oracle oracle, LinearProgram model) {
    return oracle.status() == Status.OPTIMAL
        ? result.getState().isOptimal()
            && Math.abs(
                    result.getValue()
                        + model.objectiveConstant()
                        - oracle.objective().doubleValue())
                < 1e-7
        : result.getState().name().equals(oracle.status().name());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void answersAsTheHostDoesWhereverThatIsRight(boolean hostPresolves) {
    if (!hostPresolves) {
      own.clearPresolvers();
      adapted.clearPresolvers();
    }
    Multiset<Status> solved = HashMultiset.create();
    for (int seed = 0; seed < Integer.getInteger("trials", 2000); seed++) {
      LinearProgram model = RandomModels.general(seed, 7);
      Oracle oracle = Oracle.solve(model);
      Result ours = solve(model, adapted);
      Result theirs = solve(model, own);

      // Where ojAlgo's presolve is wrong, the integration never sees the true model.
      assertThat(
              isRight(ours, oracle, model)
                  || (hostPresolves && !isRight(theirs, oracle, model))
                  || (PivotlabIntegration.solutionOf(ours).isEmpty()
                      && ours.getState() == theirs.getState()))
          .as("%s: %s for %s", seed, ours, oracle.status())
          .isTrue();
      PivotlabIntegration.solutionOf(ours).ifPresent(solution -> solved.add(solution.status()));
    }
    assertThat(List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED))
        .allMatch(status -> solved.count(status) > 5);
  }

  /**
   * Real numbers, so that the duals are unique, and rows of very different sizes, which ojAlgo
   * scales.
   */
  private static LinearProgram nondegenerate(int seed, boolean integer) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    LinearProgramBuilder lp = LinearProgram.builder();
    for (int j = 0; j < 6; j++) {
      (seed % 2 == 0 ? lp.maximize() : lp.minimize())
          .add(
              100 * random.nextGaussian(),
              lp.variable("x" + j).between(j == 0 ? 1 : -2, j == 0 ? 1 : 2).integer(integer));
    }
    for (int i = 0; i < 4; i++) {
      double size = Math.pow(10, random.nextInt(5) - 1);
      Constraint row = lp.constraint("r" + i);
      double atOnes = 0;
      for (int j = 0; j < 6; j++) {
        double entry = size * random.nextGaussian();
        row.add(entry, lp.getVariable(j));
        atOnes += entry;
      }
      double room = i == 3 && !integer ? 0 : size * (0.1 + random.nextDouble());
      row.between(
          i == 0 ? Double.NEGATIVE_INFINITY : atOnes - room,
          i == 1 ? Double.POSITIVE_INFINITY : atOnes + room);
    }
    return lp.build();
  }

  private static Map<String, Double> duals(Result result) {
    return result.getDualValues().stream()
        .collect(
            toMap(
                dual -> dual.getKey().getKey().getName() + " " + dual.getKey().getValue(),
                dual -> dual.doubleValue()));
  }

  @Test
  void valuesDualsAndReducedCostsAreTheHosts() {
    own.clearPresolvers();
    adapted.clearPresolvers();
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram model = nondegenerate(seed, false);
      Result ours = solve(model, adapted);
      Result theirs = solve(model, own);
      Map<String, Double> expected = duals(theirs);

      assertThat(ours.toRawCopy1D()).containsExactly(theirs.toRawCopy1D(), within(1e-7));
      assertThat(duals(ours))
          .as("%s: %s", seed, expected)
          .hasSameSizeAs(expected)
          .hasSize(5)
          .allSatisfy(
              (side, dual) ->
                  assertThat(dual)
                      .isCloseTo(expected.get(side), within(1e-6 * (1 + Math.abs(dual)))));
      for (int j = 1; j < 6; j++) {
        assertThat(ours.getReducedGradient().orElseThrow().get().doubleValue(j))
            .isCloseTo(
                theirs.getReducedGradient().orElseThrow().get().doubleValue(j), within(1e-5));
      }
    }
  }

  /** On about one seed in 300, none of these, ojAlgo's search stops before its last good node. */
  @Test
  void branchAndBoundIsLeftToTheHostAndFindsWhatEnumerationFinds() {
    AtomicInteger iterations = new AtomicInteger();
    Optimisation.Environment counting =
        environment(
            PivotlabIntegration.of(
                Solver.builder().listener(iteration -> iterations.incrementAndGet() > 0).build()));
    List<List<Integer>> points =
        Lists.cartesianProduct(Collections.nCopies(5, List.of(-2, -1, 0, 1, 2)));
    for (int seed = 0; seed < 100; seed++) {
      LinearProgram model = nondegenerate(seed, true);
      int sign = model.sense().sign();
      double best =
          points.stream()
              .filter(
                  x ->
                      IntStream.range(0, 4)
                          .allMatch(
                              i ->
                                  Range.closed(model.rowLower(i), model.rowUpper(i))
                                      .contains(sum(x, j -> model.coefficient(i, j)))))
              .mapToDouble(x -> sign * sum(x, model::cost))
              .min()
              .orElseThrow();

      assertThat(solve(model, counting).getValue())
          .as("%s", seed)
          .isCloseTo(sign * best, within(1e-5));
    }
    assertThat(iterations).hasValue(0);
  }

  private static double sum(List<Integer> x, IntToDoubleFunction weight) {
    return weight.applyAsDouble(0)
        + IntStream.range(0, 5).mapToDouble(j -> x.get(j) * weight.applyAsDouble(j + 1)).sum();
  }

  @Test
  void aQuadraticOrIntegerModelIsNeverRelaxed() {
    ExpressionsBasedModel quadratic = adapted.newModel();
    var x = quadratic.addVariable("x").lower(0).upper(10);
    quadratic.addExpression("cost").weight(1).set(x, x, 1).set(x, -4);

    assertThat(quadratic.minimise().doubleValue(0)).isCloseTo(2, within(1e-6));
    for (ExpressionsBasedModel model :
        List.of(quadratic, OjAlgoModels.of(nondegenerate(0, true), adapted))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> model.minimise(PivotlabIntegration.INSTANCE));
    }
  }

  @Test
  void anImpreciseAnswerIsApproximate() {
    Result result = OjAlgoModels.of(IllConditionedModels.minimaxFit(8, 10), adapted).minimise();

    assertThat(PivotlabIntegration.solutionOf(result).orElseThrow().status())
        .isEqualTo(Status.IMPRECISE);
    assertThat(result.getState()).isEqualTo(Optimisation.State.APPROXIMATE);
  }

  @Test
  void aLimitFailsASolveAlsoOfARelaxedModel() {
    ExpressionsBasedModel counted = OjAlgoModels.of(nondegenerate(0, false), adapted);
    ExpressionsBasedModel timed = counted.copy();
    counted.options.iterations_abort = 0;
    Result stopped = counted.maximise();
    timed.options.time_abort = 0;

    assertThat(stopped.getState()).isEqualTo(Optimisation.State.FAILED);
    assertThat(PivotlabIntegration.solutionOf(stopped).orElseThrow().status())
        .isEqualTo(Status.ITERATION_LIMIT);
    assertThat(PivotlabIntegration.solutionOf(timed.maximise()).orElseThrow().status())
        .isEqualTo(Status.TIME_LIMIT);
    ExpressionsBasedModel relaxed = OjAlgoModels.of(nondegenerate(0, true), adapted);
    relaxed.relax(true);
    relaxed.options.iterations_abort = 0;
    assertThat(PivotlabIntegration.solutionOf(relaxed.maximise()).orElseThrow().status())
        .isEqualTo(Status.ITERATION_LIMIT);
  }

  @Test
  void aConstantAndRepeatedNamesComeThrough() {
    String mps =
        """
        NAME          CONSTANT
        ROWS
         N  c
         G  r
        COLUMNS
            x         c         1              r         1
            y         c         2              r         1
            z         c         3              r         1
        RHS
            b         c         -7             r         2
        ENDATA
        """;
    ExpressionsBasedModel model =
        adapted.parse(
            new ByteArrayInputStream(mps.getBytes(UTF_8)), ExpressionsBasedModel.FileFormat.MPS);
    model.addVariable("x").lower(1).upper(2).weight(1);

    assertThat(PivotlabIntegration.solutionOf(model.minimise()).orElseThrow().objective())
        .isCloseTo(10, within(1e-9));
  }

  @Test
  @Tag("full")
  void solvesNetlib() throws IOException {
    solveNetlib(true);
  }

  @Tag("slow")
  @Test
  void solvesTheLargestToo() throws IOException {
    solveNetlib(false);
  }

  private void solveNetlib(boolean small) throws IOException {
    List<PublicModels.Expected> netlib = PublicModels.netlib(small);
    assumeFalse(netlib.isEmpty(), "the test models are absent");
    for (PublicModels.Expected expected : netlib) {

      LinearProgram model = ModelFiles.read(expected.path());
      assertThat(solve(model, adapted).getValue() + model.objectiveConstant())
          .as("%s", expected.file())
          .isCloseTo(expected.objective(), withinPercentage(1e-5));
    }
  }

  @Test
  void theManualsSnippetRuns(@TempDir Path folder) throws Exception {
    assertThat(Manual.failureOf(Path.of("../../docs/library.md"), "PivotlabIntegration", folder))
        .isEmpty();
  }

  @Test
  @Timeout(60)
  void gomorysMethodEnds() {
    ExpressionsBasedModel model = adapted.newModel();
    var x = model.addVariable("x").lower(0).integer().weight(-6);
    var y = model.addVariable("y").lower(0).integer().weight(-5);
    model.addExpression("a").set(x, 3).set(y, 1).upper(11);
    model.addExpression("b").set(x, -1).set(y, 2).upper(5);
    assertThat(model.minimise(org.ojalgo.optimisation.integer.GomorySolver.INTEGRATION).getValue())
        .isCloseTo(-28, within(1e-9));
  }

  @Test
  void anAnswerThatTheHostRejectsIsNotOptimal() {
    Optimisation.Environment lenient =
        environment(PivotlabIntegration.of(Solver.builder().feasibilityTolerance(1e-3).build()));
    lenient.clearPresolvers();
    ExpressionsBasedModel model = lenient.newModel();
    var x = model.addVariable("x").lower(0).upper(1).weight(1);
    model
        .addExpression("a")
        .set(x, 1)
        .set(model.addVariable("y").lower(0).upper(1), 1)
        .lower(2.0001);
    assertThat(model.minimise().getState()).isEqualTo(Optimisation.State.APPROXIMATE);
  }
}
