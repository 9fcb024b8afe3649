package org.pivotlab.explain;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.Statement;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Html;
import org.pivotlab.explain.internal.document.Inline;
import org.pivotlab.explain.internal.document.Latex;
import org.pivotlab.explain.internal.geometry.Scene;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.HandSolve;
import org.pivotlab.explain.internal.steps.Judge;
import org.pivotlab.explain.internal.steps.Lesson;
import org.pivotlab.explain.internal.steps.Walkthrough;

/**
 * Answers what a classroom page asks about a model, with parts of a page in HTML. A request holds
 * all of the student's choices, so the page keeps the state. Not thread-safe.
 */
public final class Tutor {
  /** Stepping and turning ask about the same work many times. */
  private @Nullable Work last;

  private List<Object> wholeIsOf = List.of();
  private String whole = "";

  /** A tutor that remembers nothing yet. */
  public Tutor() {}

  /** The style sheet of the parts. */
  public static String style() {
    return Html.style();
  }

  /** An exercise for the request's method, in the textbook format. */
  public static String exercise(UnaryOperator<String> field) {
    String size = field.apply("size");
    Set<Feature> features =
        field.apply("feature").isEmpty() ? Set.of() : Set.of(Feature.of(field.apply("feature")));
    return Exercises.text(
        new Exercises(
                size.charAt(0) - '0',
                size.charAt(2) - '0',
                features,
                number(field.apply("seed")),
                method(field.apply("method")))
            .next(""));
  }

  /**
   * Answers a request, which gives the value of each of its fields, with strings, numbers, lists
   * and maps.
   */
  public Map<String, Object> answer(LinearProgram model, UnaryOperator<String> field) {
    Walkthrough.requireSmall(model);
    if (field.apply("action").equals("identify")) {
      // Two texts that differ only in their layout give the same.
      return Map.of("identity", Html.of(Statement.inequalities(new ExactDictionary(model))));
    }
    Work work = workOf(model, field);
    Notation notation = Notation.valueOf(Ascii.toUpperCase(field.apply("notation")));
    int step =
        work.own().isPresent()
            ? work.lastStep()
            : Math.min(work.lastStep(), number(field.apply("step")));
    return switch (field.apply("action")) {
      case "judge" -> judge(work, number(field.apply("entering")), number(field.apply("leaving")));
      case "column" ->
          Map.of(
              "remark",
              Html.inline(solveOf(work).judge().onColumn(number(field.apply("entering")))));
      case "claim" ->
          Map.of(
              "objection",
              Html.inline(
                  solveOf(work)
                      .objectionTo(Status.valueOf(Ascii.toUpperCase(field.apply("claim"))))
                      .orElse("")));
      case "latex" -> Map.of("latex", Latex.document(document(work, notation, field)));
      case "figures" ->
          Map.of(
              "figures",
              work.walkthroughs().stream().map(each -> figure(work, each, step, field)).toList());
      default -> show(work, notation, step, field);
    };
  }

  private static BookMethod method(String label) {
    return BookMethod.of(label)
        .orElseThrow(() -> new IllegalArgumentException("unknown method '" + label + "'"));
  }

  private static HandSolve solveOf(Work work) {
    return work.own().orElseThrow().solve;
  }

  private Work workOf(LinearProgram model, UnaryOperator<String> field) {
    boolean byHand = field.apply("mode").equals("pivot");
    Work.Choices choices =
        new Work.Choices(
            model,
            byHand,
            Stream.of("method", "second")
                .limit(field.apply("mode").equals("compare") ? 2 : 1)
                .map(field)
                .map(Tutor::method)
                .toList(),
            EnteringRule.of(field.apply("rule"))
                .filter(rule -> byHand || rule != EnteringRule.ANY)
                .orElse(EnteringRule.DANTZIG),
            byHand ? field.apply("pivots") : "",
            byHand ? field.apply("verdict") : "");
    if (last == null || !choices.equals(last.choices())) {
      last = Work.of(choices);
    }
    return last;
  }

