package org.pivotlab.explain;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Inline;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.Frame;
import org.pivotlab.explain.internal.steps.HandSolve;
import org.pivotlab.explain.internal.steps.Replay;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Ranging;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.testing.RandomModels;

/** What a student is told, against the solver as an oracle. */
class ByHandTest {
  @TempDir Path folder;

  private LinearProgram board(String text) throws IOException {
    return ModelFiles.read(Files.writeString(folder.resolve("board.txt"), text.replace('|', '\n')));
  }

  private static String flat(LinearProgram model, Method method, Notation notation) {
    return Explanation.ofMethods(model, List.of(method))
        .in(notation)
        .render(Explanation.Format.TEXT)
        .replaceAll("\\s+", " ");
  }

  private static Method dp1() {
    return Method.of(Solver.create());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp1", "asm", "sp1"})
  void eachOfTheSolversPivotsIsAllowedAndIsTheHint(String name) {
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram model = RandomModels.dictionary(seed, 5, 6);
      EnteringRule rule = seed % 2 == 0 ? EnteringRule.DANTZIG : EnteringRule.BLAND;
      HandSolve solve = new HandSolve(model, BookMethod.of(name).orElseThrow(), rule);
      for (Frame frame :
          Replay.of(model, Solver.builder().phase1(name).pricing(Labels.of(rule)).build())
              .frames()
              .stream()
              .filter(Frame::isPivot)
              .toList()) {
        assertThat(solve.judge().objection(frame.entering(), frame.leaving()))
            .as("seed %s", seed)
            .isEmpty();
        assertThat(solve.judge().choice())
            .as("seed %s", seed)
            .contains(new Cell.Exchange(frame.entering(), frame.leaving()));
        solve.pivot(frame.entering(), frame.leaving());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(value = BookMethod.class, mode = EnumSource.Mode.EXCLUDE, names = "DUAL")
  @Tag("full")
  void anyAllowedPivotsLeadToTheTrueVerdict(BookMethod method) {
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram model =
          method == BookMethod.X0
              ? RandomModels.dictionary(seed, 5, 6)
              : RandomModels.general(seed, 4);
      Solution truth = Solver.builder().exact(true).build().solve(model);
      HandSolve solve = new HandSolve(model, method, EnteringRule.ANY);
      Random random = new Random(seed);
      while (solve.verdict().isEmpty()) {
        int entering = random.nextInt(2 * (model.rowCount() + model.columnCount()) + 1);
        int leaving = random.nextInt(2 * (model.rowCount() + model.columnCount()) + 1);
        assertThat(solve.judge().choice()).isPresent();
        if (solve.judge().impossibility(entering, leaving).isEmpty()
            && solve.judge().objection(entering, leaving).isEmpty()) {
          solve.pivot(entering, leaving);
        }
      }
      Status status = ExplanationTest.verdictOf(truth);
      assertThat(solve.verdict()).as("seed %s", seed).contains(status);
      assertThat(
              Stream.of(Status.OPTIMAL, Status.FEASIBLE, Status.INFEASIBLE, Status.UNBOUNDED)
                  .filter(claim -> solve.objectionTo(claim).isEmpty()))
          .containsExactly(status);
      assertThat(Inline.plain(solve.concluded().verdict()))
          .isEqualTo(
              status.label()
                  + (status == Status.OPTIMAL
                      ? ", z = " + truth.exact().orElseThrow().objective()
                      : ""));
    }
  }

  @Test
  void theDualSolutionHasTheOptimumAndTheRangesAreTheSolvers() {
    int optima = 0;
    for (int seed = 0; seed < 400; seed++) {
      LinearProgram model = RandomModels.general(seed, 4);
      Solution solution = Solver.builder().textbook().exact(true).build().solve(model);
      String text = flat(model, dp1(), Notation.TABLEAU);
      if (solution.status() == Status.OPTIMAL && text.contains("shadow price")) {
        optima++;
        assertThat(text)
            .as("seed %s", seed)
            .contains(
                "its objective is then " + solution.exact().orElseThrow().objective() + " too");
        Ranging.Interval range = Ranging.of(solution).cost(model.columnCount() - 1);
        List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(text);
        assertThat(
                new double[] {
                  number(words.get(words.size() - 3)), number(words.get(words.size() - 1))
                })
            .as("seed %s", seed)
            .containsExactly(new double[] {range.lower(), range.upper()}, within(1e-9));
      }
    }
    assertThat(optima).isGreaterThan(50);
  }

  private static double number(String text) {
    return text.endsWith("infinity")
        ? (text.startsWith("-") ? NEGATIVE_INFINITY : POSITIVE_INFINITY)
        : BigFraction.parse(text).doubleValue();
  }

  @Test
  void eachNotationAndStartReadsAsInTheBooks() throws IOException {
    LinearProgram model = board("max 3x1 + 5x2|x1 <= 4|2x2 <= 12|3x1 + 2x2 <= 18");
    assertThat(flat(model, dp1(), Notation.DICTIONARY))
        .contains(
            "3 x1 + 2 x2 + x5 = 18",
            "x5 = 18 - 3 x1 - 2 x2",
            "z = 0 + 3 x1 (+ 5 x2)",
            "x4 0 y2 = 3/2 12 6 to 18",
            "x1 2 0 3 0 to 15/2");
    assertThat(flat(model, dp1(), Notation.TABLEAU))
        .contains("z -3 (-5) 0 0 0 0 x3 1 0 1 0 0 4 x4 0 [2] 0 1 0 12");
    LinearProgram other = board("min 4x1 + x2|3x1 + x2 = 3|4x1 + 3x2 >= 6|x1 + 2x2 <= 4");
    assertThat(
            flat(other, Method.byHand("big-m", "dantzig", false).orElseThrow(), Notation.TABLEAU))
        .contains("x3 (fixed)", "z (7 M - 4) 4 M - 1", "9 M", "So z = 17/5");
    assertThat(flat(other, Method.byHand("x0", "bland", false).orElseThrow(), Notation.DICTIONARY))
        .contains("x0 enters for the most negative variable, x4", "So z = 17/5");
  }

  @Test
  void saysWhatIsDegenerateRepeatsOrIsNotUnique() throws IOException {
    assertThat(
            flat(
                board(
                    "max 3/4 a - 150b + c/50 - 6d|a/4 - 60b - c/25 + 9d <= 0|a/2 - 90b - c/50 + 3d <= 0|c <= 1"),
                dp1(),
                Notation.CONDENSED))
        .contains("The pivot is degenerate", "The basis repeats: it is that of step 1")
        .doesNotContain("Step 7");
    assertThat(flat(board("max z + w|z + w <= 4|z <= 3"), dp1(), Notation.CONDENSED))
        .contains("So Z = 4", "not unique", "z = 0, w = 4");
    assertThat(flat(board("max x|x <= 1|x + y <= 1"), dp1(), Notation.CONDENSED))
        .as("a zero reduced cost with a degenerate step")
        .doesNotContain("not unique");
  }

  @Test
  void anUnboundedRegionStaysOpen() throws IOException {
    String page =
        Explanation.ofMethods(board("max x + y|x - y <= 2"), List.of(dp1()))
            .render(Explanation.Format.HTML);
    assertThat(Splitter.on("class=\"edge\"").splitToList(page.substring(page.lastIndexOf("<svg"))))
        .hasSize(1 + 3);
  }

  @Test
  @Tag("full")
  void latexSetsOtherAlphabetsAndTheFigure() throws Exception {
    String latex =
        Explanation.ofMethods(
                board("max \u03b11 + \u017cyto + \u9ea6|\u03b11 + \u017cyto + 2\u9ea6 <= 4"),
                List.of(dp1()))
            .render(Explanation.Format.LATEX);
    assertThat(latex)
        .contains("\\alpha}}_{1}", "\u017cyto", "\\nu_{1}", "tikzpicture")
        .doesNotContain("U+");
    assertCompiles(latex);
  }

  private void assertCompiles(String text) throws IOException {
    Files.writeString(folder.resolve("out.tex"), text);
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/pdflatex")), "pdflatex is not installed");
    Process latex =
        new ProcessBuilder("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "out.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(latex.getInputStream().readAllBytes(), UTF_8)).contains("Output written");
  }

  @ParameterizedTest
  @Tag("full")
  @EnumSource(Feature.class)
  void exercisesHaveTheirFeatureAndAKeyThatCompiles(Feature feature) throws IOException {
    Exercises exercises = new Exercises(3, 3, Set.of(feature), 7);
    List<LinearProgram> models = Stream.generate(() -> exercises.next("")).limit(30).toList();
    assertThat(models.stream().map(Exercises::text)).doesNotHaveDuplicates();
    for (LinearProgram drawn : models) {
      LinearProgram model = board(Exercises.text(drawn));
      Statistics own = Solver.builder().textbook().build().solve(model).statistics();
      assertThat(own.iterations()).isBetween(2L, 5L);
      assertThat(
              switch (feature) {
                case PHASE1 -> own.iterations(Phase.PHASE1) > 0;
                case DEGENERATE -> own.degeneratePivots() > 0;
                case UNBOUNDED, INFEASIBLE ->
                    Solver.create().solve(model).status().name().equals(feature.name());
                case MULTIPLE_OPTIMA ->
                    flat(model, dp1(), Notation.CONDENSED).contains("not unique");
                case DP1_SHORTER ->
                    own.iterations()
                        < Solver.builder()
                            .textbook()
                            .phase1("sp1")
                            .build()
                            .solve(model)
                            .statistics()
                            .iterations();
              })
          .isTrue();
    }
    Map<String, String> files =
        new Worksheet(models.subList(0, 2), Notation.DICTIONARY, feature == Feature.DP1_SHORTER)
            .files();
    assertCompiles(files.get(feature == Feature.DEGENERATE ? "sheet.tex" : "key.tex"));
  }
}
