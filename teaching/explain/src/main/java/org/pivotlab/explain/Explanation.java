package org.pivotlab.explain;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Refusals;
import org.pivotlab.explain.internal.document.Latex;
import org.pivotlab.explain.internal.document.PlainMarkup;
import org.pivotlab.explain.internal.steps.Lesson;
import org.pivotlab.solver.Solver;

/** A solve shown step by step: a method's pivots on dictionaries of exact fractions. Immutable. */
public final class Explanation {
  /** How an explanation is written out. */
  public enum Format {
    /** For a terminal. */
    TEXT,
    /** With GitHub's tables. */
    MARKDOWN,
    /** A whole document for pdfLaTeX. */
    LATEX,
    /**
     * One offline page with step controls, and a drawing if the model has two or three variables.
     */
    HTML
  }

  private final Lesson lesson;

  private Explanation(Lesson lesson) {
    this.lesson = lesson;
  }

  /**
   * Solves the model in textbook mode with each solver's strategies, to be shown side by side.
   *
   * @throws IllegalArgumentException past 20 rows, 20 columns, 300 iterations or 200 digits in a
   *     fraction
   */
  public static Explanation of(LinearProgram model, List<Solver> solvers) {
    return ofMethods(model, solvers.stream().map(Method::of).toList());
  }

  /** The same for any methods, also those that only books have. */
  public static Explanation ofMethods(LinearProgram given, List<Method> methods) {
    checkArgument(!methods.isEmpty(), "an explanation needs a solver");
    LinearProgram model = Refusals.requireLinear(given);
    return new Explanation(
        new Lesson(
            model,
            methods.stream().map(method -> method.walk.apply(model)).toList(),
            Notation.CONDENSED));
  }

  /** This explanation in another notation. It is {@link Notation#CONDENSED} at first. */
  public Explanation in(Notation notation) {
    return new Explanation(new Lesson(lesson.model(), lesson.walkthroughs(), notation));
  }

  /** The explanation as a whole document. */
  public String render(Format format) {
    return switch (format) {
      case TEXT -> PlainMarkup.text(lesson.blocks());
      case MARKDOWN -> PlainMarkup.markdown(lesson.blocks());
      case LATEX -> Latex.document(lesson.blocks());
      case HTML -> lesson.html();
    };
  }
}