  private static Map<String, Object> judge(Work work, int entering, int leaving) {
    Judge judge = solveOf(work).judge();
    Optional<String> impossibility = judge.impossibility(entering, leaving);
    return Map.of(
        "entry",
        impossibility.isPresent() ? "" : OwnWork.entry(entering, leaving, judge.rule()),
        "objection",
        Html.inline(impossibility.or(() -> judge.objection(entering, leaving)).orElse("")));
  }

  private static Optional<String> summary(Work work, UnaryOperator<String> field) {
    return work.own()
        .map(
            own ->
                own.summary(
                    work.walkthroughs().get(0),
                    field.apply("hints"),
                    field.apply("refused"),
                    field.apply("wrong")));
  }

  /** A student's own work has its summary under the title. */
  private static List<Block> document(Work work, Notation notation, UnaryOperator<String> field) {
    List<Block> blocks = new ArrayList<>(work.lesson(notation).blocks());
    summary(work, field).ifPresent(text -> blocks.add(1, new Block.Paragraph(text)));
    return blocks;
  }

  private Map<String, Object> show(
      Work work, Notation notation, int step, UnaryOperator<String> field) {
    Lesson lesson = work.lesson(notation);
    List<Object> wanted = List.of(work.choices(), notation, summary(work, field));
    if (!wanted.equals(wholeIsOf)) {
      whole = Html.of(document(work, notation, field));
      wholeIsOf = wanted;
    }
    Map<String, Object> shown =
        new HashMap<>(
            Map.of(
                "opening", Html.of(lesson.opening()),
                "comparison", Html.of(lesson.comparison()),
                "whole", whole,
                "step", step,
                "last", work.lastStep(),
                "isSolid", lesson.model().columnCount() == 3,
                "hasObjective", work.walkthroughs().get(0).last().dictionary().hasObjective(),
                "methods",
                    work.walkthroughs().stream()
                        .map(each -> column(work, lesson, each, step, field))
                        .toList()));
    work.own()
        .ifPresent(
            own ->
                shown.put(
                    "own",
                    Map.of(
                        "pivots", own.record(),
                        "verdict", own.verdict,
                        "isWhole", own.isWhole,
                        "canEndPhase1", own.verdict.isEmpty() && own.solve.canEndPhase1(),
                        "summary", Html.inline(summary(work, field).orElseThrow()),
                        "remark", Html.inline(own.remark()),
                        "tone", own.tone(),
                        "hints",
                            List.of(
                                Html.inline(own.solve.hint(false)),
                                Html.inline(own.solve.hint(true))),
                        "history",
                            IntStream.range(0, step)
                                .mapToObj(k -> Html.of(lesson.step(work.walkthroughs().get(0), k)))
                                .collect(joining()))));
    return shown;
  }

  private static Map<String, Object> column(
      Work work, Lesson lesson, Walkthrough walkthrough, int step, UnaryOperator<String> field) {
    return Map.of(
        "heading",
            Html.inline(
                Inline.capitalised(walkthrough.caption().name()) + ": " + walkthrough.count()),
        "introduction",
            step == 0 && !walkthrough.introduction().isEmpty()
                ? Html.of(List.of(new Block.Paragraph(walkthrough.introduction())))
                : "",
        "step",
            Html.of(
                lesson.step(walkthrough, Math.min(step, walkthrough.frames().size() - 1)),
                work.own().filter(own -> own.verdict.isEmpty()).isPresent()),
        "figure", figure(work, walkthrough, step, field));
  }

  private static String figure(
      Work work, Walkthrough walkthrough, int step, UnaryOperator<String> field) {
    Scene.View view =
        field.apply("turn").isEmpty()
            ? Scene.FIRST_VIEW
            : new Scene.View(
                Double.parseDouble(field.apply("turn")), Double.parseDouble(field.apply("tilt")));
    return work.scene()
        .map(
            scene ->
                Html.svg(
                    Lesson.draw(
                        scene, walkthrough, Math.min(step, walkthrough.frames().size() - 1), view)))
        .orElse("");
  }

  /** Zero for what is no number, as in a damaged link. */
  static int number(String text) {
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
  }
}
