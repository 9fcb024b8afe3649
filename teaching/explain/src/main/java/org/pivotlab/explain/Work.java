package org.pivotlab.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.geometry.Scene;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.HandSolve;
import org.pivotlab.explain.internal.steps.Lesson;
import org.pivotlab.explain.internal.steps.Walkthrough;

/**
 * What a student has on the page: a model, and either some methods' ways through it or their own
 * pivots.
 */
final class Work {

  final LinearProgram model;
  final List<Walkthrough> walkthroughs;
  final Optional<Scene> scene;

  /**
   * These are for a student's own pivots. Of those in a link, only the first ones that can be made
   * are kept.
   */
  final Optional<HandSolve> byHand;

  final List<String> pivots = new ArrayList<>();
  String verdict = "";
  boolean wasAllowed = true;

  Work(Choices choices) {
    model = choices.model();
    byHand =
        Optional.of(choices)
            .filter(Choices::byHand)
            .map(own -> new HandSolve(model, own.methods().get(0), own.rule()));
    byHand.ifPresent(solve -> replay(solve, choices));
    walkthroughs =
        byHand
            .map(solve -> List.of(solve.soFar(!verdict.isEmpty())))
            .orElseGet(
                () ->
                    choices.methods().stream()
                        .map(method -> method.walk(model, choices.rule(), false))
                        .toList());
    scene = lesson(Notation.CONDENSED).scene();
  }

  /** All that the work depends on. */
  record Choices(
      LinearProgram model,
      boolean byHand,
      List<BookMethod> methods,
      EnteringRule rule,
      String pivots,
      String verdict) {}

  private void replay(HandSolve solve, Choices choices) {
    for (String text : choices.pivots().split("\\.", -1)) {
      Cell.Exchange pivot =
          parsePivot(text)
              .filter(each -> solve.impossibility(each.entering(), each.leaving()).isEmpty())
              .orElse(null);
      if (pivot == null) {
        break;
      }
      wasAllowed = solve.objection(pivot.entering(), pivot.leaving()).isEmpty();
      solve.pivot(pivot.entering(), pivot.leaving());
      pivots.add(text);
    }
    verdict = solve.verdict().map(Status::label).filter(choices.verdict()::equals).orElse("");
  }

  static Optional<Cell.Exchange> parsePivot(String text) {
    return Optional.of(text)
        .filter(each -> each.matches("\\d{1,3}-\\d{1,3}"))
        .map(
            each ->
                new Cell.Exchange(
                    Integer.parseInt(each.substring(0, each.indexOf('-'))),
                    Integer.parseInt(each.substring(each.indexOf('-') + 1))));
  }

  Lesson lesson(Notation notation) {
    return new Lesson(model, walkthroughs, notation);
  }

  int lastStep() {
    return walkthroughs.stream().mapToInt(each -> each.frames().size() - 1).max().orElse(0);
  }
}
