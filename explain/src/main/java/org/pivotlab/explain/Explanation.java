package org.pivotlab.explain;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.internal.HtmlPage;
import org.pivotlab.explain.internal.Markup;
import org.pivotlab.explain.internal.Replay;
import org.pivotlab.explain.internal.Walkthrough;
import org.pivotlab.solver.Solver;

/**
 * A solve shown step by step: the solver's own pivots, made again on dictionaries of exact
 * fractions. Immutable.
 */
public final class Explanation {
  /** How an explanation is written out. */
  public enum Format {
    /** For a terminal. */
    TEXT,
    /** With GitHub's tables. */
    MARKDOWN,
    /** A whole document for pdfLaTeX. */
    LATEX,
    /** One offline page with step controls, and a drawing if the model has two variables. */
    HTML
  }

  private final LinearProgram model;
  private final List<Walkthrough> walkthroughs;

  private Explanation(LinearProgram model, List<Walkthrough> walkthroughs) {
    this.model = model;
    this.walkthroughs = walkthroughs;
  }

  /**
   * Solves the model in textbook mode with each solver's strategies, to be shown side by side.
   *
   * @throws IllegalArgumentException past 20 rows, 20 columns, 300 iterations or 200 digits in a
   *     fraction
   */
  public static Explanation of(LinearProgram model, List<Solver> solvers) {
    checkArgument(!solvers.isEmpty(), "an explanation needs a solver");
    return new Explanation(
        model, solvers.stream().map(solver -> Replay.of(model, solver)).toList());
  }

  /** The explanation as a whole document. */
  public String render(Format format) {
    return switch (format) {
      case TEXT -> Markup.TEXT.render(model, walkthroughs);
      case MARKDOWN -> Markup.MARKDOWN.render(model, walkthroughs);
      case LATEX -> Markup.LATEX.render(model, walkthroughs);
      case HTML -> HtmlPage.render(model, walkthroughs);
    };
  }
}
