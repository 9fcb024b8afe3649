package org.pivotlab.explain;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.explain.internal.document.Inline;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.HandSolve;
import org.pivotlab.explain.internal.steps.Replay;
import org.pivotlab.explain.internal.steps.Walkthrough;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.io.TextbookModels;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.testing.RandomModels;

/** Each step and each reason of a lesson is true. */
class LessonTest {
  /** By the text of a model, for all the methods. */
  private static final Map<String, Solution> EXACT_ANSWERS = new ConcurrentHashMap<>();

  private static LinearProgram board(String text) throws IOException {
    return TextbookModels.read(text.replace('|', '\n'), warning -> {});
  }

  private static LinearProgram example1() throws IOException {
    return ModelFiles.read(Path.of("../../examples/models/paper-example-1.lp"));
  }

  private static String render(LinearProgram model, Explanation.Format format, String... methods) {
    return Explanation.ofMethods(
            model,
            Arrays.stream(methods)
                .map(name -> Method.byHand(name, "dantzig", false).orElseThrow())
                .toList())
        .render(format);
  }

  private static String flat(LinearProgram model, String... methods) {
    return render(model, Explanation.Format.TEXT, methods).replaceAll("\\s+", " ");
  }

  private static List<List<Integer>> pivots(Walkthrough walkthrough) {
    return walkthrough.frames().stream()
        .filter(frame -> frame.leaving() >= 0)
        .map(frame -> List.of(frame.entering(), frame.leaving()))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(BookMethod.class)
  @Tag("full")
  void everyStepIsTheOneThatItsRuleGivesInFractions(BookMethod method) throws IOException {
    int steps = 0;
    for (int seed = 0; seed < 500; seed++) {
      String text = RandomModels.redundant(seed);
      LinearProgram model = board(text);
      Solution truth =
          EXACT_ANSWERS.computeIfAbsent(
              text, unused -> Solver.builder().exact(true).build().solve(model));
      for (EnteringRule rule : List.of(EnteringRule.DANTZIG, EnteringRule.BLAND)) {
        Walkthrough walkthrough = method.walk(model, rule, false);
        assertThat(pivots(walkthrough))
            .as("%s on%n%s", rule, text)
            .isEqualTo(
                new BookTableau(model, Labels.of(method), rule == EnteringRule.BLAND).pivots);
        steps += pivots(walkthrough).size();
        if (!walkthrough.verdict().equals("cannot start")) {
          assertThat(Inline.plain(walkthrough.verdict()))
              .as(text)
              .isEqualTo(
                  truth.status().label()
                      + (truth.status() == Status.OPTIMAL
                          ? ", z = " + truth.exact().orElseThrow().objective()
                          : ""));
        } else {
          assertThat(method).isEqualTo(BookMethod.DUAL);
        }
      }
    }
    assertThat(steps).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp1", "asm", "sp1"})
  void theSolversOwnPivotsAreThoseOfTheBooks(String name) throws IOException {
    for (int seed = 0; seed < 500; seed++) {
      LinearProgram model = board(RandomModels.redundant(seed));
      assertThat(pivots(Replay.of(model, Solver.builder().phase1(name).build())))
          .as("seed %s", seed)
          .isEqualTo(new BookTableau(model, name, false).pivots);
    }
  }

  @ParameterizedTest
  @EnumSource(Explanation.Format.class)
  void aComparisonSaysWhereAndWhyTheMethodsPart(Explanation.Format format) throws IOException {
    for (String text :
        List.of(
            render(example1(), format, "dp1", "sp1"),
            Explanation.of(
                    example1(), List.of(Solver.create(), Solver.builder().phase1("sp1").build()))
                .render(format))) {
      assertThat(
              text.replaceAll("</?(var|sub)>|[$_{}\\\\]", "")
                  .replace("&#39;", "'")
                  .replaceAll("\\s+", " "))
          .contains(
              "DP1 lowers the sum",
              "SP1, the classical",
              "DP1 takes 3 pivots",
              "5 and 1",
              "part at step 2",
              "where the methods part",
              "x5 and x7 have reached zero, so DP1 drops them from w, while SP1 keeps a2 and a4",
              "DP1 with Dantzig's rule",
              "Feasible:")
          .doesNotContain("dp1", "dantzig", "textbook", "Optimal", "minimise");
    }
    assertThat(flat(example1(), "sp1", "asm"))
        .contains("SP1 and ASM make the same pivots")
        .doesNotContain("they part");
  }

  @Test
  void theKeyBeginsWithTheAnswersAndSaysHowToReadIt() throws IOException {
    Exercises exercises = new Exercises(3, 3, Set.of(Feature.DP1_SHORTER), 7);
    String key =
        new Worksheet(
                List.of(board("max x + y|x + 2y >= 2|x <= 3|y <= 1"), exercises.next("")),
                Notation.TABLEAU,
                true)
            .files()
            .get("key.html");
    assertThat(key.replaceAll("<[^>]*>", ""))
        .containsSubsequence(
            "The answers",
            "Exercise 1: optimal, z = 4 at x = 3, y = 1",
            "Exercise 2: optimal",
            "How to read",
            "Each row is an equation",
            "Exercise 2\n",
            "part at step",
            "so DP1 drops");
  }

  @Test
  void aVerdictIsAcceptedWheneverTheDictionaryProvesIt() throws IOException {
    HandSolve bigM =
        new HandSolve(
            board("max x1 + 2x2|x1 <= 1|x1 >= 3|x2 <= 4"), BookMethod.BIG_M, EnteringRule.DANTZIG);
    assertThat(bigM.objectionTo(Status.INFEASIBLE).map(Inline::plain))
        .contains("No: x1 can still lower the infeasibility, so nothing is proved yet.");
    bigM.pivot(0, 2);
    assertThat(bigM.objectionTo(Status.INFEASIBLE)).isEmpty();
    assertThat(bigM.objectionTo(Status.OPTIMAL).map(Inline::plain))
        .contains("No: this point is not feasible, as a2 = 2 is not zero.");
    for (BookMethod method : BookMethod.values()) {
      assertThat(
              new HandSolve(
                      board("max x + y|x + y <= -1|3x + 3y >= 5|x, y >= 0"),
                      method,
                      EnteringRule.ANY)
                  .verdict())
          .contains(Status.INFEASIBLE);
    }
  }

  @ParameterizedTest
  @EnumSource(BookMethod.class)
  void afterAnyPivotsAnAcceptedVerdictIsTrue(BookMethod method) throws IOException {
    int accepted = 0;
    for (int seed = 0; seed < 150; seed++) {
      LinearProgram model = board(RandomModels.redundant(seed));
      Status truth = Solver.builder().exact(true).build().solve(model).status();
      HandSolve solve = new HandSolve(model, method, EnteringRule.ANY);
      Random random = new Random(seed);
      for (int tries = 0; tries < 200 && solve.forbiddenSteps().size() < 5; tries++) {
        int entering = random.nextInt(10);
        int leaving = random.nextInt(30);
        if (solve.judge().impossibility(entering, leaving).isEmpty()) {
          solve.pivot(entering, leaving);
          List<Status> proved =
              Stream.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED, Status.FEASIBLE)
                  .filter(claim -> solve.objectionTo(claim).isEmpty())
                  .toList();
          assertThat(proved).as("seed %s", seed).isSubsetOf(truth);
          assertThat(solve.hint(true)).isNotEmpty();
          accepted += proved.size();
        }
      }
    }
    assertThat(accepted).isGreaterThan(50);
  }

  @Test
  void theDualSimplexSaysWhenItCannotStartAndGivesNoFalseRatio() throws IOException {
    LinearProgram model = board("max x1 + 2x2|x1 - x2 >= 1|3x1 - x2 >= 5|x1 + x2 >= 3");
    assertThat(flat(model, "dual"))
        .contains("x1 still improves z. So it cannot start here.")
        .doesNotContain("Step 1");
    assertThat(
            Explanation.of(model, List.of(Solver.builder().phase2("dual").build()))
                .render(Explanation.Format.TEXT)
                .replaceAll("\\s+", " "))
        .contains("shifted costs", "Unbounded:")
        .doesNotContain("least ratio");
  }

  @ParameterizedTest
  @EnumSource(BookMethod.class)
  void anExerciseSuitsItsMethod(BookMethod method) {
    for (String feature : List.of("", "phase1", "degenerate", "infeasible", "multiple-optima")) {
      for (List<Integer> size :
          List.of(List.of(2, 2), List.of(3, 2), List.of(3, 3), List.of(4, 3))) {
        LinearProgram model =
            new Exercises(
                    size.get(0),
                    size.get(1),
                    feature.isEmpty() ? Set.of() : Set.of(Feature.of(feature)),
                    3,
                    method)
                .next("");
        Walkthrough walkthrough = method.walk(model, EnteringRule.DANTZIG, false);
        assertThat(walkthrough.pivots()).isBetween(2L, 5L);
        assertThat(walkthrough.verdict())
            .startsWith(feature.equals("infeasible") ? feature : "optimal");
      }
    }
  }

  @Test
  void theObjectiveKeepsItsName() throws IOException {
    assertThat(flat(board("min cost = 3x + 2y|2x + y >= 8|x + 2y >= 7"), "dual"))
        .contains("minimise cost =", "So cost = 13")
        .doesNotContain(" z ");
    assertThat(flat(ModelFiles.read(Path.of("../../examples/models/furniture.lp")), "dp1"))
        .contains("So profit = 1000");
  }

  @Test
  void anEquationHasOneShadowPriceUnderEveryMethod() throws IOException {
    LinearProgram model = board("min 2x1 + 3x2|x1 + x2 = 6|2x1 - x2 <= 3");
    UnaryOperator<String> dual = text -> text.substring(text.indexOf("The dual problem"));
    assertThat(dual.apply(flat(model, "x0")))
        .isEqualTo(dual.apply(flat(model, "dp1")))
        .contains("y1 = 8/3")
        .doesNotContain("y3");
  }

  @Test
  void aDrawingHasLargeNumbersAndThePlanesOfAnEmptyRegion() throws IOException {
    assertThat(render(board("max x + y|x <= 3|y <= 400000"), Explanation.Format.HTML, "dp1"))
        .contains(">100000<", ">400000<");
    String page =
        render(
            board("max x + y + t|x + y + t <= 2|x + y + 2t >= 6|x, y, t >= 0"),
            Explanation.Format.HTML,
            "dp1");
    assertThat(Splitter.on("class=\"plane\"").splitToList(page.substring(page.lastIndexOf("<svg"))))
        .hasSize(1 + 2);
  }
}
