package org.pivotlab.explain;

import java.util.List;
import java.util.Optional;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.internal.geometry.Scene;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.Lesson;
import org.pivotlab.explain.internal.steps.Walkthrough;

/**
 * What a student has on the page: a model, and either some methods' ways through it or their own
 * pivots.
 */
record Work(
    Choices choices, Optional<OwnWork> own, List<Walkthrough> walkthroughs, Optional<Scene> scene) {
  /** All that the work depends on. */
  record Choices(
      LinearProgram model,
      boolean byHand,
      List<BookMethod> methods,
      EnteringRule rule,
      String pivots,
      String verdict) {}

  static Work of(Choices choices) {
    Optional<OwnWork> own =
        choices.byHand
            ? Optional.of(
                new OwnWork(
                    choices.model,
                    choices.methods.get(0),
                    choices.rule,
                    choices.pivots,
                    choices.verdict))
            : Optional.empty();
    List<Walkthrough> walkthroughs =
        own.map(work -> List.of(work.walkthrough()))
            .orElseGet(
                () ->
                    choices.methods.stream()
                        .map(method -> method.walk(choices.model, choices.rule, false))
                        .toList());
    return new Work(
        choices,
        own,
        walkthroughs,
        new Lesson(choices.model, walkthroughs, Notation.CONDENSED).scene());
  }

  Lesson lesson(Notation notation) {
    return new Lesson(choices.model, walkthroughs, notation);
  }

  int lastStep() {
    return walkthroughs.stream().mapToInt(each -> each.frames().size() - 1).max().orElse(0);
  }
}
