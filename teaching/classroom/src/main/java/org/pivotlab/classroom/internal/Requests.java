package org.pivotlab.classroom.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;
import org.pivotlab.explain.Notation;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Html;
import org.pivotlab.explain.internal.document.Latex;
import org.pivotlab.explain.internal.exercise.Exercises;
import org.pivotlab.explain.internal.exercise.Feature;
import org.pivotlab.explain.internal.geometry.Scene;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.HandSolve;
import org.pivotlab.explain.internal.steps.Lesson;
import org.pivotlab.explain.internal.steps.Walkthrough;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.textbook.TextbookReader;

/**
 * Answers the page's requests in JSON. A request holds all of the student's choices, so the page
 * keeps the state.
 */
public final class Requests {
  /** Stepping and turning ask about the same work many times. */
  private Work.@Nullable Choices lastChoices;

  private @Nullable Work lastWork;
  private String whole = "";
  private @Nullable Notation wholeNotation;

  /** The request is each key followed by its value. */
  public String answer(String[] request) {
    Map<String, String> fields = new HashMap<>();
    for (int k = 0; k + 1 < request.length; k += 2) {
      fields.put(request[k], request[k + 1]);
    }
    try {
      return Json.of(answer(key -> fields.getOrDefault(key, "")));
    } catch (FileFormatException | IllegalArgumentException e) {
      return Json.of(Map.of("error", sentence(String.valueOf(e.getMessage()))));
    }
  }

  private Map<String, Object> answer(UnaryOperator<String> field) throws FileFormatException {
    if (field.apply("action").equals("exercise")) {
      String size = field.apply("size");
      Set<Feature> features =
          field.apply("feature").isEmpty() ? Set.of() : Set.of(Feature.of(field.apply("feature")));
      return Map.of(
          "model",
          Exercises.text(
              new Exercises(
                      size.charAt(0) - '0',
                      size.charAt(2) - '0',
                      features,
                      number(field.apply("seed")))
                  .next("")));
    }
    if (field.apply("action").equals("migrate")) {
      return Map.of("model", migrated(field.apply("model")));
    }
    Work work = workOf(field);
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

  /**
   * Release 1.2.0 assumed every sign that was not given, so its links are given those that now must
   * be.
   */
  private static String migrated(String model) throws FileFormatException {
    Work.requireShort(model);
    try {
      TextbookReader.read("", "", model, warning -> {});
      return model;
    } catch (FileFormatException e) {
      return TextbookReader.withSignsStated(model);
    }
  }

  private Work workOf(UnaryOperator<String> field) throws FileFormatException {
    boolean byHand = field.apply("mode").equals("pivot");
    Work.Choices choices =
        new Work.Choices(
            field.apply("model"),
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
                "warnings",
                work.warnings.stream().map(Requests::sentence).toList(),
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

  /** A message begins with the name of its file, and the page has none. */
  private static String sentence(String message) {
    String text = message.startsWith(": ") ? message.substring(2) : message;
    return Ascii.toUpperCase(text.substring(0, 1)) + text.substring(1) + ".";
  }
}
