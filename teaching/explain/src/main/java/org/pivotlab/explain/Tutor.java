package org.pivotlab.explain;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Html;
import org.pivotlab.explain.internal.document.Latex;
import org.pivotlab.explain.internal.geometry.Scene;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.HandSolve;
import org.pivotlab.explain.internal.steps.Lesson;
import org.pivotlab.explain.internal.steps.Walkthrough;

/**
 * Answers what a classroom page asks about a model, with parts of a page in HTML. A request holds
 * all of the student's choices, so the page keeps the state. Not thread-safe.
 */
public final class Tutor {
  /** Stepping and turning ask about the same work many times. */
  private Work.@Nullable Choices lastChoices;

  private @Nullable Work lastWork;
  private String whole = "";
  private @Nullable Notation wholeNotation;

  /** A tutor that remembers nothing yet. */
  public Tutor() {}

  /** The style sheet of the parts. */
  public static String style() {
    return Html.style();
  }

  /**
   * Answers a request, which gives the value of each of its fields, with strings, numbers, lists
   * and maps.
   */
  public Map<String, Object> answer(LinearProgram model, UnaryOperator<String> field) {
    Work work = workOf(model, field);
    Notation notation = Notation.valueOf(Ascii.toUpperCase(field.apply("notation")));
    int step =
        work.byHand.isPresent()
            ? work.lastStep()
            : Math.min(work.lastStep(), number(field.apply("step")));
    return switch (field.apply("action")) {
      case "judge" ->
          judge(work.byHand.orElseThrow(), Work.parsePivot(field.apply("pivot")).orElseThrow());
      case "claim" ->
          Map.of(
              "objection",
              Html.inline(
                  work.byHand
                      .orElseThrow()
                      .objectionTo(Status.valueOf(Ascii.toUpperCase(field.apply("claim"))))
                      .orElse("")));
      case "latex" -> Map.of("latex", Latex.document(work.lesson(notation).blocks()));
      case "figures" ->
          Map.of(
              "figures",
              work.walkthroughs.stream().map(each -> figure(work, each, step, field)).toList());
      default -> show(work, notation, step, field);
    };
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
                .map(BookMethod::of)
                .toList(),
            EnteringRule.valueOf(Ascii.toUpperCase(field.apply("rule"))),
            byHand ? field.apply("pivots") : "",
            byHand ? field.apply("verdict") : "");
    if (lastWork == null || !choices.equals(lastChoices)) {
      lastWork = new Work(choices);
      lastChoices = choices;
      wholeNotation = null;
    }
    return lastWork;
  }

  private static Map<String, Object> judge(HandSolve solve, Cell.Exchange pivot) {
    Optional<String> impossibility = solve.impossibility(pivot.entering(), pivot.leaving());
    return Map.of(
        "isPossible",
        impossibility.isEmpty(),
        "objection",
        Html.inline(
            impossibility.or(() -> solve.objection(pivot.entering(), pivot.leaving())).orElse("")));
  }

  private Map<String, Object> show(
      Work work, Notation notation, int step, UnaryOperator<String> field) {
    Lesson lesson = work.lesson(notation);
    if (wholeNotation != notation) {
      whole = Html.of(lesson.blocks());
      wholeNotation = notation;
    }
    Map<String, Object> shown =
        new HashMap<>(
            Map.of(
                "opening",
                Html.of(lesson.opening()),
                "whole",
                whole,
                "step",
                step,
                "last",
                work.lastStep(),
                "isSolid",
                work.model.columnCount() == 3,
                "history",
                "",
                "pivots",
                field.apply("pivots"),
                "verdict",
                field.apply("verdict")));
    shown.put(
        "methods",
        work.walkthroughs.stream()
            .map(
                each ->
                    Map.of(
                        "count",
                        each.frames().size() - 1,
                        "introduction",
                        step == 0 && !each.introduction().isEmpty()
                            ? Html.of(new Block.Paragraph(each.introduction()), false)
                            : "",
                        "step",
                        each
                            .frames()
                            .get(Math.min(step, each.frames().size() - 1))
                            .blocks(notation)
                            .stream()
                            .map(
                                block ->
                                    Html.of(
                                        block, work.byHand.isPresent() && work.verdict.isEmpty()))
                            .collect(joining()),
                        "figure",
                        figure(work, each, step, field)))
            .toList());
    work.byHand.ifPresent(
        solve ->
            shown.putAll(
                Map.of(
                    "pivots",
                    String.join(".", work.pivots),
                    "verdict",
                    work.verdict,
                    "wasAllowed",
                    work.wasAllowed || !work.verdict.isEmpty(),
                    "remark",
                    Html.inline(
                        !work.verdict.isEmpty()
                            ? "That is right."
                            : work.pivots.isEmpty()
                                ? "Choose the pivot: the entry in the column that enters and the row that leaves."
                                : solve.remark()),
                    "hints",
                    List.of(Html.inline(solve.hint(false)), Html.inline(solve.hint(true))),
                    "history",
                    work.walkthroughs.get(0).frames().stream()
                        .limit(step)
                        .map(frame -> Html.of(frame.blocks(notation)))
                        .collect(joining()))));
    return shown;
  }

  private static String figure(
      Work work, Walkthrough walkthrough, int step, UnaryOperator<String> field) {
    Scene.View view =
        field.apply("turn").isEmpty()
            ? Scene.FIRST_VIEW
            : new Scene.View(
                Double.parseDouble(field.apply("turn")), Double.parseDouble(field.apply("tilt")));
    return work.scene
        .map(
            scene ->
                Html.svg(
                    Lesson.draw(
                        scene, walkthrough, Math.min(step, walkthrough.frames().size() - 1), view)))
        .orElse("");
  }

  /** Zero for what is no number, as in a damaged link. */
  private static int number(String text) {
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
  }
}
